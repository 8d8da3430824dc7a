using Lotwise.Numerics;

namespace Lotwise.Searches.LineSchedule;

/// <summary>Gives each item of a line the runs that would be best if it had the line to itself.</summary>
internal static class LineLotSizing
{
    /// <summary>With d breakpoints to a run, sizing takes about this many steps per run, times d squared.</summary>
    private const double StepsPerSquaredDensity = 55;

    /// <summary>With fewer breakpoints to a run, the result is no better than the ideal cycle.</summary>
    private const int LeastDensity = 6;

    /// <summary>More breakpoints than this to a run gain nothing that the annealing does not find.</summary>
    private const int MostDensity = 32;

    /// <summary>Replaces all runs that are neither firm nor held to a previous schedule or a given cycle.</summary>
    /// <param name="state">The schedule.</param>
    /// <param name="stepsPerRun">About how much work each of its runs may take.</param>
    /// <param name="effort">The threads, and what stops the work.</param>
    /// <param name="interruption">Ends the work, and leaves the items that are not done as they are.</param>
    /// <returns>Whether any item has new runs.</returns>
    public static bool Resize(LineState state, double stepsPerRun, SearchEffort effort, CancellationToken interruption)
    {
        var lotsByItem = new List<SizedLot>?[state.Items.Length];
        long[] steps = new long[state.Items.Length];
        Workers.For(state.Items.Length, effort.Threads, SizeItem, effort.Budget.Token);
        effort.Budget.Spend(steps.Sum());

        bool hasChanged = false;
        foreach (var runs in state.Items)
        {
            if (lotsByItem[runs.Problem.Index] is { } lots)
            {
                hasChanged |= Replace(state, runs, lots);
            }
        }

        return hasChanged;

        void SizeItem(int index)
        {
            var runs = state.Items[index];
            if (TableFor(runs, state.Problem, stepsPerRun) is { } table)
            {
                var sizer = new LotSizer(table);
                lotsByItem[index] = sizer.Size(runs.Current[..CountKept(runs)], interruption);
                steps[index] = sizer.Steps;
            }
        }
    }

    /// <summary>
    /// The lots that an item might have after the runs that it keeps, or null if there is nothing to choose.
    /// </summary>
    private static LotTable? TableFor(ItemRuns runs, LineProblem line, double stepsPerRun)
    {
        var item = runs.Problem;
        int kept = CountKept(runs);
        if (item.KeepsCycle || kept == runs.Current.Length)
        {
            return null;
        }

        // The steps are reckoned for runs of a few batches.
        const double FewBatches = 4;
        double batches = Math.Max(FewBatches, item.Cycle.Max(run => run.Batches.Sum()));
        double affordable = Math.Sqrt(stepsPerRun * FewBatches / (StepsPerSquaredDensity * batches));
        int density = (int)Math.Min(MostDensity, affordable);
        return density < LeastDensity ? null : new(item, line, runs.Current[kept].PacksBefore, density);
    }

    /// <summary>The runs up to the last one that is firm or continues a previous run.</summary>
    private static int CountKept(ItemRuns runs)
    {
        int count = runs.Current.Length;
        while (count > 0 && runs.Current[count - 1] is { IsPlanned: true, Previous: null })
        {
            count--;
        }

        return count;
    }

    private static bool Replace(LineState state, ItemRuns runs, List<SizedLot> lots)
    {
        int kept = CountKept(runs);
        runs.BeginEdit();
        runs.Style = runs.Problem.UsualStyle;
        while (runs.Count > kept)
        {
            runs.Remove(runs.Count - 1);
        }

        foreach (var lot in lots)
        {
            var run = runs.Insert(runs.Count, lot.Kind);
            lot.Packs.CopyTo(run.Packs, 0);
            lot.Batches.CopyTo(run.BatchCounts, 0);
            run.MaterialOrders = lot.MaterialOrders;
        }

        if (!state.TryEdit(runs, yielding: 0.5))
        {
            state.TakeBack();
            return false;
        }

        state.Keep();
        return true;
    }
}
