namespace Lotwise.Benchmarks.Library;

/// <summary>
/// Fresh cases with limits. Times are for the whole call: with the replay, and with the further searches that price
/// each limit or explain why limits conflict.
/// </summary>
internal static class LimitBenchmark
{
    /// <summary>The families of closed loops have this many times their usual size.</summary>
    private const int Factor = 2;

    private const int ForwardChains = 200;

    public static void Run(int seed)
    {
        Table.Header(
            "Cases",
            "Proven optimal",
            "Proven infeasible",
            "Feasible",
            "Undecided",
            "Median",
            "Mean",
            "Widest gap"
        );
        foreach (var family in DrawCases(seed).GroupBy(row => row.Family, row => row.Scenario))
        {
            PrintRow(family.Key, TimedSolve.All(family));
        }
    }

    private static List<GeneratedCase> DrawCases(int seed)
    {
        var generator = new Generator(seed);
        var cases = generator.All(Factor).ConvertAll(row => row with { Scenario = generator.Limited(row.Scenario) });
        for (int count = 0; count < ForwardChains; count++)
        {
            cases.Add(new GeneratedCase("forward", generator.Limited(generator.Forward())));
        }

        return cases;
    }

    private static void PrintRow(string name, List<TimedSolve> solves)
    {
        var results = solves.ConvertAll(solve => solve.Result);
        var times = solves.ConvertAll(solve => solve.Seconds);
        double widestGap = results.Where(result => result.HasPlan).Max(result => result.Gap);
        Table.Row(
            name,
            CountOf(Status.Optimal),
            CountOf(Status.Infeasible),
            CountOf(Status.Feasible),
            CountOf(Status.Invalid),
            Table.Time(times.Median()),
            Table.Time(times.Average()),
            Table.Percent(widestGap)
        );

        string CountOf(Status status) => $"{results.Count(result => result.Status == status)}";
    }
}
