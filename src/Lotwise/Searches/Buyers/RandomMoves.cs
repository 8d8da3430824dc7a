namespace Lotwise.Searches.Buyers;

/// <summary>
/// The small random changes that the annealing makes to a sequence of deliveries. A move may leave a sequence that is
/// not allowed, which the pricer then rejects.
/// </summary>
/// <param name="random">The seeded source of all draws. Their order decides which plan a scenario gets.</param>
/// <param name="buyerCount">The number of buyers.</param>
/// <param name="mayPause">Whether sequences have pauses.</param>
/// <param name="placesOrders">Whether sequences have places for material orders.</param>
internal sealed class RandomMoves(Random random, int buyerCount, bool mayPause, bool placesOrders)
{
    /// <summary>
    /// Most moves reach only this far, as a part of the sequence. Near moves are accepted more often.
    /// </summary>
    private const int NearMoveDivisor = 12;

    /// <summary>One move in this many may reach any place.</summary>
    private const int MovesPerFarMove = 4;

    /// <summary>Respacing moves every delivery once for each batch of a buyer, which is too slow past this.</summary>
    private const int LongestRespacedSequence = 2000;

    /// <summary>A respacing that keeps the number of batches shifts them all by up to this many places.</summary>
    private const int LongestRespacingShift = 3;

    /// <summary>While respacing: the places that the batches had, from the last to the first.</summary>
    private readonly List<int> oldPlaces = [];

    private enum Move
    {
        SwapBuyers,
        ChangeBuyer,
        AddBatch,
        RemoveBatch,
        Respace,
        TogglePause,
        ShiftPauseOrOrder,
        ToggleOrder,
        SwapStretches,
        RelocateBatch,
    }

    /// <summary>Makes one move. If the one that is drawn does not apply, a batch is relocated instead.</summary>
    public void Apply(DeliverySequence sequence)
    {
        int place = random.Next(sequence.Count);
        int otherPlace = DrawOtherPlace(place, sequence.Count);
        var deliveries = sequence.Deliveries;
        var delivery = deliveries[place];
        switch (DrawMove())
        {
            case Move.SwapBuyers:
                deliveries[place].Buyer = deliveries[otherPlace].Buyer;
                deliveries[otherPlace].Buyer = delivery.Buyer;
                break;
            case Move.ChangeBuyer:
                deliveries[place].Buyer = random.Next(buyerCount);
                break;
            case Move.AddBatch:
                Insert(sequence, otherPlace + random.Next(2), delivery);
                break;
            case Move.RemoveBatch:
                sequence.RemoveAt(place);
                break;
            case Move.Respace when sequence.Count <= LongestRespacedSequence:
                Respace(sequence, delivery);
                break;
            case Move.TogglePause when mayPause:
                TogglePause(ref deliveries[place]);
                break;
            case Move.ShiftPauseOrOrder when mayPause || placesOrders:
                ShiftNextPauseOrOrder(deliveries, place);
                break;
            case Move.ToggleOrder when placesOrders:
                deliveries[place].HasOrder = !delivery.HasOrder;
                break;
            case Move.SwapStretches:
                SwapStretches(deliveries[Math.Min(place, otherPlace)..(Math.Max(place, otherPlace) + 1)]);
                break;
            default:
                sequence.RemoveAt(place);
                Insert(sequence, otherPlace, delivery);
                break;
        }
    }

    /// <summary>Whether a place lies inside a run of the other kind, where a batch would cost two setups.</summary>
    private static bool SplitsOtherKind(ReadOnlySpan<Delivery> deliveries, int place, BatchKind kind) =>
        place > 0 && place < deliveries.Length && deliveries[place].Kind != kind && deliveries[place - 1].Kind != kind;

    /// <summary>Each move has its share of twenty equally likely draws.</summary>
    private Move DrawMove() =>
        random.Next(20) switch
        {
            0 or 1 or 2 => Move.SwapBuyers,
            3 => Move.ChangeBuyer,
            4 => Move.AddBatch,
            5 => Move.RemoveBatch,
            6 or 7 => Move.Respace,
            8 => Move.TogglePause,
            9 => Move.ShiftPauseOrOrder,
            10 => Move.ToggleOrder,
            11 => Move.SwapStretches,
            _ => Move.RelocateBatch,
        };

    private bool FlipCoin() => random.Next(2) == 0;

    private int DrawDirection() => FlipCoin() ? -1 : 1;

    private int DrawOtherPlace(int place, int count)
    {
        bool isFar = random.Next(MovesPerFarMove) == 0;
        int reach = isFar ? count : 1 + (count / NearMoveDivisor);
        int direction = DrawDirection();
        int distance = 1 + random.Next(reach);
        return Math.Clamp(place + (direction * distance), 0, count - 1);
    }

