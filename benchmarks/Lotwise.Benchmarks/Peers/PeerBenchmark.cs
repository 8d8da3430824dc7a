using System.Diagnostics;

namespace Lotwise.Benchmarks.Peers;

/// <summary>Lotwise beside its peers: the procedure of the thesis, on each of two general solvers.</summary>
internal static class PeerBenchmark
{
    /// <summary>The returns of the thesis's example, by which it is found among the published cases.</summary>
    private const double ReturnsOfExample = 800;

    /// <summary>The peers are slow, so they get only one in this many of the published cases.</summary>
    private const int PublishedCasesPerSample = 45;

    /// <summary>Lotwise gets its mean time over this many seconds.</summary>
    private const double SecondsForLotwise = 0.5;

    // A peer gets its best time of a few runs, unless it is slow.
    private const int MostRunsOfPeer = 3;
    private const double SecondsOfSlowPeer = 2;

    /// <summary>Costs that differ by less than this share are the same.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>Prints the table, and notes each case in which a peer finds a cheaper plan.</summary>
    public static void Run(List<string> failures)
    {
        Table.Header(
            "Case",
            "Lotwise",
            "With replay",
            "HiGHS",
            "SCIP",
            "MILPs",
            "Ratio to the faster",
            "Peers' cost over ours"
        );
        var exampleRow = ReferenceCases.Published.First(row => row.Scenario.Returns == ReturnsOfExample);
        var example = exampleRow.Scenario with { Item = "the example" };
        LoadSolvers(example);

        Compare(example, failures);
        foreach (var row in SampleOfCases())
        {
            Compare(row.Scenario, failures);
        }
    }

    /// <summary>The solvers load native code on their first solve, which must not count in their times.</summary>
    private static void LoadSolvers(Scenario scenario)
    {
        var batches = new PeerBatches(scenario, newCount: 2, remanufacturedCount: 2);
        SequenceProgram.Solve(batches, PeerSolver.Highs, cycleTime: 1);
        SequenceProgram.Solve(batches, PeerSolver.Scip, cycleTime: 1);
    }

    /// <summary>Some published cases, and the first of each family whose programs are not too many and large.</summary>
    private static IEnumerable<Case> SampleOfCases()
    {
        var published = ReferenceCases.Published.Where((_, index) => index % PublishedCasesPerSample == 0);
        var firstOfEachFamily = ReferenceCases.Generated.DistinctBy(ReferenceCases.FamilyOf);
        return published.Concat(firstOfEachFamily.Where(row => ReferenceCases.FamilyOf(row) != CaseFamily.ManyBatches));
    }

    private static void Compare(Scenario scenario, List<string> failures)
    {
        double ourCost = Planner.Solve(scenario).Cost;
        double ourSeconds = Timing.SecondsToSearch(scenario, SecondsForLotwise);
        double secondsWithReplay = Timing.SecondsToSolve(scenario, SecondsForLotwise);
        var highs = BestRun(scenario, PeerSolver.Highs);
        var scip = BestRun(scenario, PeerSolver.Scip);

        double excessCost = (Math.Min(highs.Cost, scip.Cost) / ourCost) - 1;
        bool isUnbeaten = excessCost > -Tolerance;
        if (!isUnbeaten)
        {
            failures.Add($"A peer beats {scenario.Item}.");
        }

        Table.Row(
            $"{scenario.Item}",
            Table.Time(ourSeconds),
            Table.Time(secondsWithReplay),
            Table.Time(highs.Seconds),
            Table.Time(scip.Seconds),
            $"{highs.Solves}",
            $"{Math.Min(highs.Seconds, scip.Seconds) / ourSeconds:N0}×",
            Math.Abs(excessCost) < Tolerance ? "same" : Table.Percent(excessCost)
        );
    }

    private static PeerRun BestRun(Scenario scenario, PeerSolver solver)
    {
        var best = RunOnce(scenario, solver);
        for (int runs = 1; runs < MostRunsOfPeer && best.Seconds < SecondsOfSlowPeer; runs++)
        {
            var next = RunOnce(scenario, solver);
            best = next with { Seconds = Math.Min(best.Seconds, next.Seconds) };
        }

        return best;
    }

    private static PeerRun RunOnce(Scenario scenario, PeerSolver solver)
    {
        var procedure = new ThesisProcedure(scenario, solver);
        var clock = Stopwatch.StartNew();
        double cost = procedure.Run();
        return new PeerRun(clock.Elapsed.TotalSeconds, cost, procedure.Solves);
    }

    private sealed record PeerRun(double Seconds, double Cost, int Solves);
}
