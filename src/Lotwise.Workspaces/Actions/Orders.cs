using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Actions;

/// <summary>Confirms runs, shipments and material orders, marks them done, and frees them again.</summary>
public static class Orders
{
    /// <summary>Gives some events a status.</summary>
    /// <remarks>
    /// An order that is done is only opened again if all the others are done too. So a whole week can be confirmed or
    /// freed without losing what has happened in it.
    /// </remarks>
    /// <exception cref="WorkspaceException">The schedule is no longer the one that the planner saw.</exception>
    public static Change Mark(Snapshot snapshot, IReadOnlyList<SeenEvent> events, OrderStatus status)
    {
        var orders = events.GroupBy(seen => seen.Item).SelectMany(ofItem => Find(snapshot, ofItem));
        var distinct = orders.DistinctBy(order => new { order.Item.Input, order.Event.Id }).ToList();
        var notDone = distinct.FindAll(order => order.Status != OrderStatus.Done);
        var chosen = notDone.Count > 0 ? notDone : distinct;
        if (status is OrderStatus.Confirmed or OrderStatus.Done)
        {
            return Confirm(snapshot, chosen.FindAll(order => order.Status != status), status == OrderStatus.Done);
        }

        return Free(snapshot, chosen.FindAll(order => RowOf(order) is not null));
    }

    private static IEnumerable<ItemEvent> Find(Snapshot snapshot, IGrouping<string, SeenEvent> ofItem)
    {
        var item = PlannedItem.Of(snapshot, ofItem.Key);
        return ofItem.Select(seen => new ItemEvent(item, seen.FindIn(item)));
    }

    private static TableRow? RowOf(ItemEvent order) => order.Item.Input.FirmRow(order.Event.Id);

    private static Change Confirm(Snapshot snapshot, List<ItemEvent> orders, bool isDone)
    {
        var open = orders.FindAll(order => RowOf(order) is null);
        open.ForEach(order => order.Item.Line.RequireUpToDate());

        var editor = new PlantEditor(snapshot.Data);
        foreach (var order in orders)
        {
            var row = FirmRows.Ensure(editor, order.Item, order.Event);
            editor.Set(PlantTable.Firm, row.Id, Columns.Done, isDone ? Columns.Yes : "");
        }

        var runs = FurtherRuns(open);
        runs.ForEach(run => FirmRows.Ensure(editor, run.Item, run.Event));
        string label = isDone ? $"Mark {Count(orders)} done" : $"Confirm {Count(orders)}";
        if (runs.Count > 0)
        {
            label += $", and confirm {Words.Count(runs.Count, "run", "runs")} for the shipments";
        }

        return new(label, editor.Changes) { KeepsSchedule = true };
    }

    /// <summary>
    /// A shipment is confirmed together with the run that makes it. Otherwise the next schedule would have to find its
    /// units anew, and that run would move.
    /// </summary>
    private static List<ItemEvent> FurtherRuns(List<ItemEvent> open)
    {
        var runs = open.Select(RunOf).OfType<ItemEvent>();
        return [.. runs.Except(open).Where(run => RowOf(run) is null)];
    }

    /// <summary>What began before the first day cannot be planned again. Freeing it would lose its units.</summary>
    private static Change Free(Snapshot snapshot, List<ItemEvent> firm)
    {
        var ahead = firm.FindAll(order => order.Event.Start >= snapshot.StartTime);
        int underWay = firm.Count - ahead.Count;
        if (ahead.Count == 0 && underWay > 0)
        {
            Phrase problem = $"What is under way already cannot be planned again.";
            Phrase remedy = $"If it was cancelled, remove it from the open orders.";
            throw WorkspaceException.Refused("order-under-way", problem, remedy);
        }

        var editor = new PlantEditor(snapshot.Data);
        ahead.ForEach(order => editor.Remove(PlantTable.Firm, RowOf(order)!.Id));
        string label = $"Free {Count(ahead)}";
        if (underWay > 0)
        {
            label += $", and keep {Words.Count(underWay, "that is", "that are")} under way";
        }

        return new(label, editor.Changes);
    }

    /// <summary>The run that makes a shipment. It is null for other events, and for units that are on hand.</summary>
    private static ItemEvent? RunOf(ItemEvent order)
    {
        var shipment = order.Event;
        if (shipment.Kind != EventKind.Shipment)
        {
            return null;
        }

        var run = order.Item.Events.LastOrDefault(entry =>
            entry.Kind == EventKind.Run && entry.BatchKind == shipment.BatchKind && entry.Start < shipment.Start
        );
        return run is null ? null : new(order.Item, run);
    }

    private static string Count(List<ItemEvent> orders) => Words.Count(orders.Count, "order", "orders");
}
