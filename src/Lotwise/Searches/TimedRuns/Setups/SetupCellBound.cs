using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds the cost of the plans of a shape, with setup times and no pauses, that lie in a cell.</summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> No such plan costs less than <see cref="On"/>. The shape must have two runs of each kind or more.
/// </para>
/// <para>
/// <b>Argument.</b> The cost is a sum of setups, shipments, finished stock, returns and material. Each part has its
/// argument below, and is taken at the end of each window where it is least. Without pauses, all the idle time I that
/// the setups leave stands in one place, and that is what makes a cycle of many runs dear. For an open-ended shape, no
/// part falls as the pairs of runs grow in number while the time for each stays. So the fewest pairs stand for all.
/// </para>
/// <para>
/// <b>In the literature.</b> Bounding monotone terms by their values at the ends of a cell is a monotonicity bound, as
/// in interval analysis.
/// </para>
/// </remarks>
internal readonly struct SetupCellBound(Chain chain, SetupRuns runs, CountBox counts)
{
    public double On(in SetupCell cell)
    {
        double setups = runs.SetupCost / cell.Cycle.Longest;
        double batches = Batches(cell, BatchKind.New) + Batches(cell, BatchKind.Remanufactured);
        double discount = chain.HoldingDiscount * cell.Cycle.Longest;
        return setups + batches + Returns(cell) + FinishedStockAndMaterial(cell) - discount;
    }

    /// <summary>The shipments of a kind, and what it changes that a batch is at the vendor while it is made.</summary>
    private double Batches(in SetupCell cell, BatchKind kind)
    {
        var process = chain[kind];
        var interval = cell.Interval(kind);
        double correction = (chain.VendorHolding - chain.BuyerHolding) * process.Output * process.Time / 2;
        double forVendor = correction * (correction < 0 ? interval.Longest : interval.Shortest);
        return (chain.ShipmentCost / interval.Longest) + forVendor;
    }

    /// <summary>
    /// The returns that come in a gap g between two remanufacturing runs hold at least r·g²/(2·(1 − τ2)), last in,
    /// first out. The gaps add up to (1 − τ2)·T. They hold least if they are equal, but one holds the idle time.
    /// </summary>
    private double Returns(in SetupCell cell)
    {
        var process = chain.Remanufacturing;
        double cycleTime = cell.Cycle.Shortest;
        double allGaps = (1 - process.Time) * cycleTime;
        int gaps = runs.Most(BatchKind.Remanufactured);
        double longest = Math.Max(allGaps / gaps, Math.Min(allGaps, GapAroundIdleTime(cell)));
        double others = allGaps - longest;
        double squares = (longest * longest) + (others * others / (gaps - 1));
        return chain.ReturnsHolding * process.Output * squares / (2 * allGaps);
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

    /// <summary>
    /// The higher of two bounds. One charges material and finished stock apart. The other follows each new unit from
    /// the arrival of its material to its use, at the lower of the two holding costs, and charges only the rest apart.
    /// </summary>
    /// <remarks>
    /// An order's first unit is used after a batch time at the earliest, and the others follow at the pace of demand.
    /// A remanufacturing run in between puts off the later ones by as long as it lasts. The second cost is called
    /// echelon holding cost in the literature.
    /// </remarks>
    private double FinishedStockAndMaterial(in SetupCell cell)
    {
        var production = chain.New;
        var remanufacturing = chain.Remanufacturing;
        var newStock = new KindStock(chain, runs, cell, BatchKind.New);
        var remanufacturedStock = new KindStock(chain, runs, cell, BatchKind.Remanufactured);
        double stockPerWait = chain.Demand / cell.Cycle.Shortest;
        double finishedStock = stockPerWait * Waits(cell, newStock, remanufacturedStock);
        if (counts.Orders.High == 0)
        {
            return chain.BuyerHolding * finishedStock;
        }

        var material = new SetupMaterialBound(chain, runs, counts);
        double newBatch = production.Output * cell.New.Shortest;
        double setups = production.SetupTime + remanufacturing.SetupTime;
        double gap = setups + (remanufacturing.Time * cell.Remanufactured.Shortest);
        double inUse = production.Output * production.Time / 2;
        double materialApart = material.On(cell, chain.MaterialInUse, chain.MaterialHolding * newBatch * gap);
        double apart = (chain.BuyerHolding * finishedStock) + materialApart;

        double shared = Math.Min(chain.MaterialHolding, chain.BuyerHolding);
        double rest = chain.MaterialHolding - shared;
        double untilUse = production.Output * production.Output / (2 * chain.Demand);
        double putOff = remanufacturing.Output * cell.Remanufactured.Shortest / chain.Demand;
        double perInterval = (shared * untilUse) + (rest * inUse);
        double orders = material.On(cell, perInterval, newBatch * ((shared * putOff) + (rest * gap)));
        double otherStock = (production.Time * newBatch) + (stockPerWait * remanufacturedStock.Waits(double.MaxValue));
        double together = ((chain.BuyerHolding - shared) * finishedStock) + (shared * otherStock) + orders;
        return Math.Max(apart, together);
    }

    /// <summary>The least sum of the waits of all finished units in a cycle.</summary>
    /// <remarks>
    /// The level must rise to some E that lasts through the idle time. It rises only while a fast kind is made, by γ at
    /// most for each amount. <see cref="KindStock"/> counts no wait above some level H, so the units that raise the
    /// level from H to E wait at least (E − H)²/(2γ) more. Any H gives a bound.
    /// </remarks>
    private double Waits(in SetupCell cell, in KindStock newStock, in KindStock remanufacturedStock)
    {
        double gain = Math.Max(newStock.Gain, remanufacturedStock.Gain);
        double start = LevelAtFirstRun(cell);
        double setup = runs.Shape.OrMore ? 0 : chain[runs.Shape.First].SetupTime;
        double end = start + setup + runs.IdleTime(cell.Cycle.Shortest);
        double level = BestLevel(end, gain, newStock, remanufacturedStock);
        double counted = Math.Max(newStock.CountedLevel(level), remanufacturedStock.CountedLevel(level));
        double rise = Math.Max(0, end - Math.Max(start, counted));
        return newStock.Waits(level) + remanufacturedStock.Waits(level) + (rise * rise / (2 * gain));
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

    /// <summary>
    /// The H at which the bound is highest: where runs that peak at H leave just the amount for the rise to E.
    /// </summary>
    private static double BestLevel(double end, double gain, in KindStock one, in KindStock other)
    {
        double oneAmount = one.AmountPerLevel * one.AveragePeak;
        double otherAmount = other.AmountPerLevel * other.AveragePeak;
        double withOne = Balance(oneAmount, one.AmountPerLevel);
        double withOther = Balance(otherAmount, other.AmountPerLevel);
        double withBoth = Balance(oneAmount + otherAmount, one.AmountPerLevel + other.AmountPerLevel);

        // It does not pay to go below a level that is counted anyway.
        double countedAnyway = Math.Max(one.CountedLevel(0), other.CountedLevel(0));
        return Math.Max(Math.Max(withOne, withOther), Math.Max(withBoth, countedAnyway));

        double Balance(double amount, double perLevel) =>
            perLevel > 0 ? ((amount * gain) - end) / ((perLevel * gain) - 1) : 0;
    }
}
