using Lotwise.Model;

namespace Lotwise.Searches.LineSchedule;

/// <summary>A lot, and the minutes of work after which it starts.</summary>
internal readonly record struct TimedLot(Lot Lot, long Start);

/// <summary>Gives lots their dates: each as late as the buyer allows, since stock costs money, and never before it can start.</summary>
internal static class Timing
{
    /// <summary>Runs that follow each other in the ideal cycle move together, as its plan has them.</summary>
    public static List<TimedLot> Of(CyclePlant plant, List<Lot> lots)
    {
        long[] starts = new long[lots.Count];
        long next = long.MaxValue / 2;
        for (int last = lots.Count - 1, first; last >= 0; last = first - 1)
        {
            for (first = last; ; first--)
            {
                next = Math.Min(next - lots[first].Duration, lots[first].Latest) - lots[first].Setup;
                if (
                    first == 0
                    || lots[first].Model is not { } model
                    || !plant.Runs[model].FollowsOn
                    || lots[first - 1].Model is null
                )
                {
                    break;
                }
            }

            starts[first] = next + lots[first].Setup;
            for (int index = first + 1; index <= last; index++)
            {
                starts[index] = starts[index - 1] + lots[index - 1].Duration + lots[index].Setup;
            }
        }

        return [.. lots.Select((lot, index) => new TimedLot(lot, Math.Max(starts[index], lot.Earliest)))];
    }

    public static IEnumerable<ScheduledEvent> Setups(CyclePlant plant, List<TimedLot> lots) =>
        lots.Where(timed => timed.Lot.Setup > 0)
            .Select(timed => new ScheduledEvent
            {
                Kind = EventKind.Setup,
                BatchKind = timed.Lot.Kind,
                Start = plant.Date(plant.Work.StartAfter(timed.Start - timed.Lot.Setup)),
                End = plant.Date(plant.Work.EndOf(timed.Start)),
            });

    public static IEnumerable<ScheduledEvent> Runs(CyclePlant plant, List<TimedLot> lots) =>
        lots.Where(timed => timed.Lot.Units > 0)
            .Select(timed => new ScheduledEvent
            {
                Kind = EventKind.Run,
                BatchKind = timed.Lot.Kind,
                Start = plant.Date(plant.Work.StartAfter(timed.Start)),
                End = plant.Date(plant.Work.EndOf(timed.Start + timed.Lot.Duration)),
                Quantity = Words.Tidy(timed.Lot.Units),
                Batches = timed.Lot.Through.Length,
            });

    /// <summary>A batch leaves as it is finished, unless the buyer has no room for it yet.</summary>
    public static IEnumerable<ScheduledEvent> Shipments(CyclePlant plant, List<TimedLot> lots)
    {
        long[] lastLeft = new long[plant.Buyers.Length];
        foreach (var (lot, start) in lots)
        {
            for (int batch = 0; batch < lot.Through.Length; batch++)
            {
                var (to, (buyer, packs)) = (lot.BuyerOf(batch), lot.Batches[batch]);
                long finished = lot.Finish(batch, start),
                    earliest = Math.Max(
                        Math.Max(lastLeft[buyer], finished),
                        CyclePlant.Up(lot.Due(batch) + lot.Lasts(batch) - (to.Store / to.Demand))
                    );
                long open = plant.Work.NextOpen(earliest),
                    leaves = lastLeft[buyer] = open <= lot.Due(batch) ? open : earliest;
                yield return new()
                {
                    Kind = EventKind.Shipment,
                    BatchKind = lot.Kind,
                    Start = plant.Date(leaves),
                    End = plant.Date(leaves + to.Transit),
                    Buyer = to.Name,
                    Quantity = to.Units(packs),
                    Diagnostic = ShipmentNote(isOutsideHours: leaves != open, minutesWaited: leaves - finished),
                };
            }
        }
    }

    private static Diagnostic? ShipmentNote(bool isOutsideHours, long minutesWaited)
    {
        if (isOutsideHours)
        {
            return new(
                "outside-working-hours",
                $"Leaves outside working hours: the buyer has no room before, and would run out after."
            );
        }

        return minutesWaited >= WorkTime.Day
            ? new("waits-for-room", $"Waits at the vendor until the buyer has room.")
            : null;
    }
}
