using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>The lower bounds for several buyers that are plain formulas.</summary>
/// <remarks>
/// Each bound is a sum of terms, one for the runs of each kind and one for each buyer's batches of a kind. Holding
/// costs are for a cycle of length 1. A buyer has the demand D, and each of its n batches takes the time t to make.
/// </remarks>
/// <param name="chain">The chain.</param>
/// <param name="counts">The allowed counts of all buyers together.</param>
internal sealed class BuyerBounds(Chain chain, CountBox counts)
{
    private readonly BatchKind[] kinds = chain.Kinds;

    /// <summary>
    /// The highest holding cost that can be pooled: no buyer pays less, and <see cref="Batches"/> is not negative.
    /// </summary>
    public static double MostPooled(Chain chain) =>
        chain.Kinds.Min(kind => chain.Buyers.Min(buyer => MostPooled(chain, buyer, kind)));

    /// <summary>
    /// What a buyer's batches of a kind hold beyond the pooled stock, if there is one batch. With n it is 1/n of this.
    /// A batch is at the vendor while it is made, and at the buyer at least while it is used.
    /// </summary>
    /// <param name="chain">The chain.</param>
    /// <param name="buyer">The buyer.</param>
    /// <param name="kind">The kind.</param>
    /// <param name="pooled">The part of each holding cost that is paid on the pooled stock instead.</param>
    public static double Batches(Chain chain, ChainBuyer buyer, BatchKind kind, double pooled)
    {
        var process = chain[kind];
        double whileMade = (chain.VendorHolding - pooled) * process.Time * buyer.Share;
        double whileUsed = (buyer.Holding - pooled) * process.Output / chain.Demand;
        return process.Output * buyer.Share * (whileMade + whileUsed) / 2;
    }

    /// <summary>The bound for one run in which each buyer gets its batches in one block.</summary>
    /// <remarks>
    /// <para><b>Claim.</b> It is the exact cost of such a plan.</para>
    /// <para>
    /// <b>Argument.</b> A buyer holds D·(1 − (n − 1)·t)/2 on average wherever its block stands in the run, so the
    /// buyers do not compete for the line.
    /// </para>
    /// <para>
    /// <b>In the literature.</b> The problem is separable: at a given cycle time, it falls into one problem for each
    /// buyer.
    /// </para>
    /// </remarks>
    public CostBound OneRunInBlocks()
    {
        CountTerm[] oneRun = [RunTerm(kinds[0], pooled: 0, mostRuns: 1)];
        return new CostBound(chain, counts, oneRun, ForEachKindAndBuyer(SingleBlockTerm));
    }

    /// <summary>
    /// Bounds that hold for any order of deliveries, wherever the line stands. The first pools nothing, and so gives
    /// each buyer the counts that suit it alone.
    /// </summary>
    /// <param name="mostRuns">The most runs of a kind.</param>
    /// <param name="mostStops">The most pieces that the idle time comes in.</param>
    public List<CostBound> AnyOrder(double mostRuns, double mostStops)
    {
        // Which pooled holding cost gives the highest bound depends on the cycle time, so a few are taken.
        double mostPooled = MostPooled(chain);
        List<CostBound> bounds =
        [
            Pooled(0, mostRuns, mostStops),
            Pooled(mostPooled / 3, mostRuns, mostStops),
            Pooled(2 * mostPooled / 3, mostRuns, mostStops),
            Pooled(mostPooled, mostRuns, mostStops),
            ThroughStops(mostRuns, mostStops),
        ];

        if (chain.Scenario.DeliveryOrder == DeliveryOrder.Blocks)
        {
            // The relaxation on a wide window needs terms whose parts are not negative.
            var inBlocks = RunsInBlocks(mostRuns);
            if (inBlocks.Deliveries.All(term => term.SharedHolding >= 0))
            {
                bounds.Add(inBlocks);
            }
        }

        return bounds;
    }

    /// <summary>The terms for what each buyer's batches of each kind cost beyond the pooled stock.</summary>
    public CountTerm[] PooledDeliveries(double pooled, double mostStops) =>
        ForEachKindAndBuyer((kind, buyer) => PooledTerm(kind, buyer, pooled, mostStops));

