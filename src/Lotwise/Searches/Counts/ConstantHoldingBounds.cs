namespace Lotwise.Searches.Counts;

/// <summary>The bounds of a family that uses the same two for all counts.</summary>
/// <param name="Holding">The bound on the holding cost.</param>
/// <param name="Peak">The bound on the highest stock at the buyer.</param>
internal readonly record struct ConstantHoldingBounds(HoldingBound Holding, HoldingBound Peak) : IHoldingBounds
{
    public int Steps => 0;

    public HoldingBound Near(double newBatches, double remanufacturedBatches) => Holding;

    public HoldingBound PeakNear(double newBatches, double remanufacturedBatches) => Peak;
}
