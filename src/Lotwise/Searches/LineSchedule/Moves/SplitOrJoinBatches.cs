namespace Lotwise.Searches.LineSchedule;

/// <summary>Cuts a batch in two, or joins it with the next. All other batches keep their sizes.</summary>
internal sealed class SplitOrJoinBatches(SeededRandom random) : ItemMove(random)
{
    public override bool Propose(ItemRuns runs, int index)
    {
        if (runs[index].Batches.IsEmpty)
        {
            return false;
        }

        int batch = Random.Below(runs[index].Batches.Length);
        return Random.Chance(0.5) ? Split(runs, index, batch) : Join(runs, index, batch);
    }

    private static bool Join(ItemRuns runs, int index, int batch)
    {
        if (runs[index].Batches[batch..] is not [var first, var second, ..] || first.Buyer != second.Buyer)
        {
            return false;
        }

        if (first.Packs + second.Packs > runs.Problem.Buyers[first.Buyer].MostPacks)
        {
            return false;
        }

        runs.Change(index).JoinBatchWithNext(batch);
        return true;
    }

    private bool Split(ItemRuns runs, int index, int batch)
    {
        var whole = runs[index].Batches[batch];
        long fewest = runs.Problem.Buyers[whole.Buyer].FewestPacks;
        long spare = whole.Packs - (2 * fewest);
        if (spare < 0)
        {
            return false;
        }

        runs.Change(index).SplitBatch(batch, firstPacks: fewest + (long)(Random.Share() * (spare + 1)));
        return true;
    }
}
