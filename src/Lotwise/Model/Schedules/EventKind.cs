namespace Lotwise;

/// <summary>What happens on a schedule. Events at the same minute stand in this order.</summary>
public enum EventKind
{
    /// <summary>A batch leaves the vendor at the start, and reaches the buyer at the end.</summary>
    Shipment,

    /// <summary>Material is ordered at the start, for delivery at the end.</summary>
    MaterialOrder,

    /// <summary>The line is set up for the next run. Only where that takes time.</summary>
    Setup,

    /// <summary>The line makes one kind, with one setup, in the working hours from the start to the end.</summary>
    Run,

    /// <summary>
    /// The buyer is out of stock from the start to the end. Demand waits, and the quantity is the most that does.
    /// </summary>
    Shortage,
}
