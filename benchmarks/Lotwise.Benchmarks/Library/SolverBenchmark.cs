namespace Lotwise.Benchmarks.Library;

/// <summary>How often and how fast the library proves its plans, on the reference cases and on fresh ones.</summary>
internal static class SolverBenchmark
{
    /// <summary>The fresh families have this many times their usual size.</summary>
    private const int FreshFactor = 10;

    /// <summary>A search is repeated for this many seconds, as most are too quick to be timed once.</summary>
    private const double SecondsPerCase = 0.001;

    /// <summary>The share by which a cost may exceed the known one, which is rounded.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>Measures the reference cases, and notes each that is dearer than its known cost.</summary>
    public static void OnReferenceCases(List<string> failures)
    {
        PrintHeader();
        MeasureAndCheck("forward, generated", ReferenceCases.Forward, failures);
        MeasureAndCheck("closed loop, published", ReferenceCases.Published, failures);
        foreach (var family in ReferenceCases.Generated.GroupBy(ReferenceCases.FamilyOf))
        {
            MeasureAndCheck(family.Key, [.. family], failures);
        }
    }

    public static void OnFreshCases(int seed)
    {
        PrintHeader();
        var cases = new Generator(seed).All(FreshFactor);
        foreach (var family in cases.GroupBy(row => row.Family, row => row.Scenario))
        {
            Measure(family.Key, [.. family]);
        }
    }

    private static void PrintHeader() => Table.Header("Cases", "Proven", "Mean", "Median", "Slowest", "Widest gap");

    private static void MeasureAndCheck(string name, List<Case> cases, List<string> failures)
    {
        var results = Measure(name, cases.ConvertAll(row => row.Scenario));
        foreach (var (result, row) in results.Zip(cases))
        {
            // A result without a plan has no cost to compare, and fails too.
            bool isCheapEnough = result.Cost <= row.KnownCost * (1 + Tolerance);
            if (!isCheapEnough)
            {
                failures.Add($"{result.Item} is dearer than its known cost.");
            }
        }
    }

    /// <summary>Prints a family's row. Unproven cases count in the times too, with all the time they took.</summary>
    private static List<Result> Measure(string name, List<Scenario> scenarios)
    {
        var results = scenarios.ConvertAll(scenario => Planner.Solve(scenario));
        var times = scenarios.ConvertAll(scenario => Timing.SecondsToSearch(scenario, SecondsPerCase));
        int proven = results.Count(result => result.Status == Status.Optimal);
        Table.Row(
            name,
            $"{proven:N0} of {results.Count:N0}",
            Table.Time(times.Average()),
            Table.Time(times.Median()),
            Table.Time(times.Max()),
            Table.Percent(results.Max(result => result.Gap))
        );
        return results;
    }
}
