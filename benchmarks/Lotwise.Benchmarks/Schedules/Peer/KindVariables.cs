namespace Lotwise.Benchmarks.Schedules;

/// <summary>The variables for one kind of one item, new or remanufactured. Each has a value for every period.</summary>
internal sealed record KindVariables(PeerItem Item, BatchKind Kind)
{
    /// <summary>The packs that are made. A pack may be begun in one period and finished in the next.</summary>
    public required RunningTotal Made { get; init; }

    /// <summary>The whole packs that leave, at the end of a period.</summary>
    public required RunningTotal Shipped { get; init; }

    /// <summary>The shipments that they leave in.</summary>
    public required IReadOnlyList<Linear> Shipments { get; init; }

    /// <summary>1 if a run is set up in the period.</summary>
    public required IReadOnlyList<Linear> Setups { get; init; }

    /// <summary>1 if a run goes on from the period before. A last entry, 0, is for after the end.</summary>
    public required IReadOnlyList<Linear> CarriedIn { get; init; }
}
