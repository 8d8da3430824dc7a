using Lotwise.Planning;
using Lotwise.Studies;

namespace Lotwise.Benchmarks.Library;

/// <summary>
/// Plans with safety stock: how close a long simulation comes to their target fill rate, how long they take, and what
/// they save over adding safety stock to the plan for steady demand.
/// </summary>
internal static class UncertaintyBenchmark
{
    private const int SimulatedCycles = 100_000;
    private const double HalfAPoint = 0.005;

    public static void Run(Generator generator)
    {
        Table.Header("Cases", "Fill rate within half a point", "Furthest off", "Median time", "Slowest", "Saves, mean");
        Measure("forward", generator.ForwardChains(50).Select(generator.Uncertain));
        Measure("`everyday`", generator.ClosedLoops(CaseFamily.Everyday, 100).Select(generator.Uncertain));
        Measure("`busy`", generator.ClosedLoops(CaseFamily.Busy, 15).Select(generator.Uncertain));
    }

    private static void Measure(string name, IEnumerable<Scenario> scenarios)
    {
        var solves = TimedSolve.All(scenarios);
        var times = solves.ConvertAll(solve => solve.Seconds);
        var misses = solves.ConvertAll(MissOfFillRate);
        var savings = solves.ConvertAll(SavingOverSteadyPlan);
        Table.Row(
            name,
            $"{misses.Count(miss => miss <= HalfAPoint)} of {solves.Count}",
            $"{100 * misses.Max():0.00} points",
            Table.Time(times.Median()),
            Table.Time(times.Max()),
            Table.Percent(savings.Average())
        );
    }

    /// <summary>How far the simulated fill rate is from the target.</summary>
    private static double MissOfFillRate(TimedSolve solve)
    {
        var simulation = Simulator.Run(solve.Scenario, solve.Result, new() { Cycles = SimulatedCycles }, default);
        double excess = simulation.FillRate.Mean - solve.Scenario.FillRate!.Value;

        // A plan that needs no safety stock may be above its target.
        bool isMiss = excess < 0 || solve.Result.Stocks?.Safety > 0;
        return isMiss ? Math.Abs(excess) : 0;
    }

    private static double SavingOverSteadyPlan(TimedSolve solve)
    {
        var steadyPlan = Planner.Solve(solve.Scenario with { FillRate = null }).Plan!;
        double costWithSafetyStock = Proof.Replay(solve.Scenario, steadyPlan).Cost;
        return 1 - (solve.Result.Cost / costWithSafetyStock);
    }
}
