using System.Diagnostics;

namespace Lotwise.Benchmarks.Library;

/// <summary>A scenario, its result, and the time that the whole call took once.</summary>
internal sealed record TimedSolve(Scenario Scenario, Result Result, double Seconds)
{
    /// <summary>Solves scenarios in turn. All are drawn first, so that drawing does not disturb the times.</summary>
    public static List<TimedSolve> All(IEnumerable<Scenario> scenarios) => scenarios.ToList().ConvertAll(Of);

    private static TimedSolve Of(Scenario scenario)
    {
        var clock = Stopwatch.StartNew();
        var result = Planner.Solve(scenario);
        return new TimedSolve(scenario, result, clock.Elapsed.TotalSeconds);
    }
}
