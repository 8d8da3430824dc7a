using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Builds the <see cref="Explanation"/> of a search: what it covered, and which plans come next.</summary>
internal static class Explanations
{
    private const int MostAlternatives = 5;

    /// <summary>
    /// The explanation of a search at one remanufactured rate. Its alternatives take a second search.
    /// </summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="search">The finished search.</param>
    /// <param name="families">The families of plans that it recorded.</param>
    /// <param name="best">The result of its best plan.</param>
    /// <param name="budget">The budget of the second search.</param>
    public static Explanation Of(
        Scenario scenario,
        SearchOutcome search,
        IReadOnlyList<PlanFamily> families,
        Result best,
        WorkBudget budget
    )
    {
        var problem = new CycleProblem(search.Chain, search.Choices) { PlansWanted = 1 + MostAlternatives };
        var ranking = CycleSearch.Solve(problem, budget);
        var runnersUp = ranking
            .Plans.Where(plan => !plan.IsSameAs(search.Plans[0]) && !EndlessPlans.IsEndless(ranking, plan))
            .Take(MostAlternatives);
        return new()
        {
            Steps = search.Steps,
            BestTotalCost = best.TotalCost,
            Families = [.. families.Select(family => InTotalCost(family, scenario, best))],
            Alternatives = [.. runnersUp.Select(plan => WithGapTo(best, Proof.Confirm(scenario, ranking, plan)))],
            AlternativesProven = ranking.HasPlan && ranking.OpenBound >= ranking.Plans[^1].Cost,
        };
    }

    /// <summary>
    /// The explanation of a search over rates: that of the chosen rate, and one family for all others.
    /// </summary>
    /// <param name="atChosenRate">The explanation of a search at the chosen rate alone.</param>
    /// <param name="best">The result of the search over all rates.</param>
    /// <param name="steps">The work of the search over all rates.</param>
    public static Explanation WithOtherRates(Explanation atChosenRate, Result best, long steps)
    {
        var otherRates = new PlanFamily
        {
            Plans = "other rates",
            LowerBound = best.LowerBound,
            ClosingBounds = best.Status == Status.Optimal ? Bounds.Rate : Bounds.None,
            IsTail = true,
        };
        return new()
        {
            Steps = steps,
            BestTotalCost = best.TotalCost,
            Families = [.. atChosenRate.Families, otherRates],
            Alternatives = atChosenRate.Alternatives,
        };
    }

    /// <summary>Adds the charges that a search leaves out, since they are the same for all its plans.</summary>
    private static PlanFamily InTotalCost(PlanFamily family, Scenario scenario, Result best)
    {
        double charges = best.Costs?.Charges ?? 0;
        double countedBySearch = Proof.CarbonOfCycle(scenario, best);
        return family with { LowerBound = family.LowerBound + charges - countedBySearch };
    }

    private static Result WithGapTo(Result best, Result alternative)
    {
        double gap = (alternative.TotalCost - best.LowerBound) / alternative.Cost;
        return alternative with { Gap = Math.Max(0, gap) };
    }
}
