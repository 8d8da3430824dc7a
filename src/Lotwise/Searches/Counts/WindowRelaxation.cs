using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>
/// The count bound where the cycle time T, and the intervals between batches and between orders, must stay within
/// windows. It is the continuous relaxation of a box of counts.
/// </summary>
/// <remarks>
/// <para>
/// A cycle has n1 new batches, n2 remanufactured batches and m material orders, each of which lasts u cycles. B is its
/// holding cost at T = 1.
/// </para>
/// <para>
/// Claim: no plan in the box that keeps to the windows costs less than the best choice that does so with fractions.
/// </para>
/// <para>
/// Argument: whole numbers are among the fractions. The best interval of a count does not depend on T, and only the
/// range of the count can pull it from there (see <see cref="WindowedCount"/>). So T falls into a few stretches, each
/// with a closed form (see <see cref="CycleStretch"/>). The cost is convex in T and the intervals together, so the
/// first stretch in which it stops falling holds the minimum.
/// </para>
/// </remarks>
/// <param name="chain">The chain.</param>
/// <param name="limits">The windows for the intervals.</param>
/// <param name="setups">The setup costs per cycle.</param>
/// <param name="box">The counts.</param>
/// <param name="cycle">The window for T.</param>
internal readonly struct WindowRelaxation(
    Chain chain,
    ChainLimits limits,
    double setups,
    CountBox box,
    TimeWindow cycle
)
{
    /// <summary>The relaxed optimum, given a bound on B for all plans in the box.</summary>
    public RelaxedOptimum Bound(in HoldingBound holding)
    {
        var batches = new BatchTerms(
            holding,
            new WindowedCount(chain.ShipmentCost, holding.PerNew, limits.New, box.New),
            new WindowedCount(chain.ShipmentCost, holding.PerRemanufactured, limits.Remanufactured, box.Remanufactured)
        );

        // This is asked of the whole box only. Asked of each u, it would leave gaps that spoil the choice of the best.
        if (!batches.New.FitsWholeNumber(cycle) || !batches.Remanufactured.FitsWholeNumber(cycle))
        {
            return RelaxedOptimum.None;
        }

        var best = box.Cycles.Low == 1 ? WithOrdersEveryCycle(batches) : RelaxedOptimum.None;
        if (box.Cycles.High > 1)
        {
            var lasting = WithLastingOrder(batches, box.Cycles & CountRange.From(2), costToBeat: best.Cost);
            if (lasting.Cost < best.Cost)
            {
                return lasting;
            }
        }

        return best;
    }

    /// <summary>The optimum with u = 1.</summary>
    private RelaxedOptimum WithOrdersEveryCycle(in BatchTerms batches)
    {
        var orderWindow = OrderWindow();
        var orders = new WindowedCount(chain.OrderCost, chain.MaterialInUse, orderWindow, box.Orders);
        var least = Minimize(batches, batches.Holding.Base, orders);

        bool hasTooManyOrders = box.Remanufactured.High != 0 && least.Orders > least.New;
        if (!hasTooManyOrders || double.IsInfinity(least.CycleTime))
        {
            return least;
        }

        // In a closed loop m ≤ n1. The optimum without that rule breaks it, so by convexity the one with it has m = n1.
        var batchesWithOrders = new WindowedCount(
            chain.ShipmentCost + chain.OrderCost,
            batches.Holding.PerNew + chain.MaterialInUse,
            limits.New.Within(orderWindow),
            box.New & box.Orders
        );
        var tied = Minimize(batches with { New = batchesWithOrders }, batches.Holding.Base, orders: default);
        return tied with { Orders = tied.New };
    }

    /// <summary>The optimum with m = 1 and u in a range. The best whole u is next to the best fraction.</summary>
    private RelaxedOptimum WithLastingOrder(in BatchTerms batches, CountRange cycles, double costToBeat)
    {
        var least = WithFractionalCycles(batches, cycles);
        double fewerCycles = Math.Floor(1 / least.Orders);

        // Rounding u only raises the cost, so it is worth the work only for a real cost that is the best so far.
        bool isWorthRounding = least.Cost >= 0 && least.Cost < costToBeat;
        bool isAboveLowest = least.Orders < 1 / cycles.Low && fewerCycles >= cycles.Low;
        bool isBelowHighest = fewerCycles < Math.Min(cycles.High, SizeLimits.Count);
        if (isWorthRounding && isAboveLowest && isBelowHighest)
        {
            var fewer = WithFractionalCycles(batches, CountRange.Exactly(fewerCycles));
            var more = WithFractionalCycles(batches, CountRange.Exactly(fewerCycles + 1));
            least = more.Cost < fewer.Cost ? more : fewer;
        }

        return least with
        {
            Orders = 1,
        };
    }

    /// <summary>
    /// The optimum with m = 1 and a fractional u. An order then acts as a count of 1/u per cycle, which is what the
    /// result gives as its orders.
    /// </summary>
    private RelaxedOptimum WithFractionalCycles(in BatchTerms batches, CountRange cycles)
    {
        var ordersPerCycle = new CountRange(1 / cycles.High, 1 / cycles.Low);
        var orders = new WindowedCount(chain.OrderCost, chain.MaterialPerCycle, OrderWindow(), ordersPerCycle);

        // That count holds material for u cycles, where only the u − 1 later ones are due.
        double baseHolding = batches.Holding.Base + chain.MaterialInUse - chain.MaterialPerCycle;
        return Minimize(batches, baseHolding, orders);
    }

    /// <summary>The window for the average interval between two material orders.</summary>
    private TimeWindow OrderWindow()
    {
        double shortestForOrderSize = limits.OrderInterval * AverageOverSmallestOrder();
        return new(Math.Max(limits.Emissions.PerOrder, shortestForOrderSize), double.PositiveInfinity);
    }

    /// <summary>
    /// How much larger than the smallest order the average one must be. In a closed loop, the smallest holds at most
    /// ⌊n1/m⌋ batches.
    /// </summary>
    private double AverageOverSmallestOrder()
    {
        bool countsAreKnown = box.New.IsSingle && box.Orders.IsSingle;
        if (chain.IsClosedLoop && countsAreKnown && box.Orders.Low > 1)
        {
            double batchesPerOrder = box.New.Low / box.Orders.Low;
            return batchesPerOrder / Math.Floor(batchesPerOrder);
        }

        return 1;
    }

    /// <summary>Goes through the stretches of T from the shortest up, until the cost stops falling.</summary>
    /// <param name="batches">The terms for the batches.</param>
    /// <param name="baseHolding">The part of B that depends on no count.</param>
    /// <param name="orders">The term for the orders.</param>
    private RelaxedOptimum Minimize(in BatchTerms batches, double baseHolding, in WindowedCount orders)
    {
        var window = cycle.Within(batches.New.Cycle).Within(batches.Remanufactured.Cycle).Within(orders.Cycle);
        if (window.IsEmpty)
        {
            return RelaxedOptimum.None;
        }

        double start = window.Shortest;
        while (true)
        {
            var stretch = new CycleStretch(setups, baseHolding, start, window.Longest);
            stretch.Add(batches.New);
            stretch.Add(batches.Remanufactured);
            stretch.Add(orders);

            double time = stretch.BestTime();
            if (time < stretch.End || stretch.End == window.Longest)
            {
                double newBatches = batches.New.At(time);
                double remanufactured = batches.Remanufactured.At(time);
                return new(stretch.CostAt(time), batches.Holding, time, newBatches, remanufactured, orders.At(time));
            }

            start = stretch.End;
        }
    }

    /// <summary>A bound on B, and the terms for n1 and n2 that follow from it.</summary>
    private readonly record struct BatchTerms(HoldingBound Holding, WindowedCount New, WindowedCount Remanufactured);
}
