using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>
/// One choice of n1, n2 and m within a family. A is then known but for u, and only B is left to minimise. The limits leave
/// a window for T, and a least duration u·T for a material order.
/// </summary>
/// <remarks>
/// In T and the duration s = u·T, the cost is A/T + (B − b)·T + Ov/s + b·s, which is convex. So the u of the plans below any
/// cost form one interval, and the best whole u is next to the best s over the best T.
/// </remarks>
internal readonly struct FixedCounts
{
    /// <summary>Stands in for an endless u, which would turn 0·u into NaN.</summary>
    private const double Endless = 1e40;

    private readonly Chain chain;
    private readonly double beforeOrders,
        orderCost;
    private readonly CountRange cycles;

    /// <summary>Under a cap on emissions, T is at least the first plus the second over u. That rule is convex too, but leaves no closed form for u.</summary>
    private readonly double emitting,
        ordersEmitting;

    /// <param name="chain">The chain.</param>
    /// <param name="setups">The setup costs per cycle.</param>
    /// <param name="runs">The runs.</param>
    /// <param name="box">A single n1 and n2, and the range of u.</param>
    /// <param name="orders">m.</param>
    /// <param name="peak">The highest stock at the buyer at T = 1, or a floor under it.</param>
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
        (this.chain, NewBatches, RemanufacturedBatches, Orders) = (
            chain,
            (int)box.New.Low,
            (int)box.Remanufactured.Low,
            orders
        );
        beforeOrders = setups + (chain.ShipmentCost * (box.New.Low + box.Remanufactured.Low));
        orderCost = chain.OrderCost * orders;
        cycles = box.Cycles & CountRange.UpTo(Endless);
        Cycle = chain.Cycle;
        limits ??= chain.Limits;
        if (limits is not null)
        {
            Cycle = limits.CycleFor(box, runs).UpTo(limits.BuyerStock / peak);
            (emitting, ordersEmitting) = (
                limits.Emissions.ShortestCycle(runs, Batches, 0),
                limits.Emissions.PerOrder * orders
            );

            // At best the orders are equal or, in a closed loop, as equal as whole batches allow.
            LeastDuration =
                orders == 0
                    ? 0
                    : limits.OrderInterval * (chain.IsClosedLoop ? (double)NewBatches / (NewBatches / orders) : orders);
        }
    }

    public int NewBatches { get; }

    public int RemanufacturedBatches { get; }

    public int Orders { get; }

    public int Batches => NewBatches + RemanufacturedBatches;

    private TimeWindow Cycle { get; }

    private double LeastDuration { get; init; }

    /// <summary>The same cell for plans whose smallest order holds this many batches.</summary>
    public FixedCounts WithSmallestOrder(int batches) =>
        this with
        {
            LeastDuration = (chain.Limits?.OrderInterval ?? 0) * ((double)NewBatches / batches),
        };

    /// <summary>The cost at the best u and T, given B for u = 1. It is infinite if none keeps to the limits.</summary>
    public PricedCycle Price(double holding)
    {
        holding -= chain.HoldingDiscount;
        if (cycles.IsSingle || ordersEmitting > 0)
        {
            return Price(holding, cycles.IsSingle ? cycles.Low : Cheapest(this, holding));
        }

        double perCycle = chain.MaterialPerCycle;
        double best =
            Cycle.IsAny && LeastDuration == 0
                ? Math.Sqrt(orderCost * (holding - perCycle) / (beforeOrders * perCycle))
                : BestDuration() / (holding < perCycle ? Cycle.Longest : Cycle.Best(beforeOrders, holding - perCycle));
        var below = Price(holding, cycles.Nearest(Math.Floor(best)));
        var above = Price(holding, cycles.Nearest(Math.Ceiling(best)));
        return above.Cost < below.Cost * (1 - Shortlist.Tie) ? above : below;
    }

    /// <summary>The B, for u = 1, from which on no u brings the cost below a cutoff.</summary>
    /// <remarks>With the best s, the rest of the cutoff allows the highest B at T = 2A/rest. The best u is again next to s/T.</remarks>
    public double HoldingCutoff(double cutoff)
    {
        if (cycles.IsSingle || double.IsInfinity(cutoff))
        {
            return HoldingCutoff(cutoff, cycles.High);
        }

        if (ordersEmitting > 0)
        {
            return HoldingCutoff(cutoff, Roomiest(this, cutoff));
        }

        double duration = BestDuration(),
            rest = cutoff - TimeWindow.At(duration, orderCost, chain.MaterialPerCycle);
        double best = duration / Cycle.Nearest(rest > 0 ? 2 * beforeOrders / rest : double.PositiveInfinity);
        return Math.Max(
            HoldingCutoff(cutoff, cycles.Nearest(Math.Floor(best))),
            HoldingCutoff(cutoff, cycles.Nearest(Math.Ceiling(best)))
        );
    }

    private static double Cheapest(FixedCounts cell, double holding) =>
        cell.cycles.Least(count => cell.Price(holding, count).Cost, mayStartInfinite: true);

    private static double Roomiest(FixedCounts cell, double cutoff) =>
        cell.cycles.Least(count => -cell.HoldingCutoff(cutoff, count), mayStartInfinite: true);

    private double BestDuration() =>
        orderCost > 0 ? Math.Max(LeastDuration, Math.Sqrt(orderCost / chain.MaterialPerCycle)) : LeastDuration;

    private TimeWindow CycleWith(double count) =>
        LeastDuration + ordersEmitting > 0
            ? Cycle.From(Math.Max(LeastDuration / count, emitting + (ordersEmitting / count)))
            : Cycle;

    private PricedCycle Price(double holding, double count)
    {
        double fixedCost = beforeOrders + (orderCost / count);
        holding += chain.MaterialPerCycle * (count - 1);
        var cycle = CycleWith(count);
        return new(cycle.Cost(fixedCost, holding), cycle.Best(fixedCost, holding), count);
    }

    private double HoldingCutoff(double cutoff, double count) =>
        CycleWith(count).HoldingAt(beforeOrders + (orderCost / count), cutoff)
        - (chain.MaterialPerCycle * (count - 1))
        + chain.HoldingDiscount;
}

/// <summary>A plan's cost with the T and u that give it.</summary>
internal readonly record struct PricedCycle(double Cost, double CycleTime, double Cycles);
