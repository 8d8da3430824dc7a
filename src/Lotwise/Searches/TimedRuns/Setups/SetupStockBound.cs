namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds the finished stock and the returns where all idle time stands in one place.</summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> Let the finished stock need the level E to last through the idle time, and let <see cref="KindStock"/>
/// count no wait above the level H. Then the units wait at least (E − H)²/(2γ) more, with the higher γ of the kinds.
/// </para>
/// <para>
/// <b>Argument.</b> The level rises only while a fast kind is made, by γ at most for each amount. So the units that
/// raise it from H to E fill at least that triangle above H. A run that is too short to reach H by itself gives none of
/// its own triangle to this, and so keeps its <see cref="ShortRunCost"/>.
/// </para>
/// <para>
/// Returns are the mirror image. They pile up in the idle time, and each remanufacturing run lowers them.
/// </para>
/// <para><b>In the literature.</b> H is the multiplier of a Lagrangian relaxation of the total output.</para>
/// </remarks>
internal readonly struct SetupStockBound(Chain chain, SetupRuns runs)
{
    public SetupStock On(in SetupCell cell)
    {
        var newStock = new KindStock(chain, runs, cell, BatchKind.New);
        var remanufacturedStock = new KindStock(chain, runs, cell, BatchKind.Remanufactured);
        double gain = Math.Max(newStock.Gain, remanufacturedStock.Gain);
        double start = LevelAtFirstRun(cell);
        double setup = runs.Shape.OrMore ? 0 : chain[runs.Shape.First].SetupTime;
        double end = start + setup + runs.IdleTime(cell.Cycle.Shortest);
        double level = RunPeaks.BestLevel(newStock.Peaks, remanufacturedStock.Peaks, gain, end);
        double counted = Math.Max(newStock.CountedLevel(level), remanufacturedStock.CountedLevel(level));
        double rise = Math.Max(0, end - Math.Max(start, counted));
        double waits = newStock.Waits(level) + remanufacturedStock.Waits(level) + (rise * rise / (2 * gain));
        double stockPerWait = chain.Demand / cell.Cycle.Shortest;
        double returns = Returns(cell, out var shortForReturns);
        bool endsWithNew = runs.Shape.Last == BatchKind.New;
        var last = endsWithNew ? newStock : remanufacturedStock;
        var lastRun = new LastRunLift(last.Gain, last.HeightOf(end, level), rise / gain, gain);
        var ownUnits = lastRun with { Height = last.HeightOf(end, double.MaxValue), RiseAmount = 0 };
        return new SetupStock(
            stockPerWait * waits,
            stockPerWait * remanufacturedStock.Waits(double.MaxValue),
            returns,
            newStock.ShortRun(level, chain.Demand),
            remanufacturedStock.ShortRun(level, chain.Demand),
            shortForReturns,
            lastRun,
            endsWithNew ? default : ownUnits
        );
    }

    /// <summary>The gaps between remanufacturing runs add up to (1 − τ2)·T. One holds the idle time.</summary>
    /// <remarks>
    /// The returns of a gap g make the triangle r·g²/(2·(1 − τ2)). The gap with the idle time is no more than a stop if
    /// it holds no new run. The other gaps are best equal.
    /// </remarks>
    private double Returns(in SetupCell cell, out ShortRunCost shortRun)
    {
        var process = chain.Remanufacturing;
        double gapShare = 1 - process.Time;
        double allGaps = gapShare * cell.Cycle.Shortest;
        int gaps = runs.Most(BatchKind.Remanufactured);
        if (gaps == 1)
        {
            shortRun = default;
            return process.Output * allGaps / 2;
        }

        double atLeastEven = Math.Max(allGaps / gaps, Math.Min(allGaps, GapAroundIdleTime(cell)));
        double withIdleTime = Math.Min(atLeastEven, runs.LongestStop(BatchKind.Remanufactured, cell));
        double usual = (allGaps - withIdleTime) / (gaps - 1);
        double squares = (withIdleTime * withIdleTime) + ((gaps - 1) * usual * usual);
        shortRun = new ShortRunCost(process.Output * usual / gapShare, gapShare / (2 * process.Output));
        return process.Output * squares / (2 * allGaps);
    }

    /// <summary>The least time from the last remanufacturing run of a cycle to the first of the next.</summary>
    private double GapAroundIdleTime(in SetupCell cell)
    {
        double idleTime = runs.IdleTime(cell.Cycle.Shortest);
        if (runs.Shape.OrMore)
        {
            return idleTime;
        }

        int newRuns = 1 + runs.Fewest(BatchKind.New) - runs.Fewest(BatchKind.Remanufactured);

        // A batch is the least share of the longest cycle.
        double newBatch = chain.New.Time * cell.New.Shortest * (cell.Cycle.Shortest / cell.Cycle.Longest);
        return idleTime + chain.Remanufacturing.SetupTime + (newRuns * (chain.New.SetupTime + newBatch));
    }

    /// <summary>The stock must last while the first batch of a cycle is made.</summary>
    private double LevelAtFirstRun(in SetupCell cell)
    {
        double newBatch = chain.New.Time * cell.New.Shortest;
        double remanufacturedBatch = chain.Remanufacturing.Time * cell.Remanufactured.Shortest;
        if (runs.Shape.OrMore)
        {
            return Math.Min(newBatch, remanufacturedBatch);
        }

        return runs.Shape.First == BatchKind.New ? newBatch : remanufacturedBatch;
    }
}
