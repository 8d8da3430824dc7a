namespace Lotwise.Searches.TimedRuns;

/// <summary>Counts and sums over the kinds of a plan's runs, in their order.</summary>
/// <remarks>These are plain loops, since the runtime would have to compile LINQ for an enum at every start.</remarks>
internal static class RunKinds
{
    public static int Count(BatchKind[] kinds, BatchKind kind)
    {
        int count = 0;
        foreach (var other in kinds)
        {
            if (other == kind)
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>The runs of a kind that the other kind follows, in this cycle or at the start of the next.</summary>
    public static int BeforeOtherKind(BatchKind[] kinds, BatchKind kind)
    {
        int count = 0;
        for (int run = 0; run < kinds.Length; run++)
        {
            if (kinds[run] == kind && kinds[(run + 1) % kinds.Length] != kind)
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>Whether two runs of a kind follow each other within the cycle.</summary>
    public static bool Repeats(BatchKind[] kinds, BatchKind kind)
    {
        for (int run = 1; run < kinds.Length; run++)
        {
            if (kinds[run] == kind && kinds[run - 1] == kind)
            {
                return true;
            }
        }

        return false;
    }

    public static double SetupCost(Chain chain, BatchKind[] kinds)
    {
        double cost = 0;
        foreach (var kind in kinds)
        {
            cost += chain[kind].SetupCost;
        }

        return cost;
    }

    public static double SetupTime(Chain chain, BatchKind[] kinds)
    {
        double time = 0;
        foreach (var kind in kinds)
        {
            time += chain[kind].SetupTime;
        }

        return time;
    }
}
