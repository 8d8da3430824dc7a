namespace Lotwise.Searches.Buyers;

/// <summary>
/// A lower bound on what the returns, the waiting material and the pool above its cover hold in a cycle of length 1.
/// </summary>
/// <param name="Base">The bound if the pool may fall to its cover anywhere.</param>
/// <param name="PerExcess">Its rise for each unit that the pool must keep above that where a slow run ends.</param>
internal readonly record struct PoolHolding(double Base, double PerExcess)
{
    /// <summary>This bound, or another if that is higher at some excess.</summary>
    public PoolHolding OrHigher(PoolHolding other, double excess) => other.At(excess) > At(excess) ? other : this;

    public double At(double excess) => Base + (PerExcess * excess);

    /// <summary>What this bound adds to another. The excess gets no dearer than the other makes it.</summary>
    public PoolHolding Above(PoolHolding other) => new(Base - other.Base, Math.Min(0, PerExcess - other.PerExcess));
}
