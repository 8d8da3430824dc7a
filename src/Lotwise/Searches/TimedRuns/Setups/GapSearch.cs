using Lotwise.Numerics;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds the plans with many runs that a search had no steps left for.</summary>
/// <remarks>
/// <para>
/// It takes far less work to rule out all plans below a cost that is a little under the best plan's. So those plans are
/// searched again for such a target. The target rises after a search that ends, and falls after one that does not.
/// </para>
/// <para>
/// The plans that these searches find only count for the bound. Under a higher work limit there are other targets, and
/// that must not give a dearer plan.
/// </para>
/// <para><b>In the literature.</b> This is a destructive bound, found by bisection.</para>
/// </remarks>
internal static class GapSearch
{
    private const int Rounds = 5;

    /// <summary>The bisection starts from this share of the highest target. Its first try is for a gap of 3%.</summary>
    private const double LowestShare = 0.94;

    /// <summary>A search gets one in so many of the steps that are left.</summary>
    private const int StepsDivisor = 2;

    /// <summary>A bound on all plans with some runs or more, or 0 if no target was reached.</summary>
    /// <param name="search">The search that has reached its work limit.</param>
    /// <param name="fewestRuns">The runs.</param>
    /// <param name="highestTarget">A higher bound than this is of no use, or out of reach.</param>
    public static double Bound(SearchState search, int fewestRuns, double highestTarget)
    {
        double low = LowestShare * highestTarget;
        double high = highestTarget;
        double reached = 0;
        for (int round = 0; round < Rounds && !search.IsPastGraceSteps; round++)
        {
            double target = (low + high) / 2;
            double bound = BoundUpTo(search, fewestRuns, target);
            if (bound >= target * (1 - Shortlist.Tolerance))
            {
                low = target;
            }
            else
            {
                high = target;
            }

            if (bound >= LowestShare * highestTarget)
            {
                reached = Math.Max(reached, bound);
            }
        }

        return reached;
    }

    private static double BoundUpTo(SearchState search, int fewestRuns, double target)
    {
        long steps = search.GraceStepsLeft / StepsDivisor;
        var problem = new CycleProblem(search.Chain, search.Choices) { CostToBeat = target };
        var below = new SearchState(problem, new WorkBudget(steps, Token: search.Token) { FirstPlanSteps = steps });
        new SetupTimeSearch(below).SearchFrom(fewestRuns);
        search.Spend(below.Steps);

        double cheapest = below.HasPlan ? below.Shortlist.Plans[0].Cost : target;
        return Math.Min(cheapest * (1 - Shortlist.Tolerance), below.OpenBound);
    }
}
