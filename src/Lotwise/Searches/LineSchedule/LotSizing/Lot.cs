namespace Lotwise.Searches.LineSchedule;

/// <summary>A possible run from one breakpoint to another, priced as if its item had the line to itself.</summary>
internal readonly record struct Lot
{
    /// <summary>Its price without its material. It is infinite if the run breaks a limit.</summary>
    public required double Price { get; init; }

    /// <summary>How many more batches each buyer gets than the ideal cycle's batch size would give.</summary>
    public int ExtraBatches { get; init; }

    /// <summary>The worked time at which it starts.</summary>
    public long Start { get; init; }

    /// <summary>The worked time at which it ends.</summary>
    public long End { get; init; }
}
