using Lotwise.Numerics;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.SingleRun;
using Lotwise.Searches.TimedRuns.Setups;

namespace Lotwise.Searches.TimedRuns;

/// <summary>The search for one buyer where the line stands between runs: for setups, or in pauses.</summary>
/// <remarks>
/// Plans without pauses come first, and set the cost that plans with pauses must beat. Where the line stands, the
/// search goes down four levels: the kinds of the runs (<see cref="Pattern"/>), the counts of batches and orders
/// (<see cref="PatternSearch"/>), the lengths of the runs (<see cref="LengthSearch"/>), and the places of the orders
/// (<see cref="OrderSearch"/>). The cycle time and the pauses are then exact, from <see cref="Layouts.LayoutPricer"/>.
/// </remarks>
internal static class TimedRunSearch
{
    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var search = new SearchState(problem, budget);
        SearchWithoutPauses(search);
        if (search.TryBeginPauses())
        {
            new PauseSearch(search).Run();
        }

        return search.ToOutcome();
    }

    private static void SearchWithoutPauses(SearchState search)
    {
        if (!search.Chain.IsClosedLoop)
        {
            new SingleRunSearch(search).Run();
        }
        else if (search.Chain.HasSetupTimes)
        {
            new SetupTimeSearch(search).Run();
        }
        else
        {
            new ShapeSearch(search, Solve).Run();
        }
    }
}
