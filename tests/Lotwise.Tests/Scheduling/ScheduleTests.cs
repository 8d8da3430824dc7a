using Lotwise.Benchmarks;

namespace Lotwise.Tests.Scheduling;

public class ScheduleTests
{
    private static readonly DateOnly Monday = new(2027, 1, 4);
    private static readonly ScheduleOptions Office = new() { Start = Monday };
    private static readonly ScheduleOptions NonStop = Office with
    {
        WorkingDays = Enum.GetValues<DayOfWeek>(),
        Shifts = [default],
    };

    [Fact]
    public void Any_schedule_survives_a_simulation_minute_by_minute()
    {
        int withShortage = 0,
            without = 0;
        foreach (var draw in Draw.Times(70))
        {
            var (scenario, calendar) = Case(draw, days: 60);
            var schedule = Planner.Schedule(scenario, calendar, options: new() { WorkLimit = 100_000 });
            if (!schedule.Cycle.HasPlan)
            {
                continue;
            }

            string context = $"{scenario} {calendar}";
            var lived = new LivedSchedule(scenario, calendar, schedule);
            Expect.Close(lived.Cost, schedule.Cost, 2e-3, context);
            Assert.True((lived.ShortMinutes > 0) == schedule.Shortages.Any(), context);
            (withShortage, without) =
                lived.ShortMinutes > 0 ? (withShortage + 1, without) : (withShortage, without + 1);

            // When the line last stood before a shortage, it had made all that it could.
            var materialCanArrive = calendar
                .Start.ToDateTime(default)
                .AddDays(((scenario.MaterialLeadTime ?? 0) * 365) + 7 + calendar.Holidays.Count);
            foreach (
                var (when, returns) in schedule.Shortages.SelectMany(shortage =>
                    lived
                        .Idle.TakeWhile(idle => idle.When.AddDays(365 * (scenario.TransitTime ?? 0)) < shortage.Start)
                        .TakeLast(1)
                )
            )
            {
                bool noMaterial =
                    scenario.Returns == scenario.Demand
                    || (scenario.MaterialOnHand is not null && when < materialCanArrive);
                Assert.True(
                    noMaterial
                        && returns
                            <= Math.Max(schedule.Cycle.RemanufacturedBatchSize * 1.25, scenario.PackSize ?? 1)
                                + (scenario.PackSize ?? 1),
                    $"Idle at {when}. {context}"
                );
            }
        }

        Assert.True(withShortage >= 10 && without >= 20, $"{withShortage} with a shortage, {without} without.");
    }

    [Fact]
    public void Schedules_with_buyers_setup_times_and_pauses_survive_it_too()
    {
        int without = 0;
        foreach (var draw in Draw.Times(40))
        {
            var (scenario, calendar) = Case(draw, days: 60);
            scenario = Extended(draw, scenario);
            var schedule = Planner.Schedule(scenario, calendar, options: new() { WorkLimit = 50_000 });
            if (schedule.Cycle.HasPlan)
            {
                var lived = new LivedSchedule(scenario, calendar, schedule);
                Expect.Close(lived.Cost, schedule.Cost, 2e-3, $"{scenario} {calendar}");
                Assert.True((lived.ShortMinutes > 0) == schedule.Shortages.Any(), $"{scenario} {calendar}");
                without += lived.ShortMinutes == 0 ? 1 : 0;
            }
        }

        Assert.True(without >= 10);
    }

    [Fact]
    public void With_buyers_setup_times_and_pauses_a_long_schedule_costs_about_what_its_cycle_does()
    {
        foreach (var draw in Draw.Times(25))
        {
            var scenario = Extended(
                draw,
                Scaled(new Generator(draw.Whole(1, 1_000_000)).ClosedLoop("everyday"), cycleDays: 20, units: 100_000)
            );
            var schedule = Planner.Schedule(
                scenario,
                NonStop with
                {
                    Until = Monday.AddYears(20),
                },
                options: new() { WorkLimit = 200_000 }
            );
            Assert.False(schedule.Shortages.Any(), scenario.ToString());
            Expect.Close(
                schedule.Cycle.Cost,
                schedule.Cost,
                0.03,
                $"{schedule.Cycle.Plan?.Summary.ToString()} {schedule.Cycle.Message} {schedule.Costs} {scenario}"
            );
        }
    }

