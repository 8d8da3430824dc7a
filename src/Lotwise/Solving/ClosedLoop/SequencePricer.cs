using Lotwise.Plans;
using Lotwise.Solving.Counts;

namespace Lotwise.Solving.ClosedLoop;

/// <summary>Completes a sequence with its best material orders, u and T, and offers the plan to the shortlist.</summary>
internal sealed class SequencePricer(Search search)
{
    private OrderPlacement? placement;

    /// <param name="cell">The counts.</param>
    /// <param name="runs">The sequence.</param>
    /// <param name="holding">Its B without material.</param>
    public void Offer(in Cell cell, ReadOnlySpan<RunOutline> runs, double holding)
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
        if ((before is null ? placement.Best(cell.Orders) : placement.Given(before)) is { } material)
        {
            var priced = cell.Price(holding + material);
            search.Offer(priced, runs, cell.Orders, before ?? (search.Shortlist.MayTake(priced.Cost) ? placement.Positions(cell.Orders) : null));
        }
    }

    private Priced WithEvenOrders(in Cell cell, double holding) =>
        cell.Price(holding + OrderPlacement.EvenHolding(search.Chain, cell.NewBatches, cell.Orders));

    private static int[] Evenly(ReadOnlySpan<RunOutline> runs, in Cell cell)
    {
        string sequence = Outline.Spell(runs.ToArray());
        int[] numbers = [.. Enumerable.Range(1, sequence.Length).Where(number => sequence[number - 1] == 'M')];
        return Array.ConvertAll(Outline.EvenOrders(0, cell.NewBatches, cell.Orders), batch => numbers[batch - 1]);
    }
}
