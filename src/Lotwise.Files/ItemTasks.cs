using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Studies;

namespace Lotwise.Files;

/// <summary>A row that has been read, with the saved plan for it if there is one.</summary>
internal readonly record struct Item(
    Scenario Scenario,
    PlanOutline? Given,
    SolveOptions Options,
    ScenarioReader Reader,
    Row Row,
    CancellationToken Cancellation
)
{
    public VariedScenario Subject => new(Scenario, Reader.Shares(Row));

    public ParallelSolver Solver => new(Options, Cancellation);
}

/// <summary>What came of an item: its plan or why there is none, and whatever else was asked for.</summary>
internal readonly record struct Answer(
    Result Result,
    Schedule? Schedule = null,
    Sweep? Sweep = null,
    IReadOnlyList<Influence>? Influences = null,
    IReadOnlyList<Comparison>? Comparisons = null,
    Simulation? Simulation = null
);

internal delegate Answer ItemTask(Item item);

/// <summary>What each command does with an item.</summary>
internal static class ItemTasks
{
    public static Answer Solve(Item item) =>
        new(
            item.Given is null
                ? Planner.Solve(item.Scenario, item.Options, item.Cancellation)
                : Planner.Price(item.Scenario, item.Given, item.Options, item.Cancellation)
        );

    public static ItemTask Schedule(ScheduleOptions calendar) =>
        item =>
            Scheduler.Lay(
                item.Scenario,
                Solve(item).Result,
                calendar,
                new(item.Options.WorkLimit, item.Options.Allowance, item.Cancellation)
            )
                is var schedule
            && schedule.Cycle.HasPlan
                ? new(schedule.Cycle, schedule)
                : new(schedule.Cycle);

    public static ItemTask Simulate(SimulationOptions draws) =>
        item => Simulated(item, Solve(item).Result, draws) is var run ? new(run.Cycle, Simulation: run) : default;

    /// <summary>The result stands for the whole sweep, and has a plan only if every point does.</summary>
    public static ItemTask Sweep(IReadOnlyList<VariedField> fields) =>
        item =>
        {
            List<Variation> variations = [];
            foreach (var field in fields)
            {
                if (field.For(item.Scenario, out string? problem) is not { } variation)
                {
                    return new(Result.Refused(item.Scenario.Item, Status.Invalid, problem ?? ""));
                }

                variations.Add(variation);
            }

            var sweep = Sweeper.Run(item.Subject, variations, item.Solver);
            return new(
                sweep.Points.Select(point => point.Result).Where(result => !result.HasPlan).ToList()
                    is [var first, ..] without
                    ? first with
                    {
                        Message =
                            $"{Words.Count(without.Count)} of {Words.Count(sweep.Points.Count, "point", "points")} {(without.Count == 1 ? "has no plan" : "have no plan. The first")}: {first.Message}",
                    }
                    : sweep.Points[sweep.Points.Count / 2].Result,
                Sweep: sweep
            );
        };

    public static ItemTask Rank(double change) =>
        item =>
            Solve(item).Result is var today
                ? new(today, Influences: Influences.Of(item.Subject, today, change, item.Solver))
                : default;

    /// <summary>The result is the best plan with no decision fixed.</summary>
    public static ItemTask Compare(IReadOnlyCollection<Topic>? topics, SecondScenario? second = null) =>
        item =>
        {
            string? problem = null;
            var scenario = second?.Invoke(item, out problem);
            if (problem is not null)
            {
                return new(Result.Refused(item.Scenario.Item, Status.Invalid, problem));
            }

            var comparer = new PlanComparer(item.Scenario, item.Solver);
            var current =
                item.Given is not null && comparer.Best.HasPlan ? comparer.WithCurrent(Solve(item).Result) : null;
            var other = comparer.Best.HasPlan && scenario is not null ? comparer.WithScenario(scenario) : null;
            return new(
                comparer.Best,
                Comparisons:
                [
                    .. new[] { current, other }.OfType<Comparison>(),
                    .. comparer.Compare(topics).Where(each => each.Topic != current?.Topic),
                ]
            );
        };

    /// <summary>All that a report shows of an item. Fixed decisions are kept in its plan, and a saved plan is set beside the best.</summary>
    public static Answer Report(Item item)
    {
        var answer = Rank(Influences.UsualChange)(item with { Given = null });
        var run = item.Scenario.IsUncertain ? Simulated(item, answer.Result, new()) : null;
        return answer with
        {
            Comparisons = Compare(null)(item).Comparisons,
            Simulation = run?.Cycle.HasPlan == true ? run : null,
        };
    }

    private static Simulation Simulated(Item item, Result cycle, SimulationOptions draws) =>
        Simulator.Run(
            item.Scenario,
            cycle,
            draws,
            new(item.Options.WorkLimit, item.Options.Allowance, item.Cancellation)
        );
}
