using Lotwise.Model;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Actions;

/// <summary>An event of the schedule as a planner saw it on a screen.</summary>
/// <param name="Item">The name of its item.</param>
/// <param name="Id">Its id.</param>
/// <param name="Start">When it starts.</param>
/// <param name="Quantity">Its units.</param>
public sealed record SeenEvent(string Item, string Id, DateTime Start, double Quantity)
{
    /// <summary>The event in an item's schedule, or among its firm events.</summary>
    /// <exception cref="WorkspaceException">The schedule has it no longer, or has it with other figures.</exception>
    public PlannedEvent FindIn(PlannedItem item)
    {
        var entry = item.Plan?.FindEvent(Id) ?? UnscheduledEvents.Of(item).FirstOrDefault(firm => firm.Id == Id);
        if (entry is { IsOrder: true } && entry.Start == Start && entry.Quantity == Quantity)
        {
            return entry;
        }

        Phrase problem = $"The schedule of {Words.Quote(Item)} has changed since you saw it, so nothing was saved.";
        throw WorkspaceException.Stale("schedule-changed", problem);
    }
}
