using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// Turns a complete sequence into a plan, and offers that to the shortlist. It places the material orders, and prices
/// the result at its best cycle time.
/// </summary>
/// <remarks>
/// Throughout, "holding" is the sequence's holding cost without material in a cycle of length 1, and "arrivals" are the
/// positions, from 1, of the batches before which an order arrives.
/// </remarks>
internal sealed class SequencePricer(SearchState search)
{
    /// <summary>Loading this many new batches takes as long as one step of the work budget.</summary>
    private const int BatchesLoadedPerStep = 8;

    /// <summary>Made on first use, since most searches never need it.</summary>
    private OrderPlacement Placement => field ??= new OrderPlacement(search.Chain);

    public void Offer(in FixedCounts counts, ReadOnlySpan<RunOutline> runs, double holding)
    {
        int[]? fixedArrivals = search.Choices.MaterialBefore;
        bool hasOneNewRun = runs.Length == 2 || (runs.Length == 3 && runs[1].Kind == BatchKind.New);
        if (fixedArrivals is null && (hasOneNewRun || counts.Orders == 0))
        {
            // No material waits through remanufacturing, so equal orders are best.
            search.Offer(PriceWithoutWaiting(counts, holding), runs, counts.Orders, null);
            return;
        }

        search.Spend(1 + (counts.NewBatches / BatchesLoadedPerStep));
        if (fixedArrivals is not null)
        {
            search.Spend(fixedArrivals.Length);
            OfferWithArrivals(counts, runs, holding, fixedArrivals);
            return;
        }

        if (OrderPlacement.Steps(counts.NewBatches, counts.Orders) is not { } placementSteps)
        {
            // The best placement is out of reach. Equal orders make a plan, and ignoring their waiting makes a bound.
            search.LeaveOpen(PriceWithoutWaiting(counts, holding).Cost);
            search.Spend(counts.Batches);
            OfferWithArrivals(counts, runs, holding, EvenArrivals(counts, runs));
            return;
        }

        search.Spend(placementSteps);
        if (search.Chain.Limits is { OrderInterval: > 0 })
        {
            OfferUnderMinimumOrder(counts, runs, holding, placementSteps);
        }
        else
        {
            OfferWithBestArrivals(counts, runs, holding);
        }
    }

    /// <summary>The arrivals of orders that are as equal as whole batches allow.</summary>
    private static int[] EvenArrivals(in FixedCounts counts, ReadOnlySpan<RunOutline> runs)
    {
        string sequence = PlanOutline.Spell(runs.ToArray());
        int[] newPositions = [.. Enumerable.Range(1, sequence.Length).Where(position => sequence[position - 1] == 'M')];
        int[] orderingBatches = PlanOutline.EvenOrders(0, counts.NewBatches, counts.Orders);
        return Array.ConvertAll(orderingBatches, batch => newPositions[batch - 1]);
    }

    private PricedCycle PriceWithoutWaiting(in FixedCounts counts, double holding) =>
        counts.Price(holding + OrderPlacement.EvenHolding(search.Chain, counts.NewBatches, counts.Orders));

    /// <summary>Offers the plan with given arrivals, if the sequence allows them.</summary>
    private void OfferWithArrivals(in FixedCounts counts, ReadOnlySpan<RunOutline> runs, double holding, int[] arrivals)
    {
        Placement.Load(runs);
        if (Placement.HoldingOf(arrivals) is { } materialHolding)
        {
            var priced = counts.WithSmallestOrder(Placement.SmallestOrder(arrivals)).Price(holding + materialHolding);
            search.Offer(priced, runs, counts.Orders, arrivals);
        }
    }

    private void OfferWithBestArrivals(in FixedCounts counts, ReadOnlySpan<RunOutline> runs, double holding)
    {
        Placement.Load(runs);
        var priced = counts.Price(holding + Placement.Best(counts.Orders));

        // Most plans are turned down, and need no array of arrivals.
        int[]? arrivals = search.Shortlist.MayTake(priced.Cost) ? Placement.Positions(counts.Orders) : null;
        search.Offer(priced, runs, counts.Orders, arrivals);
    }

    /// <summary>Offers the best plan whose orders all reach a minimum quantity.</summary>
    /// <remarks>
    /// A small order needs a long cycle to reach the minimum, so the placement that holds least may not be the
    /// cheapest. The smallest order is therefore made larger for as long as that may pay.
    /// </remarks>
    private void OfferUnderMinimumOrder(
        in FixedCounts counts,
        ReadOnlySpan<RunOutline> runs,
        double holding,
        long placementSteps
    )
    {
        Placement.Load(runs);
        var best = new PricedCycle(double.PositiveInfinity, 0, 0);
        int[]? bestArrivals = null;
        int leastOrderSize = 1;
        while (leastOrderSize <= counts.NewBatches / counts.Orders)
        {
            // The caller has paid for the first placement.
            if (leastOrderSize > 1)
            {
                search.Spend(1 + placementSteps);
            }

            // Larger orders hold no less, and the counts assume the largest smallest order. So this bounds the rest.
            double totalHolding = holding + Placement.Best(counts.Orders, leastOrderSize);
            double bound = counts.Price(totalHolding).Cost;
            if (bound >= best.Cost || !search.Shortlist.MayTake(bound))
            {
                search.RuleOut(bound);
                break;
            }

            int[] arrivals = Placement.Positions(counts.Orders);
            int smallestOrder = Placement.SmallestOrder(arrivals);
            var priced = counts.WithSmallestOrder(smallestOrder).Price(totalHolding);
            if (priced.Cost < best.Cost)
            {
                best = priced;
                bestArrivals = arrivals;
            }

            leastOrderSize = smallestOrder + 1;
        }

        search.Offer(best, runs, counts.Orders, bestArrivals);
    }
}
