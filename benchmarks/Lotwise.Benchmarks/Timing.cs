using System.Diagnostics;
using Lotwise.Numerics;
using Lotwise.Planning;
using Lotwise.Searches;

namespace Lotwise.Benchmarks;

/// <summary>Times Lotwise in this process, warm and on one thread.</summary>
internal static class Timing
{
    private const double WarmUpSeconds = 3;

    /// <summary>Keeps a few hard cases from taking up all the time for warming up.</summary>
    private const int WarmUpWorkLimit = 100_000;

    /// <summary>Runs everything for long enough that the runtime has compiled it at its best.</summary>
    public static void WarmUp(IReadOnlyList<Scenario> scenarios)
    {
        var options = new SolveOptions { WorkLimit = WarmUpWorkLimit };
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed.TotalSeconds < WarmUpSeconds)
        {
            foreach (var scenario in scenarios)
            {
                Planner.Solve(scenario, options);
            }
        }
    }

    /// <summary>The mean seconds from a scenario to a proven plan, before the replay.</summary>
    public static double SecondsToSearch(Scenario scenario, double atLeast) => Seconds(() => Search(scenario), atLeast);

    /// <summary>The mean seconds for the whole call, with the replay.</summary>
    public static double SecondsToSolve(Scenario scenario, double atLeast) =>
        Seconds(() => Planner.Solve(scenario), atLeast);

    /// <summary>The mean seconds per call, over at least one call and a given time.</summary>
    private static double Seconds(Action action, double atLeast)
    {
        var clock = Stopwatch.StartNew();
        long calls = 0;
        do
        {
            action();
            calls++;
        } while (clock.Elapsed.TotalSeconds < atLeast);
        return clock.Elapsed.TotalSeconds / calls;
    }

    private static void Search(Scenario scenario)
    {
        var chain = new Chain(scenario);
        var problem = new CycleProblem(chain, FixedDecisions.Resolve(scenario, chain, out _));
        CycleSearch.Solve(problem, new WorkBudget(new SolveOptions().WorkLimit));
    }
}
