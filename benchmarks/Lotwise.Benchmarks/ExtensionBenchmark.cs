using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Studies;
using static Lotwise.Benchmarks.Timing;

namespace Lotwise.Benchmarks;

/// <summary>What goes beyond the thesis: how much of it is proven, how long it takes, and what it saves over the thesis's model. Times are for the whole call.</summary>
internal sealed class ExtensionBenchmark(int seed, List<string> failures)
{
    private readonly Generator generator = new(seed);

    public void Run()
    {
        var everyday = Cases
            .Read("generated-closed-loop")
            .Where(row => row.Columns["family"] == "everyday")
            .Select(row => row.Scenario)
            .ToList();
        var twenty = Cases.Extensions("buyers-5")[0];
        Console.WriteLine(
            "| Cases | Proven | Median time | Slowest | Median gap | Widest gap | Saves, median | Saves, most | Over |\n|---|--:|--:|--:|--:|--:|--:|--:|---|"
        );
        Row(
            "reference `everyday`, idle time anywhere",
            everyday.Select(s => s with { IdleTime = IdleTime.Anywhere }),
            "idle time at the end",
            s => s with { IdleTime = null }
        );
        Row(
            "idle time anywhere",
            Loops(100).Select(s => s with { IdleTime = IdleTime.Anywhere }),
            "idle time at the end",
            s => s with { IdleTime = null }
        );
        Row("setup times", Loops(100).Select(generator.WithSetupTimes));
        foreach (int buyers in (int[])[2, 5, 20])
        {
            Row(
                $"{buyers} buyers, forward",
                Enumerable.Range(0, 20).Select(_ => generator.WithBuyers(generator.Forward(), buyers)),
                "blocks",
                InBlocks
            );
        }

        Row("`buyers-5`, with 20 buyers", [twenty.Scenario], "blocks", InBlocks);
        Row("3 buyers, closed loop", Loops(20).Select(s => generator.WithBuyers(s, 3)), "blocks", InBlocks);
        Row("`remanufacture: best`", Loops(100).Select(generator.Choosing), "all", s =>
            s with
            {
                Remanufacture = null,
            }
        );
        Row("a cap on emissions", Loops(100).Select(generator.Capped));
        failures.AddRange(
            Planner.Solve(twenty.Scenario).Cost > twenty.KnownCost ? ["buyers-5 is dearer than its known cost."] : []
        );

        Console.WriteLine(
            "\n| Cases | Fill rate within half a point | Furthest off | Median time | Slowest | Saves, mean |\n|---|--:|--:|--:|--:|--:|"
        );
        Uncertain("forward", Enumerable.Range(0, 50).Select(_ => generator.Forward()));
        Uncertain("`everyday`", Loops(100));
        Uncertain("`busy`", Enumerable.Range(0, 15).Select(_ => generator.ClosedLoop("busy")));

        static Scenario InBlocks(Scenario scenario) => scenario with { DeliveryOrder = DeliveryOrder.Blocks };
    }

    private static List<(Scenario Scenario, Result Result, double Seconds)> Solve(IEnumerable<Scenario> scenarios) =>
        scenarios
            .ToList()
            .ConvertAll(scenario =>
            {
                Result? result = null;
                double seconds = Seconds(() => result = Planner.Solve(scenario), 0);
                return (scenario, result!, seconds);
            });

    private static string Percent(double share) => Words.Percent(share, 2);

    private static void Row(
        string name,
        IEnumerable<Scenario> scenarios,
        string over = "",
        Func<Scenario, Scenario>? plain = null
    )
    {
        var runs = Solve(scenarios);
        var savings = plain is null
            ? []
            : runs.ConvertAll(run =>
                Planner.Solve(plain(run.Scenario)) is var other
                    ? Math.Max(0, Math.Round(run.Result.SavingOver(other) / other.Cost, 9))
                    : 0
            );
        Console.WriteLine(
            $"| {name} | {runs.Count(run => run.Result.Status == Status.Optimal)} of {runs.Count} | {Show(Median(runs.Select(run => run.Seconds)))} | {Show(runs.Max(run => run.Seconds))} "
                + $"| {Percent(Median(runs.Select(run => run.Result.Gap)))} | {Percent(runs.Max(run => run.Result.Gap))} "
                + (plain is null ? "| | | |" : $"| {Percent(Median(savings))} | {Percent(savings.Max())} | {over} |")
        );
    }

    private IEnumerable<Scenario> Loops(int count) =>
        Enumerable.Range(0, count).Select(_ => generator.ClosedLoop("everyday"));

    /// <summary>A plan that needs no safety stock may be above its target.</summary>
    private void Uncertain(string name, IEnumerable<Scenario> scenarios)
    {
        var runs = Solve(scenarios.Select(generator.Uncertain));
        var misses = runs.ConvertAll(run =>
            Simulator.Run(run.Scenario, run.Result, new() { Cycles = 100_000 }, default).FillRate.Mean
                - run.Scenario.FillRate
                is { } miss
            && (miss < 0 || run.Result.Stocks?.Safety > 0)
                ? Math.Abs(miss)
                : 0
        );
        var savings = runs.ConvertAll(run =>
            1
            - (
                run.Result.Cost
                / Proof.Replay(run.Scenario, Planner.Solve(run.Scenario with { FillRate = null }).Plan!).Cost
            )
        );
        Console.WriteLine(
            $"| {name} | {misses.Count(miss => miss <= 0.005)} of {runs.Count} | {100 * misses.Max():0.00} points | {Show(Median(runs.Select(run => run.Seconds)))} "
                + $"| {Show(runs.Max(run => run.Seconds))} | {Percent(savings.Average())} |"
        );
    }
}
