namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Gives a run the kind and the batches of the nearest run of the previous schedule. The next run makes up the
/// difference. Chance alone would never bring a run back to exactly what it was.
/// </summary>
internal sealed class RestorePrevious(SeededRandom random) : ItemMove(random)
{
    public override bool Propose(ItemRuns runs, int index)
    {
        var run = runs[index];
        var previous = run.IsPlanned ? Nearest(runs.Problem.PreviousRuns, run.Place.Start) : null;
        if (previous is not { Batches.Count: > 0 })
        {
            return false;
        }

        if (IsTakenByOther(runs, index, previous) || !runs.Problem.Allows(previous))
        {
            return false;
        }

        var restored = runs.Change(index);
        restored.Reset(previous.Kind);
        restored.Previous = previous;
        restored.MaterialOrders = previous.MaterialOrders;
        for (int batch = 0; batch < previous.Batches.Count; batch++)
        {
            restored.Append(previous.Batches[batch]);
        }

        int next = Neighbour(runs, index, direction: 1);
        for (int buyer = 0; next >= 0 && buyer < run.Packs.Length; buyer++)
        {
            long difference = run.Packs[buyer] - restored.Packs[buyer];
            if (difference != 0)
            {
                runs.Resize(next).Packs[buyer] += difference;
            }
        }

        return true;
    }

    private static PreviousRun? Nearest(IReadOnlyList<PreviousRun> candidates, long start)
    {
        PreviousRun? nearest = null;
        for (int index = 0; index < candidates.Count; index++)
        {
            if (nearest is null || Math.Abs(candidates[index].Start - start) < Math.Abs(nearest.Start - start))
            {
                nearest = candidates[index];
            }
        }

        return nearest;
    }

    private static bool IsTakenByOther(ItemRuns runs, int index, PreviousRun previous)
    {
        for (int other = 0; other < runs.Count; other++)
        {
            if (other != index && ReferenceEquals(runs[other].Previous, previous) && runs[other].RewardForSameDay > 0)
            {
                return true;
            }
        }

        return false;
    }
}