    private static double MostPooled(Chain chain, ChainBuyer buyer, BatchKind kind)
    {
        var process = chain[kind];
        double timeInStock = (process.Time * buyer.Share) + (process.Output / chain.Demand);
        double unpooled = Batches(chain, buyer, kind, pooled: 0);

        // Pooling this much leaves a holding cost of 0 to the buyer's own batches.
        double mostForBatches = unpooled * 2 / (process.Output * buyer.Share * timeInStock);
        return Math.Min(buyer.Holding, mostForBatches);
    }

    /// <summary>The bound that pools the finished stock of all buyers.</summary>
    /// <remarks>
    /// <para>
    /// <b>Claim.</b> A plan holds at least the triangles of its runs at the pooled holding cost, plus
    /// <see cref="Batches"/> for each buyer.
    /// </para>
    /// <para>
    /// <b>Argument.</b> Up to a holding cost that every buyer pays, it does not matter who has a unit. All finished
    /// stock then counts as one, and each run leaves a triangle in it, as in <see cref="TimedRuns.Pattern"/>. The rest
    /// of each holding cost is paid on the buyer's own batches.
    /// </para>
    /// <para>
    /// <b>In the literature.</b> Charging a common part of the holding cost on the total stock, and the rest where a
    /// unit is, is the echelon stock accounting of Clark and Scarf (1960).
    /// </para>
    /// </remarks>
    private CostBound Pooled(double pooled, double mostRuns, double mostStops)
    {
        var runs = Array.ConvertAll(kinds, kind => RunTerm(kind, pooled, mostRuns));
        return new CostBound(chain, counts, runs, PooledDeliveries(pooled, mostStops));
    }

    private CountTerm PooledTerm(BatchKind kind, ChainBuyer buyer, double pooled, double mostStops)
    {
        double stockForLongestStop = buyer.Demand * chain.Idle / mostStops;
        return ShipmentTerm(kind, buyer) with
        {
            SharedHolding = Math.Max(0, Batches(chain, buyer, kind, pooled)),
            BasePeak = stockForLongestStop / buyer.MaxStock,
        };
    }

    /// <summary>The bound from the times at which the line stands.</summary>
    /// <remarks>
    /// <para><b>Claim.</b> With the idle time ρ in k stops, a buyer holds at least D·ρ²/(2k).</para>
    /// <para>
    /// <b>Argument.</b> Its stock must last through every stop, which leaves a triangle for each. The triangles add up
    /// to least when the stops are equal.
    /// </para>
    /// <para>
    /// <b>In the literature.</b> This relaxation lets a buyer be supplied steadily while the line works. That equal
    /// stops hold least is Jensen's inequality.
    /// </para>
    /// </remarks>
    private CostBound ThroughStops(double mostRuns, double mostStops)
    {
        var runs = Array.ConvertAll(kinds, kind => RunTerm(kind, pooled: 0, mostRuns));
        var deliveries = ForEachKindAndBuyer((kind, buyer) => ThroughStopsTerm(kind, buyer, mostStops));
        return new CostBound(chain, counts, runs, deliveries);
    }

    /// <summary>A buyer has a term for each kind, and these share the triangles of its stops.</summary>
    private CountTerm ThroughStopsTerm(BatchKind kind, ChainBuyer buyer, double mostStops)
    {
        var process = chain[kind];
        return ShipmentTerm(kind, buyer) with
        {
            BaseHolding = buyer.Holding * buyer.Demand * chain.Idle * chain.Idle / (2 * mostStops * kinds.Length),
            SharedHolding = chain.VendorHolding * process.Output * process.Time * buyer.Share * buyer.Share / 2,
        };
    }

