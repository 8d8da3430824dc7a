using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Turns forecasts into running totals. Where a forecast gives nothing, the steady rate holds.</summary>
internal static class ExpectedFlows
{
    /// <summary>A buyer's demand so far, from time 0 to some end.</summary>
    public static List<FlowPiece> Demand(Buyer buyer, TimeUnit unit, Timeline timeline, long end) =>
        Total(buyer.Demand / Timeline.MinutesPer(unit), buyer.Forecast, period => period.Demand, timeline, end);

    /// <summary>The same up to the end of the planned days.</summary>
    public static List<FlowPiece> Demand(LineItem item, int buyer, LineFrame frame) =>
        Demand(item.Buyers[buyer], item.Scenario.TimeUnit, frame.Timeline, frame.Horizon.PlannedEnd);

    /// <summary>All returns so far, whether they are kept or not.</summary>
    public static List<FlowPiece> Returns(Scenario scenario, Timeline timeline, long end)
    {
        double steadyRate = (scenario.Returns ?? 0) / Timeline.MinutesPer(scenario.TimeUnit);
        return Total(steadyRate, scenario.Forecast, period => period.Returns, timeline, end);
    }

    /// <summary>A buyer's demand, less its stock and its firm shipments as they arrive.</summary>
    public static NetRequirement Net(LineItem item, int buyer, double stock, LineFrame frame)
    {
        var timeline = frame.Timeline;
        var arrivals = new Queue<ScheduledEvent>(item.FirmShipmentsTo(buyer).OrderBy(shipment => shipment.End));
        List<FlowPiece> pieces = [];
        double supplied = stock;
        foreach (var piece in Demand(item, buyer, frame))
        {
            long start = piece.Start;
            while (start < piece.End)
            {
                while (NextArrival() <= start)
                {
                    supplied += arrivals.Dequeue().Quantity;
                }

                long end = Math.Min(piece.End, NextArrival());
                pieces.Add(new(start, end, piece.At(start) - supplied, piece.Rate));
                start = end;
            }
        }

        return new([.. pieces]);

        long NextArrival() => arrivals.TryPeek(out var next) ? timeline.Minute(next.End) : Minutes.Never;
    }

    private static List<FlowPiece> Total(
        double steadyRate,
        IReadOnlyList<ForecastPeriod>? forecast,
        Func<ForecastPeriod, double?> unitsIn,
        Timeline timeline,
        long end
    )
    {
        List<FlowPiece> pieces = [];
        foreach (var period in (forecast ?? []).OrderBy(period => period.From))
        {
            if (unitsIn(period) is { } units)
            {
                long periodStart = timeline.Minute(period.From);
                long periodEnd = timeline.Minute(period.To) + Minutes.PerDay;
                FlowUntil(periodStart, steadyRate);
                FlowUntil(periodEnd, units / (periodEnd - periodStart));
            }
        }

        FlowUntil(end, steadyRate);
        return pieces;

        void FlowUntil(long time, double rate)
        {
            var previous = pieces.LastOrDefault();
            long pieceEnd = Math.Min(time, end);
            if (pieceEnd > previous.End)
            {
                pieces.Add(new(previous.End, pieceEnd, previous.Closing, rate));
            }
        }
    }
}
