using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>All that a line's Gantt chart shows. <c>line.js</c> has the same type.</summary>
internal sealed record LineView
{
    public required string Key { get; init; }

    public required string Label { get; init; }

    public required DateOnly Start { get; init; }

    public required DateOnly Until { get; init; }

    /// <inheritdoc cref="PlantLine.State"/>
    public required PlanState? State { get; init; }

    public required IReadOnlyList<Row> Items { get; init; }

    /// <summary>Its runs, setups and shortages, in order of time.</summary>
    public required IReadOnlyList<EventView> Events { get; init; }

    /// <summary>When it works, overtime included.</summary>
    public required IReadOnlyList<TimePeriod> Open { get; init; }

    public required IReadOnlyList<TimePeriod> Overtime { get; init; }

    /// <summary>The working days that a holiday or a closure takes away.</summary>
    public required IReadOnlyList<DateOnly> Holidays { get; init; }

    public required IReadOnlyList<WeeklyLoad> Weeks { get; init; }

    public required IReadOnlyList<ProblemView> Problems { get; init; }

    public required PlanFigures? Figures { get; init; }

    /// <inheritdoc cref="LinePlan.Before"/>
    public required PlanFigures? Before { get; init; }

    public static LineView Of(Snapshot snapshot, PlantLine line)
    {
        var plan = line.Plan;
        var reading = line.Input.Reading;
        var until = snapshot.Until;
        return new()
        {
            Key = line.Input.Key,
            Label = line.Input.Label,
            Start = snapshot.Start,
            Until = until,
            State = line.State,
            Items = [.. reading.Items.Select(item => RowOf(item, plan))],
            Events = [.. line.PlannedItems().SelectMany(EventsOf).OrderBy(entry => entry.Start)],
            Open = reading.Calendar.OpenPeriods(snapshot.Start, until),
            Overtime = reading.Calendar.Overtime,
            Holidays = reading.Calendar.ClosedDays(snapshot.Start, until),
            Weeks = plan?.Weeks ?? [],
            Problems = [.. ProblemView.Of(snapshot, line)],
            Figures = plan is null ? null : PlanFigures.Of(plan),
            Before = line.IsUpToDate ? plan?.Before : null,
        };
    }

    private static IEnumerable<EventView> EventsOf(PlannedItem item) =>
        item
            .Events.Where(entry => entry.Kind is EventKind.Run or EventKind.Setup or EventKind.Shortage)
            .Select(entry => EventView.Of(item, entry));

    private static Row RowOf(ItemReading reading, LinePlan? plan)
    {
        double pack = reading.Item is { } item ? Runs.PackOf(item.Scenario) : 1;
        return new(reading.Input.Name, reading.Input.Description, pack, plan?.FindItem(reading.Input.Name)?.Refusal);
    }

    /// <summary>An item, with the step of its runs' quantities, and with the reason if it has no schedule.</summary>
    internal sealed record Row(string Item, string? Description, double Pack, Sentence? Refusal);
}
