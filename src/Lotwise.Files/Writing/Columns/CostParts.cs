namespace Lotwise.Files.Writing;

/// <summary>The components of cost, in the order in which tables and charts show them.</summary>
public static class CostParts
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
        new("Stock at the buyer", "cost_buyer_holding", costs => costs.BuyerHolding)
        {
            OfBuyer = costs => (1 - costs.CapitalShare) * costs.BuyerHolding,
        },
    ];

    /// <summary>The parts that its total cost has beyond those.</summary>
    public static readonly CostPart[] Others =
    [
        new("Unit costs", "cost_units", costs => costs.Units),
        new("Disposal", "cost_disposal", costs => costs.Disposal),
        new("Carbon", "cost_carbon", costs => costs.Carbon),
    ];
}
