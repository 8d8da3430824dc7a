namespace Lotwise.Searches.LineSchedule;

/// <summary>Lets a run and the item's next one change places, each with its kind and size.</summary>
internal sealed class SwapRuns(SeededRandom random) : ItemMove(random)
{
    public override bool Propose(ItemRuns runs, int index)
    {
        if (index + 1 == runs.Count || (!runs[index].IsPlanned && !runs[index + 1].IsPlanned))
        {
            return false;
        }

        runs.SwapWithNext(index);
        MaybeAlign(runs, index + 1);
        return true;
    }
}
