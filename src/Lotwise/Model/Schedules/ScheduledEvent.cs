using Lotwise.Model;

namespace Lotwise;

/// <summary>A line of a schedule. Times are local, to the minute.</summary>
public sealed record ScheduledEvent
{
    internal ScheduledEvent() { }

    /// <summary>What happens.</summary>
    public EventKind Kind { get; internal init; }

    /// <summary>New or remanufactured, for a setup, a run or a shipment.</summary>
    public BatchKind? BatchKind { get; internal init; }

    /// <summary>For a shipment or a shortage: the buyer, if there are several.</summary>
    public string? Buyer { get; internal init; }

    /// <summary>When it starts.</summary>
    public DateTime Start { get; internal init; }

    /// <summary>When it ends, which may be after the horizon.</summary>
    public DateTime End { get; internal init; }

    /// <summary>Units of product or, for an order, of material.</summary>
    public double Quantity { get; internal init; }

    /// <summary>The batches in a run; otherwise 0.</summary>
    public int Batches { get; internal init; }

    /// <summary>What needs attention, if anything. For a shortage, what would help.</summary>
    public string? Note => Diagnostic?.Message;

    /// <summary>What the <see cref="Note"/> says, as data.</summary>
    public Diagnostic? Diagnostic { get; internal init; }
}
