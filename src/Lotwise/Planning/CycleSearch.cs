using Lotwise.Numerics;
using Lotwise.Searches;
using Lotwise.Searches.Buyers;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.SingleRun;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Planning;

/// <summary>Hands a problem to the search that suits its chain.</summary>
internal static class CycleSearch
{
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var chain = problem.Chain;
        if (chain.Scenario.Buyers is not null)
        {
            return BuyerRestarts.Solve(problem, budget);
        }

        // A single run's setup time only sets a shortest cycle, so it needs no timing of its own.
        bool lineStandsBetweenRuns = chain.MayPause || (chain.IsClosedLoop && chain.HasSetupTimes);
        if (lineStandsBetweenRuns)
        {
            return TimedRunSearch.Solve(problem, budget);
        }

        if (chain.IsClosedLoop)
        {
            return ShapeSearch.Solve(problem, budget);
        }

        return SingleRunSearch.Solve(problem, budget);
    }
}
