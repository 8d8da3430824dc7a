using Lotwise.Replay.Schedules;

namespace Lotwise.Tests.Searches;

/// <summary>
/// Tries every way to cut the packs of some tiny items into batches and runs, in every order on the line. Each run is
/// as late as it can be, since an earlier one only holds more stock. The replay prices them.
/// </summary>
internal sealed class TinyEnumeration(IReadOnlyList<TinyItem> items, ScheduleOptions options)
{
    private readonly List<ScheduledEvent>[] events = [.. items.Select(_ => new List<ScheduledEvent>())];
    private readonly int[] packsLeft = [.. items.Select(item => item.Packs)];

    /// <summary>The cost of the cheapest schedule without a shortage, or infinity if there is none.</summary>
    public double LeastCost() => LeastCostBefore(double.PositiveInfinity);

    /// <summary>Every list of batch sizes that adds up to some packs.</summary>
    private static IEnumerable<int[]> Cuts(int packs)
    {
        yield return [packs];
        for (int first = 1; first < packs; first++)
        {
            foreach (int[] rest in Cuts(packs - first))
            {
                yield return [first, .. rest];
            }
        }
    }

    /// <summary>Places the packs that are left before an hour, from the last run backwards.</summary>
    private double LeastCostBefore(double lineTakenFrom)
    {
        if (lineTakenFrom < 0)
        {
            return double.PositiveInfinity;
        }

        if (packsLeft.Sum() == 0)
        {
            return Price();
        }

        double least = double.PositiveInfinity;
        for (int item = 0; item < items.Count; item++)
        {
            foreach (int[] batches in Enumerable.Range(1, packsLeft[item]).SelectMany(Cuts))
            {
                int eventsBefore = events[item].Count;
                packsLeft[item] -= batches.Sum();
                least = Math.Min(least, LeastCostBefore(AddRun(item, batches, lineTakenFrom)));
                packsLeft[item] += batches.Sum();
                events[item].RemoveRange(eventsBefore, events[item].Count - eventsBefore);
            }
        }

        return least;
    }

    /// <returns>The hour at which its setup starts.</returns>
    private double AddRun(int index, int[] batches, double lineTakenFrom)
    {
        var item = items[index];
        double start = lineTakenFrom - (batches.Sum() * item.HoursToMake);
        int made = 0;
        foreach (int packs in batches)
        {
            double due = item.LatestDeparture(packsLeft[index] + made);
            made += packs;
            start = Math.Min(start, due - (made * item.HoursToMake));
        }

        double finished = start;
        foreach (int packs in batches)
        {
            finished += packs * item.HoursToMake;
            events[index].Add(Event(EventKind.Shipment, finished, finished + item.TransitHours, packs));
        }

        events[index].Add(Event(EventKind.Run, start, finished, made));
        events[index].Add(Event(EventKind.Setup, start - item.SetupHours, start, packs: 0));
        return start - item.SetupHours;
    }

    private ScheduledEvent Event(EventKind kind, double fromHour, double toHour, int packs)
    {
        var start = options.Start.ToDateTime(TimeOnly.MinValue);
        return HandSchedule.Event(kind, start.AddHours(fromHour), start.AddHours(toHour), packs * TinyItem.PackSize);
    }

    private double Price()
    {
        var replayed = LineReplay.Walk([.. items.Select(EventsOf)], options.Calendar, options.Start, options.LastDay);
        Assert.Empty(replayed.SelectMany(item => item.Faults));
        Assert.Empty(replayed.SelectMany(item => item.Shortages));
        return replayed.Sum(item => item.Costs.Total);
    }

    private ItemEvents EventsOf(TinyItem item, int index) =>
        new(item.Scenario, events[index]) { BuyerStocks = [item.Scenario.BuyerStockOnHand ?? 0], RequiredStocks = [0] };
}
