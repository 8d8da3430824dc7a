using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>A plant's schedule together with the rows of its input, as every format needs them.</summary>
/// <param name="Options">The horizon, and the calendar of the lines that have none of their own.</param>
/// <param name="Items">
/// The items to show, in the order of the input. Those that were only scheduled with them are left out.
/// </param>
public sealed record PlantOutcome(ScheduleOptions Options, IReadOnlyList<Outcome> Items)
{
    /// <summary>Whether the search was stopped before it had used its work limit.</summary>
    public bool WasStopped { get; init; }

    /// <summary>What a reader should know of the schedule as a whole.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>The items that have a schedule.</summary>
    public IEnumerable<ScheduledItem> Scheduled => Items.Select(ScheduledItem.Of).OfType<ScheduledItem>();

    /// <summary>The items that have none. Their results say why.</summary>
    public IEnumerable<Outcome> Unscheduled => Items.Where(item => item.Schedule is null);

    /// <summary>For each line, the first of its items. That item stands for the line.</summary>
    public IEnumerable<ScheduledItem> FirstOfEachLine =>
        Scheduled.DistinctBy(item => item.Line, ReferenceEqualityComparer.Instance);

    /// <summary>The problems of the items and of their lines: the gravest kind first, and then by date.</summary>
    public IReadOnlyList<ItemProblem> ListProblems()
    {
        var ofLines = FirstOfEachLine.SelectMany(item => ProblemsOf(item).Where(entry => entry.IsOfLine));
        var ofItems = Scheduled.SelectMany(item => ProblemsOf(item).Where(entry => !entry.IsOfLine));
        var all = ofLines.Concat(ofItems);
        return [.. all.OrderBy(entry => entry.Problem.Kind).ThenBy(entry => entry.Problem.Start)];
    }

    /// <summary>The number of problems, with the items that have no schedule.</summary>
    public int CountProblems() => ListProblems().Count + Unscheduled.Count();

    /// <summary>How the items differ from the previous schedule, by date. Null if there is no such schedule.</summary>
    public IReadOnlyList<ItemChange>? ListChanges()
    {
        if (Scheduled.All(item => item.Schedule.Changes is null))
        {
            return null;
        }

        return [.. Scheduled.SelectMany(ChangesOf).OrderBy(entry => entry.Change.FirstStart)];
    }

    private static IEnumerable<ItemProblem> ProblemsOf(ScheduledItem item) =>
        item.Schedule.Problems.Select(problem => new ItemProblem(item, problem));

    private static IEnumerable<ItemChange> ChangesOf(ScheduledItem item) =>
        (item.Schedule.Changes ?? []).Select(change => new ItemChange(item, change));
}
