namespace Lotwise.Tests.Searches;

/// <summary>Plans for one buyer in which the line stands between runs.</summary>
public class PauseAndSetupTimeTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 200_000 };

    [Fact]
    public void The_example_pauses_as_the_model_says()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { IdleTime = IdleTime.Anywhere });

        Assert.Equal("MM-MM-RRRR", result.Plan?.ShortSequence.Name);
        Assert.Equal("plans with at most 6 runs or no pauses", result.ProofScope);
        Assert.Equal(3189.8276, result.Cost, 4);
    }

    [Fact]
    public void Pauses_never_make_a_plan_dearer()
    {
        foreach (var draw in Draw.Times(60))
        {
            var scenario = draw.ClosedLoop();
            var pausing = scenario with { IdleTime = IdleTime.Anywhere, MaxRuns = draw.Whole(1, 4) };

            var withoutPauses = Planner.Solve(scenario, Quick);
            var withPauses = Planner.Solve(pausing, Quick);

            Expect.AtMost(withoutPauses.Cost, withPauses.Cost, 1e-12, scenario);
        }
    }

    [Fact]
    public void A_short_setup_time_only_delays_the_run()
    {
        var result = Planner.Solve(Examples.Forward with { SetupTime = 0.1 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Null(result.Message);
        Assert.Equal(0.1, result.Plan?.Runs[0].Start);
    }

    [Fact]
    public void Setup_times_say_when_they_force_a_longer_cycle()
    {
        var result = Planner.Solve(Examples.Forward with { SetupTime = 0.4 });

        Expect.Close(0.8, result.CycleTime);
        Expect.Says(result.Message, "force a longer cycle");
    }

    [Fact]
    public void Setup_times_say_when_they_need_a_longer_cycle_than_is_allowed()
    {
        var result = Planner.Solve(Examples.Forward with { SetupTime = 0.4, MaxCycleTime = 0.5 });

        Expect.Says(result.Message, "max_cycle_time", "setup times", "0.8 years");
    }

    [Fact]
    public void Fixed_arrivals_leave_pauses_their_plans()
    {
        var pausing = Examples.Forward with { SetupCost = 20, IdleTime = IdleTime.Anywhere };

        var withCounts = Planner.Solve(pausing with { FixNewBatches = 3, FixMaterialOrdersPerCycle = 2 });
        var withTwoArrivals = Planner.Solve(pausing with { FixMaterialBefore = [1, 2] });
        var withThreeArrivals = Planner.Solve(pausing with { FixMaterialBefore = [1, 2, 4] });

        Expect.AtMost(withCounts.Cost, withTwoArrivals.Cost);
        Assert.Equal([1, 2, 4], withThreeArrivals.MaterialBefore);
    }

    [Fact]
    public void Fixed_arrivals_leave_setup_times_their_plans()
    {
        var scenario = Examples.ClosedLoop with { SetupTime = 0.01, FixMaterialBefore = [2, 4] };

        var withFixedCount = Planner.Solve(scenario with { FixRemanufacturedBatches = 1 });
        var withFreeCounts = Planner.Solve(scenario, Quick);

        Expect.AtMost(withFixedCount.Cost, withFreeCounts.Cost);
    }

    [Fact]
    public void A_fixed_sequence_with_setup_times_may_not_have_too_many_runs()
    {
        string sequence = string.Concat(Enumerable.Repeat("MR", 30_000));

        var result = Planner.Solve(Examples.ClosedLoop with { SetupTime = 0.01, FixSequence = sequence });

        Expect.Says(result.Message, "more than 400 runs");
    }

    [Fact]
    public void Setup_times_find_a_plan_that_only_fits_its_store_in_three_runs()
    {
        var scenario = new Scenario
        {
            Demand = 1000,
            ProductionRate = 1613,
            SetupCost = 32,
            ShipmentCost = 89,
            VendorHoldingCost = 0.99,
            BuyerHoldingCost = 1.5,
            MaterialOrderCost = 900,
            MaterialHoldingCost = 0.23,
            Returns = 250,
            RemanufacturingRate = 775,
            RemanufacturingSetupCost = 25,
            ReturnsHoldingCost = 3.3,
            MaxBuyerStock = 83,
            SetupTime = 0.0077,
            RemanufacturingSetupTime = 0.02,
            FixCycleTime = 0.181,
        };

        var inThreeRuns = Planner.Solve(scenario with { FixSequence = "MRM" });
        var free = Planner.Solve(scenario);

        Expect.AtMost(inThreeRuns.Cost, free.Cost);
    }
}
