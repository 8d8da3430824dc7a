namespace Lotwise.Searches.LineSchedule;

/// <summary>Cuts a run into batches again, usually into one more or one less for a buyer.</summary>
internal sealed class Recut(SeededRandom random) : ItemMove(random)
{
    private const double ChanceOfSameCount = 0.15;

    public override bool Propose(ItemRuns runs, int index)
    {
        int buyer = Random.Below(runs.Problem.Buyers.Length);
        int count = runs[index].BatchCounts[buyer];
        int step = (int)Random.AnySize(Math.Max(1, count / 3));
        int wanted = Random.Chance(ChanceOfSameCount) ? count : count + (Random.Sign() * step);
        if (count == 0 || wanted < 1)
        {
            return false;
        }

        runs.Resize(index).BatchCounts[buyer] = wanted;
        return true;
    }
}
