namespace Lotwise.Searches.LineSchedule;

/// <summary>Lets two batches for different buyers change places within their run.</summary>
internal sealed class SwapBatches(SeededRandom random) : ItemMove(random)
{
    public override bool Propose(ItemRuns runs, int index)
    {
        var batches = runs[index].Batches;
        if (batches.Length < 2 || runs.Problem.ServesInBlocks)
        {
            return false;
        }

        int first = Random.Below(batches.Length - 1);
        if (batches[first].Buyer == batches[first + 1].Buyer)
        {
            return false;
        }

        runs.Change(index).Batches.Slice(first, 2).Reverse();
        return true;
    }
}
