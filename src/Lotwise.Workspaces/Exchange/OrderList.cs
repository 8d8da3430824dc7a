using Lotwise.Model;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Exchange;

/// <summary>The orders of a workspace's stored schedules, or some of them.</summary>
/// <param name="Plant">The plant's name.</param>
/// <param name="Start">The first day of the schedule.</param>
/// <param name="Until">Its last day.</param>
/// <param name="Orders">The orders. They stand by their start once they have been through <see cref="Where"/>.</param>
public sealed record OrderList(string Plant, DateOnly Start, DateOnly Until, IReadOnlyList<Order> Orders)
{
    /// <summary>What the list lacks, and why.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>All orders of the present schedule, and the firm events that it does not hold.</summary>
    public static OrderList Of(Snapshot snapshot)
    {
        var items = snapshot.PlannedItems();
        List<Order> orders = [.. items.SelectMany(item => OrdersOf(item, snapshot.Start))];
        return new(snapshot.Data.Settings.Name, snapshot.Start, snapshot.Until, orders)
        {
            Warnings = OrderWarnings.Of(snapshot, items),
        };
    }

    /// <summary>All orders of the last schedule of a day, with the descriptions that the items have now.</summary>
    /// <param name="workspace">The workspace.</param>
    /// <param name="day">One of its <see cref="Workspace.ScheduleDays"/>, or null for the present schedule.</param>
    /// <exception cref="WorkspaceException">That day has no schedule.</exception>
    public static OrderList Of(Workspace workspace, DateOnly? day)
    {
        var snapshot = workspace.Read();
        if (day is not { } earlier || earlier == snapshot.Start)
        {
            return Of(snapshot);
        }

        var plans = workspace.ScheduleOf(earlier);
        if (plans.Count == 0)
        {
            throw NoSchedule(workspace, earlier);
        }

        List<Order> orders = [.. plans.SelectMany(plan => OrdersOf(plan, snapshot))];
        return new(snapshot.Data.Settings.Name, earlier, plans.Max(plan => plan.Until), orders)
        {
            Warnings = OrderWarnings.Of(plans),
        };
    }

    /// <summary>The orders that match a filter, by their start.</summary>
    public OrderList Where(OrderFilter filter) =>
        this with
        {
            Orders = [.. Orders.Where(filter.Matches).OrderBy(order => order.Event.Start)],
        };

    private static IEnumerable<Order> OrdersOf(PlannedItem item, DateOnly start)
    {
        var scheduled = item.Events.Where(entry => entry.IsOrder).Select(OrderOf);
        var unscheduled = UnscheduledEvents.Of(item).Select(entry => OrderOf(entry) with { IsUnscheduled = true });
        return scheduled.Concat(unscheduled);

        Order OrderOf(PlannedEvent entry) =>
            new(item.Input.Name, entry)
            {
                Description = item.Input.Description,
                Line = item.Line.Input.Name,
                Buyer = item.BuyerOf(entry),
                Day = DayOf(entry, start),
                Status = item.StatusOf(entry),
            };
    }

    private static IEnumerable<Order> OrdersOf(LinePlan plan, Snapshot now)
    {
        string? line = now.FindLine(plan.Line)?.Input.Name ?? PlantLines.NameInKey(plan.Line);
        foreach (var item in plan.Items)
        {
            var input = now.Plant.FindItem(item.Name);
            foreach (var entry in item.Events.Where(entry => entry.IsOrder))
            {
                string? buyer = entry.Buyer ?? input?.Shared(Columns.Buyer);
                yield return new(item.Name, entry)
                {
                    Description = input?.Description,
                    Line = line,
                    Buyer = entry.Kind == EventKind.Shipment ? buyer : null,
                    Day = DayOf(entry, plan.Start),
                };
            }
        }
    }

    private static DateOnly DayOf(PlannedEvent entry, DateOnly firstDay)
    {
        var day = DateOnly.FromDateTime(entry.Start);
        return day < firstDay ? firstDay : day;
    }

    private static WorkspaceException NoSchedule(Workspace workspace, DateOnly day)
    {
        var diagnostic = new Diagnostic("unknown-schedule", $"There is no schedule of {CellText.Of(day)}.");
        if (workspace.ScheduleDays() is [var last, ..] days)
        {
            Phrase remedy = $"The first is of {CellText.Of(days[^1])}, and the last of {CellText.Of(last)}.";
            diagnostic = diagnostic.WithRemedy(remedy);
        }

        return new(WorkspaceFault.NotFound, diagnostic.WithValue("value", CellText.Of(day)));
    }
}
