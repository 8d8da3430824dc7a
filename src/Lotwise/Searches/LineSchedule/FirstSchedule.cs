namespace Lotwise.Searches.LineSchedule;

/// <summary>Builds a schedule that keeps all rules, for the search to start from. It may be late and dear.</summary>
internal static class FirstSchedule
{
    /// <summary>Cycles are stretched until setups take no more than this share of the time that runs leave.</summary>
    private const double IdleTimeForSetups = 0.7;

    private const double LongestStretch = 8;

    /// <summary>The schedule, or null if the firm runs cannot all be supplied and kept.</summary>
    public static LineState? Of(LineProblem problem)
    {
        double stretch = StretchFor(problem);
        var runsByItem = problem.Items.Select(item => RunsOf(item, stretch, putsFirmRunsFirst: false)).ToArray();
        for (int index = 0; index < runsByItem.Length; index++)
        {
            if (!LeavesFirmRunsSupplied(runsByItem[index]))
            {
                runsByItem[index] = RunsOf(problem.Items[index], stretch, putsFirmRunsFirst: true);
            }
        }

        // An item whose planned runs do not fit before its own firm ones gives them up. The search then brings
        // back what fits.
        while (true)
        {
            var order = Dispatch(runsByItem, out int? stuck);
            if (stuck is not { } index)
            {
                return LineState.Of(problem, order);
            }

            runsByItem[index] = RunsOf(problem.Items[index], stretch, putsFirmRunsFirst: true);
        }
    }

    /// <summary>The first firm run of an item that lacks material or returns even with no other run, or null.</summary>
    public static FirmRun? UnsuppliedFirmRun(ItemProblem item)
    {
        var runs = RunsOf(item, stretch: 1, putsFirmRunsFirst: true);
        return runs.Find(run => run.Firm is { } firm && run.Place.EarliestStart > firm.Start)?.Firm;
    }

    private static double StretchFor(LineProblem problem)
    {
        double runMinutes = 0;
        double setupMinutes = 0;
        foreach (var item in problem.Items)
        {
            double units = item.Buyers.Sum(buyer => buyer.TotalPacks * buyer.Pack);
            double cycles = units / item.Cycle.Sum(run => run.Units.Sum());
            runMinutes += cycles * item.Cycle.Sum(run => run.Units.Sum() / item.ProcessOf(run.Kind).Speed);
            setupMinutes += cycles * item.Cycle.Sum(run => item.ProcessOf(run.Kind).SetupMinutes);
        }

        double idleMinutes = Math.Max(1, problem.Clock.WorkedBy(problem.Horizon) - runMinutes);
        return Math.Clamp(setupMinutes / (IdleTimeForSetups * idleMinutes), 1, LongestStretch);
    }

    /// <summary>An item's runs, cut and measured, with their earliest starts.</summary>
    private static List<PlannedRun> RunsOf(ItemProblem item, double stretch, bool putsFirmRunsFirst)
    {
        var runs = new FirstRuns(item, item.KeepsCycle ? 1 : stretch, putsFirmRunsFirst).Build();
        if (!new LotCompleter(item.Buyers.Length).CutAndMeasure(runs))
        {
            throw new InvalidOperationException("The first runs of an item break its limits.");
        }

        var supplier = new RunSupplier(item);
        for (int index = 0; index < runs.Count; index++)
        {
            runs[index].Place.Supply = supplier.Supply(runs.Edited[index..]);
        }

        return [.. runs.Edited];
    }

    /// <summary>Whether an item's planned runs leave its firm ones their material and returns.</summary>
    private static bool LeavesFirmRunsSupplied(List<PlannedRun> runs) =>
        runs.TrueForAll(run => run.Firm is not { } firm || run.Place.EarliestStart <= firm.Start);

    /// <summary>
    /// Puts the runs in the order of their target ends, each item's in its own order. A planned run that could not end
    /// before the next firm run goes after it.
    /// </summary>
    /// <param name="runsByItem">The runs of each item.</param>
    /// <param name="stuck">An item with a planned run that would have to follow its own next firm run, or null.</param>
    private static List<RunDraft> Dispatch(List<PlannedRun>[] runsByItem, out int? stuck)
    {
        var queues = Array.ConvertAll(runsByItem, runs => new Queue<PlannedRun>(runs));
        var allRuns = runsByItem.SelectMany(runs => runs);
        var firmRuns = new Queue<PlannedRun>(allRuns.Where(run => !run.IsPlanned).OrderBy(TargetEnd));
        List<RunDraft> order = [];
        long lineIsFree = 0;
        stuck = null;
        while (Array.Exists(queues, queue => queue.Count > 0))
        {
            var firm = firmRuns.Count > 0 ? firmRuns.Peek() : null;
            var heads = queues.Where(queue => queue.Count > 0).Select(queue => queue.Peek());
            var beforeFirm = heads.Where(run => run.IsPlanned && GoesBefore(run, firm));
            var next = beforeFirm.MinBy(TargetEnd) ?? firmRuns.Dequeue();
            if (queues[next.Item.Index].Dequeue() != next)
            {
                stuck = next.Item.Index;
                break;
            }

            lineIsFree = next.IsPlanned ? EarliestEnd(next) : TargetEnd(next);
            order.Add(next.ToDraft());
        }

        return order;

        long EarliestEnd(PlannedRun run) =>
            Math.Max(run.Place.EarliestStart, lineIsFree + run.SetupMinutes) + run.Duration;

        bool GoesBefore(PlannedRun run, PlannedRun? firm)
        {
            if (firm is null)
            {
                return true;
            }

            bool isWantedBefore = run.Item == firm.Item || run.TargetStart < TargetEnd(firm);
            return isWantedBefore && EarliestEnd(run) + firm.SetupMinutes <= firm.TargetStart;
        }
    }

    /// <summary>A run of the previous schedule aims at its old time, so that those runs keep their order.</summary>
    private static long TargetEnd(PlannedRun run)
    {
        long wanted = run.Previous?.Start ?? run.TargetStart;
        long start = run.Firm?.Start ?? Math.Max(wanted, run.Place.EarliestStart);
        return start + run.Duration;
    }
}
