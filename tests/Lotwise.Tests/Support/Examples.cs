namespace Lotwise.Tests.Support;

/// <summary>The worked examples of Alkhatib (2016).</summary>
internal static class Examples
{
    public static readonly Scenario Forward = new()
    {
        Demand = 2000,
        ProductionRate = 4000,
        SetupCost = 200,
        ShipmentCost = 100,
        VendorHoldingCost = 3,
        BuyerHoldingCost = 4,
        MaterialOrderCost = 200,
        MaterialHoldingCost = 2,
    };

    public static readonly Scenario ClosedLoop = Forward with
    {
        Returns = 800,
        RemanufacturingRate = 2000,
        RemanufacturingSetupCost = 250,
        ReturnsHoldingCost = 1,
    };
}
