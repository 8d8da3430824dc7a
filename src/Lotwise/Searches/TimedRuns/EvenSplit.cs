namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// Splits whole batches as evenly as can be. The stock of a run or of an order grows with the square of its length, so
/// no other split holds less.
/// </summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> No split of some batches into some parts has a lower sum of squared lengths than the even one.
/// </para>
/// <para>
/// <b>Argument.</b> If two parts differ by two batches or more, moving a batch from the longer to the shorter lowers
/// the sum. So in the best split no two parts differ by more than one.
/// </para>
/// <para>
/// <b>In the literature.</b> This is an exchange argument, for the allocation of a resource with convex costs.
/// </para>
/// </remarks>
internal static class EvenSplit
{
    /// <summary>The least sum of the squared lengths of some parts that share some batches.</summary>
    public static double SumOfSquares(int batches, int parts)
    {
        if (parts == 0)
        {
            return 0;
        }

        // Each part with one batch more adds (length + 1)² − length².
        int length = Math.DivRem(batches, parts, out int longerParts);
        return ((double)parts * length * length) + (longerParts * ((2.0 * length) + 1));
    }

    /// <summary>The least holding cost of material in use, in a cycle of length 1.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="batches">The new batches whose material is counted.</param>
    /// <param name="orders">The orders that bring it.</param>
    /// <param name="allNewBatches">The new batches of the whole cycle.</param>
    public static double MaterialHolding(Chain chain, int batches, int orders, int allNewBatches)
    {
        if (orders == 0)
        {
            return 0;
        }

        return chain.MaterialInUse * SumOfSquares(batches, orders) / ((double)allNewBatches * allNewBatches);
    }
}
