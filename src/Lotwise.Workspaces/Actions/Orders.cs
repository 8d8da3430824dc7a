using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Actions;

/// <summary>Confirms runs, shipments and material orders, marks them done, and frees them again.</summary>
public static class Orders
{
    /// <summary>Gives some events a status.</summary>
    /// <remarks>
    /// A shipment is confirmed together with the run that makes it. Otherwise the next schedule would have to find its
    /// units anew, and that run would move.
    /// </remarks>
    /// <exception cref="WorkspaceException">The schedule is no longer the one that the planner saw.</exception>
    public static Change Mark(Snapshot snapshot, IReadOnlyList<SeenEvent> events, OrderStatus status)
    {
        var editor = new PlantEditor(snapshot.Data);
        int marked = 0;
        int furtherRuns = 0;
        foreach (var ofItem in events.GroupBy(seen => seen.Item))
        {
            var item = PlannedItem.Of(snapshot, ofItem.Key);
            var entries = ofItem.Select(seen => seen.FindIn(item)).DistinctBy(entry => entry.Id).ToList();
            marked += entries.Count;
            if (status is OrderStatus.Confirmed or OrderStatus.Done)
            {
                furtherRuns += Confirm(editor, item, entries, isDone: status == OrderStatus.Done);
            }
            else
            {
                Free(editor, item, entries);
            }
        }

        bool keepsSchedule = status is OrderStatus.Confirmed or OrderStatus.Done;
        return new(LabelOf(status, marked, furtherRuns), editor.Changes) { KeepsSchedule = keepsSchedule };
    }

    /// <returns>How many runs were confirmed for the shipments among the events.</returns>
    private static int Confirm(PlantEditor editor, PlannedItem item, List<PlannedEvent> entries, bool isDone)
    {
        if (!item.Line.IsUpToDate && entries.Exists(entry => item.Input.FirmRow(entry.Id) is null))
        {
            Phrase problem = $"{Words.Quote(item.Line.Input.Label)} has changed, and has no new schedule yet.";
            throw WorkspaceException.Stale("line-out-of-date", problem);
        }

        foreach (var entry in entries)
        {
            var row = FirmRows.Ensure(editor, item, entry);
            editor.Set(PlantTable.Firm, row.Id, Columns.Done, isDone ? Columns.Yes : "");
        }

        var runs = entries.Where(entry => item.Input.FirmRow(entry.Id) is null).Select(entry => RunOf(entry, item));
        var unconfirmed = runs.OfType<PlannedEvent>().Except(entries).Where(run => item.Input.FirmRow(run.Id) is null);
        List<PlannedEvent> further = [.. unconfirmed];
        further.ForEach(run => FirmRows.Ensure(editor, item, run));
        return further.Count;
    }

    private static void Free(PlantEditor editor, PlannedItem item, List<PlannedEvent> entries)
    {
        foreach (var row in entries.Select(entry => item.Input.FirmRow(entry.Id)).OfType<TableRow>())
        {
            editor.Remove(PlantTable.Firm, row.Id);
        }
    }

    /// <summary>The run that makes a shipment. It is null for other events, and for units that are on hand.</summary>
    private static PlannedEvent? RunOf(PlannedEvent shipment, PlannedItem item)
    {
        if (shipment.Kind != EventKind.Shipment)
        {
            return null;
        }

        return item.Events.LastOrDefault(entry =>
            entry.Kind == EventKind.Run && entry.BatchKind == shipment.BatchKind && entry.Start < shipment.Start
        );
    }

    private static string LabelOf(OrderStatus status, int marked, int furtherRuns)
    {
        string orders = Words.Count(marked, "order", "orders");
        string label = status switch
        {
            OrderStatus.Confirmed => $"Confirm {orders}",
            OrderStatus.Done => $"Mark {orders} done",
            _ => $"Free {orders}",
        };
        if (furtherRuns == 0)
        {
            return label;
        }

        return $"{label}, and confirm {Words.Count(furtherRuns, "run", "runs")} for the shipments";
    }
}
