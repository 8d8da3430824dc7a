namespace Lotwise.Replay.Schedules;

/// <summary>Turns an item's events and forecasts into the units that flow between the start and the horizon.</summary>
internal sealed class ItemFlows(ItemEvents item, LineTime time)
{
    private readonly Scenario scenario = item.Scenario;

    /// <summary>What the line makes of a kind. It works at full speed from a run's start until all is made.</summary>
    public List<Flow> Made(BatchKind kind)
    {
        List<Flow> flows = [];
        double speed = time.Speed(scenario, kind);
        if (speed <= 0)
        {
            return flows;
        }

        foreach (var run in item.Events.Where(entry => entry.Kind == EventKind.Run && entry.BatchKind == kind))
        {
            double left = run.Quantity - run.MadeBeforeStart;
            foreach (var shift in time.Work.From(Math.Max(0, time.Minute(run.Start))))
            {
                if (!(left > 0) || shift.Start >= time.Horizon)
                {
                    break;
                }

                double units = Math.Min(left, speed * shift.Length);
                double end = units < left ? shift.End : Math.Min(shift.End, shift.Start + (units / speed));
                flows.Add(new(shift.Start, end, units));
                left -= units;
            }
        }

        return flows;
    }

    /// <summary>What leaves the vendor. A shipment that is on the road at the start has already left.</summary>
    public IEnumerable<Flow> Departures(IEnumerable<ScheduledEvent> shipments) =>
        WithinHorizon(shipments.Select(shipment => Flow.At(time.Minute(shipment.Start), -shipment.Quantity)));

    /// <summary>What some shipments or orders bring.</summary>
    public IEnumerable<Flow> Arrivals(IEnumerable<ScheduledEvent> deliveries) =>
        WithinHorizon(deliveries.Select(delivery => Flow.At(time.Minute(delivery.End), delivery.Quantity)));

    public List<Flow> Demand(Buyer buyer) => Expected(buyer.Demand, buyer.Forecast, period => period.Demand);

    /// <summary>All returns, whether they are kept or not.</summary>
    public List<Flow> Returns() => Expected(scenario.Returns ?? 0, scenario.Forecast, period => period.Returns);

    private IEnumerable<Flow> WithinHorizon(IEnumerable<Flow> flows) =>
        flows.Where(flow => flow.Start >= 0 && flow.Start < time.Horizon);

    /// <summary>The periods of a forecast, and the steady rate wherever it gives none.</summary>
    private List<Flow> Expected(
        double steadyRate,
        IReadOnlyList<ForecastPeriod>? forecast,
        Func<ForecastPeriod, double?> unitsIn
    )
    {
        double steadyPerMinute = steadyRate / LineTime.MinutesPer(scenario.TimeUnit);
        List<Flow> flows = [];
        double reached = 0;
        foreach (var period in (forecast ?? []).OrderBy(period => period.From))
        {
            if (unitsIn(period) is { } units)
            {
                double start = time.Minute(period.From.ToDateTime(TimeOnly.MinValue));
                double length = (period.To.DayNumber - period.From.DayNumber + 1.0) * Shift.MinutesPerDay;
                FlowUntil(start, steadyPerMinute);
                FlowUntil(start + length, units / length);
            }
        }

        FlowUntil(time.Horizon, steadyPerMinute);
        return flows;

        void FlowUntil(double minute, double perMinute)
        {
            double end = Math.Min(minute, time.Horizon);
            if (end > reached)
            {
                flows.Add(new(reached, end, perMinute * (end - reached)));
                reached = end;
            }
        }
    }
}
