namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Completes the runs of an item that a move has edited. It makes them cover the demand, and cuts and measures each run
/// whose packs have changed or are now needed at another time.
/// </summary>
internal sealed class LotCompleter(int mostBuyers)
{
    private readonly BatchCutter cutter = new();
    private readonly long[] packsSoFar = new long[mostBuyers];
    private readonly long[] scratch = new long[mostBuyers];

    /// <inheritdoc cref="BatchCutter.Steps"/>
    public long Steps => cutter.Steps;

    /// <returns>False if the runs break a limit.</returns>
    public bool Complete(ItemRuns runs) => CoverDemand(runs) && CutAndMeasure(runs);

    /// <summary>Cuts and measures the runs as they are, whether they cover the demand or not.</summary>
    /// <returns>False if the runs break a limit.</returns>
    public bool CutAndMeasure(ItemRuns runs)
    {
        var before = packsSoFar.AsSpan(0, runs.Problem.Buyers.Length);
        before.Clear();
        double leftover = 0;
        for (int index = 0; index < runs.Count; index++)
        {
            var run = runs[index];
            if (!run.IsFresh && (run.LeftoverBefore != leftover || !AreEqual(run.PacksBefore, before)))
            {
                run = runs.Problem.KeepsCycle ? runs.Change(index) : runs.Resize(index);
            }

            if (run.IsFresh && !CutAndMeasure(run, before, leftover))
            {
                return false;
            }

            leftover = run.LeftoverAfter;
            Add(run.Packs, before);
        }

        return true;
    }

    private static bool AreEqual(long[] packs, ReadOnlySpan<long> others) =>
        packs.Length == 1 ? packs[0] == others[0] : others.SequenceEqual(packs);

    private static void Add(long[] packs, Span<long> totals)
    {
        for (int buyer = 0; buyer < packs.Length; buyer++)
        {
            totals[buyer] += packs[buyer];
        }
    }

    private bool CutAndMeasure(PlannedRun run, ReadOnlySpan<long> before, double leftover)
    {
        before.CopyTo(run.PacksBefore);
        run.LeftoverBefore = leftover;
        bool isCut = run.PendingCut is not { } style || cutter.Cut(run, style);
        return isCut && RunMeasures.Measure(run, scratch);
    }

    /// <summary>
    /// Sizes the last run so that it ships what the others leave. If they leave nothing, it is removed.
    /// </summary>
    private bool CoverDemand(ItemRuns runs)
    {
        var item = runs.Problem;
        var lacking = scratch.AsSpan(0, item.Buyers.Length);
        while (true)
        {
            bool endsWithPlanned = runs.Count > 0 && runs[runs.Count - 1].IsPlanned;
            var others = endsWithPlanned ? runs.Edited[..^1] : runs.Edited;
            if (FindLacking(item, others, lacking))
            {
                if (!endsWithPlanned)
                {
                    runs.Insert(runs.Count, item.New.IsAvailable ? BatchKind.New : BatchKind.Remanufactured);
                }

                SizeLastRun(runs, lacking);
                return true;
            }

            if (!endsWithPlanned)
            {
                return true;
            }

            runs.Remove(runs.Count - 1);
        }
    }

    /// <summary>Finds the packs that each buyer needs beyond some runs, and tells whether there are any.</summary>
    private bool FindLacking(ItemProblem item, ReadOnlySpan<PlannedRun> runs, Span<long> lacking)
    {
        var shipped = packsSoFar.AsSpan(0, lacking.Length);
        shipped.Clear();
        foreach (var run in runs)
        {
            Add(run.Packs, shipped);
        }

        bool lacksAny = false;
        for (int index = 0; index < lacking.Length; index++)
        {
            var buyer = item.Buyers[index];
            lacking[index] = buyer.RoundUp(Math.Max(0, buyer.TotalPacks - shipped[index]));
            lacksAny |= lacking[index] > 0;
        }

        return lacksAny;
    }

    private static void SizeLastRun(ItemRuns runs, Span<long> packs)
    {
        int last = runs.Count - 1;
        double leftover = last > 0 && !runs[last - 1].IsFresh ? runs[last - 1].LeftoverAfter : 0;
        RaiseToSmallestRun(runs.Problem, packs, leftover);
        if (!AreEqual(runs[last].Packs, packs))
        {
            packs.CopyTo(runs.Resize(last).Packs);
        }
    }

    /// <summary>Gives the first buyer that gets anything so many more packs that the run is large enough.</summary>
    /// <param name="item">The item.</param>
    /// <param name="packs">The packs for each buyer. At least one gets some.</param>
    /// <param name="leftover">The units that the run ships without making them.</param>
    public static void RaiseToSmallestRun(ItemProblem item, Span<long> packs, double leftover)
    {
        double lacking = item.SmallestRun + leftover;
        for (int index = 0; index < packs.Length; index++)
        {
            lacking -= packs[index] * item.Buyers[index].Pack;
        }

        if (lacking > 0)
        {
            int first = packs.IndexOfAnyExcept(0);
            var buyer = item.Buyers[first];
            packs[first] = buyer.RoundUp(packs[first] + (long)Math.Ceiling(lacking / buyer.Pack));
        }
    }
}
