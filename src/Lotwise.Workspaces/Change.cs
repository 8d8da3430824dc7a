using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces;

/// <summary>Something that a planner does in one step, and undoes in one.</summary>
/// <param name="Label">What it is called in the list of changes, such as "Confirm 3 orders".</param>
/// <param name="Rows">The rows that it adds, changes and removes.</param>
public sealed record Change(string Label, IReadOnlyList<RowChange> Rows)
{
    /// <summary>Whether it only makes firm what the schedule holds already, so that no line is planned again.</summary>
    public bool KeepsSchedule { get; init; }

    /// <summary>Each item's events in a schedule from elsewhere, for the next one to stay close to.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<ScheduledEvent>>? PreviousEvents { get; init; }

    /// <summary>
    /// Schedules that were made for the changed plant. Each is taken if its line has just those rows.
    /// </summary>
    public IReadOnlyList<LinePlan> Plans { get; init; } = [];
}
