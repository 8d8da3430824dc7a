using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>
/// Whether a report has a schedule. It has one if the user asks for it. A plant gets one unasked too, if it is so small
/// that this takes only seconds.
/// </summary>
/// <param name="Items">The items. With a schedule, their rows can be read more than once.</param>
/// <param name="HasSchedule">Whether they are to be scheduled.</param>
public sealed record ReportScope(Input Items, bool HasSchedule)
{
    private const int MostItemsUnasked = 100;
    private const int MostLinesUnasked = 10;

    /// <summary>The steps for each line of a sketch. They add about a second to a report.</summary>
    private const long SketchSteps = 2_000_000;

    private static readonly OptionName StartOption = new("--start");

    /// <summary>Whether only the names of lines suggest a schedule. It then gets only a short search.</summary>
    private bool IsSketch { get; init; }

    /// <summary>Decides for an input of which no row has been read yet.</summary>
    /// <param name="items">The items.</param>
    /// <param name="hasTables">Whether a forecast or any other table of a plant came with them.</param>
    /// <param name="isAsked">Whether the user gave an option of a schedule.</param>
    /// <param name="warn">Is told if a plant is too large to be scheduled unasked.</param>
    public static ReportScope Of(Input items, bool hasTables, bool isAsked, Action<Diagnostic> warn)
    {
        if (isAsked)
        {
            return new(InMemory(items), HasSchedule: true);
        }

        var lineColumn = new LineColumn(items);
        if (!hasTables && items.Preview.All(row => lineColumn.Of(row) is null))
        {
            return new(items, HasSchedule: false);
        }

        // The rows of a long file stay a stream. A short preview may still be only the start of a file.
        if (items.Preview.Count <= MostItemsUnasked)
        {
            items = InMemory(items);
        }

        int lines = LineColumn.CountLines([.. items.Preview.Select(lineColumn.Of)]);
        bool isSmall = items.Preview.Count <= MostItemsUnasked && lines <= MostLinesUnasked;
        if (!isSmall)
        {
            warn(TooLargeUnasked());
        }

        return new(items, HasSchedule: isSmall) { IsSketch = !hasTables };
    }

    /// <summary>The report's schedule, or null if it has none.</summary>
    /// <param name="options">How hard to search.</param>
    /// <param name="search">Schedules the <see cref="Items"/> with some options.</param>
    public PlantOutcome? Schedule(SolveOptions options, Func<SolveOptions, PlantOutcome> search)
    {
        if (!HasSchedule)
        {
            return null;
        }

        if (!IsSketch || options.WorkLimit <= SketchSteps)
        {
            return search(options);
        }

        var plant = search(options with { WorkLimit = SketchSteps });
        var note = new Diagnostic("schedule-is-sketch", $"This schedule is a sketch, from a short search.").WithRemedy(
            $"For the one to work by, give {StartOption}."
        );
        return plant with { Warnings = [note, .. plant.Warnings] };
    }

    private static Input InMemory(Input items)
    {
        List<Row> rows = [.. items.Rows];
        return items with { Preview = rows, Rows = rows };
    }

    private static Diagnostic TooLargeUnasked()
    {
        Phrase problem =
            $"the report has no schedule, since there are over {MostItemsUnasked} items or {MostLinesUnasked} lines.";
        return new Diagnostic("schedule-left-out", problem).WithRemedy($"To add it, give {StartOption}.");
    }
}
