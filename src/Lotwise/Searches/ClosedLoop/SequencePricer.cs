using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>Completes a sequence with its best material orders, u and T, and offers the plan to the shortlist.</summary>
internal sealed class SequencePricer(SearchState search)
{
    private OrderPlacement? placement;

    /// <param name="cell">The counts.</param>
    /// <param name="runs">The sequence.</param>
    /// <param name="holding">Its B without material.</param>
    public void Offer(in FixedCounts cell, ReadOnlySpan<RunOutline> runs, double holding)
    {
        int[]? before = search.Choices.MaterialBefore;
        bool oneNewRun = runs.Length == 2 || (runs.Length == 3 && runs[1].Kind == BatchKind.New);
        if (before is null && (oneNewRun || cell.Orders == 0))
        {
            search.Offer(WithEvenOrders(cell, holding), runs, cell.Orders, null);
            return;
        }

        search.Spend(1 + (cell.NewBatches / 8));
        if (before is not null)
        {
            search.Spend(before.Length);
        }
        else if (OrderPlacement.Steps(cell.NewBatches, cell.Orders) is { } steps)
        {
            search.Spend(steps);
        }
        else
        {
            // Too large to place at best: equal orders make a plan, and ignoring the gaps makes a bound.
            search.LeaveOpen(WithEvenOrders(cell, holding).Cost);
            search.Spend(cell.Batches);
            before = Evenly(runs, cell);
        }

        placement ??= new(search.Chain);
        placement.Load(runs);
        if (before is not null)
        {
            if (placement.Given(before, out int smallest) is { } material)
            {
                search.Offer(cell.WithSmallestOrder(smallest).Price(holding + material), runs, cell.Orders, before);
            }
        }
        else if (search.Chain.Limits is { OrderInterval: > 0 })
        {
            OfferUnderMinimum(placement, cell, runs, holding);
        }
        else
        {
            var priced = cell.Price(holding + placement.Best(cell.Orders));
            search.Offer(
                priced,
                runs,
                cell.Orders,
                search.Shortlist.MayTake(priced.Cost) ? placement.Positions(cell.Orders) : null
            );
        }
    }

    /// <summary>A small order needs a long cycle to reach the minimum. So the smallest order is made larger for as long as that may pay.</summary>
    private void OfferUnderMinimum(
        OrderPlacement placement,
        in FixedCounts cell,
        ReadOnlySpan<RunOutline> runs,
        double holding
    )
    {
        (PricedCycle Priced, int[]? Before) best = (new(double.PositiveInfinity, 0, 0), null);
        for (int smallest = 1; smallest <= cell.NewBatches / cell.Orders; smallest++)
        {
            search.Spend(smallest > 1 ? 1 + OrderPlacement.Steps(cell.NewBatches, cell.Orders) ?? 0 : 0);
            double material = placement.Best(cell.Orders, smallest),
                least = cell.Price(holding + material).Cost;
            if (least >= best.Priced.Cost || !search.Shortlist.MayTake(least))
            {
                search.RuleOut(least);
                break;
            }

            int[] before = placement.Positions(cell.Orders);
            placement.Given(before, out smallest);
            var priced = cell.WithSmallestOrder(smallest).Price(holding + material);
            best = priced.Cost < best.Priced.Cost ? (priced, before) : best;
        }

        search.Offer(best.Priced, runs, cell.Orders, best.Before);
    }

    private PricedCycle WithEvenOrders(in FixedCounts cell, double holding) =>
        cell.Price(holding + OrderPlacement.EvenHolding(search.Chain, cell.NewBatches, cell.Orders));

    private static int[] Evenly(ReadOnlySpan<RunOutline> runs, in FixedCounts cell)
    {
        string sequence = PlanOutline.Spell(runs.ToArray());
        int[] numbers = [.. Enumerable.Range(1, sequence.Length).Where(number => sequence[number - 1] == 'M')];
        return Array.ConvertAll(PlanOutline.EvenOrders(0, cell.NewBatches, cell.Orders), batch => numbers[batch - 1]);
    }
}
