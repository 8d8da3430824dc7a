namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The memo bound: what a search learnt about the rest of a sequence, for other starts that end at the same point.
/// </summary>
/// <remarks>
/// Two such starts have the same completions, and these cost the same but for I0 and J0. If the new start needs a lower
/// opening stock, a completion saves at most the difference. An entry that is overwritten is only work to be done again.
/// </remarks>
internal sealed class RemainderMemo(Chain chain)
{
    private const int Bits = 13;

    private readonly Entry[] entries = new Entry[1 << Bits];

    /// <summary>A bound on the remainder's part of B, I0 and J0 included, or negative infinity.</summary>
    public double Bound(in Point point, in Progress progress)
    {
        ref var entry = ref entries[point.Hash >> (64 - Bits)];
        return entry.Point != point
            ? double.NegativeInfinity
            : entry.Bound
                - (chain.BuyerHolding * Math.Max(0, entry.BuyerOpening - progress.BuyerOpening))
                - (chain.ReturnsHolding * Math.Max(0, entry.ReturnsOpening - progress.ReturnsOpening));
    }

    public void Learn(in Point point, in Progress progress, double bound) =>
        entries[point.Hash >> (64 - Bits)] = new(point, progress.BuyerOpening, progress.ReturnsOpening, bound);

    /// <summary>All that a remainder depends on but the opening stocks.</summary>
    /// <param name="Search">Tells the searches apart that share the memo; from 1.</param>
    /// <param name="Run">The run that begins.</param>
    /// <param name="Orders">The later runs that order material.</param>
    /// <param name="New">The new batches made.</param>
    /// <param name="Remanufactured">The remanufactured batches made.</param>
    /// <param name="OrderHeight">Where the material in stock was ordered.</param>
    internal readonly record struct Point(
        long Search,
        int Run,
        int Orders,
        int New,
        int Remanufactured,
        int OrderHeight
    )
    {
        public ulong Hash =>
            Mix(
                Mix(Mix(((ulong)Run << 32) + (ulong)Orders) + ((ulong)New << 32) + (ulong)Remanufactured)
                    + (ulong)OrderHeight
            );

        private static ulong Mix(ulong value) => (value ^ (value >> 29)) * 0x9E3779B97F4A7C15;
    }

    private readonly record struct Entry(Point Point, double BuyerOpening, double ReturnsOpening, double Bound);
}