    /// <summary>Inserts a batch before or after any pause and order at a place, by chance.</summary>
    private void Insert(DeliverySequence sequence, int place, Delivery like)
    {
        bool afterPauseAndOrder = place < sequence.Count && FlipCoin();
        sequence.Insert(place, like, afterPauseAndOrder);
    }

    /// <summary>Material would wait through a pause, so half of the time an order comes and goes with it.</summary>
    private void TogglePause(ref Delivery delivery)
    {
        delivery.HasPause = !delivery.HasPause;
        bool takesOrderAlong = placesOrders && FlipCoin();
        if (takesOrderAlong)
        {
            delivery.HasOrder = delivery.HasPause;
        }
    }

    /// <summary>Moves the first order from some place on, or the first pause or order, by one batch.</summary>
    private void ShiftNextPauseOrOrder(Span<Delivery> deliveries, int from)
    {
        int direction = DrawDirection();
        bool ordersOnly = FlipCoin();
        for (int place = from; place < deliveries.Length; place++)
        {
            if (deliveries[place].HasOrder || (deliveries[place].HasPause && !ordersOnly))
            {
                if (place > 0 && place + direction < deliveries.Length)
                {
                    SwapPauseAndOrder(ref deliveries[place], ref deliveries[place + direction], ordersOnly);
                }

                return;
            }
        }
    }

    private static void SwapPauseAndOrder(ref Delivery one, ref Delivery other, bool ordersOnly)
    {
        var original = one;
        one.HasOrder = other.HasOrder;
        other.HasOrder = original.HasOrder;
        if (!ordersOnly)
        {
            one.HasPause = other.HasPause;
            other.HasPause = original.HasPause;
        }
    }

    /// <summary>Cuts some deliveries in two at a random place, and swaps the parts.</summary>
    private void SwapStretches(Span<Delivery> both)
    {
        int lengthOfSecond = random.Next(both.Length);
        DeliverySequence.SwapParts(both, lengthOfFirst: both.Length - lengthOfSecond);
    }

    /// <summary>
    /// Gives a buyer one batch of a kind more, one fewer or as many, spread out as its present ones are. A buyer's
    /// batches are equal, so a change of their number is seldom good unless all of them move.
    /// </summary>
    private void Respace(DeliverySequence sequence, Delivery like)
    {
        int change = random.Next(3) - 1;
        int shift = change == 0 ? random.Next(-LongestRespacingShift, LongestRespacingShift + 1) : 0;
        RemoveAllLike(sequence, like);
        int oldCount = oldPlaces.Count;
        int newCount = oldCount + change;

        // The batches go in from the last to the first, so that none moves the places of those still to come.
        for (int batch = 0; batch < newCount; batch++)
        {
            // The new batches are spread evenly over the ranks of the old ones.
            double rank = newCount == 1 ? random.Next(oldCount) : (double)batch * (oldCount - 1) / (newCount - 1);
            int roundedByChance = (int)(PlaceAtRank(rank) + random.NextDouble());
            int place = Math.Clamp(roundedByChance + shift, 0, sequence.Count);

            // Leave a run of the other kind towards the nearer of the two old batches around it.
            int direction = rank % 1 < 0.5 ? 1 : -1;
            while (sequence.Count > oldCount && SplitsOtherKind(sequence.Deliveries, place, like.Kind))
            {
                place += direction;
            }

            Insert(sequence, place, like);
        }
    }

    /// <summary>Removes a buyer's batches of a kind, and notes their places.</summary>
    private void RemoveAllLike(DeliverySequence sequence, Delivery like)
    {
        oldPlaces.Clear();
        for (int place = sequence.Count - 1; place >= 0; place--)
        {
            var delivery = sequence.Deliveries[place];
            if (delivery.Kind == like.Kind && delivery.Buyer == like.Buyer)
            {
                oldPlaces.Add(place);
                sequence.RemoveAt(place);
            }
        }
    }

    /// <summary>Interpolates between the places of the removed batches, of which the last has the rank 0.</summary>
    private double PlaceAtRank(double rank)
    {
        double fraction = rank % 1;
        double place = PlaceAmongOthers((int)rank) * (1 - fraction);
        if (fraction > 0)
        {
            place += PlaceAmongOthers((int)rank + 1) * fraction;
        }

        return place;
    }

    /// <summary>Where a removed batch stood among the deliveries that are left.</summary>
    private int PlaceAmongOthers(int rank)
    {
        int removedBeforeIt = oldPlaces.Count - 1 - rank;
        return oldPlaces[rank] - removedBeforeIt;
    }
}
