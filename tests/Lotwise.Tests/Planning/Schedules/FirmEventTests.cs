using static Lotwise.Tests.Support.HandSchedule;

namespace Lotwise.Tests.Planning;

/// <summary>How firm events are taken. The line makes 30 units an hour, and the buyer uses one.</summary>
public class FirmEventTests
{
    private static readonly ScheduleOptions FourWeeks = new() { Start = Monday, Until = Monday.AddDays(27) };
    private static readonly Scenario Gear = Chain with { Item = "Gear", Line = "Press", BuyerStockOnHand = 200 };
    private static readonly FirmEvent AnyRun = new()
    {
        Kind = EventKind.Run,
        Quantity = 120,
        Source = "firm.csv, row 4",
    };
    private static readonly FirmEvent AnyShipment = AnyRun with { Kind = EventKind.Shipment };
    private static readonly FirmEvent AnyOrder = AnyRun with { Kind = EventKind.MaterialOrder };

    private static readonly Scenario WithReturns = Gear with
    {
        Returns = 10,
        RemanufacturingRate = 1200,
        RemanufacturingSetupCost = 100,
        ReturnsHoldingCost = 1,
        ReturnsOnHand = 0,
    };

    [Fact]
    public void An_event_needs_a_time_and_a_quantity()
    {
        Refuses(Gear, [AnyRun], "firm-without-time", "A firm run (firm.csv, row 4) has neither a start nor an end.");
        Refuses(Gear, [AnyOrder with { End = At(1, 9), Quantity = -5 }], "firm-without-quantity", "quantity of -5");
        Refuses(
            Gear,
            [AnyShipment with { Start = At(2, 9), End = At(1, 9) }],
            "firm-reversed",
            "ends before it starts"
        );
    }

    [Fact]
    public void A_run_needs_a_kind_that_the_item_makes_and_a_length_that_fits()
    {
        var run = AnyRun with { Start = At(2, 9) };

        Refuses(WithReturns, [run], "firm-without-kind", "new or remanufactured");
        Refuses(
            Gear,
            [run with { BatchKind = BatchKind.Remanufactured }],
            "firm-kind-not-made",
            "makes remanufactured"
        );
        Refuses(Gear, [run with { Quantity = 1e9 }], "firm-run-too-long", "Check its quantity");
    }

    [Fact]
    public void A_shipment_names_one_of_several_buyers()
    {
        Buyer[] buyers = [new() { Name = "North", Demand = 84 }, new() { Name = "South", Demand = 84 }];
        var shared = Gear with { Buyers = buyers, BuyerStockOnHand = null };
        var shipment = AnyShipment with { End = At(1, 9) };

        Refuses(shared, [shipment], "firm-unknown-buyer", "names no buyer", "'North' or 'South'");
        Refuses(shared, [shipment with { Buyer = "West" }], "firm-unknown-buyer", "'West', who is no buyer");
        Assert.Equal("South", Assert.Single(FirmOf(Scheduled(shared, shipment with { Buyer = "south" }))).Buyer);
    }

    [Fact]
    public void Runs_that_overlap_refuse_the_later_item_and_leave_the_other()
    {
        // The first run ends at 13:00, and the second needs an hour's setup.
        var first = new PlantItem(Gear) { FirmEvents = [AnyRun with { Start = At(2, 9) }] };

        var touching = Schedule(first, PumpAt(At(2, 14)));
        var overlapping = Schedule(first, PumpAt(At(2, 14).AddMinutes(-1)));

        Assert.All(touching, item => Assert.True(item.IsScheduled));
        Assert.True(overlapping[0].IsScheduled);
        ExpectRefused(overlapping[1], "firm-runs-overlap", "(firm.csv, row 4) of 'Gear'", "ends on 2027-01-06 13:00");

        static PlantItem PumpAt(DateTime start) =>
            new(Gear with { Item = "Pump" }) { FirmEvents = [AnyRun with { Start = start }] };
    }

    [Fact]
    public void A_shipment_that_cannot_be_made_in_time_says_what_it_lacks()
    {
        var shipment = AnyShipment with { Start = At(0, 9) };

        Refuses(Gear with { VendorStockOnHand = 50 }, [shipment], "firm-shipment-not-made", "lacks 70 units");
    }

    [Fact]
    public void A_run_that_cannot_be_supplied_names_the_stock()
    {
        var run = AnyRun with { Start = At(0, 10), BatchKind = BatchKind.New };
        var remade = run with { BatchKind = BatchKind.Remanufactured };

        Refuses(Gear with { MaterialOnHand = 100 }, [run], "firm-run-not-supplied", "its material", "material_on_hand");
        Refuses(WithReturns, [remade], "firm-run-not-supplied", "its returns", "returns_on_hand");
    }

