namespace Lotwise.Model;

/// <summary>What a chain does per unit of time. Unit costs, disposal and emissions follow from it.</summary>
/// <param name="NewUnits">The new units made.</param>
/// <param name="RemanufacturedUnits">The returns remanufactured.</param>
/// <param name="Shipments">The deliveries to buyers.</param>
/// <param name="MaterialOrders">The orders from the supplier.</param>
/// <param name="Setups">The setups of both kinds.</param>
internal readonly record struct Activity(
    double NewUnits,
    double RemanufacturedUnits,
    double Shipments = 0,
    double MaterialOrders = 0,
    double Setups = 0
)
{
    /// <summary>The returns that are not remanufactured.</summary>
    public double DisposedReturns(Scenario scenario) => Math.Max(0, (scenario.Returns ?? 0) - RemanufacturedUnits);
}
