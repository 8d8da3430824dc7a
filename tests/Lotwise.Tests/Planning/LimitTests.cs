using Lotwise.Benchmarks;

namespace Lotwise.Tests.Planning;

/// <summary>Storage, shipment, cycle and order limits, against published costs and against enumeration.</summary>
public class LimitTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 300_000 };

    [Fact]
    public void Every_reference_case_is_proven_and_matched_or_beaten()
    {
        var cases = Cases.Read("limits");

        Assert.Equal(10, cases.Count);
        foreach (var known in cases)
        {
            var result = Planner.Solve(known.Scenario);

            Assert.Equal(Status.Optimal, result.Status);
            Expect.AtMost(known.KnownCost, result.TotalCost, 1e-8);
            Expect.Close(ClosedLoopCost(known.Scenario, result), result.Cost);
        }
    }

    [Fact]
    public void No_small_closed_loop_plan_within_the_limits_beats_the_result()
    {
        int matched = 0;
        int conflicts = 0;
        int changedByLimits = 0;
        foreach (var draw in Draw.Times(400))
        {
            var scenario = draw.Limited(draw.ClosedLoop());
            var smallPlans = Enumeration.Plans(scenario, mostBatches: 8);
            var allowedPlans = smallPlans.Where(plan => plan.Cycles == 1 || scenario.FixMaterialPolicy is null);
            double enumerated = allowedPlans.Min(plan => plan.Cost);

            var result = Planner.Solve(scenario, Quick);

            if (!result.HasPlan)
            {
                Assert.True(double.IsInfinity(enumerated), $"{result.Message} {scenario}");
                conflicts += result.Status == Status.Infeasible ? 1 : 0;
                continue;
            }

            Expect.AtMost(enumerated, result.LowerBound, context: scenario);
            Expect.Close(ClosedLoopCost(scenario, result), result.Cost, context: scenario);
            if (HasCost(result, enumerated))
            {
                matched++;
            }

            if (result.LimitsCost > 0)
            {
                changedByLimits++;
            }
        }

        Assert.True(matched > 150, $"Only {matched} were among the small plans.");
        Assert.True(conflicts > 20, $"Only {conflicts} had limits in conflict.");
        Assert.True(changedByLimits > 200, $"Only {changedByLimits} were changed by their limits.");
    }

    [Fact]
    public void With_fixed_counts_the_result_is_the_best_of_all_plans_within_the_limits()
    {
        int planned = 0;
        foreach (var draw in Draw.Times(600))
        {
            int newBatches = draw.Whole(2, 7);
            int remanufacturedBatches = draw.Whole(2, 4);
            var unlimited = draw.ClosedLoop() with
            {
                FixNewBatches = newBatches,
                FixRemanufacturedBatches = remanufacturedBatches,
            };
            var scenario = draw.Limited(unlimited);
            scenario = scenario with { FixCyclesPerMaterialOrder = scenario.MaterialOrderCost is null ? null : 1 };
            var plans = Enumeration.Plans(scenario, newBatches, remanufacturedBatches);
            double enumerated = plans.Where(plan => plan.Cycles == 1).Min(plan => plan.Cost);

            var result = Planner.Solve(scenario);

            var expected = double.IsInfinity(enumerated) ? Status.Infeasible : Status.Optimal;
            Assert.True(result.Status == expected, $"{result.Status} {result.Message} {scenario}");
            if (result.HasPlan)
            {
                planned++;
                Expect.Close(enumerated, result.Cost, context: scenario);
            }
        }

        Assert.True(planned > 200, $"Only {planned} had a plan.");
    }

    [Fact]
    public void A_forward_chain_within_limits_agrees_with_plain_loops()
    {
        int matched = 0;
        foreach (var draw in Draw.Times(1500))
        {
            var scenario = draw.Limited(draw.Forward());
            double enumerated = CheapestSmallForwardPlan(scenario);

            var result = Planner.Solve(scenario);

            bool isRightlyRefused = result.Status == Status.Infeasible && double.IsInfinity(enumerated);
            Assert.True(result.Status == Status.Optimal || isRightlyRefused, $"{result.Message} {scenario}");
            if (!result.HasPlan)
            {
                continue;
            }

            Expect.AtMost(enumerated, result.Cost, context: scenario);
            Expect.Close(ForwardCost(scenario, result), result.Cost, context: scenario);
            if (HasCost(result, enumerated))
            {
                matched++;
            }
        }

        Assert.True(matched > 900, $"Only {matched} were within the loops.");
    }

    [Fact]
    public void Extreme_inputs_with_limits_end_in_a_plan_that_keeps_to_them_or_in_a_message()
    {
        const double Rounding = 1.000001;
        foreach (var draw in Draw.Times(150))
        {
            var scenario = WithExtremeLimits(draw, draw.Extreme());
            string context = scenario.ToString();

            var result = Planner.Solve(scenario, new() { WorkLimit = 20_000 });

            if (!result.HasPlan)
            {
                Assert.True(result.Message?.Length > 20, context);
                continue;
            }

            Assert.True(result.Gap is >= 0 and <= 1, context);
            Assert.False(result.Stocks.BuyerMaximum > scenario.MaxBuyerStock * Rounding, context);
            Assert.False(result.CycleTime > scenario.MaxCycleTime * Rounding, context);
        }
    }

    [Fact]
    public void A_binding_limit_is_reported_with_what_it_costs()
    {
        const double CostWithLimit = 3390.37037;
        const double CostWithoutLimit = 3302.726147;

        var result = Planner.Solve(Examples.ClosedLoop with { MaxBuyerStock = 500, MaxCycleTime = 2 });

        var limit = Assert.Single(result.BindingLimits);
        Assert.Equal("RRRMM", result.Sequence);
        Assert.Equal("max_buyer_stock", limit.Field);
        Assert.Equal(500, limit.Value);
        Expect.Close(500, limit.Reached);
        Expect.Close(CostWithLimit - CostWithoutLimit, limit.Cost!.Value, 1e-6);
        Assert.Equal(limit.Cost, result.LimitsCost);
    }

    [Fact]
    public void A_loose_limit_changes_nothing()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { MaxBuyerStock = 5000, MinShipment = 1 });

        Assert.Equal(Planner.Solve(Examples.ClosedLoop).Cost, result.Cost);
        Assert.Equal(0, result.LimitsCost);
        Assert.Empty(result.BindingLimits);
    }

    [Fact]
    public void Full_trucks_take_the_counts_that_make_both_kinds_equal()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { MinShipment = 300, MaxShipment = 300 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal(3, result.NewBatches);
        Assert.Equal(2, result.RemanufacturedBatches);
    }

    [Fact]
    public void A_conflict_names_only_the_limits_in_it_and_values_that_work()
    {
        var scenario = Examples.ClosedLoop with { MinShipment = 450, MaxCycleTime = 0.5, MinMaterialOrder = 100 };
        var result = Planner.Solve(scenario);

        // One remanufactured batch of 450 takes 0.5625 years of returns, and half a year brings 400.
        Assert.Equal(Status.Infeasible, result.Status);
        Expect.Says(
            result.Message,
            "min_shipment 450 and max_cycle_time 0.5 years (182.5 days) at once",
            "a min_shipment of 400 or with a max_cycle_time of 0.563"
        );
        Assert.DoesNotContain("min_material_order", result.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_conflict_with_a_fixed_decision_names_it()
    {
        var scenario = Examples.Forward with
        {
            FixCycleTime = 1,
            FixNewBatches = 2,
            FixMaterialPolicy = MaterialPolicy.OneToOne,
            MaxShipment = 600,
        };

        var result = Planner.Solve(scenario);

        Expect.Says(
            result.Message,
            "max_shipment 600, fix_new_batches '2' and fix_cycle_time '1' at once",
            "max_shipment of 1,000"
        );
    }

    [Fact]
    public void A_limit_gives_an_optimum_to_a_chain_that_has_none()
    {
        var freeShipments = Examples.Forward with { ShipmentCost = 0, MinShipment = 50 };
        var freeShipmentsInLoop = Examples.ClosedLoop with { ShipmentCost = 0, MinShipment = 50 };
        var freeOrders = Examples.Forward with { MaterialOrderCost = 0, MinMaterialOrder = 50 };
        var fullLine = Examples.Forward with { ProductionRate = 2000, MaxCycleTime = 1 };

        Assert.Equal(Status.Optimal, Planner.Solve(freeShipments).Status);
        Assert.Equal(Status.Optimal, Planner.Solve(freeShipmentsInLoop, Quick).Status);
        Assert.Equal(Status.Optimal, Planner.Solve(freeOrders).Status);
        Assert.Equal(Status.Optimal, Planner.Solve(fullLine).Status);
    }

    [Fact]
    public void A_limit_has_no_cost_to_report_if_no_plan_would_be_the_cheapest_without_it()
    {
        var result = Planner.Solve(Examples.Forward with { BuyerHoldingCost = 0, MaxBuyerStock = 900 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Null(result.LimitsCost);
    }

    [Fact]
    public void Material_per_unit_scales_stock_and_orders()
    {
        var plain = Planner.Solve(Examples.ClosedLoop);
        var inKilos = Planner.Solve(Examples.ClosedLoop with { MaterialPerUnit = 4, MaterialHoldingCost = 0.5 });

        Expect.Close(plain.Cost, inKilos.Cost);
        Expect.Close(4 * plain.Plan!.MaterialOrders[0].Quantity, inKilos.Plan!.MaterialOrders[0].Quantity);
        Expect.Close(4 * plain.Stocks!.MaterialAverage, inKilos.Stocks!.MaterialAverage);
    }

    [Fact]
    public void A_saved_plan_that_breaks_a_limit_is_infeasible()
    {
        var plan = Planner.Solve(Examples.ClosedLoop).Plan!;

        var priced = Planner.Price(Examples.ClosedLoop with { MaxBuyerStock = 500 }, plan);

        Assert.Equal(Status.Infeasible, priced.Status);
        Expect.Says(priced.Message, "highest stock at the buyer is 654.0", "above max_buyer_stock 500");
    }

    private static bool HasCost(Result result, double cost) => Math.Abs(cost - result.Cost) < 1e-9 * result.Cost;

    private static double ClosedLoopCost(Scenario scenario, Result result) =>
        Formulas.ClosedLoop(scenario, result.Sequence, result.MaterialBefore, result.CyclesPerMaterialOrder);

    private static double ForwardCost(Scenario scenario, Result result) =>
        Formulas.Forward(scenario, result.NewBatches, result.MaterialOrdersPerCycle, result.CyclesPerMaterialOrder);

    private static double CheapestSmallForwardPlan(Scenario scenario)
    {
        const int LargestCount = 40;
        double cheapest = double.PositiveInfinity;
        for (int batches = 1; batches <= LargestCount; batches++)
        {
            for (int count = 1; count <= LargestCount; count++)
            {
                cheapest = Math.Min(cheapest, Formulas.Forward(scenario, batches, orders: count, cycles: 1));
                if (scenario.FixMaterialPolicy is null)
                {
                    cheapest = Math.Min(cheapest, Formulas.Forward(scenario, batches, orders: 1, cycles: count));
                }
            }
        }

        return cheapest;
    }

    /// <summary>Sets some limits, on the scale of a cycle of any length.</summary>
    private static Scenario WithExtremeLimits(Draw draw, Scenario scenario)
    {
        const double ChanceOfEach = 0.4;
        double cycle = draw.Log(1e-4, 1e4);
        double units = Math.Clamp(scenario.Demand * cycle, 1e-9, 1e12);
        double? Perhaps(double low, double high) => draw.Chance(ChanceOfEach) ? units * draw.Log(low, high) : null;

        return scenario with
        {
            MaxCycleTime = draw.Chance(ChanceOfEach) ? cycle : null,
            MaxBuyerStock = Perhaps(0.01, 1),
            MinShipment = Perhaps(1e-3, 1),
            MaxShipment = Perhaps(0.01, 1),
            MinMaterialOrder = Perhaps(0.01, 10),
        };
    }
}