    [Fact]
    public void There_is_a_limit_to_their_number()
    {
        FirmEvent[] orders = [.. Enumerable.Repeat(AnyOrder with { End = At(1, 9) }, 10_001)];

        Refuses(Gear, orders, "too-many-firm-events", "the limit is 10,000");
    }

    [Fact]
    public void A_run_that_cannot_end_when_it_is_said_to_ends_later()
    {
        var schedule = Scheduled(Gear, AnyRun with { Start = At(2, 9), End = At(2, 10) });

        var run = FirmOf(schedule).Single();
        Assert.Equal(At(2, 13), run.End);
        Expect.Says(run.Note, "was to end on 2027-01-06 10:00");
    }

    [Fact]
    public void What_is_over_is_noted_and_not_counted()
    {
        var schedule = Scheduled(Gear, AnyOrder with { End = At(-2, 9) });

        Assert.Empty(FirmOf(schedule));
        Expect.Says(string.Join(' ', schedule.Notes), "1 firm event was over before the start");
    }

    [Fact]
    public void Dates_far_from_the_schedule_do_no_harm()
    {
        DateTime[] dates = [DateTime.MinValue, At(2, 9), DateTime.MaxValue];
        foreach (var firm in new[] { AnyRun, AnyShipment, AnyOrder })
        {
            var spans = dates.SelectMany(start => dates.Select(end => firm with { Start = start, End = end }));
            var starts = dates.Select(start => firm with { Start = start });
            var ends = dates.Select(end => firm with { End = end });
            foreach (var dated in spans.Concat(starts).Concat(ends))
            {
                var schedule = Schedule(new PlantItem(Gear) { FirmEvents = [dated] })[0];

                Assert.True(
                    schedule.IsScheduled || CodeOf(schedule).StartsWith("firm-", StringComparison.Ordinal),
                    $"{dated}"
                );
            }
        }
    }

    [Fact]
    public void An_open_order_is_not_ordered_again()
    {
        var schedule = Scheduled(Gear with { MaterialOnHand = 0 }, AnyOrder with { End = At(2, 9), Quantity = 5000 });

        Assert.True(Assert.Single(schedule.Events, entry => entry.Kind == EventKind.MaterialOrder).IsFirm);
        Assert.Empty(schedule.Shortages);
    }

    [Fact]
    public void A_run_under_way_makes_only_what_is_left()
    {
        var schedule = Scheduled(Gear with { VendorStockOnHand = 0 }, AnyRun with { Start = At(-3, 14) });

        Assert.Equal(At(0, 10), FirmOf(schedule).Single().End);
        Expect.AtMost(
            60,
            schedule.History!.Vendor.Where(corner => corner.Time <= At(0, 10)).Max(corner => corner.Level)
        );
    }

    [Fact]
    public void A_later_shipment_does_not_hold_back_stock_that_the_buyer_needs_now()
    {
        var scenario = Gear with { BuyerStockOnHand = 40, VendorStockOnHand = 120, MaterialOnHand = 0 };

        var schedule = Scheduled(scenario, AnyShipment with { Start = At(22, 15) });

        Assert.Empty(schedule.Shortages);
        Assert.Contains(schedule.Events, entry => entry.Diagnostic?.Code == "run-for-firm-shipment");
    }

    [Theory]
    [InlineData(32, 8)]
    [InlineData(26, 0)]
    public void Stock_at_the_vendor_leaves_before_the_line_opens_only_if_the_buyer_would_run_out(int stock, int hour)
    {
        var scenario = Gear with { BuyerStockOnHand = stock, VendorStockOnHand = 120 };

        var schedule = Scheduled(scenario, AnyRun with { Start = At(-3, 14) });

        Assert.Equal(At(0, hour), schedule.Events.First(entry => entry.Kind == EventKind.Shipment).Start);
        Assert.Empty(schedule.Shortages);
    }

    [Fact]
    public void The_vendors_stock_is_shared_so_that_no_buyer_runs_out()
    {
        // The line is closed for a week. Each buyer has 30 units, and needs about 200 until the next delivery.
        Buyer[] buyers =
        [
            .. "NS".Select(name => new Buyer
            {
                Name = $"{name}",
                Demand = Gear.Demand,
                BuyerStockOnHand = 30,
            }),
        ];
        var scenario = Gear with { Demand = 2 * Gear.Demand, Buyers = buyers, VendorStockOnHand = 400 };
        var closed = FourWeeks with { Holidays = [.. Enumerable.Range(0, 5).Select(Monday.AddDays)] };

        var schedule = Planner.Schedule(scenario, closed, options: new() { WorkLimit = 2_000_000 });

        Assert.True(schedule.IsScheduled, schedule.Cycle.Message);
        Assert.Empty(schedule.Shortages);
    }