    [Fact]
    public void Quantities_are_whole_packs_within_the_limits_and_do_not_drift()
    {
        foreach (var draw in Draw.Times(200))
        {
            var (scenario, calendar) = Case(draw, days: 1500);
            var schedule = Planner.Schedule(scenario, calendar, options: new() { WorkLimit = 50_000 });
            var events = schedule.Events.ToLookup(entry => entry.Kind);
            Assert.All(events[EventKind.Shipment], shipment =>
                Assert.False(
                    shipment.Quantity % (scenario.PackSize ?? 1) != 0
                        || shipment.Quantity > scenario.MaxShipment
                        || shipment.Quantity < scenario.MinShipment,
                    scenario.ToString()
                )
            );
            Assert.All(events[EventKind.MaterialOrder], order =>
                Assert.False(
                    order.Quantity % 1 != 0
                        || order.Quantity < scenario.MinMaterialOrder
                        || !LivedSchedule.Works(calendar, order.Start),
                    scenario.ToString()
                )
            );
            if (schedule.Cycle is { HasPlan: true, LineUtilisation: < 0.9 } cycle)
            {
                // What is in stock at the end is that of a cycle or two, however many cycles there were.
                double years = 1500 / 365.0,
                    room =
                        (
                            2
                            * Math.Max(
                                scenario.Demand * (cycle.CycleTime + (scenario.TransitTime ?? 0)),
                                scenario.PackSize ?? 1
                            )
                        ) + (scenario.Demand / 20);
                double remade = events[EventKind.Run]
                    .Where(run => run.BatchKind == BatchKind.Remanufactured)
                    .Sum(run => run.Quantity);
                Assert.InRange(
                    schedule.BuyerStockOnHand
                        + events[EventKind.Shipment].Sum(shipment => shipment.Quantity)
                        - (scenario.Demand * years),
                    scenario.Returns == scenario.Demand ? -room : -1e-3,
                    room
                );
                Assert.InRange(((scenario.Returns ?? 0) * years) - remade, -room - schedule.ReturnsOnHand, room);
                Assert.False(
                    scenario.Returns != scenario.Demand && schedule.Cost > 4 * cycle.Cost,
                    $"{schedule.Cost} against {cycle.Cost}. {scenario}"
                );
            }
        }
    }

    [Fact]
    public void On_a_line_that_never_stops_a_long_schedule_costs_what_its_cycle_does()
    {
        foreach (var (_, chain) in new Generator(seed: 3).All().Where((_, index) => index % 20 == 0))
        {
            var scenario = Scaled(chain, cycleDays: 20, units: 100_000);
            var schedule = Planner.Schedule(scenario, NonStop with { Until = Monday.AddYears(20) });

            Assert.Empty(schedule.Shortages);
            Expect.Close(schedule.Cycle.Cost, schedule.Cost, 0.01, scenario);
        }
    }

    [Fact]
    public void The_example_follows_its_cycle()
    {
        var schedule = Planner.Schedule(Examples.ClosedLoop, NonStop with { Until = Monday.AddDays(290) });
        var runs = schedule.Events.Where(entry => entry.Kind == EventKind.Run).ToList();

        // The ideal runs have 654.0 and 981.0 units. The opening stock is rounded up, and the first new run makes as much less.
        Assert.Equal(
            [(BatchKind.Remanufactured, 654, 4), (BatchKind.New, 980, 3)],
            runs.Select(run => (run.BatchKind!.Value, (int)run.Quantity, run.Batches))
        );
        Assert.Equal(
            (980, runs[1].Start),
            schedule
                .Events.Where(entry => entry.Kind == EventKind.MaterialOrder)
                .Select(order => ((int)order.Quantity, order.End))
                .Single()
        );
        Expect.Says(schedule.Notes[0], "assumes", "buyer_stock_on_hand of 165", "returns_on_hand of 393");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(800)]
    public void The_line_makes_ahead_of_a_closure(double returns)
    {
        var scenario = Scaled(Examples.ClosedLoop with { Returns = returns }, cycleDays: 14, units: 5000);
        var calendar = Office with
        {
            Until = Monday.AddDays(200),
            Holidays = [.. Enumerable.Range(120, 28).Select(Monday.AddDays)],
        };
        var schedule = Planner.Schedule(scenario, calendar);

        Assert.Equal(
            (0, 0),
            (schedule.Shortages.Count(), new LivedSchedule(scenario, calendar, schedule).ShortMinutes)
        );
        Assert.True(schedule.BuyerMaximumStock > 2 * 5000, $"{schedule.BuyerMaximumStock} does not last four weeks.");
    }

