namespace Lotwise.Searches.LineSchedule;

/// <summary>All that is decided about a run, apart from its place on the line. Its times follow from that.</summary>
/// <param name="Item">The item's place on the line's list.</param>
/// <param name="Kind">What it makes.</param>
/// <param name="Batches">Its shipments, in the order in which they are made.</param>
internal sealed record RunDraft(int Item, BatchKind Kind, IReadOnlyList<Shipment> Batches)
{
    /// <summary>The fact that it stands for, if it is not planned.</summary>
    public FirmRun? Firm { get; init; }

    /// <summary>The run of the previous schedule that it continues, if any.</summary>
    public PreviousRun? Previous { get; init; }

    /// <summary>The minutes of work by which it aims to start before it must.</summary>
    public long Advance { get; init; }

    /// <summary>
    /// The orders in which its material comes. With 0, the order of an earlier run brings it, if there is one.
    /// </summary>
    public int MaterialOrders { get; init; } = 1;
}
