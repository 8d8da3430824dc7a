using Lotwise.Model;

namespace Lotwise.Searches.Counts;

/// <summary>
/// The count bound for a chain without limits on shipments, orders, stock or the cycle time. It is the continuous
/// relaxation of a box of counts, which gives a range for each count.
/// </summary>
/// <remarks>
/// <para>
/// A cycle of length T has n1 new batches, n2 remanufactured batches and m material orders, each of which lasts u
/// cycles. It costs A/T + B·T per time, where A is its fixed cost and B its holding cost at T = 1. Two rules tie
/// the counts together: m or u is 1, and in a closed loop an order holds whole batches, so that m ≤ n1.
/// </para>
/// <para><b>Claim.</b> No plan in the box costs less than the best choice of counts when they may be fractions.</para>
/// <para>
/// <b>Argument.</b> Whole numbers are among the fractions, B is at least its bound, and m unequal orders hold no less
/// than m equal ones. The relaxed cost is convex in T and the intervals T/n, so its minimum is found exactly. See
/// <see cref="RelaxedCost"/> for the closed form. This class adds the two rules.
/// </para>
/// <para><b>In the literature.</b> Each count on its own follows the formula for the economic order quantity.</para>
/// </remarks>
internal static class Relaxation
{
    /// <summary>The least relaxed cost in a box, with the T and the fractional counts that reach it.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="setups">The setup costs per cycle.</param>
    /// <param name="holding">A bound on B without material, for all plans in the box.</param>
    /// <param name="box">The counts.</param>
    public static RelaxedOptimum Bound(Chain chain, double setups, in HoldingBound holding, in CountBox box)
    {
        var newBatches = RelaxedCount.Of(chain.ShipmentCost, holding.PerNew, box.New);
        var remanufactured = RelaxedCount.Of(chain.ShipmentCost, holding.PerRemanufactured, box.Remanufactured);

        // A count is settled if its best value is the same at every T. PlusSettled adds only such a count, and Minimize
        // adds the others, so every count is given to both.
        var withoutNewBatches = new RelaxedCost(setups, holding.Base).PlusSettled(remanufactured);
        var withoutOrders = withoutNewBatches.PlusSettled(newBatches);

        // The first try has the lowest u, and ignores the rule m ≤ n1.
        double fewestCycles = box.Cycles.Low;
        var orders = RelaxedCount.Of(chain.OrderCost / fewestCycles, chain.MaterialInUse, box.Orders);
        var withOrders = withoutOrders.PlusLaterCycles(chain, fewestCycles).PlusSettled(orders);
        var least = withOrders.Minimize(chain, newBatches, remanufactured, orders);
        double time = least.CycleTime;

        // If a higher u is better at this T, convexity puts the optimum at a higher u too, and so at m = 1.
        if (!box.Cycles.IsSingle && LongerOrdersPay(chain, duration: time * fewestCycles))
        {
            least = WithOneOrder(chain, withoutOrders, newBatches, remanufactured);
            return Optimum(least, holding, newBatches, remanufactured, RelaxedCount.Exactly(1));
        }

        // In a closed loop m ≤ n1. If the optimum without that rule breaks it, by convexity the one with it has m = n1.
        bool isClosedLoop = box.Remanufactured.High > 0;
        if (isClosedLoop && time < double.PositiveInfinity && orders.At(time) > newBatches.At(time))
        {
            // Each new batch then has an order of its own, so the two act as one count that bears both costs.
            double price = chain.ShipmentCost + chain.OrderCost;
            var tied = RelaxedCount.Of(price, holding.PerNew + chain.MaterialInUse, box.New & box.Orders);
            least = withoutNewBatches.PlusSettled(tied).Minimize(chain, tied, remanufactured, RelaxedCount.None);
            return Optimum(least, holding, tied, remanufactured, tied);
        }

        return Optimum(least, holding, newBatches, remanufactured, orders);
    }

    /// <summary>
    /// Whether an order should last longer than this. If it lasts for the time s = u·T, the costs that depend on u are
    /// OrderCost/s + MaterialPerCycle·s. Their sum falls while s² is below OrderCost/MaterialPerCycle.
    /// </summary>
    private static bool LongerOrdersPay(Chain chain, double duration) =>
        chain.OrderCost > chain.MaterialPerCycle * duration * duration;

    /// <summary>
    /// The least cost with m = 1 and any u. The cost falls towards the best fractional u, so the best whole one is next
    /// to it.
    /// </summary>
    private static RelaxedCost.Minimum WithOneOrder(
        Chain chain,
        in RelaxedCost withoutOrders,
        in RelaxedCount newBatches,
        in RelaxedCount remanufactured
    )
    {
        var withMaterialInUse = withoutOrders with { Holding = withoutOrders.Holding + chain.MaterialInUse };

        // With a fractional u, an order lasts for its own best duration whatever T is, and so costs a constant.
        // That constant charges holding for u cycles, but material waits for only u − 1, so one is taken off B.
        double bestDuration = Math.Sqrt(chain.OrderCost / chain.MaterialPerCycle);
        double costAtBestDuration = 2 * Math.Sqrt(chain.OrderCost * chain.MaterialPerCycle);
        var withFractionalCycles = new RelaxedCost(
            withMaterialInUse.Fixed,
            withMaterialInUse.Holding - chain.MaterialPerCycle,
            costAtBestDuration
        );
        var fractional = withFractionalCycles.Minimize(chain, newBatches, remanufactured, RelaxedCount.None);

        // Where the fraction is below 1, too large or NaN, no whole u is tried. The fractional cost is a bound too.
        double cycles = Math.Floor(bestDuration / fractional.CycleTime);
        if (cycles is not (>= 1 and < SizeLimits.Count))
        {
            return fractional;
        }

        var withFewer = WithOrderEvery(cycles, chain, withMaterialInUse);
        var withMore = WithOrderEvery(cycles + 1, chain, withMaterialInUse);
        var fewer = withFewer.Minimize(chain, newBatches, remanufactured, RelaxedCount.None);
        var more = withMore.Minimize(chain, newBatches, remanufactured, RelaxedCount.None);
        double time = more.Cost < fewer.Cost ? more.CycleTime : fewer.CycleTime;
        return new(Math.Min(fewer.Cost, more.Cost), time);
    }

    /// <summary>Adds one order for every u cycles, and the material that it holds for the later ones.</summary>
    private static RelaxedCost WithOrderEvery(double cycles, Chain chain, in RelaxedCost cost)
    {
        var withOrder = cost with { Fixed = cost.Fixed + (chain.OrderCost / cycles) };
        return withOrder.PlusLaterCycles(chain, cycles);
    }

    private static RelaxedOptimum Optimum(
        RelaxedCost.Minimum least,
        in HoldingBound holding,
        in RelaxedCount newBatches,
        in RelaxedCount remanufactured,
        in RelaxedCount orders
    )
    {
        double time = least.CycleTime;
        return new(least.Cost, holding, time, newBatches.At(time), remanufactured.At(time), orders.At(time));
    }
}
