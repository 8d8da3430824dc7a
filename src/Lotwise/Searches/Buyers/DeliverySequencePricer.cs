using System.Runtime.InteropServices;
using Lotwise.Model;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;

namespace Lotwise.Searches.Buyers;

/// <summary>Prices lineups that keep to the fixed decisions, and offers the cheap ones to the search.</summary>
internal sealed class DeliverySequencePricer(SearchState search, bool mayPause)
{
    /// <summary>A lineup that breaks a limit rates this, times the factor by which it does. That leads a search towards one that does not.</summary>
    private const double Broken = 1e200;

    private readonly Chain chain = search.Chain;
    private readonly AllowedChoices choices = search.Choices;
    private readonly LayoutPricer pricer = new(search);
    private readonly string? sequence = search.Choices.Sequence is { } given ? PlanOutline.Spell(given) : null;
    private readonly List<RunOutline> stretches = [];
    private readonly List<int> before = [];
    private readonly bool[] isServed = new bool[2 * search.Chain.Buyers.Length];

    public bool MayPause => mayPause;

    public bool KeepsBlocks { get; } = search.Chain.Scenario.DeliveryOrder == DeliveryOrder.Blocks;

    /// <summary>Whether orders hold whole batches, and so have places.</summary>
    public bool PlacesOrders => choices.Counts.Orders.High > 0 && (mayPause || chain.IsClosedLoop);

    /// <summary>Its cost, which is infinite if it is not allowed.</summary>
    public double Rate(DeliverySequence lineup)
    {
        search.Spend(3 + (lineup.Slots.Length / 8));
        if (KeepsBlocks)
        {
            lineup.FormBlocks(chain.Buyers.Length);
        }

        return !Read(lineup.Slots) ? double.PositiveInfinity
            : Offer(CollectionsMarshal.AsSpan(stretches)) is var cost && cost < Broken ? cost
            : Broken * pricer.Violation;
    }

    public void OfferBlocks(IEnumerable<int> counts)
    {
        RunOutline[] blocks = [.. counts.Select((count, buyer) => new RunOutline(chain.Kinds[0], count, 0, buyer))];
        if (choices.Counts[(CountKind)chain.Kinds[0]].Contains(blocks.Sum(block => (double)block.Batches)))
        {
            Offer(blocks);
        }
    }

    public double Offer(ReadOnlySpan<RunOutline> runs)
    {
        pricer.Layout.Lay(runs);
        int orders = before.Count;
        if (PlacesOrders)
        {
            pricer.Layout.Order(CollectionsMarshal.AsSpan(before));
        }

        var priced = mayPause || chain.IsClosedLoop ? pricer.Price(orders, mayPause) : pricer.PriceSpread(out orders);
        if (search.Shortlist.MayTake(priced.Cost) && double.IsFinite(priced.Cost) && runs.ToArray() is var timed)
        {
            // A pause of no length is none, and the blocks on its two sides may not join.
            if (mayPause && !pricer.SetPauses(timed, priced.CycleTime))
            {
                return double.PositiveInfinity;
            }

            search.Offer(
                priced,
                timed,
                orders,
                PlacesOrders ? [.. before]
                    : orders == 1 ? [1]
                    : []
            );
        }

        return priced.Cost;
    }

    private bool Read(Span<Slot> slots)
    {
        stretches.Clear();
        before.Clear();
        Array.Clear(isServed);
        int served = 0,
            runs = 0,
            made = 0;
        bool isDue = true,
            fits = slots.Length == (sequence?.Length ?? slots.Length);
        for (int place = 0; place < slots.Length && fits; place++)
        {
            var (kind, buyer, pauses, orders) = slots[place];
            bool changes = place == 0 || kind != slots[place - 1].Kind,
                isNew = kind == BatchKind.New;
            (slots[place].Pauses, isDue) = (pauses &= !changes, isDue || orders);
            if (
                isNew
                && PlacesOrders
                && (choices.MaterialBefore is { } arrivals ? Array.BinarySearch(arrivals, place + 1) >= 0 : isDue)
            )
            {
                before.Add(place + 1);
            }

            if (changes || pauses || buyer != slots[place - 1].Buyer)
            {
                stretches.Add(new(kind, 1, pauses ? 1 : 0, buyer));
            }
            else
            {
                stretches[^1] = stretches[^1] with { Batches = stretches[^1].Batches + 1 };
            }

            (runs, made, isDue) = (runs + (changes || pauses ? 1 : 0), made + (isNew ? 1 : 0), isDue && !isNew);
            served += isServed[(2 * buyer) + (int)kind] ? 0 : 1;
            isServed[(2 * buyer) + (int)kind] = true;
            fits =
                (sequence is null || sequence[place] == kind.Letter()) && !(isNew && PlacesOrders && before.Count == 0);
        }

        return fits
            && served == chain.Buyers.Length * chain.Kinds.Length
            && choices.Counts.New.Contains(made)
            && choices.Counts.Remanufactured.Contains(slots.Length - made)
            && (!PlacesOrders || choices.Counts.Orders.Contains(before.Count))
            && (before.Count <= 1 || choices.Counts.Cycles.Contains(1))
            && (!mayPause || (runs > 1 && runs <= chain.MostRuns))
            && (choices.FirstOfTwoRuns is not { } first || (runs == 2 && slots[0].Kind == first));
    }
}
