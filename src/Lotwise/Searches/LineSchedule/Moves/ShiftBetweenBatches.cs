namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Moves a few packs between a batch and the same buyer's next one, which may be in the next run. All other batches
/// keep their sizes.
/// </summary>
internal sealed class ShiftBetweenBatches(SeededRandom random) : ItemMove(random)
{
    public override bool Propose(ItemRuns runs, int index)
    {
        if (runs[index].Batches.IsEmpty)
        {
            return false;
        }

        int batch = Random.Below(runs[index].Batches.Length);
        int buyer = runs[index].Batches[batch].Buyer;
        int nextRun = index;
        int nextBatch = FirstBatchFor(buyer, runs[index], batch + 1);
        if (nextBatch < 0 && index + 1 < runs.Count && runs[index].IsPlanned && runs[index + 1].IsPlanned)
        {
            nextRun = index + 1;
            nextBatch = FirstBatchFor(buyer, runs[nextRun], 0);
        }

        if (nextBatch < 0)
        {
            return false;
        }

        var limits = runs.Problem.Buyers[buyer];
        long first = runs[index].Batches[batch].Packs;
        long second = runs[nextRun].Batches[nextBatch].Packs;
        long mostGiven = Math.Min(first - limits.FewestPacks, limits.MostPacks - second);
        long mostTaken = Math.Min(second - limits.FewestPacks, limits.MostPacks - first);
        long packs = Random.Chance(0.5) ? Random.AnySize(mostGiven) : -Random.AnySize(mostTaken);
        if (packs == 0)
        {
            return false;
        }

        Add(runs.Change(index), batch, -packs);
        Add(runs.Change(nextRun), nextBatch, packs);
        return true;
    }

    private static int FirstBatchFor(int buyer, PlannedRun run, int from)
    {
        for (int batch = from; batch < run.Batches.Length; batch++)
        {
            if (run.Batches[batch].Buyer == buyer)
            {
                return batch;
            }
        }

        return -1;
    }

    private static void Add(PlannedRun run, int batch, long packs)
    {
        run.Batches[batch].Packs += packs;
        run.Packs[run.Batches[batch].Buyer] += packs;
    }
}
