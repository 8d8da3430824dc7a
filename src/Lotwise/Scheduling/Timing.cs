namespace Lotwise.Scheduling;

/// <summary>A lot, and the minutes of work after which it starts.</summary>
internal readonly record struct TimedLot(Lot Lot, long Start);

/// <summary>Gives lots their dates: each as late as the buyer allows, since stock costs money, and never before it can start.</summary>
internal static class Timing
{
    /// <summary>Runs that follow each other in the ideal cycle move together, as its plan has them.</summary>
    public static List<TimedLot> Of(Plant plant, List<Lot> lots)
    {
        long[] starts = new long[lots.Count];
        long next = long.MaxValue / 2;
        for (int last = lots.Count - 1, first; last >= 0; last = first - 1)
        {
            for (first = last; ; first--)
            {
                next = Math.Min(next - lots[first].Duration, lots[first].Latest);
                if (first == 0 || lots[first].Model is not { } model || model == 0 || plant.Plan.Outline.Runs[model].Pause > 0 || lots[first - 1].Model is null)
                {
                    break;
                }
            }

            starts[first] = next;
            for (int index = first + 1; index <= last; index++)
            {
                starts[index] = starts[index - 1] + lots[index - 1].Duration;
            }
        }

        return [.. lots.Select((lot, index) => new TimedLot(lot, Math.Max(starts[index], lot.Earliest))).Where(timed => timed.Lot.Packs > 0)];
    }

    public static IEnumerable<ScheduledEvent> Runs(Plant plant, List<TimedLot> lots) => lots.Select(timed => new ScheduledEvent
    {
        Kind = EventKind.Run,
        BatchKind = timed.Lot.Kind,
        Start = plant.Date(plant.Work.StartAfter(timed.Start)),
        End = plant.Date(plant.Work.EndOf(timed.Start + timed.Lot.Duration)),
        Quantity = Units(plant, timed.Lot.Packs),
        Batches = timed.Lot.Through.Length,
    });

    /// <summary>A batch leaves as it is finished, unless the buyer has no room for it yet.</summary>
    public static IEnumerable<ScheduledEvent> Shipments(Plant plant, List<TimedLot> lots)
    {
        double store = plant.Scenario.MaxBuyerStock ?? double.PositiveInfinity;
        long leaves = 0;
        foreach (var (lot, start) in lots)
        {
            for (int batch = 0; batch < lot.Through.Length; batch++)
            {
                long finished = lot.Finish(batch, start), earliest = Math.Max(Math.Max(leaves, finished), Plant.Up(lot.Due(batch + 1) - (store / plant.Demand)));
                long open = plant.Work.NextOpen(earliest);
                leaves = open <= lot.Due(batch) ? open : earliest;
                yield return new()
                {
                    Kind = EventKind.Shipment,
                    BatchKind = lot.Kind,
                    Start = plant.Date(leaves),
                    End = plant.Date(leaves + plant.Transit),
                    Quantity = Units(plant, lot.Through[batch] - lot.Before(batch)),
                    Note = leaves != open ? "Leaves outside working hours: the buyer has no room before, and would run out after."
                        : leaves - finished >= WorkTime.Day ? "Waits at the vendor until the buyer has room."
                        : null,
                };
            }
        }
    }

    /// <summary>Three packs of 0.1 are 0.3.</summary>
    private static double Units(Plant plant, long packs) => double.IsInteger(plant.Pack) ? packs * plant.Pack : (double)(packs * (decimal)plant.Pack);
}
