namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The memo bound: what a search proved about the completions of one partial sequence, kept for others that reach the
/// same state. MMRMRR and MRRMMR, for example, both have three batches of each kind in four runs.
/// </summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> A bound on the completions of one partial sequence holds for another in the same state, less the
/// holding cost of any opening stock that the first one needs and the other does not.
/// </para>
/// <para>
/// <b>Argument.</b> The two have the same completions, and these cost the same but for the opening stocks. If the other
/// one needs a lower opening stock, a completion saves at most the difference.
/// </para>
/// <para>
/// <b>In the literature.</b> This is a transposition table. It has one entry for each hash value. An entry that is
/// overwritten is only work to be done again.
/// </para>
/// </remarks>
internal sealed class CompletionMemo(Chain chain)
{
    /// <summary>8,192 entries take under half a megabyte, which a processor's cache can hold.</summary>
    private const int IndexBits = 13;

    private const int HashBits = 64;

    private readonly Entry[] entries = new Entry[1 << IndexBits];

    /// <summary>
    /// A bound on the holding cost that any completion adds, with all of both opening stocks. It is negative infinity
    /// if nothing is known about the state.
    /// </summary>
    public double Bound(in State state, in PartialSequence partial)
    {
        ref var entry = ref entries[IndexOf(state)];
        if (entry.State != state)
        {
            return double.NegativeInfinity;
        }

        double buyerSaving = chain.BuyerHolding * Math.Max(0, entry.BuyerOpening - partial.BuyerOpening);
        double returnsSaving = chain.ReturnsHolding * Math.Max(0, entry.ReturnsOpening - partial.ReturnsOpening);
        return entry.Bound - buyerSaving - returnsSaving;
    }

    /// <summary>Keeps a bound that was proved for the completions of a partial sequence.</summary>
    public void Store(in State state, in PartialSequence partial, double bound) =>
        entries[IndexOf(state)] = new Entry(state, partial.BuyerOpening, partial.ReturnsOpening, bound);

    private static ulong IndexOf(in State state)
    {
        ulong hash = Mix(((ulong)state.Run << 32) + (ulong)state.OrdersLeft);
        hash = Mix(hash + ((ulong)state.New << 32) + (ulong)state.Remanufactured);
        hash = Mix(hash + (ulong)state.OrderHeight);
        return hash >> (HashBits - IndexBits);
    }

    /// <summary>Fibonacci hashing, which spreads every bit of a value into the high bits of the result.</summary>
    private static ulong Mix(ulong value)
    {
        const ulong twoToThe64OverGoldenRatio = 0x9E3779B97F4A7C15;
        ulong folded = value ^ (value >> 29);
        return folded * twoToThe64OverGoldenRatio;
    }

    /// <summary>All that the cost of a completion depends on, except for the opening stocks.</summary>
    /// <param name="Search">Tells apart the searches that share the memo. It starts at 1, as 0 marks no entry.</param>
    /// <param name="Run">The run that begins, counted from 0.</param>
    /// <param name="OrdersLeft">The number of later runs that order material.</param>
    /// <param name="New">The new batches made.</param>
    /// <param name="Remanufactured">The remanufactured batches made.</param>
    /// <param name="OrderHeight">The remanufactured batches made before the material in stock was ordered.</param>
    internal readonly record struct State(
        long Search,
        int Run,
        int OrdersLeft,
        int New,
        int Remanufactured,
        int OrderHeight
    );

    private readonly record struct Entry(State State, double BuyerOpening, double ReturnsOpening, double Bound);
}
