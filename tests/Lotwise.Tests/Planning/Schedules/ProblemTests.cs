using System.Globalization;
using System.Text.RegularExpressions;
using static Lotwise.Tests.Planning.Schedules.ProblemPlants;

namespace Lotwise.Tests.Planning.Schedules;

/// <summary>A schedule's problems, their causes and their remedies.</summary>
public sealed partial class ProblemTests
{
    /// <summary>Its material takes two weeks to come.</summary>
    private static readonly Scenario WithoutMaterial = Axle with
    {
        MaterialOrderCost = 30,
        MaterialHoldingCost = 0.1,
        MaterialLeadTime = 2,
        MaterialOnHand = 0,
    };

    [Fact]
    public void A_schedule_that_keeps_all_stocks_has_no_problem() => Assert.Empty(Scheduled(Axle).Problems);

    [Fact]
    public void Demand_that_already_waits_is_named_and_the_stock_that_is_advised_is_enough()
    {
        var waiting = Axle with { BuyerStockOnHand = -200, TransitTime = 2 / 7.0 };

        var plant = Scheduled(waiting);

        var problem = Only(plant, ProblemKind.Shortage, "first_delivery");
        Assert.Contains("200 units already waits", problem.Diagnostic.Message);
        Assert.Contains("before 2027-01-06", problem.Diagnostic.Message);
        Assert.Equal((0, "Press", Start), (problem.ItemIndex, problem.Line, problem.Start));
        Assert.Empty(Scheduled(waiting with { BuyerStockOnHand = Advised(problem, "at the buyer") - 200 }).Problems);
    }

    [Fact]
    public void Each_shortage_says_what_would_help()
    {
        var schedule = Scheduled(Axle with { BuyerStockOnHand = 100, TransitTime = 3 / 7.0 }).Items[0];

        Assert.NotEmpty(schedule.Shortages);
        Assert.All(schedule.Shortages, shortage => Assert.Equal("shortage", shortage.Diagnostic!.Code));
        Assert.All(schedule.Shortages, shortage => Assert.Contains("by express", shortage.Note));
    }

    [Fact]
    public void Material_that_cannot_come_in_time_is_the_cause_and_the_advised_amount_is_enough()
    {
        var problem = Only(Scheduled(WithoutMaterial), ProblemKind.Shortage, "material");

        Assert.Contains("before 2027-01-18", problem.Diagnostic.Message);
        Assert.DoesNotContain("express", problem.Diagnostic.Message);
        Assert.Empty(Scheduled(WithoutMaterial with { MaterialOnHand = Advised(problem, "of material") }).Problems);
    }

    [Fact]
    public void A_closed_supplier_is_named()
    {
        var closed = WithoutMaterial with
        {
            MaterialLeadTime = null,
            SupplierHolidays = [.. Enumerable.Range(0, 10).Select(Day)],
        };

        string message = Only(Scheduled(closed), ProblemKind.Shortage, "material").Diagnostic.Message;

        Assert.Contains("the supplier is closed from 2027-01-04 to 2027-01-13", message);
        Assert.Contains("during the supplier_holidays: that removes it", message);
    }

    [Fact]
    public void Returns_that_come_too_slowly_are_the_cause()
    {
        var remanufactured = Axle with
        {
            ProductionRate = null,
            SetupCost = null,
            Returns = 700,
            RemanufacturingRate = 2000,
            RemanufacturingSetupCost = 100,
            ReturnsHoldingCost = 0.1,
            ReturnsOnHand = 0,
            Forecast = [new(Day(0), Day(9)) { Returns = 0 }],
        };

        var problem = Only(Scheduled(remanufactured), ProblemKind.Shortage, "returns");

        Assert.Matches("more returns: that removes it", problem.Diagnostic.Message);
    }

    [Fact]
    public void An_open_order_that_comes_late_is_a_problem_and_the_advised_day_is_soon_enough()
    {
        var order = new FirmEvent
        {
            Kind = EventKind.MaterialOrder,
            Quantity = 1500,
            End = Start.AddDays(9),
        };

        var plant = Scheduled(FourWeeks, new PlantItem(WithoutMaterial) { FirmEvents = [order] });

        var late = Assert.Single(plant.Problems, problem => problem.Kind == ProblemKind.LateFirmEvent);
        Assert.Equal((1500.0, Start.AddDays(9)), (late.Quantity, late.End));
        Assert.Contains("arrive by 2027-01-08: that removes it", late.Diagnostic.Message);
        var sooner = new PlantItem(WithoutMaterial) { FirmEvents = [order with { End = Start.AddDays(4) }] };
        Assert.Empty(Scheduled(FourWeeks, sooner).Problems);
    }

