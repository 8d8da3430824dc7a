using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Exchange;

/// <summary>A run, a shipment or a material order, as it is listed and exported.</summary>
/// <param name="Item">The name of its item.</param>
/// <param name="Event">Its times and its quantity.</param>
public sealed record Order(string Item, PlannedEvent Event)
{
    public required string? Description { get; init; }

    /// <summary>The name of its item's line, if that has one.</summary>
    public required string? Line { get; init; }

    /// <summary>Who gets a shipment. It is null for other orders, and for a buyer without a name.</summary>
    public required string? Buyer { get; init; }

    /// <summary>The day that it is listed under. One that began before its schedule stands on the first day.</summary>
    public required DateOnly Day { get; init; }

    /// <summary>It is null in the schedule of an earlier day, which does not keep it.</summary>
    public OrderStatus? Status { get; init; }

    /// <summary>Whether it is a firm event that no schedule holds. Its note says why.</summary>
    public bool IsUnscheduled { get; init; }

    public bool IsFirm => Status is { } status ? status != OrderStatus.Planned : Event.WasFixed;

    public SeenEvent ToSeen() => new(Item, Event.Id, Event.Start, Event.Quantity);
}
