namespace Lotwise.Tests.Planning;

/// <summary>What the schedule of a single item does, and what it says of itself.</summary>
public class ItemScheduleTests
{
    private static readonly DateOnly Monday = new(2027, 1, 4);
    private static readonly ScheduleOptions Office = new() { Start = Monday };
    private static readonly ScheduleOptions Quarter = Office with { Until = Monday.AddDays(90) };
    private static readonly ScheduleOptions NonStop = Office with
    {
        WorkingDays = Enum.GetValues<DayOfWeek>(),
        Shifts = [default],
    };

    /// <summary>The line is closed for the whole of February.</summary>
    private static readonly ScheduleOptions WithClosure = Quarter with
    {
        Holidays = [.. Enumerable.Range(28, 28).Select(Monday.AddDays)],
    };

    /// <summary>The buyer uses 168 units a week, and a cycle lasts about a week.</summary>
    private static readonly Scenario Weekly = HandSchedule.Chain with { PackSize = null };

    [Fact]
    public void On_a_line_that_never_stops_a_long_schedule_costs_no_more_than_its_cycle()
    {
        Scenario[] chains = [Examples.Forward, Examples.ClosedLoop, Examples.ClosedLoop with { SetupTime = 0.01 }];
        foreach (var chain in chains)
        {
            var schedule = Scheduled(chain, NonStop with { Until = Monday.AddYears(20) });

            Assert.Empty(schedule.Shortages);
            Assert.InRange(schedule.Cost / schedule.Cycle.Cost, 0.9, 1.02);
        }
    }

    [Fact]
    public void Neither_stock_nor_returns_pile_up_over_many_cycles()
    {
        var schedule = Scheduled(
            Examples.ClosedLoop with
            {
                PackSize = 7,
            },
            Office with
            {
                Until = Monday.AddYears(20),
            }
        );

        double unitsPerCycle = 2000 * schedule.Cycle.CycleTime;
        Assert.InRange(schedule.History!.Buyers[0].Max(corner => corner.Level), 0, unitsPerCycle);
        Assert.InRange(schedule.History.Returns.Max(corner => corner.Level), 0, unitsPerCycle);
    }

    [Fact]
    public void A_given_plan_is_kept_to()
    {
        var dear = Planner.Solve(Examples.ClosedLoop with { FixSequence = "RRMMMMM", FixCycleTime = 0.5 }).Plan;

        var schedule = Planner.Schedule(Examples.ClosedLoop, NonStop, dear, PlantCase.LittleWork);

        ExpectTwoRemadeAndFiveNewBatches(schedule);
    }

    [Fact]
    public void Fixed_decisions_are_kept_to()
    {
        var scenario = Examples.ClosedLoop with { FixSequence = "RRMMMMM", FixCycleTime = 0.5 };

        ExpectTwoRemadeAndFiveNewBatches(Scheduled(scenario, NonStop));
    }

    [Fact]
    public void The_line_makes_ahead_of_a_closure()
    {
        var schedule = Scheduled(Weekly, WithClosure);

        Assert.Empty(schedule.Shortages);
        Assert.Equal(20, schedule.ClosedDays.Count);
        Assert.True(schedule.BuyerMaximumStock > 4 * 168);
    }

    [Fact]
    public void With_a_small_store_what_is_made_ahead_waits_at_the_vendor_in_whole_batches()
    {
        var schedule = Scheduled(Weekly with { MaxBuyerStock = 200 }, WithClosure);

        var duringClosure = EventsOf(schedule, EventKind.Shipment).FindAll(shipment => shipment.Start.Month == 2);
        Assert.Empty(schedule.Shortages);
        Assert.InRange(duringClosure.Count, 3, 8);
        Assert.All(duringClosure, shipment => Expect.Says(shipment.Note, "outside working hours"));
    }

    [Fact]
    public void A_store_that_cannot_last_between_delivery_days_is_filled_on_each()
    {
        var schedule = Scheduled(Weekly with { MaxBuyerStock = 120, DeliveryDays = [DayOfWeek.Thursday] }, Quarter);

        Assert.InRange(EventsOf(schedule, EventKind.Shipment).Count, 13, 3 * 13);
        Assert.InRange(schedule.BuyerMaximumStock, 110, 120.001);
    }