    [Fact]
    public void A_firm_shipment_that_overfills_the_store_is_named()
    {
        var schedule = Scheduled(Gear with { MaxBuyerStock = 250 }, AnyShipment with { End = At(1, 0) });

        // The 200 units have fallen by 24 when 120 arrive.
        Assert.Contains(schedule.Notes, note => note.Contains("to 296 units", StringComparison.Ordinal));
    }

    [Fact]
    public void A_blank_vendor_stock_says_that_the_output_of_a_run_under_way_has_left()
    {
        var underWay = AnyRun with { Start = At(-3, 14) };

        Assert.Contains(Scheduled(Gear, underWay).Diagnostics, note => note.Code == "output-taken-as-shipped");
    }

    [Fact]
    public void A_smallest_run_does_not_loosen_the_longest_cycle()
    {
        // Ten days of demand are 240 units, and a run may round that up by a pack.
        var limited = Gear with { MaxCycleTime = 10 / Gear.TimeUnit.Days(), MinRun = 200, SetupCost = 1e5 };

        var runs = Scheduled(limited).Events.Where(entry => entry.Kind == EventKind.Run).ToList();

        Assert.NotEmpty(runs);
        Assert.All(runs, run => Assert.InRange(run.Quantity, 200, 240 + (limited.PackSize ?? 1)));
    }

    [Fact]
    public void Frozen_days_keep_their_events_although_demand_has_fallen()
    {
        var previous = Scheduled(Gear).Events;
        var item = new PlantItem(Gear with { Demand = 100 }) { PreviousEvents = previous };
        var frozen = new PlantCase(new() { Items = [item] }, FourWeeks with { FrozenDays = 14 });

        var schedule = frozen.Schedule().Items[0];

        var expected = PlantCase.Decisions(previous).Where(entry => entry.Start < At(14, 0)).ToList();
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Select(FirmEvent.Of), FirmOf(schedule).Select(FirmEvent.Of));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_run_whose_setup_is_done_keeps_its_time_unless_a_firm_run_needs_the_line(bool lineIsTaken)
    {
        var setup = new ScheduledEvent
        {
            Kind = EventKind.Setup,
            Start = At(-3, 14),
            End = At(-3, 16),
        };
        var run = new ScheduledEvent
        {
            Kind = EventKind.Run,
            Start = At(0, 8),
            End = At(0, 12),
            Quantity = 120,
        };
        var prepared = new PlantItem(Gear with { SetupTime = 0.35 / Gear.TimeUnit.Days() })
        {
            PreviousEvents = [setup, run],
        };
        var other = new PlantItem(Gear with { Item = "Shaft" })
        {
            FirmEvents = lineIsTaken ? [AnyRun with { Start = At(0, 9) }] : [],
        };

        var schedules = Schedule(prepared, other);

        Assert.All(schedules, schedule => Assert.True(schedule.IsScheduled, schedule.Cycle.Message));
        Assert.Equal(!lineIsTaken, FirmOf(schedules[0]).Any(entry => entry.Start == run.Start));
    }

    private static IReadOnlyList<Schedule> Schedule(params PlantItem[] items) =>
        new PlantCase(new() { Items = items }, FourWeeks).Schedule().Items;

    private static Schedule Scheduled(Scenario scenario, params FirmEvent[] events)
    {
        var schedule = Schedule(new PlantItem(scenario) { FirmEvents = events })[0];
        Assert.True(schedule.IsScheduled, schedule.Cycle.Message);
        return schedule;
    }

    private static List<ScheduledEvent> FirmOf(Schedule schedule) =>
        PlantCase.Decisions(schedule.Events.Where(entry => entry.IsFirm));

    private static string CodeOf(Schedule schedule) => schedule.Cycle.Diagnostics[0].Code;

    private static void Refuses(Scenario scenario, FirmEvent[] events, string code, params string[] words) =>
        ExpectRefused(Schedule(new PlantItem(scenario) { FirmEvents = events })[0], code, words);

    private static void ExpectRefused(Schedule schedule, string code, params string[] words)
    {
        Assert.False(schedule.IsScheduled);
        Assert.Equal(code, CodeOf(schedule));
        Expect.Says(schedule.Cycle.Message, words);
    }
}
