namespace Lotwise.Benchmarks.Library;

/// <summary>The largest items that Lotwise takes: the most buyers, with idle time anywhere.</summary>
internal static class ManyBuyersBenchmark
{
    private const int Buyers = 200;
    private const int CasesPerRow = 5;

    /// <summary>Prints a row for forward chains, and one for closed loops.</summary>
    public static void Run(int seed)
    {
        var generator = new Generator(seed);
        Table.Header([$"{Buyers} buyers with pauses", "Median time", "Slowest", "Median gap", "Widest gap"]);
        Measure("forward", generator.ForwardChains(CasesPerRow), generator);
        Measure("closed loop", generator.ClosedLoops(CaseFamily.Everyday, CasesPerRow), generator);
    }

    private static void Measure(string name, IEnumerable<Scenario> chains, Generator generator)
    {
        var pausing = chains.Select(chain => chain with { IdleTime = IdleTime.Anywhere });
        var solves = TimedSolve.All(pausing.Select(chain => generator.WithBuyers(chain, Buyers)));
        var times = solves.ConvertAll(solve => solve.Seconds);
        var gaps = solves.ConvertAll(solve => solve.Result.Gap);
        string[] cells =
        [
            name,
            Table.Time(times.Median()),
            Table.Time(times.Max()),
            Table.Percent(gaps.Median()),
            Table.Percent(gaps.Max()),
        ];
        Table.Row(cells);
    }
}
