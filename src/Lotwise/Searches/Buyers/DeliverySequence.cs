using System.Runtime.InteropServices;

namespace Lotwise.Searches.Buyers;

/// <summary>A batch in a lineup.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Buyer">Who gets it.</param>
/// <param name="Pauses">Whether the line pauses before it.</param>
/// <param name="Orders">Whether material arrives for it or, if it is remanufactured, for the next new one.</param>
internal record struct Slot(BatchKind Kind, int Buyer, bool Pauses = false, bool Orders = false);

/// <summary>The batches of a cycle in order, and the small changes that a local search makes to them. A change may leave a lineup that is not allowed.</summary>
internal sealed class DeliverySequence(IEnumerable<Slot> given)
{
    /// <summary>Respacing moves every slot once for each batch of a buyer.</summary>
    private const int MostRespaced = 2000;

    private readonly List<Slot> slots = [.. given];
    private readonly List<int> places = [];

    public Span<Slot> Slots => CollectionsMarshal.AsSpan(slots);

    public DeliverySequence Copy() => new(slots);

    public void CopyFrom(DeliverySequence other)
    {
        slots.Clear();
        slots.AddRange(other.slots);
    }

    public void Change(Random dice, int buyers, bool mayPause, bool placesOrders)
    {
        int one = dice.Next(slots.Count),
            reach = dice.Next(4) == 0 ? slots.Count : 1 + (slots.Count / 12),
            other = Math.Clamp(one + (dice.Next(2) == 0 ? -1 : 1) * (1 + dice.Next(reach)), 0, slots.Count - 1);
        var slot = slots[one];
        switch (dice.Next(20))
        {
            case < 3:
                (Slots[one].Buyer, Slots[other].Buyer) = (slots[other].Buyer, slot.Buyer);
                break;
            case 3:
                Slots[one].Buyer = dice.Next(buyers);
                break;
            case 4:
                Insert(other + dice.Next(2), slot, dice);
                break;
            case 5:
                Remove(one);
                break;
            case 6 or 7 when slots.Count <= MostRespaced:
                Respace(slot, dice.Next(3) - 1, dice);
                break;
            case 8 when mayPause:
                (Slots[one].Pauses, Slots[one].Orders) = (
                    !slot.Pauses,
                    placesOrders && dice.Next(2) == 0 ? !slot.Pauses : slot.Orders
                );
                break;
            case 9 when mayPause || placesOrders:
                Shift(one, dice.Next(2) == 0 ? -1 : 1, dice.Next(2) == 0);
                break;
            case 10 when placesOrders:
                Slots[one].Orders = !slot.Orders;
                break;
            case 11:
                Turn(one, other, dice);
                break;
            default:
                Remove(one);
                Insert(other, slot, dice);
                break;
        }
    }

    /// <summary>Brings each buyer's batches in a run together, behind its first.</summary>
    public void FormBlocks(int buyers)
    {
        Span<int> counts = stackalloc int[buyers];
        for (int start = 0, end; start < slots.Count; start = end)
        {
            places.Clear();
            for (
                end = start;
                end < slots.Count && (end == start || (slots[end].Kind == slots[start].Kind && !slots[end].Pauses));
                end++
            )
            {
                if (counts[slots[end].Buyer]++ == 0)
                {
                    places.Add(slots[end].Buyer);
                }
            }

            foreach (int buyer in places)
            {
                for (; counts[buyer] > 0; counts[buyer]--)
                {
                    Slots[start++].Buyer = buyer;
                }
            }
        }
    }

    /// <summary>A pause or an order before it stays where it is.</summary>
    private void Remove(int place)
    {
        if (place + 1 < slots.Count)
        {
            Slots[place + 1].Pauses |= slots[place].Pauses;
            Slots[place + 1].Orders |= slots[place].Orders;
        }

        slots.RemoveAt(place);
    }

    /// <summary>Before or after any pause or order at that place.</summary>
    private void Insert(int place, Slot slot, Random dice)
    {
        var next = place < slots.Count && dice.Next(2) == 0 ? slots[place] : default;
        slots.Insert(place, slot with { Pauses = next.Pauses, Orders = next.Orders });
        if (next.Pauses || next.Orders)
        {
            slots[place + 1] = next with { Pauses = false, Orders = false };
        }
    }

    /// <summary>Moves the next pause or order by one batch.</summary>
    private void Shift(int place, int by, bool ordersOnly)
    {
        place = slots.FindIndex(place, slot => slot.Orders || (slot.Pauses && !ordersOnly));
        if (place > 0 && place + by < slots.Count)
        {
            var (here, there) = (slots[place], slots[place + by]);
            slots[place] = here with { Orders = there.Orders, Pauses = ordersOnly ? here.Pauses : there.Pauses };
            slots[place + by] = there with { Orders = here.Orders, Pauses = ordersOnly ? there.Pauses : here.Pauses };
        }
    }

    /// <summary>Swaps two neighbouring stretches.</summary>
    private void Turn(int one, int other, Random dice)
    {
        var both = Slots[Math.Min(one, other)..(Math.Max(one, other) + 1)];
        int split = dice.Next(both.Length);
        both.Reverse();
        both[..split].Reverse();
        both[split..].Reverse();
    }

    /// <summary>Gives a buyer more or fewer batches of a kind, spread out as its present ones are.</summary>
    private void Respace(Slot like, int more, Random dice)
    {
        places.Clear();
        for (int place = slots.Count - 1; place >= 0; place--)
        {
            if (slots[place].Kind == like.Kind && slots[place].Buyer == like.Buyer)
            {
                places.Add(place);
                Remove(place);
            }
        }

        int before = places.Count,
            after = before + more,
            shift = more == 0 ? dice.Next(-3, 4) : 0;
        for (int batch = 0; batch < after; batch++)
        {
            double rank = after == 1 ? dice.Next(before) : (double)batch * (before - 1) / (after - 1),
                part = rank % 1;
            double between = (Bare((int)rank) * (1 - part)) + (part > 0 ? Bare((int)rank + 1) * part : 0);
            int place = Math.Clamp((int)(between + dice.NextDouble()) + shift, 0, slots.Count);

            // A place inside a run of the other kind would cost two setups.
            while (
                place > 0
                && place < slots.Count
                && slots[place].Kind != like.Kind
                && slots[place - 1].Kind != like.Kind
                && slots.Count > before
            )
            {
                place += part < 0.5 ? 1 : -1;
            }

            Insert(place, like, dice);
        }

        int Bare(int rank) => places[rank] - (before - 1 - rank);
    }
}
