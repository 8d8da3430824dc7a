namespace Lotwise.Tests.Planning;

/// <summary>A chain is only said to have no cheapest plan if none of its features gives it one.</summary>
public class NoOptimumTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 200_000 };

    private static readonly Scenario FreeOrders = Examples.Forward with
    {
        MaterialOrderCost = 0,
        IdleTime = IdleTime.Anywhere,
    };

    private static readonly Buyer[] TwoBuyers =
    [
        new() { Name = "North", Demand = 1200 },
        new() { Name = "South", Demand = 800 },
    ];

    [Fact]
    public void Free_orders_leave_an_optimum_if_several_runs_beat_every_single_run()
    {
        var result = Planner.Solve(FreeOrders with { FixCycleTime = 1 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal("MM-MM-MM", result.Plan?.ShortSequence.Name);
    }

    [Fact]
    public void Free_orders_leave_no_optimum_if_pauses_do_not_pay()
    {
        var result = Planner.Solve(FreeOrders);

        Assert.Equal("free-material-orders", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void Free_orders_leave_several_buyers_their_plans_with_pauses()
    {
        var result = Planner.Solve(FreeOrders with { FixCycleTime = 2, Buyers = TwoBuyers }, Quick);

        Assert.True(result.HasPlan, result.Message);
    }

    [Fact]
    public void A_zero_is_not_blamed_where_a_limit_bounds_its_count()
    {
        var withLeastShipment = Examples.Forward with { ShipmentCost = 0, MinShipment = 1e-5 };
        var withLeastOrder = Examples.Forward with { MaterialOrderCost = 0, MinMaterialOrder = 1e-5 };

        Assert.Equal("too-many-batches", Planner.Solve(withLeastShipment, Quick).Diagnostics[0].Code);
        Assert.Equal("too-many-material-orders", Planner.Solve(withLeastOrder, Quick).Diagnostics[0].Code);
    }

    [Fact]
    public void Free_deliveries_to_several_buyers_are_only_sure_to_pay_if_the_vendor_holds_at_no_less()
    {
        var scenario = Examples.ClosedLoop with { ShipmentCost = 0, Buyers = TwoBuyers };

        Expect.Says(Planner.Solve(scenario with { VendorHoldingCost = 5 }).Message, "no plan is the cheapest");
        Expect.Says(Planner.Solve(scenario with { VendorHoldingCost = 1 }).Message, "there may be no cheapest plan");
    }
}
