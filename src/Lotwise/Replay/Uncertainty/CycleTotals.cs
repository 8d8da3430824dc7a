namespace Lotwise.Replay;

/// <summary>
/// What one or more cycles of a <see cref="RandomWalk"/> made, and what they held in all stocks but the buyers'. A
/// stock is counted in units times time.
/// </summary>
internal record struct CycleTotals(
    double NewUnits,
    double RemanufacturedUnits,
    double VendorStock,
    double ReturnsStock,
    double MaterialStock
)
{
    public readonly CycleTotals Plus(CycleTotals other) =>
        new(
            NewUnits + other.NewUnits,
            RemanufacturedUnits + other.RemanufacturedUnits,
            VendorStock + other.VendorStock,
            ReturnsStock + other.ReturnsStock,
            MaterialStock + other.MaterialStock
        );
}
