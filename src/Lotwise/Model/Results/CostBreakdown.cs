namespace Lotwise;

/// <summary>A plan's cost per unit of time, by component and by party.</summary>
public sealed record CostBreakdown
{
    internal CostBreakdown() { }

    /// <summary>Setups for runs of both kinds.</summary>
    public double Setups { get; internal init; }

    /// <summary>Deliveries to the buyer.</summary>
    public double Shipments { get; internal init; }

    /// <summary>Orders from the supplier.</summary>
    public double MaterialOrders { get; internal init; }

    /// <summary>Finished stock at the vendor.</summary>
    public double VendorHolding { get; internal init; }

    /// <summary>Stock at the buyer, safety stock included.</summary>
    public double BuyerHolding { get; internal init; }

    /// <summary>The part of <see cref="BuyerHolding"/> that is safety stock.</summary>
    public double SafetyStock { get; internal init; }

    /// <summary>The part of <see cref="BuyerHolding"/> that agreed minimums add to the safety stock.</summary>
    public double MinimumStock { get; internal init; }

    /// <summary>Material in stock.</summary>
    public double MaterialHolding { get; internal init; }

    /// <summary>Returns that wait to be remanufactured.</summary>
    public double ReturnsHolding { get; internal init; }

    /// <summary>
    /// Unit costs. They count in <see cref="Result.TotalCost"/>, not in <see cref="Result.Cost"/> or the parties'
    /// shares.
    /// </summary>
    public double Units { get; internal init; }

    /// <summary>Disposing of returns. It counts as unit costs do.</summary>
    public double Disposal { get; internal init; }

    /// <summary>The emissions at their price. They count as unit costs do.</summary>
    public double Carbon { get; internal init; }

    /// <summary>
    /// What the vendor pays: setups, material, returns, its own stock and the capital part of the buyer's.
    /// </summary>
    public double Vendor =>
        Setups + MaterialOrders + VendorHolding + MaterialHolding + ReturnsHolding + (CapitalShare * BuyerHolding);

    /// <summary>What the buyer pays: shipments, and the storage part of its stock.</summary>
    public double Buyer => Shipments + ((1 - CapitalShare) * BuyerHolding);

    /// <summary>The part of <see cref="BuyerHolding"/> that the vendor bears, from 0 to 1.</summary>
    public double CapitalShare { get; internal init; }

    /// <summary>Setups, shipments, orders and holding: what the vendor and the buyer pay together.</summary>
    public double Subtotal =>
        Setups + Shipments + MaterialOrders + VendorHolding + BuyerHolding + MaterialHolding + ReturnsHolding;

    /// <summary>Unit, disposal and carbon costs: what the total has beyond the <see cref="Subtotal"/>.</summary>
    public double Charges => Units + Disposal + Carbon;

    /// <summary>All costs.</summary>
    public double Total => Subtotal + Charges;

    internal Emissions? Emissions { get; init; }
}