    [Fact]
    public void A_shipment_on_the_road_can_be_late()
    {
        var shipment = new FirmEvent
        {
            Kind = EventKind.Shipment,
            Quantity = 900,
            End = Start.AddDays(7),
        };
        var item = new PlantItem(Axle with { TransitTime = 10 / 7.0 }) { FirmEvents = [shipment] };

        var late = Scheduled(FourWeeks, item).Problems.Single(problem => problem.Kind == ProblemKind.LateFirmEvent);

        Assert.Equal((Start.AddDays(5), Start.AddDays(7)), (late.Start, late.End));
        Assert.Contains("arrive by 2027-01-09: that removes it", late.Diagnostic.Message);
    }

    [Fact]
    public void A_frozen_run_that_holds_all_material_can_be_late()
    {
        var scarce = WithoutMaterial with { MaterialOnHand = 2300, MaterialLeadTime = 8 };
        var run = new ScheduledEvent
        {
            Kind = EventKind.Run,
            Quantity = 2300,
            Start = Start.AddDays(9).AddHours(8),
            End = Start.AddDays(16).AddHours(14),
        };

        var plant = Scheduled(FourWeeks with { FrozenDays = 14 }, new PlantItem(scarce) { PreviousEvents = [run] });

        string message = Only(plant, ProblemKind.Shortage, "late_firm_event").Diagnostic.Message;
        Assert.Contains("start by 2027-01-08: that removes it", message);
        Assert.Contains("Freeze only the first day: that removes it", message);
        Assert.Contains(plant.Problems, problem => problem.Kind == ProblemKind.LateFirmEvent);
    }

    [Fact]
    public void A_store_that_cannot_bridge_a_closure_is_the_cause()
    {
        var closed = Axle with { MaxBuyerStock = 500, BuyerHolidays = [.. Enumerable.Range(14, 7).Select(Day)] };

        var problem = Only(Scheduled(closed), ProblemKind.Shortage, "small_store");

        Assert.Contains("between 2027-01-17 and 2027-01-25", problem.Diagnostic.Message);
        Assert.Contains("take deliveries on any day: that removes it", problem.Diagnostic.Message);
    }

    [Fact]
    public void Dips_below_the_minimum_with_one_cause_are_one_problem()
    {
        var tight = Axle with { MinBuyerStock = 300, MaxBuyerStock = 500 };

        var problem = Only(Scheduled(tight), ProblemKind.BelowMinimum, "small_store");

        Assert.Equal(4, problem.Diagnostic.Values["times"]);
        Assert.Contains("Raise the max_buyer_stock", problem.Diagnostic.Message);
    }

    /// <summary>
    /// Each item needs 4 × 1,400 − 1,000 units, which take 92 hours, and a setup of 2. There are 160.
    /// </summary>
    [Fact]
    public void An_overloaded_line_says_how_many_hours_it_lacks()
    {
        var heavy = Axle with { Demand = 1400, BuyerStockOnHand = 1000, SetupTime = 0.05 };

        var plant = Scheduled(heavy, heavy with { Item = "Hub" });

        var overload = plant.Problems.First();
        Assert.Equal((ProblemKind.Overload, null), (overload.Kind, overload.ItemIndex));
        Assert.Equal(28, overload.Quantity, tolerance: 1e-6);
        Assert.Contains("hours of overtime)", overload.Diagnostic.Remedies[0].ToString());
        Assert.All(plant.Items, item => Assert.Contains(overload, item.Problems));
        Assert.All(plant.Problems.Skip(1), problem => Assert.Equal("overload", problem.Diagnostic.Values["cause"]));
    }

    [Fact]
    public void Holidays_that_overload_a_line_can_be_worked_through()
    {
        var options = FourWeeks with { Holidays = [.. Enumerable.Range(0, 12).Select(Day)] };

        var overload = Scheduled(options, new PlantItem(Axle)).Problems.First();

        Assert.Contains("Work through the holidays", overload.Diagnostic.Message);
    }

