namespace Lotwise.Searches.LineSchedule;

/// <summary>Turns a new run into one that remanufactures, or the other way. The next may be turned too.</summary>
internal sealed class ChangeKind(SeededRandom random) : ItemMove(random)
{
    public override bool Propose(ItemRuns runs, int index)
    {
        if (!runs.Problem.HasBothKinds || !runs[index].IsPlanned)
        {
            return false;
        }

        int partner = Neighbour(runs, index, Random.Sign(), runs[index].Kind.Other());
        Turn(runs, index);
        if (partner >= 0 && Random.Chance(0.5))
        {
            Turn(runs, partner);
        }

        return true;
    }

    private void Turn(ItemRuns runs, int index)
    {
        var run = runs.Resize(index);
        run.Kind = run.Kind.Other();
        run.MaterialOrders = Random.Below(2);
    }
}
