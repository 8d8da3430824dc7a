using Lotwise.Model;

namespace Lotwise.Tests.Studies;

public class ComparisonTests
{
    private static readonly Scenario WithUnitCosts = Examples.ClosedLoop with
    {
        NewUnitCost = 10,
        RemanufacturedUnitCost = 5,
    };

    [Fact]
    public void At_the_break_even_cost_the_closed_loop_and_the_forward_chain_cost_the_same()
    {
        var comparison = Compare(WithUnitCosts, Topic.Remanufacturing);
        var atBreakEven = Planner.Solve(WithUnitCosts with { RemanufacturedUnitCost = comparison.BreakEvenUnitCost });

        Assert.Equal([19302.73, 23376.39], comparison.Options.Select(option => Math.Round(option.TotalCost, 2)));
        Expect.Says(comparison.Finding, "21.1%");
        Expect.Close(comparison.Options[1].TotalCost, atBreakEven.TotalCost);
    }

    [Fact]
    public void Findings_and_descriptions_keep_their_fields_as_terms()
    {
        var breakEven = Compare(WithUnitCosts, Topic.Remanufacturing);
        var tooSlow = Study.CompareScenarios(Examples.Forward, Examples.Forward with { ProductionRate = 1000 });

        Assert.Contains(Fields.RemanufacturedUnitCost, breakEven.FindingPhrase.Terms);
        Assert.Contains(Fields.ProductionRate, tooSlow.Options[1].DescriptionPhrase.Terms);
        Assert.Contains(Fields.ProductionRate, tooSlow.FindingPhrase.Terms);
    }

    [Fact]
    public void The_two_plain_orders_are_the_best_of_their_kind()
    {
        int matched = 0;
        foreach (var draw in Draw.Times(120))
        {
            var scenario = draw.ClosedLoop() with { FixCycleTime = null };
            if (draw.Chance(0.3))
            {
                scenario = draw.Limited(scenario) with { FixMaterialPolicy = null };
            }

            var comparison = Study.Compare(scenario, [Topic.Sequence], new() { WorkLimit = 300_000 }).SingleOrDefault();
            if (comparison is null)
            {
                continue;
            }

            var inTwoRuns = Enumeration.Plans(scenario, mostBatches: 7).Where(HasTwoRuns).ToList();
            foreach (var (option, firstLetter) in comparison.Options.Skip(1).Zip("MR"))
            {
                double bestListed = inTwoRuns.Where(plan => plan.Sequence[0] == firstLetter).Min(plan => plan.Cost);
                ExpectPlainOrder(option, firstLetter, bestListed);
                if (Math.Abs(bestListed - option.TotalCost) < 1e-9 * bestListed)
                {
                    matched++;
                }
            }
        }

        Assert.True(matched > 80, $"Only {matched} plans were among those listed.");
    }

    [Fact]
    public void The_map_of_counts_has_the_optima_of_tables_11_to_18()
    {
        var map = Compare(Examples.ClosedLoop, Topic.Counts).Options;
        var published = Benchmarks.Cases.Read("published-batch-counts");
        var onMap = published.Where(row => row.Scenario is { FixNewBatches: <= 9, FixRemanufacturedBatches: <= 9 });

        Assert.Equal(81, map.Count);
        Assert.Equal("3 new, 4 remanufactured", map[0].Name);
        Assert.Equal(60, onMap.Count());
        foreach (var row in onMap)
        {
            var scenario = row.Scenario with { Item = null };
            Expect.Close(row.KnownCost, map.Single(option => option.Scenario == scenario).TotalCost, tolerance: 1e-8);
        }
    }

    [Fact]
    public void The_plan_that_ignores_material_keeps_its_cycle_and_pays_for_it()
    {
        var options = Compare(Examples.Forward, Topic.Stages).Options;
        var paid = options[1];
        var onPaper = options[2];

        // A cycle of length T costs A/T + B·T. Without material the best is MM, with A = 400 and B = 3,750. One order a
        // cycle then adds 200 to A and 1,000 to B.
        double cycleTime = Math.Sqrt(400.0 / 3750);
        Expect.Close(2 * Math.Sqrt(400 * 3750), onPaper.TotalCost);
        Expect.Close((600 / cycleTime) + (4750 * cycleTime), paid.TotalCost);
    }