    [Fact]
    public void A_pinned_run_of_another_item_keeps_the_line_busy()
    {
        var run = new FirmEvent
        {
            Kind = EventKind.Run,
            Quantity = 2400,
            Start = Start.AddHours(8),
        };
        var hub = new PlantItem(Axle with { Item = "Hub" }) { FirmEvents = [run] };

        var problem = Only(Scheduled(FourWeeks, new(Axle), hub), ProblemKind.Shortage, "busy_line");

        Assert.Contains("above all 'Hub'", problem.Diagnostic.Message);
        Assert.NotEmpty(problem.Diagnostic.Remedies);
    }

    [Fact]
    public void Emissions_over_the_cap_say_by_how_much()
    {
        // With no stock, 2,800 units are made in four weeks, and 200 more for the demand that waits.
        var capped = Axle with { BuyerStockOnHand = -200, EmissionsPerNewUnit = 1, EmissionsCap = 720 };

        var problem = Scheduled(capped).Problems.Single(each => each.Kind == ProblemKind.OverEmissionsCap);

        Assert.Equal(30, problem.Quantity, tolerance: 1e-6);
        Assert.Contains("that removes it", problem.Diagnostic.Message);
    }

    [Fact]
    public void A_line_that_is_always_overloaded_is_told_to_work_longer_for_good()
    {
        // The line needs 125% of its 8 hours. With a tenth more for setups, that is 11 hours.
        var tooMuch = Axle with { Demand = 2500, BuyerStockOnHand = 1500 };

        var problem = Scheduled(FourWeeks with { LookAheadDays = 56 }, new PlantItem(tooMuch)).Problems.First();

        Assert.Contains(
            "Work 3 hours longer each working day from now on: that removes it",
            problem.Diagnostic.Message
        );
    }

    [Fact]
    public void An_item_whose_cap_no_cycle_meets_is_scheduled_over_it()
    {
        // The 500 units in stock leave 2,300 to make in four weeks, which is 575 a week.
        var scheduled = Scheduled(Axle with { EmissionsPerNewUnit = 1, EmissionsCap = 500 });

        Assert.Equal(Status.Infeasible, scheduled.Items[0].Cycle.Status);
        Assert.Equal(75, Assert.Single(scheduled.Problems).Quantity, tolerance: 1e-6);
    }

    [Fact]
    public void A_stopped_search_names_the_cause_and_says_that_it_tried_no_remedy()
    {
        var plant = new Plant { Items = [new(WithoutMaterial)] };
        var stopped = new ScheduleProgress { Stop = new CancellationToken(canceled: true) };

        var problem = Planner.SchedulePlant(plant, FourWeeks, LittleWork, stopped).Problems.First();

        Assert.Equal("material", problem.Diagnostic.Values["cause"]);
        Assert.Empty(problem.Diagnostic.Remedies);
        Assert.Contains("the search was stopped", problem.Diagnostic.Message);
    }

    [Fact]
    public void Many_problems_share_their_trials_and_read_the_same_on_any_threads()
    {
        var empty = Axle with { Demand = 70, BuyerStockOnHand = 0, TransitTime = 3 / 7.0 };
        var plant = new Plant
        {
            Items = [.. Enumerable.Range(1, 8).Select(number => new PlantItem(empty with { Item = $"A{number}" }))],
        };

        var problems = Planner.SchedulePlant(plant, FourWeeks, LittleWork).Problems.ToList();

        var shortages = problems.FindAll(problem => problem.Kind == ProblemKind.Shortage);
        Assert.Equal(8, shortages.Count);
        Assert.All(shortages, problem => Assert.NotEmpty(problem.Diagnostic.Remedies));
        Assert.Contains(shortages, problem => problem.Diagnostic.Message.Contains("for 7 other items"));
        Assert.Equal(problems, Planner.SchedulePlant(plant, FourWeeks, LittleWork with { Threads = 2 }).Problems);
    }

    private static ScheduleProblem Only(PlantSchedule plant, ProblemKind kind, string cause)
    {
        var problem = Assert.Single(plant.Problems, each => each.Kind == kind);
        Assert.True(cause.Equals(problem.Diagnostic.Values["cause"]), problem.Diagnostic.Message);
        return problem;
    }

    /// <summary>The units that a problem's remedy asks for, as a planner would read them.</summary>
    private static double Advised(ScheduleProblem problem, string where)
    {
        var match = MoreUnits().Matches(problem.Diagnostic.Message).Single(each => each.Groups["where"].Value == where);
        return double.Parse(match.Groups["units"].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("(?<units>[0-9,.]+) units more (?<where>[a-z ]+): that removes it")]
    private static partial Regex MoreUnits();
}
