namespace Lotwise.Files.Writing;

/// <summary>A component of cost, with its name for people and its name in files.</summary>
internal sealed record CostPart(string Name, string Key, Func<CostBreakdown, double> Of)
{
    /// <summary>How much of it the buyer pays.</summary>
    public Func<CostBreakdown, double> OfBuyer { get; init; } = _ => 0;
}

internal static class CostParts
{
    /// <summary>The parts that add up to a result's cost.</summary>
    public static readonly CostPart[] All =
    [
        new("Setups", "cost_setups", costs => costs.Setups),
        new("Shipments", "cost_shipments", costs => costs.Shipments) { OfBuyer = costs => costs.Shipments },
        new("Material orders", "cost_material_orders", costs => costs.MaterialOrders),
        new("Material in stock", "cost_material_holding", costs => costs.MaterialHolding),
        new("Returns in stock", "cost_returns_holding", costs => costs.ReturnsHolding),
        new("Stock at the vendor", "cost_vendor_holding", costs => costs.VendorHolding),
        new("Stock at the buyer", "cost_buyer_holding", costs => costs.BuyerHolding) { OfBuyer = costs => (1 - costs.CapitalShare) * costs.BuyerHolding },
    ];
}
