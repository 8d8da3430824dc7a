using Lotwise.Model;

namespace Lotwise;

/// <summary>One thing that happens on a schedule. Times are local, to the minute.</summary>
public sealed record ScheduledEvent
{
    /// <summary>Quantities that differ by less than this share differ only by rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>
    /// What tells it from the item's other events. It keeps the one of the previous event that it stands for, even on
    /// another day or with another quantity. Every event of a schedule has one.
    /// </summary>
    public string? Id { get; init; }

    /// <summary>What happens.</summary>
    public EventKind Kind { get; init; }

    /// <summary>New or remanufactured, for a setup, a run or a shipment. Stock on hand is of neither kind.</summary>
    public BatchKind? BatchKind { get; init; }

    /// <summary>For a shipment or a shortage: the buyer, if there are several.</summary>
    public string? Buyer { get; init; }

    /// <summary>When it starts. Only a firm event may start before the schedule does.</summary>
    public DateTime Start { get; init; }

    /// <summary>When it ends, which may be after the horizon.</summary>
    public DateTime End { get; init; }

    /// <summary>Units of product or, for an order, of material.</summary>
    public double Quantity { get; init; }

    /// <summary>The batches in a run; otherwise 0.</summary>
    public int Batches { get; init; }

    /// <summary>Whether it was given as a fact, or frozen, rather than planned.</summary>
    public bool IsFirm { get; init; }

    /// <summary>What needs attention, if anything. For a shortage, what would help.</summary>
    public string? Note => Diagnostic?.Message;

    /// <summary>What the <see cref="Note"/> says, as data.</summary>
    public Diagnostic? Diagnostic { get; internal init; }

    /// <summary>For a run that is under way as the schedule starts: the units that it has made by then.</summary>
    internal double MadeBeforeStart { get; init; }

    /// <inheritdoc cref="FirmEvent.Source"/>
    internal string? Source { get; init; }

    internal bool HasSameQuantity(ScheduledEvent other) => Math.Abs(other.Quantity - Quantity) <= Rounding * Quantity;
}
