using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Studies;

namespace Lotwise.Jobs;

/// <summary>A row that has been read, with the saved plan for it if there is one.</summary>
public readonly record struct Item(
    Scenario Scenario,
    PlanDecisions? Given,
    SolveOptions Options,
    ScenarioReader Reader,
    Row Row,
    CancellationToken Cancellation
)
{
    public ScenarioStudy Study => new(Scenario, Options, Cancellation) { Shares = Reader.Shares(Row) };
}

public delegate Answer ItemTask(Item item);

/// <summary>What each command does with an item.</summary>
public static class ItemTasks
{
    public static Answer Solve(Item item) =>
        new(
            item.Given is null
                ? Planner.Solve(item.Scenario, item.Options, item.Cancellation)
                : Planner.PriceDecisions(item.Scenario, item.Given, item.Options, item.Cancellation)
        );

    public static ItemTask Schedule(ScheduleOptions calendar) =>
        item =>
            Planner.ScheduleCycle(item.Scenario, Solve(item).Result, calendar, item.Options, item.Cancellation)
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
                if (field.For(item.Scenario, out var problem) is not { } variation)
                {
                    return new(Result.Refused(item.Scenario.Item, Status.Invalid, problem?.Message ?? ""));
                }

                variations.Add(variation);
            }

            var sweep = item.Study.Sweep(variations);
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
            Solve(item).Result is var today ? new(today, Influences: item.Study.Sensitivity(today, change)) : default;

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

            var comparer = PlanComparer.For(item.Scenario, item.Options, item.Cancellation);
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
        var answer = Rank(ScenarioStudy.UsualChange)(item with { Given = null });
        var run = item.Scenario.IsUncertain ? Simulated(item, answer.Result, new()) : null;
        return answer with
        {
            Comparisons = Compare(null)(item).Comparisons,
            Simulation = run?.Cycle.HasPlan == true ? run : null,
        };
    }

    private static Simulation Simulated(Item item, Result cycle, SimulationOptions draws) =>
        item.Study.Simulate(cycle, draws);
}
