namespace Lotwise.Searches.Buyers;

/// <summary>
/// Remembers the scores of short sequences. The annealing refuses most moves, and so tries the few neighbours of a
/// short sequence over and over.
/// </summary>
/// <remarks>
/// Each sequence has one slot, which it takes over from any other. In the literature this is a transposition table.
/// </remarks>
/// <param name="buyerCount">The number of buyers.</param>
internal sealed class RecentScores(int buyerCount)
{
    private const int SlotBits = 11;
    private const int KeyBits = 128;

    /// <summary>A delivery's kind, pause and order take one bit each.</summary>
    private const int FlagBits = 3;

    private const int PauseFlag = 0b010;
    private const int OrderFlag = 0b100;

    /// <summary>2⁶⁴ over the golden ratio. Multiplying by it spreads similar keys over the slots.</summary>
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    private readonly int bitsPerDelivery = FlagBits + int.Log2(buyerCount) + 1;

    private Entry[] Slots => field ??= new Entry[1 << SlotBits];

    /// <summary>Whether a sequence is short enough to have a key.</summary>
    public bool Takes(DeliverySequence sequence) => sequence.Count * bitsPerDelivery < KeyBits;

    /// <summary>A number that no other sequence has: a 1, and then the bits of each delivery.</summary>
    public UInt128 KeyOf(DeliverySequence sequence)
    {
        ulong high = 0;
        ulong low = 1;
        foreach (var delivery in sequence.Deliveries)
        {
            int pause = delivery.HasPause ? PauseFlag : 0;
            int order = delivery.HasOrder ? OrderFlag : 0;
            int flags = (int)delivery.Kind | pause | order;
            high = (high << bitsPerDelivery) | (low >> (64 - bitsPerDelivery));
            low = (low << bitsPerDelivery) | (uint)((delivery.Buyer << FlagBits) | flags);
        }

        return new(high, low);
    }

    /// <summary>The slot for a key. It may hold another key.</summary>
    public ref Entry SlotOf(UInt128 key)
    {
        ulong hash = unchecked((((ulong)(key >> 64) * HashMultiplier) + (ulong)key) * HashMultiplier);
        return ref Slots[hash >> (64 - SlotBits)];
    }

    /// <summary>A sequence's key and score, and the steps that it took to find that score.</summary>
    internal readonly record struct Entry(UInt128 Key, double Score, long Steps);
}
