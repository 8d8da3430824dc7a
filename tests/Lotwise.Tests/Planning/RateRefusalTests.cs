namespace Lotwise.Tests.Planning;

/// <summary>A free remanufactured rate is only refused where no plan is the cheapest.</summary>
public class RateRefusalTests
{
    /// <summary>Remanufacturing is dear, but every cycle must have a batch of it.</summary>
    private static readonly Scenario ForcedToRemanufacture = Examples.ClosedLoop with
    {
        Remanufacture = Remanufacture.Best,
        NewUnitCost = 10,
        RemanufacturedUnitCost = 20,
        FixSequence = "MMR",
    };

    [Fact]
    public void Batches_that_shrink_without_end_are_refused()
    {
        var result = Planner.Solve(ForcedToRemanufacture);

        Assert.Equal("vanishing-batches", Assert.Single(result.Diagnostics).Code);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(1e-4)]
    public void A_minimum_shipment_leaves_a_cheapest_plan(double minimum)
    {
        var scenario = ForcedToRemanufacture with { MinShipment = minimum };

        Assert.True(Planner.Solve(scenario, new() { WorkLimit = 500_000 }).HasPlan);
    }

    [Fact]
    public void Returns_just_short_of_demand_leave_a_cheapest_plan()
    {
        var scenario = ForcedToRemanufacture with
        {
            Returns = ForcedToRemanufacture.Demand * (1 - 1e-7),
            RemanufacturingRate = 3 * ForcedToRemanufacture.Demand,
            RemanufacturedUnitCost = 1,
        };

        Assert.True(Planner.Solve(scenario, new() { WorkLimit = 500_000 }).HasPlan);
    }

    [Fact]
    public void Free_orders_are_refused_only_if_remanufacturing_nothing_is_cheapest()
    {
        var scenario = ForcedToRemanufacture with { FixSequence = null, MaterialOrderCost = 0 };

        var dear = Planner.Solve(scenario);
        var cheap = Planner.Solve(scenario with { RemanufacturedUnitCost = 1 });

        Assert.Equal(Status.Invalid, dear.Status);
        Assert.Single(dear.Diagnostics);
        Assert.Equal(Status.Optimal, cheap.Status);
    }

    [Fact]
    public void A_refusal_tells_if_the_work_limit_left_other_rates_open()
    {
        var scenario = ForcedToRemanufacture with { FixSequence = null, MaterialOrderCost = 0 };

        var result = Planner.Solve(scenario, new() { WorkLimit = 1_000 });

        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == "small-plan-not-ruled-out");
    }
}
