namespace Lotwise.Searches.LineSchedule;

/// <summary>Moves some packs from a run to one nearby. The runs between the two keep their sizes.</summary>
internal sealed class ShiftPacks(SeededRandom random) : ItemMove(random)
{
    private const double ChanceOfSameKind = 0.4;
    private const double ChanceOfGoingFurther = 0.25;

    public override bool Propose(ItemRuns runs, int index)
    {
        int target = runs[index].IsPlanned ? PickTarget(runs, index) : -1;
        if (target < 0)
        {
            return false;
        }

        int buyer = Random.Below(runs.Problem.Buyers.Length);
        long held = runs[index].Packs[buyer];
        if (held == 0)
        {
            return false;
        }

        long packs = Random.AnySize(held);
        if (runs.Problem.Buyers.Length > 1 && Random.Chance(0.5))
        {
            Transfer(runs, index, target, buyer, packs);
        }
        else
        {
            TransferShare(runs, index, target, (double)packs / held);
        }

        if (Math.Abs(target - index) == 1)
        {
            MaybeAlign(runs, Math.Max(index, target));
        }

        RemoveIfEmpty(runs, index);
        return true;
    }

    private int PickTarget(ItemRuns runs, int index)
    {
        int direction = Random.Sign();
        BatchKind? kind = Random.Chance(ChanceOfSameKind) ? runs[index].Kind : null;
        int target = Neighbour(runs, index, direction, kind);
        while (target >= 0 && Random.Chance(ChanceOfGoingFurther))
        {
            target = Neighbour(runs, target, direction, kind);
        }

        return target;
    }
}
