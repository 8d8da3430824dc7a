namespace Lotwise.Files.Writing;

/// <summary>A component of cost, with its name for people and its name in files.</summary>
public sealed record CostPart(string Name, string Key, Func<CostBreakdown, double> Of)
{
    /// <summary>How much of it the buyer pays.</summary>
    public Func<CostBreakdown, double> OfBuyer { get; init; } = _ => 0;
}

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

/// <summary>The sources of emissions, with their names for people and in files.</summary>
public static class EmissionParts
{
    public static readonly (string Name, string Key, Func<Emissions, double> Of)[] All =
    [
        ("New units", "emissions_new_units", emissions => emissions.NewUnits),
        ("Remanufactured units", "emissions_remanufactured_units", emissions => emissions.RemanufacturedUnits),
        ("Collected returns", "emissions_collected_returns", emissions => emissions.CollectedReturns),
        ("Disposed returns", "emissions_disposed_returns", emissions => emissions.DisposedReturns),
        ("Shipments", "emissions_shipments", emissions => emissions.Shipments),
        ("Material orders", "emissions_material_orders", emissions => emissions.MaterialOrders),
        ("Setups", "emissions_setups", emissions => emissions.Setups),
    ];
}
