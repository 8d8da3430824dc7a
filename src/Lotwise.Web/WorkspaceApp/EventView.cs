using Lotwise.Workspaces;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>An event of the schedule as the screens get it. <c>events.js</c> has the same type.</summary>
internal sealed record EventView
{
    public required string Id { get; init; }

    public required string Item { get; init; }

    public required string? Description { get; init; }

    /// <summary>The name of its item's line, if that has one.</summary>
    public required string? Line { get; init; }

    public required EventKind Kind { get; init; }

    /// <summary>It is null unless the units are remanufactured, which is the only kind that needs saying.</summary>
    public required BatchKind? BatchKind { get; init; }

    public required string? Buyer { get; init; }

    public required DateTime Start { get; init; }

    public required DateTime End { get; init; }

    public required double Quantity { get; init; }

    public required int Batches { get; init; }

    public required OrderStatus Status { get; init; }

    public required Sentence? Note { get; init; }

    public static EventView Of(ItemEvent each) => Of(each.Item, each.Event);

    /// <summary>An order of the present schedule.</summary>
    public static EventView Of(Order order) =>
        new()
        {
            Id = order.Event.Id,
            Item = order.Item,
            Description = order.Description,
            Line = order.Line,
            Kind = order.Event.Kind,
            BatchKind = order.Event.BatchKind == Lotwise.BatchKind.Remanufactured ? order.Event.BatchKind : null,
            Buyer = order.Buyer,
            Start = order.Event.Start,
            End = order.Event.End,
            Quantity = order.Event.Quantity,
            Batches = order.Event.Batches,
            Status = order.Status!.Value,
            Note = order.Event.Note,
        };

    public static EventView Of(PlannedItem item, PlannedEvent entry) =>
        new()
        {
            Id = entry.Id,
            Item = item.Input.Name,
            Description = item.Input.Description,
            Line = item.Input.Line,
            Kind = entry.Kind,
            BatchKind = entry.BatchKind == Lotwise.BatchKind.Remanufactured ? entry.BatchKind : null,
            Buyer = item.BuyerOf(entry),
            Start = entry.Start,
            End = entry.End,
            Quantity = entry.Quantity,
            Batches = entry.Batches,
            Status = item.StatusOf(entry),
            Note = entry.Note,
        };
}
