namespace Lotwise.Tests.Planning;

/// <summary>What cannot be scheduled says why, and the work on a schedule can be limited and ended.</summary>
public class ScheduleLimitTests
{
    private static readonly DateOnly Monday = new(2027, 1, 4);
    private static readonly ScheduleOptions Year = new() { Start = Monday };
    private static readonly Scenario Chain = Examples.Forward;
    private static readonly Plant OneItem = new() { Items = [new(HandSchedule.Chain)] };

    [Fact]
    public void Packs_must_suit_the_limits_and_the_demand()
    {
        var between = Chain with { PackSize = 48, MinShipment = 250, MaxShipment = 280 };

        Refuses(between, "no-whole-packs", "packs of 48", "min_shipment 250 and max_shipment 280");
        Refuses(Chain with { PackSize = 1e6 }, "pack-too-large", "lasts more than 30 years");
        Refuses(Chain with { PackSize = 1e-9 }, "too-many-packs", "a trillion packs");
    }

    [Fact]
    public void Times_and_counts_have_limits()
    {
        Refuses(Chain with { TransitTime = 14 }, "delays-too-long", "14 years", "3 days");
        Refuses(Chain with { MaxCycleTime = 1e-6, PackSize = 0.001 }, "too-many-events", "limit is 200,000");
        Refuses(Chain with { FixCycleTime = 31 }, "cycle-too-long", "31 years");
        Refuses(Chain with { MinRun = 40_000 }, "run-too-long", "min_run");
    }

    [Fact]
    public void A_line_without_working_time_leaves_the_other_lines_scheduled()
    {
        WorkingCalendar closed = new() { Holidays = [.. Enumerable.Range(0, 400).Select(Monday.AddDays)] };
        Plant plant = new()
        {
            Items = [new(Chain with { Line = "press" }), new(Chain with { Line = "Lathe" })],
            Calendars = new Dictionary<string, WorkingCalendar> { ["Press"] = closed },
        };

        var items = new PlantCase(plant, Year).Schedule().Items;

        Expect.Says(items[0].Cycle.Message, "Line 'press' has no working time from the start to 2028-01-03");
        Assert.True(items[1].IsScheduled);
    }

    [Fact]
    public void A_horizon_and_a_calendar_must_make_sense()
    {
        Shift[] overlapping = [new(new(22, 0), new(7, 0)), new(new(6, 0), new(14, 0))];

        Assert.Throws<ArgumentException>(() => Planner.Schedule(Chain, Year with { Until = Monday.AddDays(-1) }));
        Assert.Throws<ArgumentException>(() => Planner.Schedule(Chain, Year with { Until = Monday.AddYears(31) }));
        Assert.Throws<ArgumentException>(() => Year with { Shifts = overlapping });
    }

    [Fact]
    public void A_search_can_be_cancelled_while_it_runs()
    {
        using var cancellation = new CancellationTokenSource();
        ScheduleProgress progress = new() { OnProgress = _ => cancellation.Cancel() };

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Planner.SchedulePlant(OneItem, Year, PlantCase.LittleWork, progress, cancellation.Token)
        );
    }

    [Fact]
    public void A_search_that_is_stopped_gives_its_best_schedule_so_far()
    {
        using var stop = new CancellationTokenSource();
        ScheduleProgress progress = new() { OnProgress = _ => stop.Cancel(), Stop = stop.Token };

        var schedule = Planner.SchedulePlant(OneItem, Year, PlantCase.LittleWork, progress);

        Assert.True(schedule.WasStopped);
        Assert.True(schedule.Items[0].IsScheduled);
        Assert.Empty(schedule.Items[0].Shortages);
    }

    [Fact]
    public void Progress_rises_to_the_whole()
    {
        List<double> shares = [];

        var schedule = Planner.SchedulePlant(OneItem, Year, PlantCase.LittleWork, new() { OnProgress = shares.Add });

        Assert.False(schedule.WasStopped);
        Assert.Equal(shares.Order(), shares);
        Assert.InRange(shares[0], 0, 0.5);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void The_search_counts_against_an_allowance()
    {
        Planner.Solve(HandSchedule.Chain, WithAllowance());

        Assert.ThrowsAny<OperationCanceledException>(() => Planner.SchedulePlant(OneItem, Year, WithAllowance()));

        static SolveOptions WithAllowance() => new() { Allowance = new(10_000) };
    }

    private static void Refuses(Scenario scenario, string code, params string[] words)
    {
        var schedule = Planner.Schedule(scenario, Year, options: PlantCase.LittleWork);

        Assert.False(schedule.IsScheduled);
        Assert.Empty(schedule.Events);
        Assert.Equal(code, schedule.Cycle.Diagnostics[0].Code);
        Expect.Says(schedule.Cycle.Message, words);
    }
}
