using Lotwise.Files;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>The orders of one line, buyer or week.</summary>
/// <param name="Name">What to call it, such as "Press 1" or "Week of 2027-01-04".</param>
/// <param name="Orders">Its orders, by their start.</param>
public sealed record OrderGroup(string Name, IReadOnlyList<Order> Orders)
{
    private const int DaysOfWeek = 7;

    /// <summary>The first day of a week. It is null for other groups.</summary>
    public DateOnly? Monday { get; init; }

    /// <summary>The groups that have any order: weeks by date, and others by name.</summary>
    public static List<OrderGroup> Of(IReadOnlyList<Order> orders, OrderGrouping grouping) =>
        grouping switch
        {
            OrderGrouping.Line => ByName(orders, order => order.Line, nameOfRest: "No named line"),
            OrderGrouping.Buyer => ByBuyer(orders),
            OrderGrouping.Week => ByWeek(orders),
            _ => Whole("Orders", orders),
        };

    public static DateOnly MondayOf(DateOnly day) =>
        day.AddDays(-((day.DayOfWeek - DayOfWeek.Monday + DaysOfWeek) % DaysOfWeek));

    private static List<OrderGroup> Whole(string name, IEnumerable<Order> orders)
    {
        List<Order> all = [.. orders];
        return all.Count == 0 ? [] : [new(name, all)];
    }

    private static List<OrderGroup> ByName(IEnumerable<Order> orders, Func<Order, string?> nameOf, string nameOfRest)
    {
        var byHavingName = orders.ToLookup(order => nameOf(order) is not null);
        var named = byHavingName[true].GroupBy(nameOf, SameLabel.Comparer);
        var groups = named.Select(group => new OrderGroup(group.Key!, [.. group]));
        var sorted = groups.OrderBy(group => group.Name, StringComparer.OrdinalIgnoreCase);
        return [.. sorted, .. Whole(nameOfRest, byHavingName[false])];
    }

    private static List<OrderGroup> ByBuyer(IReadOnlyList<Order> orders)
    {
        var byBeingShipped = orders.ToLookup(order => order.Event.Kind == EventKind.Shipment);
        var buyers = ByName(byBeingShipped[true], order => order.Buyer, nameOfRest: "No named buyer");
        return [.. buyers, .. Whole("Runs and material orders", byBeingShipped[false])];
    }

    private static List<OrderGroup> ByWeek(IReadOnlyList<Order> orders)
    {
        var weeks = orders.GroupBy(order => MondayOf(order.Day)).OrderBy(week => week.Key);
        return [.. weeks.Select(GroupOf)];

        static OrderGroup GroupOf(IGrouping<DateOnly, Order> week) =>
            new($"Week of {CellText.Of(week.Key)}", [.. week]) { Monday = week.Key };
    }
}
