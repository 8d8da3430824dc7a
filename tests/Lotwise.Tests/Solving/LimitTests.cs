using Lotwise.Benchmarks;

namespace Lotwise.Tests.Solving;

/// <summary>Storage, shipment, cycle and order limits, against published costs and against enumeration.</summary>
public class LimitTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 300_000 };

    [Fact]
    public void Every_reference_case_is_proven_and_matched_or_beaten()
    {
        var cases = Cases.Read("limits");

        Assert.Equal(10, cases.Count);
        Assert.All(cases, known =>
        {
            var result = Planner.Solve(known.Scenario);
            Assert.Equal(Status.Optimal, result.Status);
            Expect.AtMost(known.KnownCost, result.TotalCost, 1e-8);
            Expect.Close(
                Formulas.ClosedLoop(
                    known.Scenario,
                    result.Sequence,
                    result.MaterialBefore,
                    result.CyclesPerMaterialOrder
                ),
                result.Cost
            );
        });
    }

    [Fact]
    public void No_small_closed_loop_plan_within_the_limits_beats_the_result()
    {
        int same = 0,
            clashes = 0,
            changed = 0;
        foreach (var draw in Draw.Times(400))
        {
            var scenario = draw.Limited(draw.ClosedLoop());
            var result = Planner.Solve(scenario, Quick);
            double best = Enumeration
                .Plans(scenario, 8)
                .Where(plan => plan.Cycles == 1 || scenario.FixMaterialPolicy is null)
                .Min(plan => plan.Cost);
            if (!result.HasPlan)
            {
                Assert.True(double.IsInfinity(best), $"{result.Message} {scenario}");
                clashes += result.Status == Status.Infeasible ? 1 : 0;
                continue;
            }

            Expect.AtMost(best, result.LowerBound, context: scenario);
            Expect.Close(
                Formulas.ClosedLoop(scenario, result.Sequence, result.MaterialBefore, result.CyclesPerMaterialOrder),
                result.Cost,
                context: scenario
            );
            same += Math.Abs(best - result.Cost) < 1e-9 * result.Cost ? 1 : 0;
            changed += result.LimitsCost > 0 ? 1 : 0;
        }

        Assert.True(
            same > 150 && clashes > 20 && changed > 200,
            $"{same} equal, {clashes} clashes, {changed} changed by their limits."
        );
    }

    [Fact]
    public void With_fixed_counts_the_result_is_the_best_of_all_plans_within_the_limits()
    {
        int planned = 0;
        foreach (var draw in Draw.Times(600))
        {
            var (made, remade) = (draw.Whole(2, 7), draw.Whole(2, 4));
            var scenario = draw.Limited(
                draw.ClosedLoop() with
                {
                    FixNewBatches = made,
                    FixRemanufacturedBatches = remade,
                }
            );
            scenario = scenario with { FixCyclesPerMaterialOrder = scenario.MaterialOrderCost is null ? null : 1 };
            var result = Planner.Solve(scenario);
            double best = Enumeration
                .Plans(scenario, made, remade)
                .Where(plan => plan.Cycles == 1)
                .Min(plan => plan.Cost);

            Assert.True(
                result.Status == (double.IsInfinity(best) ? Status.Infeasible : Status.Optimal),
                $"{result.Status} {result.Message} {scenario}"
            );
            if (result.HasPlan)
            {
                planned++;
                Expect.Close(best, result.Cost, context: scenario);
            }
        }

        Assert.True(planned > 200, $"Only {planned} had a plan.");
    }

    [Fact]
    public void A_forward_chain_within_limits_agrees_with_plain_loops()
    {
        int same = 0;
        foreach (var draw in Draw.Times(1500))
        {
            var scenario = draw.Limited(draw.Forward());
            var result = Planner.Solve(scenario);
            double best = Enumerable
                .Range(1, 40)
                .Min(n =>
                    Enumerable
                        .Range(1, 40)
                        .Min(k =>
                            Math.Min(
                                Formulas.Forward(scenario, n, k, 1),
                                Formulas.Forward(scenario, n, 1, scenario.FixMaterialPolicy is null ? k : 1)
                            )
                        )
                );

            Assert.True(
                result.Status == Status.Optimal || (result.Status == Status.Infeasible && double.IsInfinity(best)),
                $"{result.Message} {scenario}"
            );
            if (result.HasPlan)
            {
                Expect.AtMost(best, result.Cost, context: scenario);
                Expect.Close(
                    Formulas.Forward(
                        scenario,
                        result.NewBatches,
                        result.MaterialOrdersPerCycle,
                        result.CyclesPerMaterialOrder
                    ),
                    result.Cost,
                    context: scenario
                );
                same += Math.Abs(best - result.Cost) < 1e-9 * result.Cost ? 1 : 0;
            }
        }

        Assert.True(same > 900, $"Only {same} were within the loops.");
    }

    [Fact]
    public void Extreme_inputs_with_limits_end_in_a_plan_that_keeps_to_them_or_in_a_message()
    {
        foreach (var draw in Draw.Times(150))
        {
            var scenario = draw.Extreme();
            double cycle = draw.Log(1e-4, 1e4),
                units = Math.Clamp(scenario.Demand * cycle, 1e-9, 1e12);
            scenario = scenario with
            {
                MaxCycleTime = draw.Chance(0.4) ? cycle : null,
                MaxBuyerStock = draw.Chance(0.4) ? units * draw.Log(0.01, 1) : null,
                MinShipment = draw.Chance(0.4) ? units * draw.Log(1e-3, 1) : null,
                MaxShipment = draw.Chance(0.4) ? units * draw.Log(1e-2, 1) : null,
                MinMaterialOrder = draw.Chance(0.4) ? units * draw.Log(0.01, 10) : null,
            };
            var result = Planner.Solve(scenario, new() { WorkLimit = 20_000 });

            Assert.True(
                result.HasPlan ? result.Gap is >= 0 and <= 1 : result.Message?.Length > 20,
                scenario.ToString()
            );
            Assert.False(
                result.Stocks?.BuyerMaximum > scenario.MaxBuyerStock * 1.000001
                    || result.CycleTime > scenario.MaxCycleTime * 1.000001,
                scenario.ToString()
            );
        }
    }

    [Fact]
    public void A_binding_limit_is_reported_with_what_it_costs()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { MaxBuyerStock = 500, MaxCycleTime = 2 });

        var limit = Assert.Single(result.BindingLimits);
        Assert.Equal(("max_buyer_stock", 500, "RRRMM"), (limit.Field, limit.Value, result.Sequence));
        Expect.Close(500, limit.Reached);
        Expect.Close(3390.37037 - 3302.726147, limit.Cost!.Value, 1e-6);
        Assert.Equal(limit.Cost, result.LimitsCost);
    }

    [Fact]
    public void A_loose_limit_changes_nothing()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { MaxBuyerStock = 5000, MinShipment = 1 });

        Assert.Equal(
            (Planner.Solve(Examples.ClosedLoop).Cost, 0.0, 0),
            (result.Cost, result.LimitsCost, result.BindingLimits.Count)
        );
    }

    [Fact]
    public void Full_trucks_take_the_counts_that_make_both_kinds_equal()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { MinShipment = 300, MaxShipment = 300 });

        Assert.Equal((Status.Optimal, 3, 2), (result.Status, result.NewBatches, result.RemanufacturedBatches));
    }

    [Fact]
    public void A_clash_names_only_the_limits_in_it_and_values_that_work()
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
    public void A_clash_with_a_fixed_decision_names_it() =>
        Expect.Says(
            Planner
                .Solve(
                    Examples.Forward with
                    {
                        FixCycleTime = 1,
                        FixNewBatches = 2,
                        FixMaterialPolicy = MaterialPolicy.OneToOne,
                        MaxShipment = 600,
                    }
                )
                .Message,
            "max_shipment 600, fix_new_batches '2' and fix_cycle_time '1' at once",
            "max_shipment of 1,000"
        );

    [Fact]
    public void A_limit_gives_an_optimum_to_a_chain_that_has_none()
    {
        Assert.Equal(
            Status.Optimal,
            Planner.Solve(Examples.Forward with { ShipmentCost = 0, MinShipment = 50 }).Status
        );
        Assert.Equal(
            Status.Optimal,
            Planner.Solve(Examples.ClosedLoop with { ShipmentCost = 0, MinShipment = 50 }, Quick).Status
        );
        Assert.Equal(
            Status.Optimal,
            Planner.Solve(Examples.Forward with { MaterialOrderCost = 0, MinMaterialOrder = 50 }).Status
        );
        Assert.Equal(
            Status.Optimal,
            Planner.Solve(Examples.Forward with { ProductionRate = 2000, MaxCycleTime = 1 }).Status
        );
        Assert.Null(
            Planner.Solve(Examples.Forward with { BuyerHoldingCost = 0, MaxBuyerStock = 900 })
                is { Status: Status.Optimal } held
                ? held.LimitsCost
                : 0
        );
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
        var priced = Planner.Price(
            Examples.ClosedLoop with
            {
                MaxBuyerStock = 500,
            },
            Planner.Solve(Examples.ClosedLoop).Plan!
        );

        Assert.Equal(Status.Infeasible, priced.Status);
        Expect.Says(priced.Message, "highest stock at the buyer is 654.0", "above max_buyer_stock 500");
    }
}