    [Fact]
    public void Each_policy_is_at_its_best_and_the_cheapest_comes_first()
    {
        var scenario = Examples.Forward with { MaterialOrderCost = 10 };
        var options = Compare(scenario, Topic.Policies).Options;
        string[] names = ["Many-to-one", "One-to-one", "One-to-many", "Two cycles to an order"];

        Assert.Equal(names, options.Select(option => option.Name));
        Assert.Equal(Planner.Solve(scenario).Cost, options[0].TotalCost);
        Assert.Equal(Planner.Solve(scenario with { FixMaterialOrdersPerCycle = 1 }).Cost, options[2].TotalCost);
    }

    [Fact]
    public void Fixed_decisions_are_the_current_plan_and_bind_nothing_else()
    {
        var comparisons = Study.Compare(Examples.ClosedLoop with { FixSequence = "RRRMMMM" });
        var current = comparisons[0];
        var counts = comparisons[^1];
        var currentPlan = current.Options[1].Result!.Plan!;
        Topic[] topics =
        [
            Topic.Current,
            Topic.Agreement,
            Topic.Policies,
            Topic.Remanufacturing,
            Topic.Stages,
            Topic.Sequence,
            Topic.Pauses,
            Topic.Counts,
        ];

        Assert.Equal(topics, comparisons.Select(comparison => comparison.Topic));
        Expect.Says(current.Finding, "saves 212.53 per year (6.05%)");
        Assert.Equal("RRRRMMM", counts.Options[0].Result!.Sequence);
        Assert.Equal(current.Finding, Study.ComparePlan(Examples.ClosedLoop, currentPlan).Finding);
    }

    [Fact]
    public void A_second_scenario_is_converted_to_the_same_unit_of_time()
    {
        var yearly = Examples.Forward;
        var monthly = yearly with
        {
            TimeUnit = TimeUnit.Month,
            Demand = yearly.Demand / 12,
            ProductionRate = yearly.ProductionRate / 12,
            VendorHoldingCost = yearly.VendorHoldingCost / 12,
            BuyerHoldingCost = yearly.BuyerHoldingCost / 12,
            MaterialHoldingCost = yearly.MaterialHoldingCost / 12,
        };

        Assert.Equal("Both scenarios cost the same.", Study.CompareScenarios(yearly, monthly).Finding);
    }

    [Fact]
    public void Odd_chains_give_findings_and_never_a_crash()
    {
        Topic[] topics = [Topic.Agreement, Topic.Policies, Topic.Remanufacturing, Topic.Sequence];
        foreach (var draw in Draw.Times(60))
        {
            foreach (var comparison in Study.Compare(draw.Extreme(), topics, new() { WorkLimit = 2000 }))
            {
                Assert.DoesNotContain("NaN", comparison.Finding, StringComparison.Ordinal);
            }
        }
    }

    private static Comparison Compare(Scenario scenario, Topic topic) => Study.Compare(scenario, [topic]).Single();

    private static bool HasTwoRuns(Listed plan) => PlanOutline.RunsOf(plan.Sequence).Length == 2;

    /// <summary>The option has two runs in the order asked for, unless no such plan was listed either.</summary>
    private static void ExpectPlainOrder(ComparedOption option, char firstLetter, double bestListed)
    {
        var result = option.Result!;
        string context = $"{option.Description} {option.Scenario}";
        if (result.Plan?.Runs.Count == 2)
        {
            Assert.True(result.Sequence[0] == firstLetter, context);
        }
        else
        {
            Assert.True(double.IsInfinity(bestListed), context);
        }

        if (result.HasPlan)
        {
            Expect.AtMost(bestListed, result.LowerBound, context: context);
        }
    }
}
