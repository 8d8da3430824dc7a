using System.Security.Cryptography;
using System.Text;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The orders that a planner has selected from a list. The screen may show only a part of it.</summary>
internal sealed record OrderSelection
{
    /// <summary>The orders that were ticked, or null if the whole list is meant.</summary>
    public IReadOnlyList<SeenEvent>? Only { get; init; }

    /// <summary>The orders of the whole list that are not meant.</summary>
    public IReadOnlyList<SeenEvent> Except { get; init; } = [];

    /// <summary>The <see cref="DigestOf"/> the whole list as the planner saw it.</summary>
    public string? Digest { get; init; }

    /// <summary>A hash that changes whenever an order of a list is added, removed, moved or resized.</summary>
    public static string DigestOf(OrderList list)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.Unicode);
        foreach (var order in list.Orders)
        {
            writer.Write(order.Item);
            writer.Write(order.Event.Id);
            writer.Write(order.Event.Start.Ticks);
            writer.Write(order.Event.Quantity);
        }

        return Convert.ToHexString(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
    }

    /// <exception cref="WorkspaceException">The list no longer has just the orders that the planner saw.</exception>
    public OrderList From(OrderList list)
    {
        var named = (Only ?? Except).ToHashSet();
        bool wantsNamed = Only is not null;
        List<Order> orders = [.. list.Orders.Where(order => named.Contains(order.ToSeen()) == wantsNamed)];
        bool isAsSeen = wantsNamed ? orders.Count >= named.Count : Digest == DigestOf(list);
        if (!isAsSeen)
        {
            throw WorkspaceException.Stale("schedule-changed", $"The orders have changed since you saw them.");
        }

        return list with
        {
            Orders = orders,
        };
    }
}
