namespace Lotwise.Tests.Planning;

public class SafetyStockTests
{
    private static readonly Scenario Uncertain = Examples.ClosedLoop with
    {
        DemandSd = 200,
        ReturnsSd = 80,
        FillRate = 0.98,
    };

    [Fact]
    public void It_raises_the_levels_and_counts_in_the_cost()
    {
        var result = Planner.Solve(Uncertain);
        var stocks = result.Stocks!;
        var costs = result.Costs!;

        Expect.Close(stocks.Safety, stocks.BuyerMinimum);
        Expect.Close(Uncertain.BuyerHoldingCost * stocks.Safety, costs.SafetyStock);
        Expect.Close(result.Cost, Planner.Price(Uncertain, result.Plan!).Cost);
        Expect.Close(result.Cost - costs.SafetyStock, Planner.Price(Examples.ClosedLoop, result.Plan!).Cost);
    }

    [Fact]
    public void A_quick_search_for_several_buyers_still_gives_a_useful_bound()
    {
        double half = Examples.ClosedLoop.Demand / 2;
        Buyer[] buyers = [new() { Name = "A", Demand = half }, new() { Name = "B", Demand = half }];
        var steady = Examples.ClosedLoop with { Buyers = buyers };
        var quick = new SolveOptions { WorkLimit = 200_000 };

        var result = Planner.Solve(steady with { DemandSd = 100, FillRate = 0.98 }, quick);

        double steadyCost = Planner.Solve(steady, quick).TotalCost;
        Assert.InRange(result.LowerBound, steadyCost / 2, steadyCost);
    }

    [Fact]
    public void Its_plan_is_unproven_and_bounded_by_the_best_without_it()
    {
        var result = Planner.Solve(Uncertain);

        Assert.Equal(Status.Feasible, result.Status);
        Expect.Says(result.ProofScope, "safety stock", "approximation");
        Expect.Close(Planner.Solve(Examples.ClosedLoop).Cost, result.LowerBound);
    }

    [Fact]
    public void It_shapes_the_plan_and_costs_more_at_a_higher_fill_rate()
    {
        double cost = Planner.Solve(Uncertain).Cost;
        var bestWithoutIt = Planner.Solve(Examples.ClosedLoop).Plan!;

        Assert.True(cost < Planner.Price(Uncertain, bestWithoutIt).Cost);
        Assert.True(cost < Planner.Solve(Uncertain with { FillRate = 0.995 }).Cost);
    }

    [Fact]
    public void It_fits_the_store_and_stays_in_a_schedule()
    {
        var scenario = Uncertain with { MaxBuyerStock = 600 };
        ScheduleOptions twoYears = new() { Start = new(2027, 1, 4), Until = new(2029, 1, 1) };

        var schedule = Planner.Schedule(scenario, twoYears, options: PlantCase.LittleWork);

        Assert.InRange(schedule.Cycle.Stocks!.BuyerMaximum, 500, 600.000001);
        Assert.True(schedule.Cycle.SafetyStockOf(0) > 0);
        Assert.All(schedule.History!.Buyers[0], corner =>
            Assert.InRange(corner.Level, schedule.Cycle.SafetyStockOf(0), 600.001)
        );
    }

    [Fact]
    public void It_changes_nothing_where_none_is_needed()
    {
        double certainCost = Planner.Solve(Examples.ClosedLoop).Cost;
        var withoutTarget = Uncertain with { FillRate = null };
        var withoutSpread = Uncertain with { DemandSd = 0, ReturnsSd = 0 };
        var withLowTarget = Uncertain with { FillRate = 0.3 };

        foreach (var scenario in new[] { withoutTarget, withoutSpread, withLowTarget })
        {
            var result = Planner.Solve(scenario);
            Assert.Equal(Status.Optimal, result.Status);
            Assert.Equal(certainCost, result.Cost);
        }
    }

    [Fact]
    public void A_fill_rate_that_cannot_be_held_is_refused()
    {
        var withNoReturnsToSpare = Uncertain with { Returns = 2000, RemanufacturingRate = 3000 };

        Expect.Says(Planner.Solve(Uncertain with { FillRate = 1 }).Message, "below 1");
        Expect.Says(Planner.Solve(withNoReturnsToSpare).Message, "cannot be held");
    }
}
