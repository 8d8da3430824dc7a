using Lotwise.Replay.Schedules;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>Lotwise beside a mixed-integer linear program on HiGHS, which gets far more time.</summary>
internal sealed class MilpBenchmark(ScheduleArguments arguments, List<string> failures)
{
    private const int TimesOurTime = 100;

    /// <summary>Prints the table, and notes each case in which the peer is cheaper or breaks a rule.</summary>
    public void Run()
    {
        string[] families = [PlantFamily.Steady.Name, PlantFamily.Busy.Name];
        var cases = arguments.ChosenCases().FindAll(plant => families.Contains(plant.Family));
        if (cases.Count == 0)
        {
            throw new FormatException($"The peer takes only the families {string.Join(" and ", families)}.");
        }

        TimedSchedule.WarmUp(arguments.Solve);
        Table.Header("Case", "Lotwise", "Its cost", "Peer's limit", "Its cost", "Peer's cost over ours");
        cases.ForEach(Compare);
    }

    /// <summary>Both schedules are checked and priced by the same replay.</summary>
    private static IReadOnlyList<ReplayedItem> Replay(
        PlantCase plant,
        IEnumerable<IReadOnlyList<ScheduledEvent>> events
    )
    {
        List<ItemEvents> items = [.. plant.Items.Zip(events, WithStocks)];
        return LineReplay.Walk(items, plant.Options.Calendar, plant.Options.Start, plant.Options.LastDay);
    }

    private static ItemEvents WithStocks(Scenario item, IReadOnlyList<ScheduledEvent> events) =>
        new(item, [.. events.Where(entry => entry.Kind != EventKind.Shortage)])
        {
            BuyerStocks = [item.BuyerStockOnHand ?? 0],
            RequiredStocks = [0],
            MaterialOnHand = item.MaterialOnHand ?? 0,
            ReturnsOnHand = item.ReturnsOnHand ?? 0,
            KeptShareOfReturns = 1,
            UsesMaterial = true,
        };

    private void Compare(PlantCase plant)
    {
        var ours = TimedSchedule.Of(plant.Plant, plant.Options, arguments.Solve);
        var ourCost = Price(plant, "lotwise", ours.Events);
        double seconds = arguments.PeerSeconds ?? (TimesOurTime * ours.Seconds);
        string[] cells = [plant.Name, Table.Time(ours.Seconds), $"{ourCost.Total:0.00}", Table.Time(seconds)];
        if (PeerSchedule.Find(plant, arguments.PeriodDays, seconds, arguments.Solve.Threads) is not { } peer)
        {
            Table.Row([.. cells, "no schedule", ""]);
            return;
        }

        var peerCost = Price(plant, "peer", peer);
        double excess = peerCost.ExcessOver(ourCost);
        if (excess < 0)
        {
            failures.Add($"The peer beats {plant.Name}.");
        }

        Table.Row([.. cells, $"{peerCost.Total:0.00}", Table.SignedPercent(excess)]);
    }

    private ScheduleCost Price(PlantCase plant, string maker, IReadOnlyList<IReadOnlyList<ScheduledEvent>> events)
    {
        EventFile.Save(arguments.Events, $"{plant.Name}.{maker}", plant.Items, events);
        var replayed = Replay(plant, events);
        failures.AddRange(replayed.SelectMany(item => item.Faults).Select(fault => $"{plant.Name}, {maker}: {fault}"));
        if (replayed.Any(item => item.WaitingUnitDays > 0))
        {
            failures.Add($"{plant.Name}, {maker}: demand waits, so the costs cannot be compared.");
        }

        return ScheduleCost.Of([.. replayed.Select(item => item.Costs)]);
    }
}
