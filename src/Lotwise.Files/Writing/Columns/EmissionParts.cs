namespace Lotwise.Files.Writing;

/// <summary>The sources of emissions, in the order in which tables show them.</summary>
public static class EmissionParts
{
    public static readonly EmissionPart[] All =
    [
        new("New units", "emissions_new_units", emissions => emissions.NewUnits),
        new("Remanufactured units", "emissions_remanufactured_units", emissions => emissions.RemanufacturedUnits),
        new("Collected returns", "emissions_collected_returns", emissions => emissions.CollectedReturns),
        new("Disposed returns", "emissions_disposed_returns", emissions => emissions.DisposedReturns),
        new("Shipments", "emissions_shipments", emissions => emissions.Shipments),
        new("Material orders", "emissions_material_orders", emissions => emissions.MaterialOrders),
        new("Setups", "emissions_setups", emissions => emissions.Setups),
    ];
}
