namespace Lotwise.Searches.LineSchedule;

/// <summary>A run of the previous schedule, which people may already have prepared for.</summary>
internal sealed record PreviousRun
{
    public required BatchKind Kind { get; init; }

    public required double Units { get; init; }

    /// <summary>The worked time at which it started.</summary>
    public required long Start { get; init; }

    /// <summary>The worked time at which the day of its start began.</summary>
    public required long StartOfDay { get; init; }

    /// <summary>The worked time at which that day ended.</summary>
    public required long EndOfDay { get; init; }

    /// <summary>Its shipments, as far as they are known.</summary>
    public required IReadOnlyList<Shipment> Batches { get; init; }

    /// <inheritdoc cref="RunDraft.MaterialOrders"/>
    public required int MaterialOrders { get; init; }

    /// <summary>What it is worth that a run keeps its day and its quantity.</summary>
    public required double Reward { get; init; }
}
