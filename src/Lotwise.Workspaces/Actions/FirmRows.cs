using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Actions;

/// <summary>Writes the events of a schedule into the table of firm events.</summary>
internal static class FirmRows
{
    /// <summary>The cells that hold an event where it is.</summary>
    /// <remarks>A run has no end, which follows from its rate and from the line's working time.</remarks>
    public static Dictionary<string, string> CellsOf(string item, PlannedEvent entry) =>
        new()
        {
            [Columns.Item] = item,
            [Columns.Event] = entry.Kind.Word(),
            [Columns.Kind] = entry.BatchKind?.Word() ?? "",
            [Columns.Buyer] = entry.Buyer ?? "",
            [Columns.Start] = CellText.Of(entry.Start),
            [Columns.End] = entry.Kind == EventKind.Run ? "" : CellText.Of(entry.End),
            [Columns.Quantity] = CellText.Of(entry.Quantity),
            [Columns.EventId] = entry.Id,
        };

    /// <summary>The row of an event. It is added if the event is not firm yet.</summary>
    public static TableRow Ensure(PlantEditor editor, PlannedItem item, PlannedEvent entry) =>
        item.Input.FirmRow(entry.Id) ?? editor.Add(PlantTable.Firm, CellsOf(item.Input.Name, entry));
}
