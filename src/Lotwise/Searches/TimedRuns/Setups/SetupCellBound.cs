using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds the cost of the plans of a shape, with setup times and no pauses, that lie in a cell.</summary>
/// <remarks>
/// <para><b>Claim.</b> No such plan costs less than <see cref="On"/>.</para>
/// <para>
/// <b>Argument.</b> The cost is a sum of setups, shipments, finished stock, returns and material. Each part has its
/// own bound, and is taken at the end of each window where it is least. Without pauses, all the idle time I that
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
        var stock = new SetupStockBound(chain, runs).On(cell);
        double holding = (chain.BuyerHolding * stock.Finished) + (chain.ReturnsHolding * stock.Returns);
        return setups + batches + holding + MaterialAndLastRun(cell, stock) - discount;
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

    private double MaterialAndLastRun(in SetupCell cell, in SetupStock stock)
    {
        double lastRun = LastRun(cell, stock, shared: 0);
        if (counts.Orders.High == 0)
        {
            return lastRun;
        }

        double mostShared = Math.Min(chain.MaterialHolding, chain.BuyerHolding);
        double withShared = Material(cell, stock, mostShared) + LastRun(cell, stock, mostShared);
        return Math.Max(Material(cell, stock, shared: 0) + lastRun, withShared);
    }

    /// <summary>What it costs that the last run must end with the stock for the idle time.</summary>
    /// <remarks>
    /// A short run is lifted less, but has a cost of its own. A last remanufacturing run is in no wait of material, so
    /// all of that cost is left for it. The lift is concave, and lies above its chord from a batch to the usual run.
    /// </remarks>
    private double LastRun(in SetupCell cell, in SetupStock stock, double shared)
    {
        if (runs.Shape.OrMore || stock.LastRun.Height == 0)
        {
            return 0;
        }

        var kind = runs.Shape.Last;
        double batch = chain[kind].Output * cell.Interval(kind).Shortest;
        double withOneBatch = Lift(stock, shared, batch);
        bool hasShortRunCost = kind == BatchKind.Remanufactured && (runs.KeepsEndsApart || !runs.MayFollowItself(kind));
        var shortRun = hasShortRunCost ? ShortRemanufacturing(stock) : default;
        double moreUnits = shortRun.Usual - batch;
        if (moreUnits <= 0)
        {
            return withOneBatch / cell.Cycle.Longest;
        }

        double slope = Math.Max(0, Lift(stock, shared, shortRun.Usual) - withOneBatch) / moreUnits;
        double beyondOneBatch = new ShortRunCost(moreUnits, shortRun.Weight).LeastWith(slope, batch: 0);
        return (withOneBatch + beyondOneBatch) / cell.Cycle.Longest;
    }

    /// <summary>The cost per cycle of lifting a last run of some units.</summary>
    private double Lift(in SetupStock stock, double shared, double units)
    {
        double amount = units / chain.Demand;
        double forAllUnits = (chain.BuyerHolding - shared) * stock.LastRun.Waits(amount);
        return chain.Demand * (forAllUnits + (shared * stock.LastRemanufacturing.Waits(amount)));
    }

    private ShortRunCost ShortRemanufacturing(in SetupStock stock) =>
        (chain.BuyerHolding * stock.ShortRemanufacturing) + (chain.ReturnsHolding * stock.ShortForReturns);

    /// <summary>
    /// What material adds, if a shared part of the two holding costs is charged for each new unit from the arrival of
    /// its material to its use. That part is then no longer charged for material and finished stock apart.
    /// </summary>
    /// <remarks>
    /// An order's first unit is used after a batch time at the earliest, and the others follow at the pace of demand.
    /// A remanufacturing run in between puts off the later ones by as long as it lasts. The shared part is called
    /// echelon holding cost in the literature.
    /// </remarks>
    private double Material(in SetupCell cell, in SetupStock stock, double shared)
    {
        var production = chain.New;
        var remanufacturing = chain.Remanufacturing;
        double apart = chain.MaterialHolding - shared;
        bool hasSingleRun = runs.Most(BatchKind.Remanufactured) == 1;
        var wait = new MaterialWait(
            production.Output * cell.New.Shortest,
            remanufacturing.Output * (hasSingleRun ? cell.Cycle.Shortest : cell.Remanufactured.Shortest),
            ForSetups: apart * (production.SetupTime + remanufacturing.SetupTime),
            PerRemanufactured: (shared / chain.Demand) + (apart * remanufacturing.Time / remanufacturing.Output),
            (chain.BuyerHolding - shared) * stock.ShortNew,
            ShortRemanufacturing(stock)
        );
        double perInterval =
            production.Output * ((shared * production.Output / chain.Demand) + (apart * production.Time)) / 2;
        double orders = new SetupMaterialBound(chain, runs, counts).On(cell, perInterval, wait);
        double duringFirstBatch = production.Time * wait.NewBatch;
        return orders + (shared * (duringFirstBatch + stock.Remanufactured - stock.Finished));
    }
}
