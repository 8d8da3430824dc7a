using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces;

/// <summary>A workspace at one moment. It never changes, so it can be read on any thread.</summary>
public sealed record Snapshot
{
    /// <summary>
    /// What tells it from every other workspace, also from one with the same file name. A backup keeps it.
    /// </summary>
    public required string Identity { get; init; }

    /// <summary>For a what-if, the identity of the workspace that it was copied from.</summary>
    public string? OriginalIdentity { get; init; }

    /// <summary>It grows with every change of the rows, undo and redo included.</summary>
    public required long Revision { get; init; }

    /// <summary>
    /// It differs whenever the rows or a schedule do, so that a screen can tell that it is out of date.
    /// </summary>
    public Guid Stamp { get; init; } = Guid.NewGuid();

    public required PlantData Data { get; init; }

    /// <summary>The same rows, by item and by line.</summary>
    public required PlantLines Plant { get; init; }

    /// <summary>The lines with their schedules, in the order of their first items.</summary>
    public required IReadOnlyList<PlantLine> Lines { get; init; }

    /// <summary>The change that an undo would take back, or null.</summary>
    public LoggedChange? LastChange { get; init; }

    /// <summary>The change that a redo would make again, or null.</summary>
    public LoggedChange? UndoneChange { get; init; }

    /// <summary>The id of the workspace that this is a what-if of, or null.</summary>
    public string? WhatIfOf { get; init; }

    /// <summary>The day that the plan starts on.</summary>
    public DateOnly Start => Plant.Calendar.Options.Start;

    /// <summary>The last day that is planned.</summary>
    public DateOnly Until => Plant.Calendar.Options.LastDay;

    /// <summary>The beginning of the first day, which is when the stocks on hand are counted.</summary>
    public DateTime StartTime => Start.ToDateTime(TimeOnly.MinValue);

    public PlantLine? FindLine(string key) => Lines.FirstOrDefault(line => line.Input.Key == key);

    /// <exception cref="WorkspaceException">There is no such item.</exception>
    public ItemInput Item(string name)
    {
        if (Plant.FindItem(name) is { } item)
        {
            return item;
        }

        var diagnostic = new Diagnostic("unknown-item", $"The plant has no item {Words.Quote(name)}.");
        throw new WorkspaceException(WorkspaceFault.NotFound, diagnostic.WithValue("value", name));
    }

    public PlantLine LineOf(ItemInput item) => FindLine(PlantLines.KeyOf(item))!;

    /// <summary>The rows that a line would have after some changes which keep it in the plant.</summary>
    public LineInput LineWith(string key, IReadOnlyList<RowChange> changes) =>
        PlantLines.Of(Data.With(changes), Revision + 1, Plant).Lines.First(line => line.Key == key);

    /// <summary>Every item with its line and its schedule, line by line.</summary>
    /// <remarks>After a start the schedules are still packed, so all cores unpack them.</remarks>
    public List<PlannedItem> PlannedItems() =>
        [.. Lines.AsParallel().AsOrdered().SelectMany(line => line.PlannedItems())];

    /// <summary>The newest schedule of each line that has one.</summary>
    public List<LinePlan> Plans() => [.. Lines.Select(line => line.Plan).OfType<LinePlan>()];

    /// <summary>The events of each item that has a schedule, by its name.</summary>
    public Dictionary<string, IReadOnlyList<ScheduledEvent>> EventsByItem()
    {
        return PlannedItems().Where(item => item.Events.Count > 0).ToDictionary(item => item.Input.Name, EventsOf);

        static IReadOnlyList<ScheduledEvent> EventsOf(PlannedItem item) =>
            [.. item.Events.Select(entry => entry.ToScheduled() with { IsFirm = item.IsFirm(entry) })];
    }
}
