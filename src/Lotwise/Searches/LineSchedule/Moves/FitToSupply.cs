namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Gives a run a size at which its cost jumps, and which chance would seldom hit: all returns that are there, all
/// material that is in stock, or batches that are all full. A run beside it makes up the difference.
/// </summary>
internal sealed class FitToSupply(SeededRandom random) : ItemMove(random)
{
    private const double ChanceOfSameKind = 0.3;

    /// <summary>How often the run is fitted to its returns or its material, rather than to full batches.</summary>
    private const double ChanceOfSupply = 0.7;

    public override bool Propose(ItemRuns runs, int index)
    {
        var run = runs[index];
        BatchKind? partnerKind = Random.Chance(ChanceOfSameKind) ? run.Kind : null;
        int partner = Neighbour(runs, index, Random.Sign(), partnerKind);
        if (!run.IsPlanned || partner < 0)
        {
            return false;
        }

        int buyer = Random.Below(runs.Problem.Buyers.Length);
        long surplus = Random.Chance(ChanceOfSupply) ? PacksOverSupply(run, buyer) : PacksOverFullBatches(run, buyer);
        if (surplus == 0)
        {
            return false;
        }

        Transfer(runs, index, partner, buyer, surplus);
        RemoveIfEmpty(runs, Math.Max(index, partner));
        RemoveIfEmpty(runs, Math.Min(index, partner));
        return true;
    }

    private static long PacksOverSupply(PlannedRun run, int buyer)
    {
        var item = run.Item;
        double supplied = run.Units;
        if (run.Kind == BatchKind.Remanufactured)
        {
            supplied = item.Returns!.By(run.TargetStart + run.Duration - 1) - run.Place.Supply.ReturnsBefore;
        }
        else if (run.Place.Orders is { Count: > 0, StockBefore: > 0 } orders)
        {
            supplied = orders.StockBefore / item.Material!.PerUnit;
        }

        return Minutes.Up((run.Units - supplied) / item.Buyers[buyer].Pack);
    }

    private long PacksOverFullBatches(PlannedRun run, int buyer)
    {
        long full = run.Item.Buyers[buyer].MostPacks;
        long packs = run.Packs[buyer];
        if (full > 2 * packs)
        {
            return 0;
        }

        long batches = (packs / full) + Random.Below(2);
        return packs - (batches * full);
    }
}
