using Lotwise.Benchmarks;
using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Searches;

namespace Lotwise.Tests.Solving;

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
            foreach (
                var family in Enumeration
                    .Plans(scenario, 8)
                    .GroupBy(plan => (plan.Sequence[0], plan.Outline.Runs.Length, plan.Before.Length))
            )
            {
                var best = family.MinBy(plan => plan.Cost)!;
                checks += Follow(scenario, best.Outline, best.Cost, workLimit: 20_000);
            }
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
            var plans = Enumeration.Plans(scenario, 7).Where(plan => double.IsFinite(plan.Cost));
            foreach (
                var family in plans.GroupBy(plan => (plan.Sequence[0], plan.Outline.Runs.Length, plan.Before.Length))
            )
            {
                var best = family.MinBy(plan => plan.Cost)!;
                checks += Follow(scenario, best.Outline, best.Cost, workLimit: 20_000);
            }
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
            var counted = scenario with { FixSequence = draw.Sequence(draw.Whole(1, 15), draw.Whole(1, 15)) };
            checks += Planner.Solve(counted) is { HasPlan: true } known
                ? Follow(scenario, known.Plan.Outline, known.Cost, workLimit: 100_000)
                : 0;
        }

        Assert.True(checks > 200, $"Only {checks} bounds were checked.");
    }

    [Fact]
    public void Pruning_never_cuts_the_best_plan_with_many_batches()
    {
        // Too large to enumerate, so the plans come from searches with fixed counts, which start from other bounds.
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.ClosedLoop();
            var counted = scenario with
            {
                FixNewBatches = draw.Whole(2, 25),
                FixRemanufacturedBatches = draw.Whole(2, 25),
            };
            var known = Planner.Solve(counted, new() { WorkLimit = 100_000 });

            Assert.True(Follow(counted, known.Plan!.Outline, known.Cost, workLimit: 100_000) > 0);
            Follow(scenario, known.Plan.Outline, known.Cost, workLimit: 100_000);
        }
    }

    [Fact]
    public void Pruning_never_cuts_the_optimum_or_its_rivals_in_realistic_chains()
    {
        foreach (var (_, scenario) in new Generator(seed: 5).All().Where((_, index) => index % 3 == 0))
        {
            var result = Planner.Solve(scenario, new() { Explain = true, WorkLimit = 500_000 });
            Assert.All(result.Explanation!.Alternatives, rival =>
                Expect.AtMost(rival.Cost, result.LowerBound, context: scenario)
            );
            Assert.All(result.Explanation.Alternatives.Append(result), plan =>
                Follow(scenario, plan.Plan!.Outline, plan.Cost, workLimit: 500_000)
            );
        }
    }

    [Fact]
    public void The_audit_notices_a_bound_that_is_too_high()
    {
        // Understating the known cost by a millionth has the same effect as overstating every bound.
        var best = Planner.Solve(Examples.ClosedLoop);
        var error = Assert.Throws<InvalidOperationException>(() =>
            Follow(Examples.ClosedLoop, best.Plan!.Outline, best.Cost * 0.999999, 10_000)
        );
        Assert.Contains("cuts off RRRRMMM", error.Message, StringComparison.Ordinal);
    }

    private static int Follow(Scenario scenario, PlanOutline plan, double cost, long workLimit)
    {
        var chain = new Chain(scenario);
        var audit = new PruningAudit(plan, cost);
        CycleSearch.Solve(new(chain, FixedDecisions.Resolve(scenario, chain, out _)) { Audit = audit }, new(workLimit));
        return audit.Checks;
    }
}
