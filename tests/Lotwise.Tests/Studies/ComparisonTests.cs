using Lotwise.Model;

namespace Lotwise.Tests.Studies;

public class ComparisonTests
{
    private static Comparison Compare(Scenario scenario, Topic topic) => Study.Compare(scenario, [topic]).Single();

    [Fact]
    public void Without_an_agreement_the_vendor_picks_what_plain_loops_find()
    {
        int compared = 0;
        foreach (var draw in Draw.Times(200))
        {
            var s = draw.Chance(0.5)
                ? draw.Forward() with
                {
                    FixCycleTime = null,
                }
                : draw.Limited(draw.Forward() with { FixCycleTime = null }) with
                {
                    FixMaterialPolicy = null,
                };
            if (Study.Compare(s, [Topic.Agreement]) is not [{ Options: [_, { Costs: { } costs }] }])
            {
                continue;
            }

            double d = s.Demand,
                load = d / s.ProductionRate!.Value,
                perUnit = s.MaterialPerUnit ?? 1;
            double q = Math.Max(
                s.MinShipment ?? 0,
                new[]
                {
                    Math.Sqrt(2 * d * s.ShipmentCost / s.BuyerHoldingCost),
                    s.MaxShipment,
                    s.MaxBuyerStock,
                    s.MaxCycleTime * d,
                }
                    .Min()!
                    .Value
            );
            var plans =
                from n in Enumerable.Range(1, 150)
                where !(n * q > s.MaxCycleTime * d * (1 + 1e-9))
                from order in Enumerable.Range(1, 150).SelectMany(count => new[] { (M: count, U: 1), (M: 1, U: count) })
                where !(n * q * perUnit * order.U / order.M < s.MinMaterialOrder)
                select (s.SetupCost * d / (n * q))
                    + (s.VendorHoldingCost * q / 2 * (((n - 1) * (1 - load)) + load))
                    + (s.MaterialOrderCost * order.M * d / (order.U * n * q))
                    + (s.MaterialHoldingCost * perUnit * n * q / 2 * ((load / order.M) + order.U - 1));

            Expect.Close((s.ShipmentCost * d / q) + (s.BuyerHoldingCost * q / 2), costs.Buyer, context: s);
            Expect.AtMost(plans.Min()!.Value, costs.Vendor, context: s);
            Assert.False(s.VendorHoldingCost > 0 && plans.Min() > costs.Vendor * (1 + 1e-9), s.ToString());
            compared++;
        }

        Assert.True(compared > 140, $"{compared}");
    }

    [Fact]
    public void Any_payment_in_the_range_leaves_both_better_off()
    {
        var agreement = Compare(Examples.Forward with { VendorHoldingCost = 6, CapitalShare = 0.6 }, Topic.Agreement);
        var (with, without) = (agreement.Options[0].Costs!, agreement.Options[1].Costs!);

        Assert.True(agreement.LeastPayment < agreement.MostPayment);
        Expect.Close(without.Buyer, with.Buyer - agreement.LeastPayment!.Value);
        Expect.Close(without.Vendor, with.Vendor + agreement.MostPayment!.Value);
        Expect.Says(Compare(Examples.Forward, Topic.Agreement).Finding, "costs the chain 82.35", "No payment");
        Assert.Null(Compare(Examples.Forward, Topic.Agreement).LeastPayment);
    }

    [Fact]
    public void At_the_break_even_cost_the_closed_loop_and_the_forward_chain_cost_the_same()
    {
        var scenario = Examples.ClosedLoop with { NewUnitCost = 10, RemanufacturedUnitCost = 5 };
        var comparison = Compare(scenario, Topic.Remanufacturing);

        Assert.Equal([19302.73, 23376.39], comparison.Options.Select(option => Math.Round(option.TotalCost, 2)));
        Expect.Says(comparison.Finding, "21.1%");
        Expect.Close(
            comparison.Options[1].TotalCost,
            Planner.Solve(scenario with { RemanufacturedUnitCost = comparison.BreakEvenUnitCost }).TotalCost
        );
    }

    [Fact]
    public void The_two_plain_orders_are_the_best_of_their_kind()
    {
        int equal = 0;
        foreach (var draw in Draw.Times(120))
        {
            var scenario = draw.ClosedLoop() with { FixCycleTime = null };
            scenario = draw.Chance(0.3) ? draw.Limited(scenario) with { FixMaterialPolicy = null } : scenario;
            var plans = Enumeration
                .Plans(scenario, 7)
                .Where(plan => PlanOutline.RunsOf(plan.Sequence).Length == 2)
                .ToList();
            foreach (
                var (option, first) in Study
                    .Compare(scenario, [Topic.Sequence], new() { WorkLimit = 300_000 })
                    .SelectMany(comparison => comparison.Options.Skip(1).Zip("MR"))
            )
            {
                double best = plans.Where(plan => plan.Sequence[0] == first).Min(plan => plan.Cost);
                Assert.True(
                    option.Result is { HasPlan: true, Plan.Runs.Count: 2 } result
                        ? result.Sequence[0] == first
                        : double.IsInfinity(best),
                    $"{option.Description} {scenario}"
                );
                Expect.AtMost(best, option.Result!.HasPlan ? option.Result.LowerBound : best, context: scenario);
                equal += Math.Abs(best - option.TotalCost) < 1e-9 * best ? 1 : 0;
            }
        }

        Assert.True(equal > 80, $"{equal}");
    }

