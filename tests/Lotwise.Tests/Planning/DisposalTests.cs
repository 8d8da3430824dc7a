namespace Lotwise.Tests.Planning;

/// <summary>How much is remanufactured and how much is disposed of, on worked examples.</summary>
public class DisposalTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 30_000 };

    private static readonly Scenario FreeRate = Examples.ClosedLoop with { Remanufacture = Remanufacture.Best };

    private static readonly Scenario CheapRemanufacturing = FreeRate with
    {
        NewUnitCost = 10,
        RemanufacturedUnitCost = 5,
    };

    [Fact]
    public void Returns_that_are_not_usable_are_disposed_of_at_their_cost()
    {
        const double CostOfExample = 3302.726147;
        var scenario = Examples.ClosedLoop with { Returns = 1600, UsableReturnsShare = 0.5, DisposalCost = 0.25 };

        var result = Planner.Solve(scenario);

        Expect.Close(CostOfExample + (800 * 0.25), result.TotalCost);
    }

    [Fact]
    public void Returns_beyond_demand_are_disposed_of_with_a_warning()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { Returns = 2400, RemanufacturingRate = 3000 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal(2000, result.RemanufacturedRate);
        Assert.Equal(400, result.DisposedRate);
        Assert.Equal(0, result.NewBatches);
        Expect.Says(result.Warning, "400 returns per year", "disposed of at no cost");
    }

    [Fact]
    public void Returns_that_the_line_has_no_time_for_are_disposed_of()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { RemanufacturingRate = 1000, DisposalCost = 1 }, Quick);

        Expect.Close(2000 / 3.0, result.RemanufacturedRate);
        Expect.Close(1, result.LineUtilisation);
    }

    [Fact]
    public void A_line_slower_than_demand_must_remanufacture_enough()
    {
        var scenario = FreeRate with { ProductionRate = 1800, RemanufacturingRate = 8000, RemanufacturedUnitCost = 50 };

        var chosen = Planner.Solve(scenario, new() { WorkLimit = 1_000_000 });
        var tooLittle = Planner.Solve(scenario with { FixRemanufacturedRate = 250 });
        var tooMuch = Planner.Solve(scenario with { FixRemanufacturedRate = 900 });

        Assert.InRange(chosen.RemanufacturedRate, 258.06, 270);
        Assert.Equal(Status.Infeasible, tooLittle.Status);
        Expect.Says(tooMuch.Message, "at most 800");
    }

    [Fact]
    public void A_rate_without_a_cheapest_plan_does_not_count_if_it_is_dearer()
    {
        var freeOrders = CheapRemanufacturing with { MaterialOrderCost = 0 };
        var freeBuyerStock = CheapRemanufacturing with { BuyerHoldingCost = 0 };
        foreach (var scenario in new[] { freeOrders, freeBuyerStock })
        {
            var withAllReturns = Planner.Solve(scenario with { Remanufacture = null });

            Expect.Close(withAllReturns.TotalCost, Planner.Solve(scenario).TotalCost);
        }
    }

    [Fact]
    public void A_rate_without_a_cheapest_plan_counts_if_it_is_cheaper()
    {
        var result = Planner.Solve(CheapRemanufacturing with { MaterialOrderCost = 0, NewUnitCost = 1 });

        Expect.Says(result.Message, "material_order_cost is 0");
    }

    [Fact]
    public void Fixed_batches_of_a_kind_that_does_not_pay_leave_no_cheapest_plan()
    {
        var newIsCheaper = CheapRemanufacturing with { NewUnitCost = 1, FixRemanufacturedBatches = 2 };
        var returnsAreEnough = CheapRemanufacturing with
        {
            Returns = 2500,
            RemanufacturingRate = 4000,
            FixNewBatches = 2,
        };

        Expect.Says(Planner.Solve(newIsCheaper).Message, "ask for remanufactured batches");
        Expect.Says(Planner.Solve(returnsAreEnough).Message, "ask for new batches");
    }

    [Fact]
    public void Free_stock_with_a_fixed_sequence_is_not_called_infeasible()
    {
        var scenario = FreeRate with
        {
            VendorHoldingCost = 0,
            BuyerHoldingCost = 0,
            ReturnsHoldingCost = 0,
            FixSequence = "RMMRM",
        };

        Assert.NotEqual(Status.Infeasible, Planner.Solve(scenario, Quick).Status);
    }

    [Fact]
    public void A_conflict_of_limits_is_one_at_every_rate()
    {
        var fullTrucks = FreeRate with { MinShipment = 290, MaxShipment = 300 };
        var smallStore = fullTrucks with { FixSequence = "RMMM", MaxBuyerStock = 400 };
        var capped = fullTrucks with
        {
            Returns = 830,
            MinShipment = 300,
            MaxCycleTime = 1,
            EmissionsPerNewUnit = 2,
            EmissionsPerRemanufacturedUnit = 1,
            EmissionsPerShipment = 50,
            EmissionsPerSetup = 100,
            EmissionsCap = 3700,
        };

        Expect.Says(Planner.Solve(smallStore).Message, "max_buyer_stock");
        Expect.Says(Planner.Solve(capped).Message, "limits are 3,800");
    }
}
