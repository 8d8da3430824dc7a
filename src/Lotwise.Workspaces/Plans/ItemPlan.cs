namespace Lotwise.Workspaces.Plans;

/// <summary>One item's part of a <see cref="LinePlan"/>.</summary>
public sealed record ItemPlan
{
    public required string Name { get; init; }

    /// <summary>Why it has no schedule, or null if it has one.</summary>
    public Sentence? Refusal { get; init; }

    /// <summary>Its setups, runs, shipments, material orders and shortages, in order of time.</summary>
    public IReadOnlyList<PlannedEvent> Events { get; init; } = [];

    /// <summary>
    /// For an item without a schedule, the events of its last one. So a typing mistake, once mended, moves nothing.
    /// </summary>
    public IReadOnlyList<PlannedEvent>? LastEvents { get; init; }

    public IReadOnlyList<PlannedStock> Stocks { get; init; } = [];

    /// <summary>What its setups, shipments, orders and stocks cost from the first day to the last.</summary>
    public double Cost { get; init; }

    public string? Currency { get; init; }

    /// <inheritdoc cref="Schedule.WaitingUnitDays"/>
    public double WaitingUnitDays { get; init; }

    /// <summary>What was assumed, and what else a planner should know.</summary>
    public IReadOnlyList<Sentence> Notes { get; init; } = [];

    public PlannedEvent? FindEvent(string id) => Events.FirstOrDefault(entry => entry.Id == id);
}
