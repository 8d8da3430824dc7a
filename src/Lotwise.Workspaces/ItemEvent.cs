using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces;

/// <summary>An event of the schedule, with its item.</summary>
public sealed record ItemEvent(PlannedItem Item, PlannedEvent Event)
{
    public OrderStatus Status => Item.StatusOf(Event);

    public SeenEvent ToSeen() => new(Item.Input.Name, Event.Id, Event.Start, Event.Quantity);
}