    [Fact]
    public void With_a_small_store_what_is_made_ahead_waits_at_the_vendor()
    {
        var scenario = Scaled(Examples.Forward, cycleDays: 14, units: 5000) with { MaxBuyerStock = 3500 };
        var calendar = Office with
        {
            Until = Monday.AddDays(200),
            Holidays = [.. Enumerable.Range(120, 28).Select(Monday.AddDays)],
        };
        var schedule = Planner.Schedule(scenario, calendar);

        Assert.Equal(0, new LivedSchedule(scenario, calendar, schedule).ShortMinutes);
        Assert.All(
            schedule.Events.Where(entry =>
                entry.Note?.Contains("outside working hours", StringComparison.Ordinal) == true
            ),
            entry => Assert.InRange(entry.Start.Month, 5, 5)
        );
        Assert.Contains(schedule.Events, entry => entry.Note is not null);
    }

    [Fact]
    public void Stock_on_hand_puts_off_the_first_run_and_the_first_order()
    {
        var schedule = Planner.Schedule(
            Examples.Forward with
            {
                BuyerStockOnHand = 1000,
                MaterialOnHand = 800,
            },
            NonStop
        );

        // 1,000 units last half a year, and the first batch of 355 takes 32.4 days. The material lasts beyond the first run.
        Assert.Equal(Monday.AddDays(150), DateOnly.FromDateTime(schedule.Events[0].Start));
        Assert.Equal(
            schedule.Events.Where(entry => entry.Kind == EventKind.Run).ElementAt(1).Start,
            schedule.Events.First(entry => entry.Kind == EventKind.MaterialOrder).End
        );
        Assert.Empty(Planner.Schedule(Examples.Forward with { BuyerStockOnHand = 1e9 }, Office).Events);
    }

    [Fact]
    public void A_shortage_has_its_day_and_remedies_that_work()
    {
        var scenario = Examples.Forward with
        {
            BuyerStockOnHand = 200,
            MaterialOnHand = 0,
            MaterialLeadTime = 60 / 365.0,
        };
        var shortage = Planner.Schedule(scenario, NonStop).Shortages.First();

        Assert.Equal(Monday.ToDateTime(default).AddDays(36.5), shortage.Start);
        Expect.Says(shortage.Note, "more units at the buyer", "units of material on hand");
        double more = double.Parse(
            shortage.Note!.Split("arrange ")[1].Split(' ')[0],
            System.Globalization.CultureInfo.InvariantCulture
        );
        Assert.Empty(Planner.Schedule(scenario with { BuyerStockOnHand = 200 + more }, NonStop).Shortages);
    }

    [Fact]
    public void Without_returns_on_hand_the_schedule_starts_with_new_product()
    {
        var schedule = Planner.Schedule(Examples.ClosedLoop with { BuyerStockOnHand = 250, ReturnsOnHand = 0 }, Office);

        Assert.Equal(
            (BatchKind.New, 0),
            (schedule.Events.First(entry => entry.Kind == EventKind.Run).BatchKind, schedule.Shortages.Count())
        );
    }

    [Fact]
    public void What_cannot_be_scheduled_says_why()
    {
        Expect.Says(
            Planner
                .Schedule(Examples.Forward with { PackSize = 48, MinShipment = 250, MaxShipment = 280 }, Office)
                .Cycle.Message,
            "packs of 48",
            "min_shipment 250 and max_shipment 280"
        );
        Expect.Says(
            Planner.Schedule(Examples.Forward with { TransitTime = 14 }, Office).Cycle.Message,
            "14 years",
            "3 days"
        );
        Expect.Says(
            Planner.Schedule(Examples.Forward with { MaxCycleTime = 1e-6 }, Office).Cycle.Message,
            "limit is 200,000"
        );
        Assert.Throws<ArgumentException>(() =>
            Planner.Schedule(Examples.Forward, Office with { Until = Monday.AddDays(-1) })
        );
        Assert.Throws<ArgumentException>(() =>
            Office with
            {
                Shifts = [new(new(22, 0), new(7, 0)), new(new(6, 0), new(14, 0))],
            }
        );
    }

