using Lotwise.Model;
using static Lotwise.Benchmarks.Timing;

namespace Lotwise.Benchmarks;

/// <summary>The library: beside its peers, on the reference cases, and on fresh ones.</summary>
internal sealed class SolverBenchmark
{
    private readonly List<Case> published = Cases.Read("published-closed-loop"),
        generated = Cases.Read("generated-closed-loop"),
        forward = Cases.Read("generated-forward");

    public SolverBenchmark() => WarmUp([.. published.Concat(generated).Concat(forward).Select(row => row.Scenario)]);

    /// <summary>What contradicts Lotwise's claims.</summary>
    public List<string> Failures { get; } = [];

    public void AgainstPeers()
    {
        Console.WriteLine(
            "| Case | Lotwise | With replay | HiGHS | SCIP | MILPs | Ratio to the faster | Peers' cost over ours |\n|---|--:|--:|--:|--:|--:|--:|--:|"
        );
        var example = published.First(row => row.Scenario.Returns == 800).Scenario with { Item = "the example" };

        // The peers load native code on their first solve.
        Array.ForEach(["HIGHS", "SCIP"], solver => new SequenceProgram(example, 2, 2).Solve(solver, 1));
        var firsts = generated
            .Where(row => row.Columns["family"] != "many-batches")
            .GroupBy(row => row.Columns["family"], (_, rows) => rows.First());
        foreach (
            var scenario in published
                .Where((_, index) => index % 45 == 0)
                .Concat(firsts)
                .Select(row => row.Scenario)
                .Prepend(example)
        )
        {
            var result = Planner.Solve(scenario);
            double ours = Seconds(() => Search(scenario), 0.5),
                replayed = Seconds(() => Planner.Solve(scenario), 0.5);
            var (highs, scip) = (Peer(scenario, "HIGHS"), Peer(scenario, "SCIP"));
            double excess = (Math.Min(highs.Cost, scip.Cost) / result.Cost) - 1;
            Check(excess > -1e-9, $"A peer beats {scenario.Item}.");
            Console.WriteLine(
                $"| {scenario.Item} | {Show(ours)} | {Show(replayed)} | {Show(highs.Seconds)} | {Show(scip.Seconds)} | {highs.Solves} "
                    + $"| {Math.Min(highs.Seconds, scip.Seconds) / ours:N0}× | {(Math.Abs(excess) < 1e-9 ? "same" : Words.Percent(excess, 2))} |"
            );
        }
    }

    public void OnReferenceCases()
    {
        Header();
        Family("forward, generated", [.. forward.Select(row => row.Scenario)], forward);
        Family("closed loop, published", [.. published.Select(row => row.Scenario)], published);
        foreach (var family in generated.GroupBy(row => row.Columns["family"]))
        {
            Family(family.Key, [.. family.Select(row => row.Scenario)], [.. family]);
        }
    }

    public void OnFreshCases(int seed, int factor)
    {
        Header();
        foreach (var family in new Generator(seed).All(factor).GroupBy(row => row.Family, row => row.Scenario))
        {
            Family(family.Key, [.. family], []);
        }
    }

    /// <summary>Times are for the whole call: with the replay, and with the further searches that price each limit or explain a clash.</summary>
    public static void WithLimits(int seed, int factor)
    {
        Console.WriteLine(
            "| Cases | Proven optimal | Proven infeasible | Feasible | Undecided | Median | Mean | Widest gap |\n|---|--:|--:|--:|--:|--:|--:|--:|"
        );
        var generator = new Generator(seed);
        var cases = generator
            .All(factor)
            .Concat(Enumerable.Range(0, 100 * factor).Select(_ => (Family: "forward", Scenario: generator.Forward())));
        foreach (var family in cases.GroupBy(row => row.Family, row => generator.Limited(row.Scenario)))
        {
            List<Result> results = [];
            List<double> times = [.. family.Select(scenario => Seconds(() => results.Add(Planner.Solve(scenario)), 0))];
            var counts = ((Status[])[Status.Optimal, Status.Infeasible, Status.Feasible, Status.Invalid]).Select(
                status => results.Count(result => result.Status == status)
            );
            Console.WriteLine(
                $"| {family.Key} | {string.Join(" | ", counts)} | {Show(Median(times))} | {Show(times.Average())} "
                    + $"| {Words.Percent(results.Where(result => result.HasPlan).Max(result => result.Gap), 2)} |"
            );
        }
    }

    private static void Header() =>
        Console.WriteLine("| Cases | Proven | Mean | Median | Slowest | Widest gap |\n|---|--:|--:|--:|--:|--:|");

    private static (double Seconds, double Cost, int Solves) Peer(Scenario scenario, string solver)
    {
        // The peer gets the best of up to three runs; Lotwise gets its mean.
        (double Seconds, double Cost, int Solves) best = (double.PositiveInfinity, 0, 0);
        for (int run = 0; run < 3 && (run == 0 || best.Seconds < 2); run++)
        {
            var procedure = new ThesisProcedure(scenario, solver);
            double cost = 0;
            best = (Math.Min(best.Seconds, Seconds(() => cost = procedure.Run(), 0)), cost, procedure.Solves);
        }

        return best;
    }

    /// <summary>Unproven cases count in the times too, with all the time that they took.</summary>
    private void Family(string name, List<Scenario> scenarios, List<Case> known)
    {
        var results = scenarios.ConvertAll(scenario => Planner.Solve(scenario));
        var times = scenarios.ConvertAll(scenario => Seconds(() => Search(scenario), 0.001));
        foreach (var (result, row) in results.Zip(known))
        {
            Check(result.Cost <= row.KnownCost * (1 + 1e-8), $"{result.Item} is dearer than its known cost.");
        }

        Console.WriteLine(
            $"| {name} | {results.Count(result => result.Status == Status.Optimal):N0} of {results.Count:N0} | {Show(times.Average())} "
                + $"| {Show(Median(times))} | {Show(times.Max())} | {Words.Percent(results.Max(result => result.Gap), 2)} |"
        );
    }

    private void Check(bool holds, string failure) => Failures.AddRange(holds ? [] : [failure]);
}
