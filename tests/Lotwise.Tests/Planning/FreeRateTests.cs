namespace Lotwise.Tests.Planning;

/// <summary>Neither a free remanufactured rate nor more work on it gives a dearer plan.</summary>
public class FreeRateTests
{
    [Fact]
    public void The_best_rate_is_never_dearer_than_all_returns()
    {
        foreach (var draw in Draw.Times(16))
        {
            var options = new SolveOptions { WorkLimit = (long)draw.Log(1000, 200_000) };
            ExpectNoDearerThanAll(AnyChain(draw), options);
        }
    }

    [Fact]
    public void With_safety_stock_the_best_rate_is_never_dearer_than_all_returns()
    {
        foreach (var draw in Draw.Times(2))
        {
            var scenario = Examples.ClosedLoop with
            {
                NewUnitCost = 10,
                RemanufacturedUnitCost = draw.Even(8, 10),
                DemandSd = draw.Even(50, 200),
                FillRate = 0.98,
            };
            ExpectNoDearerThanAll(scenario, new() { WorkLimit = 50_000 });
        }
    }

    [Fact]
    public void A_higher_work_limit_never_gives_a_dearer_plan()
    {
        foreach (var draw in Draw.Times(10))
        {
            var scenario = AnyChain(draw) with { Remanufacture = Remanufacture.Best };
            long workLimit = (long)draw.Log(10_000, 400_000);

            var withLess = Planner.Solve(scenario, new() { WorkLimit = workLimit });
            var withMore = Planner.Solve(scenario, new() { WorkLimit = 3 * workLimit });

            ExpectNoDearer(withMore, withLess, scenario);
        }
    }

    private static void ExpectNoDearerThanAll(Scenario scenario, SolveOptions options)
    {
        var withAll = Planner.Solve(scenario, options);
        var withBest = Planner.Solve(scenario with { Remanufacture = Remanufacture.Best }, options);
        ExpectNoDearer(withBest, withAll, scenario);
    }

    private static void ExpectNoDearer(Result freer, Result narrower, Scenario scenario)
    {
        // Another rate may have plans that grow cheaper without end, which is refused as invalid.
        if (narrower.HasPlan && freer.Status != Status.Invalid)
        {
            Assert.True(freer.HasPlan, scenario.ToString());
            Expect.AtMost(narrower.TotalCost, freer.TotalCost, context: scenario);
        }
    }

    /// <summary>Remanufacturing mostly pays, so that the highest rate is often the best.</summary>
    private static Scenario AnyChain(Draw draw)
    {
        var closedLoop = draw.ClosedLoop();
        var scenario = draw.Whole(0, 5) switch
        {
            0 => draw.WithSetupTimes(closedLoop),
            1 => closedLoop with { IdleTime = IdleTime.Anywhere, MaxRuns = 3 },
            2 => draw.WithBuyers(closedLoop, 2),
            3 => draw.Limited(closedLoop),
            4 => draw.WithCarbon(closedLoop),
            _ => closedLoop,
        };
        return scenario with
        {
            NewUnitCost = 400 / Math.Sqrt(scenario.Demand),
            RemanufacturedUnitCost = draw.Even(0, 400) / Math.Sqrt(scenario.Demand),
        };
    }
}
