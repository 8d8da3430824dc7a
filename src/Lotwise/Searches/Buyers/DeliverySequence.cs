using System.Runtime.InteropServices;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// The deliveries of a cycle in order, in the form that the annealing changes in place. It need not be an allowed plan:
/// <see cref="SequenceReader"/> tells whether it is.
/// </summary>
internal sealed class DeliverySequence(IEnumerable<Delivery> initial)
{
    private readonly List<Delivery> deliveries = [.. initial];

    public int Count => deliveries.Count;

    /// <summary>The deliveries, which can be changed through this span until one is inserted or removed.</summary>
    public Span<Delivery> Deliveries => CollectionsMarshal.AsSpan(deliveries);

    /// <summary>The deliveries of a plan, with its pauses and the places of its orders.</summary>
    public static DeliverySequence Of(Candidate plan)
    {
        List<Delivery> deliveries = [];
        foreach (var stretch in plan.Runs)
        {
            for (int batch = 0; batch < stretch.Batches; batch++)
            {
                deliveries.Add(
                    new Delivery(stretch.Kind, stretch.BuyerIndex, HasPause: batch == 0 && stretch.Pause > 0)
                );
            }
        }

        // The first order needs no mark, since material always arrives for the first new batch.
        var sequence = new DeliverySequence(deliveries);
        foreach (int number in (plan.MaterialBefore ?? []).Skip(1))
        {
            sequence.Deliveries[number - 1].HasOrder = true;
        }

        return sequence;
    }

    /// <summary>Cuts some deliveries in two, and swaps the parts by three reversals.</summary>
    public static void SwapParts(Span<Delivery> both, int lengthOfFirst)
    {
        both.Reverse();
        both[..^lengthOfFirst].Reverse();
        both[^lengthOfFirst..].Reverse();
    }

    public DeliverySequence Copy() => new(deliveries);

    public void CopyFrom(DeliverySequence other)
    {
        deliveries.Clear();
        deliveries.AddRange(other.deliveries);
    }

    /// <summary>Removes a delivery. A pause or an order before it stays where it is, before the next one.</summary>
    public void RemoveAt(int place)
    {
        if (place + 1 < Count)
        {
            var removed = deliveries[place];
            ref var next = ref Deliveries[place + 1];
            next.HasPause |= removed.HasPause;
            next.HasOrder |= removed.HasOrder;
        }

        deliveries.RemoveAt(place);
    }

    /// <summary>Inserts a batch, with no new pause or order.</summary>
    /// <param name="place">The place that it gets.</param>
    /// <param name="like">A delivery with the kind and the buyer that it gets.</param>
    /// <param name="afterPauseAndOrder">Whether it comes after any pause and order at that place, or before.</param>
    public void Insert(int place, Delivery like, bool afterPauseAndOrder)
    {
        var inserted = new Delivery(like.Kind, like.Buyer);
        if (afterPauseAndOrder)
        {
            var next = deliveries[place];
            inserted.HasPause = next.HasPause;
            inserted.HasOrder = next.HasOrder;
            deliveries[place] = new Delivery(next.Kind, next.Buyer);
        }

        deliveries.Insert(place, inserted);
    }

    /// <summary>Brings each buyer's batches in a run together, in the order in which the buyers first come.</summary>
    public void FormBlocks(int buyerCount)
    {
        Span<int> batchesByBuyer = stackalloc int[buyerCount];
        Span<int> buyersInOrder = stackalloc int[buyerCount];
        var rest = Deliveries;
        while (!rest.IsEmpty)
        {
            int runLength = LengthOfFirstRun(rest);
            FormBlocks(rest[..runLength], batchesByBuyer, buyersInOrder);
            rest = rest[runLength..];
        }
    }

    private static int LengthOfFirstRun(ReadOnlySpan<Delivery> deliveries)
    {
        var kind = deliveries[0].Kind;
        int length = 1;
        while (length < deliveries.Length && deliveries[length].Kind == kind && !deliveries[length].HasPause)
        {
            length++;
        }

        return length;
    }

    /// <summary>Forms the blocks of one run. The counts of batches are all 0 before and after.</summary>
    private static void FormBlocks(Span<Delivery> run, Span<int> batchesByBuyer, Span<int> buyersInOrder)
    {
        int buyersServed = 0;
        foreach (var delivery in run)
        {
            if (batchesByBuyer[delivery.Buyer] == 0)
            {
                buyersInOrder[buyersServed] = delivery.Buyer;
                buyersServed++;
            }

            batchesByBuyer[delivery.Buyer]++;
        }

        int blockStart = 0;
        foreach (int buyer in buyersInOrder[..buyersServed])
        {
            foreach (ref var delivery in run.Slice(blockStart, batchesByBuyer[buyer]))
            {
                delivery.Buyer = buyer;
            }

            blockStart += batchesByBuyer[buyer];
            batchesByBuyer[buyer] = 0;
        }
    }
}
