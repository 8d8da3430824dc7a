using Lotwise.Benchmarks;
using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Planning;
using Lotwise.Searches;

namespace Lotwise.Tests.Searches;

/// <summary>Follows known plans through the real search: no bound on the way may exceed their cost.</summary>
public class AuditTests
{
    [Fact]
    public void Pruning_never_cuts_the_best_small_plan_of_any_shape()
    {
        int checks = 0;
        foreach (var draw in Draw.Times(100))
        {
            var scenario = draw.ClosedLoop();
            var plans = Enumeration.Plans(scenario, 8);

            checks += FollowBestOfEachShape(scenario, plans);
        }

        Assert.True(checks > 5000, $"Only {checks} bounds were checked.");
    }

    [Fact]
    public void Pruning_never_cuts_the_best_small_plan_of_any_shape_within_limits()
    {
        int checks = 0;
        foreach (var draw in Draw.Times(200))
        {
            var scenario = draw.Limited(draw.ClosedLoop()) with { FixMaterialPolicy = null };
            var plansWithinLimits = Enumeration.Plans(scenario, 7).Where(plan => double.IsFinite(plan.Cost));

            checks += FollowBestOfEachShape(scenario, plansWithinLimits);
        }

        Assert.True(checks > 5000, $"Only {checks} bounds were checked.");
    }

    [Fact]
    public void Pruning_never_cuts_the_best_plan_with_many_batches_within_limits()
    {
        int checks = 0;
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.Limited(draw.ClosedLoop());
            string sequence = draw.Sequence(draw.Whole(1, 15), draw.Whole(1, 15));
            var known = Planner.Solve(scenario with { FixSequence = sequence });

            if (known.HasPlan)
            {
                checks += Follow(scenario, known.Plan.Outline, known.Cost, workLimit: 100_000);
            }
        }

        Assert.True(checks > 200, $"Only {checks} bounds were checked.");
    }

    [Fact]
    public void Pruning_never_cuts_the_best_plan_with_many_batches()
    {
        // These are too many to list, so the plans come from searches with fixed counts, which start from other bounds.
        const int WorkLimit = 100_000;
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.ClosedLoop();
            var withFixedCounts = scenario with
            {
                FixNewBatches = draw.Whole(2, 25),
                FixRemanufacturedBatches = draw.Whole(2, 25),
            };
            var known = Planner.Solve(withFixedCounts, new() { WorkLimit = WorkLimit });

            int checksWithFixedCounts = Follow(withFixedCounts, known.Plan!.Outline, known.Cost, WorkLimit);
            Follow(scenario, known.Plan.Outline, known.Cost, WorkLimit);

            Assert.True(checksWithFixedCounts > 0);
        }
    }

    /// <summary>Cheap setups in a long cycle make for many runs, where spans and tails hand on their bounds.</summary>
    [Fact]
    public void Pruning_never_cuts_the_best_plan_with_many_runs()
    {
        const int WorkLimit = 100_000;
        const int FewestRunsOfSpan = 6;
        int withManyRuns = 0;
        foreach (var draw in Draw.Times(150))
        {
            var chain = draw.ClosedLoop();
            var scenario = chain with
            {
                SetupCost = draw.Log(0.1, 10),
                RemanufacturingSetupCost = draw.Log(0.1, 10),
                ShipmentCost = draw.Log(1, 10),
                FixCycleTime = draw.Log(5, 40) / Math.Sqrt(chain.Demand),
            };
            var known = Planner.Solve(scenario, new() { WorkLimit = WorkLimit });

            Follow(scenario, known.Plan!.Outline, known.Cost, WorkLimit);

            withManyRuns += known.Plan.Outline.Runs.Length >= FewestRunsOfSpan ? 1 : 0;
        }

        Assert.True(withManyRuns > 30, $"Only {withManyRuns} plans had many runs.");
    }

    [Fact]
    public void Pruning_never_cuts_the_optimum_or_its_rivals_in_realistic_chains()
    {
        const int WorkLimit = 500_000;
        var everyThird = new Generator(seed: 5).All().Where((_, index) => index % 3 == 0);
        foreach (var (_, scenario) in everyThird)
        {
            var result = Planner.Solve(scenario, new() { Explain = true, WorkLimit = WorkLimit });

            Follow(scenario, result.Plan!.Outline, result.Cost, WorkLimit);
            foreach (var rival in result.Explanation!.Alternatives)
            {
                Expect.AtMost(rival.Cost, result.LowerBound, context: scenario);
                Follow(scenario, rival.Plan!.Outline, rival.Cost, WorkLimit);
            }
        }
    }

    [Fact]
    public void The_audit_notices_a_bound_that_is_too_high()
    {
        // Understating the known cost by a millionth has the same effect as overstating every bound.
        var best = Planner.Solve(Examples.ClosedLoop);
        double understatedCost = best.Cost * 0.999999;

        var error = Assert.Throws<InvalidOperationException>(() =>
            Follow(Examples.ClosedLoop, best.Plan!.Outline, understatedCost, workLimit: 10_000)
        );

        Assert.Contains("cuts off RRRRMMM", error.Message, StringComparison.Ordinal);
    }

    /// <summary>Follows the cheapest plan for each first kind, number of runs and number of orders.</summary>
    private static int FollowBestOfEachShape(Scenario scenario, IEnumerable<Listed> plans)
    {
        var families = plans.GroupBy(plan => new
        {
            FirstKind = plan.Sequence[0],
            Runs = plan.Outline.Runs.Length,
            Orders = plan.Before.Length,
        });

        int checks = 0;
        foreach (var family in families)
        {
            var best = family.MinBy(plan => plan.Cost)!;
            checks += Follow(scenario, best.Outline, best.Cost, workLimit: 20_000);
        }

        return checks;
    }

    /// <summary>Searches under an audit, which throws if a bound cuts the plan off.</summary>
    /// <returns>How many bounds covered the plan.</returns>
    private static int Follow(Scenario scenario, PlanOutline plan, double cost, long workLimit)
    {
        var chain = new Chain(scenario);
        var choices = FixedDecisions.Resolve(scenario, chain, out _);
        var audit = new PruningAudit(plan, cost);
        CycleSearch.Solve(new CycleProblem(chain, choices) { Audit = audit }, new WorkBudget(workLimit));
        return audit.Checks;
    }
}
