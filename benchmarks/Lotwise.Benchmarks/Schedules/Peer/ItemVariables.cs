namespace Lotwise.Benchmarks.Schedules;

/// <summary>The variables of one item.</summary>
/// <param name="Item">The item.</param>
/// <param name="Kinds">Those of its new units, and then those of its remanufactured units if it has returns.</param>
/// <param name="Material">The material that arrives, in packs' worth, at the start of a period.</param>
/// <param name="Orders">For each period, 1 if an order arrives.</param>
internal sealed record ItemVariables(
    PeerItem Item,
    IReadOnlyList<KindVariables> Kinds,
    RunningTotal Material,
    IReadOnlyList<Linear> Orders
);