    /// <summary>The bound for several runs, in each of which a buyer gets its batches in one block.</summary>
    /// <remarks>
    /// <para>
    /// <b>Claim.</b> Each buyer holds at least what <see cref="TimedRuns.Pattern"/> gives for a single buyer.
    /// </para>
    /// <para>
    /// <b>Argument.</b> To its buyer a block is a run, and the buyer has no more blocks of a kind than there are runs
    /// of that kind.
    /// </para>
    /// <para>
    /// <b>In the literature.</b> This is an independent solution, as in the economic lot scheduling problem: each buyer
    /// is planned as if the others did not need the line.
    /// </para>
    /// </remarks>
    private CostBound RunsInBlocks(double mostRuns)
    {
        var runs = Array.ConvertAll(kinds, kind => RunOfBlocksTerm(kind, mostRuns));
        return new CostBound(chain, counts, runs, ForEachKindAndBuyer(BatchesInBlocksTerm));
    }

    private CountTerm RunOfBlocksTerm(BatchKind kind, double mostRuns)
    {
        var term = RunTerm(kind, pooled: 0, mostRuns);
        double buyersTriangles = chain.Buyers.Sum(buyer => TriangleOfBlock(kind, buyer));
        return term with { SharedHolding = term.SharedHolding + buyersTriangles };
    }

    private double TriangleOfBlock(BatchKind kind, ChainBuyer buyer)
    {
        var process = chain[kind];
        double blockLasts = process.Output / chain.Demand;
        double blockTime = process.Time * buyer.Share;
        return buyer.Holding * process.Output * buyer.Share * Math.Abs(blockLasts - blockTime) / 2;
    }

    private CountTerm BatchesInBlocksTerm(BatchKind kind, ChainBuyer buyer)
    {
        var process = chain[kind];
        double blockLasts = process.Output / chain.Demand;
        double asFinishedStock = buyer.Holding * Math.Min(process.Time * buyer.Share, blockLasts);

        // While a batch is made it is at the vendor, and not at the buyer.
        double correctionForVendor = (chain.VendorHolding - buyer.Holding) * process.Time * buyer.Share / 2;
        double holding = process.Output * buyer.Share * (asFinishedStock + correctionForVendor);
        return ShipmentTerm(kind, buyer) with { SharedHolding = holding };
    }

    /// <summary>The exact cost and highest stock of a buyer that gets all its batches in one block.</summary>
    private CountTerm SingleBlockTerm(BatchKind kind, ChainBuyer buyer)
    {
        double runTime = chain[kind].Time;
        double timeOutsideBlock = 1 - (runTime * buyer.Share);
        return ShipmentTerm(kind, buyer) with
        {
            BaseHolding = buyer.Holding * buyer.Demand * Math.Max(0, timeOutsideBlock) / 2,
            SharedHolding = (chain.VendorHolding + buyer.Holding) * buyer.Demand * runTime * buyer.Share / 2,
            BasePeak = buyer.Demand * timeOutsideBlock / buyer.MaxStock,
            SharedPeak = buyer.Demand * runTime * buyer.Share / buyer.MaxStock,
        };
    }

    /// <summary>The setups of a kind's runs, and their triangles in the pooled stock and in the returns.</summary>
    private CountTerm RunTerm(BatchKind kind, double pooled, double mostRuns) =>
        new(chain[kind].SetupCost, chain.Triangle(kind, pooled), new CountRange(1, mostRuns), TimeWindow.Any);

    /// <summary>The shipments of a kind to a buyer and their limits, with no holding cost yet.</summary>
    private CountTerm ShipmentTerm(BatchKind kind, ChainBuyer buyer)
    {
        // Every other buyer needs at least one of the kind's batches.
        var allowed = new CountRange(1, counts[(CountKind)kind].High - chain.Buyers.Length + 1);
        var interval = buyer.Interval(chain[kind]).From(chain.Limits?.Emissions.PerShipment ?? 0);
        return new CountTerm(buyer.ShipmentCost, SharedHolding: 0, allowed, interval);
    }

    private CountTerm[] ForEachKindAndBuyer(Func<BatchKind, ChainBuyer, CountTerm> termFor)
    {
        List<CountTerm> terms = [];
        foreach (var kind in kinds)
        {
            foreach (var buyer in chain.Buyers)
            {
                terms.Add(termFor(kind, buyer));
            }
        }

        return [.. terms];
    }
}
