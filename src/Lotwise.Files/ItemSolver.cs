using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Scenarios;
using Lotwise.Scheduling;

namespace Lotwise.Files;

/// <summary>Takes one row of an input to its outcome. Whatever is wrong with a row stays with that row.</summary>
internal sealed class ItemSolver(Input input, SolveOptions options)
{
    private readonly ScenarioReader reader = new(input.Columns);

    /// <summary>Plans to price instead of searching, or null.</summary>
    public SavedPlans? Plans { get; init; }

    /// <summary>The calendar to lay each plan on, or null.</summary>
    public ScheduleOptions? Calendar { get; init; }

    public Outcome Solve(Row row, long index, CancellationToken cancellation)
    {
        var scenario = reader.Read(row, out var remarks);
        string? problem = ScenarioReader.Join(remarks, warnings: false);
        var plan = scenario is null ? null : Plans?.For(scenario.Item, index, out problem);
        Result result;
        Schedule? schedule = null;
        try
        {
            result = scenario is null || problem is not null ? Result.Refused(reader.Item(row), Status.Invalid, problem ?? "")
                : plan is null ? Planner.Solve(scenario, options, cancellation)
                : Planner.Price(scenario, plan, options, cancellation);
            schedule = Calendar is null || scenario is null ? null : Scheduler.Lay(scenario, result, Calendar, cancellation);
            result = schedule?.Cycle ?? result;
        }
        catch (InvalidOperationException error)
        {
            // The replay refuted the solver. That must not pass for a result, nor cost the other rows theirs.
            result = Result.Refused(reader.Item(row), Status.Invalid, $"Lotwise failed its own check on this item; please report it. {error.Message}");
        }

        result = !result.HasPlan ? result with { Message = input.Place(row) + result.Message }
            : remarks is null ? result
            : result with { Warning = Words.Join(ScenarioReader.Join(remarks, warnings: true), result.Warning) };
        return new(index, row, scenario, result, result.HasPlan ? schedule : null);
    }
}
