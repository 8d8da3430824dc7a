namespace Lotwise.Searches.LineSchedule;

/// <summary>Removes a run, and gives its packs to one or both of the runs beside it.</summary>
internal sealed class RemoveRun(SeededRandom random) : ItemMove(random)
{
    private const double ChanceOfSameKind = 0.6;

    public override bool Propose(ItemRuns runs, int index)
    {
        if (!runs[index].IsPlanned)
        {
            return false;
        }

        BatchKind? kind = Random.Chance(ChanceOfSameKind) ? runs[index].Kind : null;
        int earlier = Neighbour(runs, index, -1, kind);
        int later = Neighbour(runs, index, 1, kind);

        // A third of the time each, all goes to the earlier run or all to the later.
        double shareOfEarlier = Math.Clamp((3 * Random.Share()) - 1, 0, 1);
        if (earlier >= 0 && (shareOfEarlier > 0 || later < 0))
        {
            TransferShare(runs, index, earlier, later < 0 ? 1 : shareOfEarlier);
        }

        if (later >= 0)
        {
            TransferShare(runs, index, later, share: 1);
            runs[later].MaterialOrders = Math.Max(runs[later].MaterialOrders, Random.Below(2));
            Release(runs, later);
        }

        runs.Remove(index);
        MaybeAlign(runs, index);
        return true;
    }
}
