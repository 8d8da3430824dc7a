using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>
/// Schedules all items of an input together. Unlike an <see cref="IJob"/>, it reads every row before it works on any.
/// Whatever is wrong with a row becomes that row's result, and the other rows are still scheduled.
/// </summary>
/// <param name="facts">The horizon, the calendars, and what has already been decided.</param>
public sealed class PlantJob(PlantFacts facts)
{
    /// <summary>The most items of a plant. All their schedules are in memory at once.</summary>
    public const int MostItems = 20_000;

    private static readonly OptionName FreezeOption = new("--freeze");
    private static readonly OptionName PreviousOption = new("--previous");
    private static readonly OptionName ItemOption = new("--item");

    /// <summary>Saved plans for the items to keep to, or null.</summary>
    public SavedPlans? Plans { get; init; }

    /// <summary>The names of the items to show, or none for all. The others of their lines are scheduled too.</summary>
    public IReadOnlyCollection<string> ChosenItems { get; init; } = [];

    /// <summary>The steps that all lines together may take. Each gets an equal share, up to the work limit.</summary>
    public long MostSteps { get; init; } = long.MaxValue;

    /// <summary>Reads all rows, and schedules them.</summary>
    /// <param name="input">The items of the facts, or a copy of them whose rows are held in memory.</param>
    /// <param name="options">How hard to search.</param>
    /// <param name="progress">Watches the search and may stop it, or null.</param>
    /// <param name="cancellation">Stops the work, with no result.</param>
    /// <exception cref="UnreadableException">There are too many items, or the options contradict the input.</exception>
    public PlantOutcome Run(
        Input input,
        SolveOptions options,
        ScheduleProgress? progress,
        CancellationToken cancellation
    )
    {
        var rows = new PlantRows(input, facts, Plans, ChosenItems).Read(cancellation);
        List<PlantItem> items = [.. rows.Select(row => row.Item).OfType<PlantItem>()];
        RequirePreviousToFreeze(items);

        var plant = new Plant { Items = items, Calendars = facts.Calendars };
        int lines = LineColumn.CountLines(items.ConvertAll(item => item.Scenario.Line));
        long stepsPerLine = Math.Clamp(MostSteps / Math.Max(1, lines), 1, options.WorkLimit);
        var shared = options with { WorkLimit = stepsPerLine };
        var schedule = Planner.SchedulePlant(plant, facts.Options, shared, progress, cancellation);

        List<Outcome> shown = [];
        List<Diagnostic> warnings = [];
        foreach (var (row, answer) in rows.Zip(Answers(rows, schedule)))
        {
            var result = JobRunner.WithContext(input, answer.Result, row.Row, row.Remarks);
            if (answer.Schedule is not null && !result.HasPlan && row.Remarks is { } remarks)
            {
                // The item has a schedule without a cycle, and a misread cell may be just why it is overloaded.
                result = result with { Warnings = [.. Remark.Warnings(remarks)] };
            }

            if (row.IsShown)
            {
                var outcome = new Outcome(shown.Count, row.Row, row.Scenario, answer with { Result = result });
                shown.Add(outcome with { Description = row.Description });
            }
            else if (answer.Schedule is null)
            {
                warnings.Add(LeftOffLine(result));
            }
        }

        if (stepsPerLine < options.WorkLimit)
        {
            warnings.Add(WorkWasShared(stepsPerLine));
        }

        return new(facts.Options, shown) { WasStopped = schedule.WasStopped, Warnings = warnings };
    }

    /// <summary>The refusal of a plant that is too large.</summary>
    internal static UnreadableException TooManyItems()
    {
        Phrase problem = $"There are more than {Words.Count(MostItems)} items, which is the limit for a schedule.";
        var diagnostic = new Diagnostic("too-many-items", problem)
            .WithValue("limit", MostItems)
            .WithRemedy($"Split the file between lines, or choose some items with {ItemOption}.");
        return new(diagnostic);
    }

    /// <summary>The answer for each row. The plant holds only the rows that could be read.</summary>
    private static IEnumerable<Answer> Answers(List<PlantRow> rows, PlantSchedule schedule)
    {
        var lineOfItem = new ScheduledLine?[schedule.Items.Count];
        foreach (var line in schedule.Lines)
        {
            foreach (int item in line.ItemIndexes)
            {
                lineOfItem[item] = line;
            }
        }

        int next = 0;
        foreach (var row in rows)
        {
            if (row.Refusal is { } refusal)
            {
                yield return new(refusal);
                continue;
            }

            var own = schedule.Items[next];
            yield return new(own.Cycle, own.IsScheduled ? own : null) { Line = lineOfItem[next] };
            next++;
        }
    }

    private static Diagnostic LeftOffLine(Result result)
    {
        var reason = Diagnostic.Join(result.Diagnostics);
        Phrase problem = $"Another item of the line has no schedule, so no time is kept for it. {reason}";
        return new Diagnostic("item-left-off-line", problem).WithValue("item", result.Item);
    }

    private static Diagnostic WorkWasShared(long steps) =>
        new Diagnostic(
            "work-limit-shared",
            $"There are so many lines that each was searched for only {Words.Count(steps)} steps."
        )
            .WithValue("limit", steps)
            .WithRemedy($"For a schedule that may be cheaper, send fewer lines at once, or use the command line.");

    private void RequirePreviousToFreeze(List<PlantItem> items)
    {
        bool hasNoPrevious = items.Count > 0 && items.TrueForAll(item => item.PreviousEvents is null);
        if (facts.Options.FrozenDays > 0 && hasNoPrevious)
        {
            Phrase problem = $"{FreezeOption} keeps the first days of a previous schedule, but there is none.";
            var diagnostic = new Diagnostic("nothing-to-freeze", problem);
            throw new UnreadableException(diagnostic.WithRemedy($"Give one with {PreviousOption}, or leave it out."));
        }
    }
}
