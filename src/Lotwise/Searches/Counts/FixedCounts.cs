using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>
/// Prices the plans of a family that have the same n1 new batches, n2 remanufactured batches and m material orders.
/// They differ only in B, their holding cost on a cycle of length 1. Given B, this finds the best cycle time T and the
/// best number u of cycles that an order lasts.
/// </summary>
/// <remarks>
/// <para>
/// Let A be the cost of a cycle's setups and shipments, O the cost of its m orders, and b what each further cycle that
/// an order lasts adds to B. In T and the <i>duration</i> s = u·T of the material, the cost per time is
/// </para>
/// <code>A/T + (B − b)·T + O/s + b·s</code>
/// <para>
/// The limits leave a window for T and a least s. The cost is convex, so the u of the plans below any cost form one
/// interval, and the best whole u is next to the best s over the best T.
/// </para>
/// </remarks>
internal readonly struct FixedCounts
{
    /// <summary>Stands in for an endless u, since infinity would turn 0·u into NaN.</summary>
    private const double EndlessCycles = 1e40;

    private readonly Chain chain;

    /// <summary>A: the fixed costs of a cycle, apart from material.</summary>
    private readonly double setupsAndShipments;

    /// <summary>O: the cost of m orders.</summary>
    private readonly double orderCost;

    /// <summary>The range of u.</summary>
    private readonly CountRange allowedCycles;

    /// <summary>The window for T, apart from the limits that depend on u.</summary>
    private readonly TimeWindow cycleWindow;

    // Under a cap on emissions, T is at least the first of these plus the second over u. That rule is convex too, but
    // leaves no closed form for u.
    private readonly double timeForBatchEmissions;
    private readonly double timeForOrderEmissions;

    /// <param name="chain">The chain.</param>
    /// <param name="setups">The setup costs per cycle.</param>
    /// <param name="runs">The runs in a cycle.</param>
    /// <param name="box">A single n1 and n2, and the range of u.</param>
    /// <param name="orders">m.</param>
    /// <param name="peak">The highest stock at the buyer at T = 1, or a lower bound on it.</param>
    /// <param name="limits">Limits in place of the chain's own.</param>
    public FixedCounts(
        Chain chain,
        double setups,
        int runs,
        in CountBox box,
        int orders,
        double peak = 0,
        ChainLimits? limits = null
    )
    {
        this.chain = chain;
        NewBatches = (int)box.New.Low;
        RemanufacturedBatches = (int)box.Remanufactured.Low;
        Orders = orders;
        setupsAndShipments = setups + (chain.ShipmentCost * (box.New.Low + box.Remanufactured.Low));
        orderCost = chain.OrderCost * orders;
        allowedCycles = box.Cycles & CountRange.UpTo(EndlessCycles);

        limits ??= chain.Limits;
        if (limits is null)
        {
            cycleWindow = chain.Cycle;
            return;
        }

        cycleWindow = limits.CycleFor(box, runs).UpTo(limits.BuyerStock / peak);
        timeForBatchEmissions = limits.Emissions.ShortestCycle(runs, Batches, orders: 0);
        timeForOrderEmissions = limits.Emissions.PerOrder * orders;
        if (orders != 0)
        {
            LeastDuration = limits.OrderInterval * MaterialOverSmallestOrder();
        }
    }

    public int NewBatches { get; }

    public int RemanufacturedBatches { get; }

    public int Orders { get; }

    public int Batches => NewBatches + RemanufacturedBatches;

    /// <summary>The least s at which the smallest order is as large as the limits ask.</summary>
    private double LeastDuration { get; init; }

    /// <summary>The same counts, for plans whose smallest order holds this many batches.</summary>
    public FixedCounts WithSmallestOrder(int batches)
    {
        double orderInterval = chain.Limits?.OrderInterval ?? 0;
        return this with { LeastDuration = orderInterval * ((double)NewBatches / batches) };
    }

    /// <summary>The cost at the best u and T. It is infinite if none keeps to the limits.</summary>
    /// <param name="holding">The plan's B for u = 1.</param>
    public PricedCycle Price(double holding)
    {
        double discounted = holding - chain.HoldingDiscount;
        if (allowedCycles.IsSingle)
        {
            return PriceAt(discounted, allowedCycles.Low);
        }

        if (timeForOrderEmissions > 0)
        {
            return PriceAt(discounted, SearchCheapestCycles(this, discounted));
        }

        double bestFraction = BestFractionalCycles(discounted);
        var fewer = PriceAt(discounted, allowedCycles.Nearest(Math.Floor(bestFraction)));
        var more = PriceAt(discounted, allowedCycles.Nearest(Math.Ceiling(bestFraction)));
        bool moreIsCheaper = more.Cost < fewer.Cost * (1 - Shortlist.Tie);
        return moreIsCheaper ? more : fewer;
    }

    /// <summary>
    /// The inverse of <see cref="Price"/>: the B, for u = 1, from which on no u brings the cost below a cutoff.
    /// </summary>
    /// <remarks>
    /// With the material at its best s, the rest of the cutoff allows the highest B at T = 2A/rest. The best u is again
    /// next to s/T.
    /// </remarks>
    public double HoldingCutoff(double cutoff)
    {
        if (allowedCycles.IsSingle || double.IsInfinity(cutoff))
        {
            return HoldingCutoffAt(cutoff, allowedCycles.High);
        }

        if (timeForOrderEmissions > 0)
        {
            return HoldingCutoffAt(cutoff, SearchCyclesWithHighestCutoff(this, cutoff));
        }

        double duration = BestDuration();
        double rest = cutoff - TimeWindow.At(duration, orderCost, chain.MaterialPerCycle);
        double cycleTime = rest > 0 ? 2 * setupsAndShipments / rest : double.PositiveInfinity;
        double bestFraction = duration / cycleWindow.Nearest(cycleTime);
        double withFewer = HoldingCutoffAt(cutoff, allowedCycles.Nearest(Math.Floor(bestFraction)));
        double withMore = HoldingCutoffAt(cutoff, allowedCycles.Nearest(Math.Ceiling(bestFraction)));
        return Math.Max(withFewer, withMore);
    }

    // These two are static because a lambda cannot capture the struct that it is in. They also keep the allocation of
    // its closure off the usual path.
    private static double SearchCheapestCycles(FixedCounts counts, double holding) =>
        counts.allowedCycles.Least(cycles => counts.PriceAt(holding, cycles).Cost, mayStartInfinite: true);

    private static double SearchCyclesWithHighestCutoff(FixedCounts counts, double cutoff) =>
        counts.allowedCycles.Least(cycles => -counts.HoldingCutoffAt(cutoff, cycles), mayStartInfinite: true);

    /// <summary>
    /// All m orders together, as a multiple of the smallest. At best they are equal or, in a closed loop, as equal as
    /// whole batches allow.
    /// </summary>
    private double MaterialOverSmallestOrder()
    {
        if (!chain.IsClosedLoop)
        {
            return Orders;
        }

        int batchesInSmallestOrder = NewBatches / Orders;
        return (double)NewBatches / batchesInSmallestOrder;
    }

    /// <summary>The best s over the best T.</summary>
    private double BestFractionalCycles(double holding)
    {
        double perCycle = chain.MaterialPerCycle;
        if (cycleWindow.IsAny && LeastDuration == 0)
        {
            return Math.Sqrt(orderCost * (holding - perCycle) / (setupsAndShipments * perCycle));
        }

        // If B is below b, then A/T + (B − b)·T falls for as long as T grows.
        if (holding < perCycle)
        {
            return BestDuration() / cycleWindow.Longest;
        }

        return BestDuration() / cycleWindow.Best(setupsAndShipments, holding - perCycle);
    }

    /// <summary>The best s: √(O/b), unless the smallest order allowed lasts longer.</summary>
    private double BestDuration()
    {
        if (orderCost > 0)
        {
            return Math.Max(LeastDuration, Math.Sqrt(orderCost / chain.MaterialPerCycle));
        }

        return LeastDuration;
    }

    /// <summary>The window for T at a given u.</summary>
    private TimeWindow CycleWindowAt(double cycles)
    {
        bool dependsOnCycles = LeastDuration + timeForOrderEmissions > 0;
        if (!dependsOnCycles)
        {
            return cycleWindow;
        }

        double shortestForOrderSize = LeastDuration / cycles;
        double shortestForEmissions = timeForBatchEmissions + (timeForOrderEmissions / cycles);
        return cycleWindow.From(Math.Max(shortestForOrderSize, shortestForEmissions));
    }

    private PricedCycle PriceAt(double holding, double cycles)
    {
        double fixedCost = FixedCostAt(cycles);
        double allHolding = holding + HoldingForLaterCycles(cycles);
        var window = CycleWindowAt(cycles);
        return new(window.Cost(fixedCost, allHolding), window.Best(fixedCost, allHolding), cycles);
    }

    private double HoldingCutoffAt(double cutoff, double cycles)
    {
        double allHolding = CycleWindowAt(cycles).HoldingAt(FixedCostAt(cycles), cutoff);
        return allHolding - HoldingForLaterCycles(cycles) + chain.HoldingDiscount;
    }

    private double FixedCostAt(double cycles) => setupsAndShipments + (orderCost / cycles);

    private double HoldingForLaterCycles(double cycles) => chain.MaterialPerCycle * (cycles - 1);
}