    [Fact]
    public void The_map_of_counts_has_the_optima_of_tables_11_to_18()
    {
        var map = Compare(Examples.ClosedLoop, Topic.Counts).Options;
        var known = Benchmarks
            .Cases.Read("published-batch-counts")
            .Where(row => row.Scenario is { FixNewBatches: <= 9, FixRemanufacturedBatches: <= 9 })
            .ToList();

        Assert.Equal((81, "3 new, 4 remanufactured", 60), (map.Count, map[0].Name, known.Count));
        Assert.All(known, row =>
            Expect.Close(
                row.KnownCost,
                map.Single(option => option.Scenario == row.Scenario with { Item = null }).TotalCost,
                1e-8
            )
        );
    }

    [Fact]
    public void The_plan_that_ignores_material_keeps_its_cycle_and_pays_for_it()
    {
        // Without material the best is MM, with A = 400 and B = 3,750. One order a cycle then adds 200 to A and 1,000 to B.
        var options = Compare(Examples.Forward, Topic.Stages).Options;
        double cycle = Math.Sqrt(400.0 / 3750);

        Expect.Close(2 * Math.Sqrt(400 * 3750), options[2].TotalCost);
        Expect.Close((600 / cycle) + (4750 * cycle), options[1].TotalCost);
    }

    [Fact]
    public void Each_policy_is_at_its_best_and_the_cheapest_comes_first()
    {
        var scenario = Examples.Forward with { MaterialOrderCost = 10 };
        var options = Compare(scenario, Topic.Policies).Options;

        Assert.Equal(
            ["Many-to-one", "One-to-one", "One-to-many", "Two cycles to an order"],
            options.Select(option => option.Name)
        );
        Assert.Equal(
            (Planner.Solve(scenario).Cost, Planner.Solve(scenario with { FixMaterialOrdersPerCycle = 1 }).Cost),
            (options[0].TotalCost, options[2].TotalCost)
        );
    }

    [Fact]
    public void Fixed_decisions_are_the_current_plan_and_bind_nothing_else()
    {
        var all = Study.Compare(Examples.ClosedLoop with { FixSequence = "RRRMMMM" });

        Assert.Equal(
            [
                Topic.Current,
                Topic.Agreement,
                Topic.Policies,
                Topic.Remanufacturing,
                Topic.Stages,
                Topic.Sequence,
                Topic.Pauses,
                Topic.Counts,
            ],
            all.Select(comparison => comparison.Topic)
        );
        Expect.Says(all[0].Finding, "saves 212.53 per year (6.05%)");
        Assert.Equal("RRRRMMM", all[^1].Options[0].Result!.Sequence);
        Assert.Equal(all[0].Finding, Study.ComparePlan(Examples.ClosedLoop, all[0].Options[1].Result!.Plan!).Finding);
    }

    [Fact]
    public void A_second_scenario_is_converted_to_the_same_unit_of_time()
    {
        var s = Examples.Forward;
        var monthly = s with
        {
            TimeUnit = TimeUnit.Month,
            Demand = s.Demand / 12,
            ProductionRate = 4000 / 12.0,
            VendorHoldingCost = 3 / 12.0,
            BuyerHoldingCost = 4 / 12.0,
            MaterialHoldingCost = 2 / 12.0,
        };

        Assert.Equal("Both scenarios cost the same.", Study.CompareScenarios(s, monthly).Finding);
    }

    [Fact]
    public void Odd_chains_give_findings_and_never_a_crash()
    {
        foreach (var draw in Draw.Times(60))
        {
            var (scenario, quick) = (draw.Extreme(), new SolveOptions { WorkLimit = 2000 });
            Assert.All(
                Study.Compare(
                    scenario,
                    [Topic.Agreement, Topic.Policies, Topic.Remanufacturing, Topic.Sequence],
                    quick
                ),
                comparison => Assert.DoesNotContain("NaN", comparison.Finding, StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public void The_thesis_reproduces_as_the_reference_cases_say()
    {
        var reproduction = Study.Reproduce();
        var known = Directory
            .GetFiles(Path.Combine(Benchmarks.Cases.Root, "cases"), "published-*.csv")
            .SelectMany(file => new Ran(0, File.ReadAllText(file), "").Csv)
            .ToDictionary(row => row["item"]);
        var printed = reproduction.Rows.Where(row => row.PrintedCost is not null).ToList();

        Assert.Equal((519, 627), (printed.Count, reproduction.Rows.Count(row => row.Optimum.Status == Status.Optimal)));
        Assert.All(printed, row =>
            Assert.Equal(
                known[row.Scenario.Item!]["verdict"].Replace("-", "", StringComparison.Ordinal),
                row.Verdict.ToString(),
                ignoreCase: true
            )
        );
        Assert.All(reproduction.Claims, claim => Assert.Equal(claim.Claimed, claim.FromPrinted, 2));
        Assert.Equal(129, Math.Round(133 * reproduction.Claims[4].Recomputed));
    }
}
