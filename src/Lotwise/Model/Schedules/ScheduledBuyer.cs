namespace Lotwise;

/// <summary>One buyer's stock on a schedule, in units.</summary>
public sealed record ScheduledBuyer
{
    internal ScheduledBuyer(string name, double stockOnHand, double maximumStock)
    {
        Name = name;
        StockOnHand = stockOnHand;
        MaximumStock = maximumStock;
    }

    /// <summary>The buyer.</summary>
    public string Name { get; }

    /// <summary>At the start: as given, or else as the schedule needs it.</summary>
    public double StockOnHand { get; }

    /// <summary>The highest, just after a delivery.</summary>
    public double MaximumStock { get; }

    /// <summary>
    /// The level that the stock is kept above: the larger of the agreed minimum and the safety stock.
    /// </summary>
    public double RequiredStock { get; internal init; }
}
