using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The first screen: what is wrong, what to do this week, and what has changed.</summary>
internal static class TodayScreen
{
    /// <summary>Each list of the screen shows at most so many entries, and says how many more there are.</summary>
    private const int MostEntries = 50;

    private const int DaysOfWeek = 7;

    /// <summary>Changes further ahead than this need nothing from the planner yet.</summary>
    private const int DaysOfChanges = 28;

    public static ScreenPage Page { get; } = new("today", "Today") { Styles = ["workspace/today.css"] };

    public static void Map(ScreenRoutes routes)
    {
        routes.Page(Page);
        routes.Get("today", View);
        routes.Change<ChosenRemedy>("remedy", (snapshot, body) =>
            Remedies.Apply(snapshot, body.Line, body.Fingerprint, body.Remedy)
        );
        routes.Change<OverdueAnswer[]>("overdue", OverdueAnswer.Apply);
    }

    private static object View(ScreenRequest request)
    {
        var snapshot = request.Workspace.Read();
        var items = snapshot.PlannedItems();
        var week = OrdersBefore(items, snapshot.StartTime, snapshot.StartTime.AddDays(DaysOfWeek));
        bool isBySize = request.Parameters["order"] == "size";
        int mostProblems = request.Parameters["problems"] == "all" ? int.MaxValue : MostEntries;
        return new
        {
            Figures = PlanFigures.Of(snapshot.Plans()),
            Problems = Excerpt.Of(ProblemView.Of(snapshot, isBySize), mostProblems, problem => problem),
            Unscheduled = Excerpt.Of(items.Where(item => item.Plan?.Refusal is not null), MostEntries, RefusalOf),
            UnusedRows = snapshot.Plant.UnusedRows.CountBy(row => row.Table).Select(UnusedRowsOf),
            Overdue = Excerpt.Of(OpenEvent.Overdue(snapshot), MostEntries, OverdueView.Of),
            Runs = Excerpt.Of(week[EventKind.Run], MostEntries, EventView.Of),
            Shipments = Excerpt.Of(week[EventKind.Shipment], MostEntries, EventView.Of),
            MaterialOrders = Excerpt.Of(week[EventKind.MaterialOrder], MostEntries, EventView.Of),
            Changes = Excerpt.Of(Changes(snapshot, items), MostEntries, ChangeOf),
            ChangedSince = snapshot.Lines.Max(line => line.Baseline?.Start),
            Notes = Excerpt.Of(items.Where(item => item.Plan?.Notes.Count > 0), MostEntries, NotesOf),
        };
    }

    /// <summary>A run that is under way still needs the line. A delivery that is on its way needs nothing.</summary>
    private static ILookup<EventKind, ItemEvent> OrdersBefore(List<PlannedItem> items, DateTime start, DateTime end)
    {
        var events = items.SelectMany(item => item.Events.Where(IsDue).Select(entry => new ItemEvent(item, entry)));
        return events.OrderBy(each => each.Event.Start).ToLookup(each => each.Event.Kind);

        bool IsDue(PlannedEvent entry) => entry.Start < end && (entry.Start >= start || entry.Kind == EventKind.Run);
    }

    private static IEnumerable<EventChange> Changes(Snapshot snapshot, List<PlannedItem> items)
    {
        var end = snapshot.StartTime.AddDays(DaysOfChanges);
        var changes = items.AsParallel().AsOrdered().SelectMany(EventChange.Of).AsSequential();
        return changes.Where(change => change.Start < end).OrderBy(change => change.Start);
    }

    private static object ChangeOf(EventChange change) =>
        new
        {
            Before = change.Before is null ? null : EventView.Of(change.Item, change.Before),
            After = change.After is null ? null : EventView.Of(change.Item, change.After),
        };

    private static object RefusalOf(PlannedItem item) =>
        new
        {
            Item = item.Input.Name,
            item.Input.Description,
            Reason = item.Plan!.Refusal,
        };

    private static object NotesOf(PlannedItem item) =>
        new
        {
            Item = item.Input.Name,
            item.Input.Description,
            item.Plan!.Notes,
        };

    private static object UnusedRowsOf(KeyValuePair<Workspaces.Data.PlantTable, int> rows) =>
        new { Table = rows.Key, Count = rows.Value };

    private sealed record ChosenRemedy(string Line, string Fingerprint, string Remedy);
}
