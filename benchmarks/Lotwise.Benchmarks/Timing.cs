using System.Diagnostics;
using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Searches;

namespace Lotwise.Benchmarks;

/// <summary>Times Lotwise in this process, warm and on one thread.</summary>
internal static class Timing
{
    /// <summary>From a scenario to a proven plan, before the replay.</summary>
    public static void Search(Scenario scenario)
    {
        var chain = new Chain(scenario);
        CycleSearch.Solve(
            new(chain, FixedDecisions.Resolve(scenario, chain, out _)),
            new(new SolveOptions().WorkLimit)
        );
    }

    /// <summary>Runs everything for long enough that the runtime has compiled it at its best.</summary>
    public static void WarmUp(IReadOnlyList<Scenario> scenarios)
    {
        var options = new SolveOptions { WorkLimit = 100_000 };
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 3; )
        {
            foreach (var scenario in scenarios)
            {
                Planner.Solve(scenario, options);
            }
        }
    }

    /// <summary>The mean seconds per call, over at least one call and a given time.</summary>
    public static double Seconds(Action action, double atLeast)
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

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    public static string Show(double seconds) =>
        seconds >= 1 ? $"{seconds:0.0#} s"
        : seconds >= 1e-3 ? $"{Words.Rounded(seconds * 1e3, 3)} ms"
        : $"{Words.Rounded(seconds * 1e6, 3)} µs";
}
