namespace Lotwise.Searches.LineSchedule;

/// <summary>Makes one run of a run and the next, and keeps all their batches as they are.</summary>
/// <remarks>While a buyer waits, the sizes of batches matter so much that cutting them again would never pay.</remarks>
internal sealed class JoinRuns(SeededRandom random) : ItemMove(random)
{
    public override bool Propose(ItemRuns runs, int index)
    {
        bool breaksBlocks = runs.Problem.ServesInBlocks && runs.Problem.Buyers.Length > 1;
        if (breaksBlocks || !runs[index].IsPlanned || Neighbour(runs, index, 1, runs[index].Kind) != index + 1)
        {
            return false;
        }

        var joined = runs.Change(index);
        foreach (var batch in runs[index + 1].Batches)
        {
            joined.Append(new(batch.Buyer, batch.Packs));
        }

        runs.Remove(index + 1);
        return true;
    }
}
