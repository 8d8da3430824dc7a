namespace Lotwise.Searches.Counts;

/// <summary>
/// A lower bound on the holding cost of every plan of a family, as a function of its batch counts:
/// <code>B ≥ Base + PerNew/n1 + PerRemanufactured/n2</code>
/// B is the holding cost on a cycle of length 1 that has n1 new and n2 remanufactured batches. Material that is in use
/// or held for later cycles is not counted here.
/// </summary>
/// <remarks>Lower bounds on the highest stock at the buyer have the same form, and use this type too.</remarks>
internal readonly record struct HoldingBound(double Base, double PerNew = 0, double PerRemanufactured = 0)
{
    /// <summary>The term amount/n, where n counts the batches of one kind.</summary>
    public static HoldingBound Per(BatchKind kind, double amount) =>
        kind == BatchKind.New ? new(0, PerNew: amount) : new(0, PerRemanufactured: amount);

    public static HoldingBound operator +(HoldingBound left, HoldingBound right) =>
        new(left.Base + right.Base, left.PerNew + right.PerNew, left.PerRemanufactured + right.PerRemanufactured);

    public static HoldingBound operator *(double weight, HoldingBound bound) =>
        new(weight * bound.Base, weight * bound.PerNew, weight * bound.PerRemanufactured);

    /// <summary>The value at some counts, which may be fractions. A kind without batches adds nothing.</summary>
    public double At(double newBatches, double remanufacturedBatches)
    {
        double newPart = newBatches > 0 ? PerNew / newBatches : 0;
        double remanufacturedPart = remanufacturedBatches > 0 ? PerRemanufactured / remanufacturedBatches : 0;
        return Base + newPart + remanufacturedPart;
    }
}
