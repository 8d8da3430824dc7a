using Lotwise.Model;

namespace Lotwise;

/// <summary>An item of a plant, with what has already been decided for it.</summary>
/// <param name="Scenario">Its chain, with its line, its forecast and its stocks on hand.</param>
public sealed record PlantItem(Scenario Scenario)
{
    /// <summary>Open orders, shipments on the road, and runs that are under way or pinned.</summary>
    public IReadOnlyList<FirmEvent> FirmEvents { get; init; } = [];

    /// <summary>Its events in an earlier schedule, to stay close to. Null if there is no earlier schedule.</summary>
    public IReadOnlyList<ScheduledEvent>? PreviousEvents { get; init; }

    /// <summary>A cycle whose runs and batches the schedule keeps to, unless that leaves a buyer short.</summary>
    public PlanDecisions? Plan { get; init; }
}