    /// <summary>The same chain with a given cycle, and given units in it.</summary>
    private static Scenario Scaled(Scenario s, double cycleDays, double units)
    {
        double cycle = Planner.Solve(s, new() { WorkLimit = 50_000 }) is { HasPlan: true } result
            ? result.CycleTime
            : 1;
        double rate = units / (cycleDays / 365) / s.Demand,
            holding = Math.Pow(cycle / (cycleDays / 365), 2) / rate;
        return s with
        {
            Demand = s.Demand * rate,
            Returns = s.Returns * rate,
            ProductionRate = s.ProductionRate * rate,
            RemanufacturingRate = s.RemanufacturingRate * rate,
            VendorHoldingCost = s.VendorHoldingCost * holding,
            BuyerHoldingCost = s.BuyerHoldingCost * holding,
            MaterialHoldingCost = s.MaterialHoldingCost * holding,
            ReturnsHoldingCost = s.ReturnsHoldingCost * holding,
        };
    }

    private static Scenario Extended(Draw draw, Scenario s)
    {
        double idle = (1 - s.LineLoad) * 10 / 365;
        s = s with
        {
            IdleTime = draw.Chance(0.4) ? IdleTime.Anywhere : null,
            SetupTime = draw.Chance(0.5) ? idle * draw.Log(0.01, 0.5) : null,
        };
        return draw.Chance(0.3) || draw.WithBuyers(s, draw.Whole(2, 4)) is not { Buyers: { } buyers } split
            ? s
            : split with
            {
                BuyerStockOnHand = null,
                Buyers =
                [
                    .. buyers.Select(buyer =>
                        buyer with
                        {
                            ShipmentCost = buyer.ShipmentCost * s.ShipmentCost / 200,
                            BuyerHoldingCost = buyer.BuyerHoldingCost * s.BuyerHoldingCost / 4,
                            BuyerStockOnHand = draw.Chance(0.7) ? s.BuyerStockOnHand * draw.Log(0.1, 1) : null,
                            PackSize = s.PackSize is { } pack ? Math.Ceiling(pack * draw.Log(0.1, 1)) : null,
                            TransitTime = s.TransitTime * draw.Even(0, 2),
                        }
                    ),
                ],
            };
    }

    private static (Scenario, ScheduleOptions) Case(Draw draw, int days)
    {
        var chain = (draw.Chance(0.35) ? draw.Forward() : draw.ClosedLoop()) with { FixCycleTime = null };
        chain = draw.Chance(0.06)
            ? chain with
            {
                Returns = chain.Demand,
                RemanufacturingRate = chain.Demand * draw.Log(1.1, 5),
            }
            : chain;
        double units = draw.Log(60, 20_000);
        var scenario = Scaled(chain, draw.Log(3, 50), units);
        scenario = (draw.Chance(0.5) ? draw.Limited(scenario) : scenario) with
        {
            PackSize = draw.Chance(0.5) ? Math.Ceiling(units * draw.Log(0.002, 0.3)) : null,
            TransitTime = draw.Chance(0.5) ? draw.Even(0, 5) / 365 : null,
            MaterialLeadTime =
                draw.Chance(0.5) && chain.MaterialOrderCost is not null ? draw.Whole(0, 20) / 365.0 : null,
            BuyerStockOnHand = Stock(),
            ReturnsOnHand = Stock(),
            MaterialOnHand = chain.MaterialOrderCost is null ? null : Stock(),
        };
        var (start, closure) = (Monday.AddDays(draw.Whole(0, 6)), draw.Whole(0, days - 30));
        return (
            scenario,
            new()
            {
                Start = start,
                Until = start.AddDays(days - 1),
                WorkingDays = [.. Enum.GetValues<DayOfWeek>().Skip(draw.Whole(0, 3))],
                Shifts = draw.Pick<Shift[]>([
                    [default],
                    [new(new(8, 0), new(16, 0))],
                    [new(new(22, 0), new(6, 0))],
                    [new(new(7, 30), new(12, 0)), new(new(13, 0), new(17, 15))],
                ]),
                Holidays =
                [
                    .. Enumerable.Range(closure, draw.Chance(0.5) ? draw.Whole(1, 15) : 0).Select(start.AddDays),
                ],
            }
        );

        double? Stock() =>
            draw.Chance(0.4) ? null
            : draw.Chance(0.2) ? 0
            : Math.Round(units * draw.Log(0.02, 1.5));
    }
}
