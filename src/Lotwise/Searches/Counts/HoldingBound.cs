namespace Lotwise.Searches.Counts;

/// <summary>
/// B ≥ Base + PerNew/n1 + PerRemanufactured/n2 for every plan of a family, not counting material in use or held for
/// later cycles. Floors under the highest stock at the buyer have the same form.
/// </summary>
internal readonly record struct HoldingBound(double Base, double PerNew = 0, double PerRemanufactured = 0)
{
    /// <summary>amount/n, where n counts the batches of one kind.</summary>
    public static HoldingBound Per(BatchKind kind, double amount) =>
        kind == BatchKind.New ? new(0, amount) : new(0, 0, amount);

    public static HoldingBound operator +(HoldingBound a, HoldingBound b) =>
        new(a.Base + b.Base, a.PerNew + b.PerNew, a.PerRemanufactured + b.PerRemanufactured);

    public static HoldingBound operator *(double weight, HoldingBound floor) =>
        new(weight * floor.Base, weight * floor.PerNew, weight * floor.PerRemanufactured);

    public double At(double newBatches, double remanufacturedBatches) =>
        Base
        + (newBatches > 0 ? PerNew / newBatches : 0)
        + (remanufacturedBatches > 0 ? PerRemanufactured / remanufacturedBatches : 0);
}

/// <summary>The floors under B that a family of plans has.</summary>
internal interface IHoldingBounds
{
    /// <summary>The work of finding one, in steps.</summary>
    int Steps { get; }

    /// <summary>A floor that holds for all counts, and is as high as can be near these. They may be fractions or infinite.</summary>
    HoldingBound Near(double newBatches, double remanufacturedBatches);

    /// <summary>The same for the highest stock at the buyer at T = 1. It never rises with a count.</summary>
    HoldingBound PeakNear(double newBatches, double remanufacturedBatches);
}

/// <summary>The floors of a family that has only one of each.</summary>
internal readonly record struct ConstantHoldingBounds(HoldingBound Holding, HoldingBound Peak) : IHoldingBounds
{
    public int Steps => 0;

    public HoldingBound Near(double newBatches, double remanufacturedBatches) => Holding;

    public HoldingBound PeakNear(double newBatches, double remanufacturedBatches) => Peak;
}