    [Fact]
    public void Stock_on_hand_puts_off_the_first_run_and_the_first_order()
    {
        var schedule = Scheduled(Examples.Forward with { BuyerStockOnHand = 1000, MaterialOnHand = 800 }, NonStop);

        // 1,000 units last half a year, and a first batch takes up to 40 days.
        var run = EventsOf(schedule, EventKind.Run)[0];
        Assert.InRange(DateOnly.FromDateTime(run.Start), Monday.AddDays(142), Monday.AddDays(182));
        Assert.True(EventsOf(schedule, EventKind.MaterialOrder)[0].End > run.Start);
    }

    [Fact]
    public void A_shortage_starts_when_the_stock_is_used_up_and_its_depth_is_what_lacks()
    {
        var scenario = Examples.Forward with
        {
            BuyerStockOnHand = 200,
            MaterialOnHand = 0,
            MaterialLeadTime = 60 / 365.0,
        };

        var shortage = Scheduled(scenario, NonStop).Shortages.First();

        Assert.Equal(HandSchedule.At(36, 12), shortage.Start);
        Assert.Empty(Scheduled(scenario with { BuyerStockOnHand = 202 + shortage.Quantity }, NonStop).Shortages);
    }

    [Fact]
    public void Without_returns_on_hand_the_schedule_starts_with_new_product()
    {
        var schedule = Scheduled(Examples.ClosedLoop with { BuyerStockOnHand = 100, ReturnsOnHand = 0 }, Office);

        Assert.Equal(BatchKind.New, EventsOf(schedule, EventKind.Run)[0].BatchKind);
        Assert.Empty(schedule.Shortages);
    }

    [Fact]
    public void A_run_makes_no_more_than_the_longest_cycle_needs()
    {
        var schedule = Scheduled(Examples.Forward with { MaxCycleTime = 0.1 }, Office);

        Assert.All(EventsOf(schedule, EventKind.Run), run => Assert.InRange(run.Quantity, 1, 201));
        Expect.Says(Note(schedule, "runs-limited"), "201 units");
    }

    [Fact]
    public void Notes_say_what_was_assumed()
    {
        var blank = Scheduled(Examples.ClosedLoop, NonStop);
        var given = Scheduled(Examples.ClosedLoop with { BuyerStockOnHand = 300, ReturnsOnHand = 0 }, NonStop);

        Expect.Says(
            Note(blank, "stock-assumed"),
            $"buyer_stock_on_hand of {blank.BuyerStockOnHand}",
            "returns_on_hand of 393"
        );
        Expect.Says(Note(blank, "few-cycles"), "few cycles");
        Assert.DoesNotContain(given.Diagnostics, note => note.Code == "stock-assumed");
    }

    [Fact]
    public void Notes_say_what_is_not_done()
    {
        var overfull = Scheduled(Examples.Forward with { BuyerStockOnHand = 1e9, MaxBuyerStock = 900 }, Office);
        var withReturns = Scheduled(Examples.Forward with { ReturnsOnHand = 5 }, Office);

        Assert.Empty(overfull.Events);
        Expect.Says(Note(overfull, "nothing-to-do"), "lasts beyond the horizon");
        Expect.Says(Note(overfull, "store-overfull"), "until there is room");
        Expect.Says(Note(withReturns, "returns-not-used"), "remanufacturing_rate");
    }

    private static Schedule Scheduled(Scenario scenario, ScheduleOptions options)
    {
        var schedule = Planner.Schedule(scenario, options, options: new() { WorkLimit = 500_000 });
        Assert.True(schedule.IsScheduled, schedule.Cycle.Message);
        return schedule;
    }

    private static List<ScheduledEvent> EventsOf(Schedule schedule, EventKind kind) =>
        [.. schedule.Events.Where(entry => entry.Kind == kind)];

    private static string Note(Schedule schedule, string code) =>
        Assert.Single(schedule.Diagnostics, note => note.Code == code).Message;

    private static void ExpectTwoRemadeAndFiveNewBatches(Schedule schedule)
    {
        var runs = EventsOf(schedule, EventKind.Run).Take(4).Select(run => $"{run.Quantity} in {run.Batches}");
        Assert.Equal(["400 in 2", "600 in 5", "400 in 2", "600 in 5"], runs);
        Assert.Empty(schedule.Shortages);
    }
}
