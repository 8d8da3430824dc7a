using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds the cost of material orders that may have to serve several runs.</summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> Let orders come at the average interval ω, and new runs at the average interval v. Let c be what one
/// batch's material costs by waiting from one new run to the next. Then waiting costs at least c·(ω − v)/(2v²) per
/// time.
/// </para>
/// <para>
/// <b>Argument.</b> An order that serves U runs holds a batch or more for each. So its batches wait U·(U − 1)/2 times
/// or more. That is convex in U, and every run is served, so U is at least ω/v on average. An order that lasts for
/// several cycles adds the model's own term for each further cycle, which is no less than the claim adds.
/// </para>
/// <para><b>In the literature.</b> This is Jensen's inequality, followed by the economic order quantity.</para>
/// </remarks>
internal readonly struct SetupMaterialBound(Chain chain, SetupRuns runs, CountBox counts)
{
    /// <summary>The least cost per time of ordering and holding.</summary>
    /// <param name="cell">The plans.</param>
    /// <param name="perInterval">The holding cost without waiting, as a multiple of ω.</param>
    /// <param name="perWait">c.</param>
    public double On(in SetupCell cell, double perInterval, double perWait)
    {
        // An order holds a batch or more.
        var intervals = new TimeWindow(cell.New.Shortest, double.PositiveInfinity);
        if (runs.Shape.OrMore)
        {
            return Within(intervals, cell, perInterval, perWait);
        }

        double least = double.PositiveInfinity;
        if (counts.Cycles.Low <= 1)
        {
            var forOrders = new TimeWindow(
                cell.Cycle.Shortest / counts.Orders.High,
                cell.Cycle.Longest / counts.Orders.Low
            );
            least = Within(intervals.Within(forOrders.Widened()), cell, perInterval, perWait);
        }

        if (counts.Cycles.High > 1 && counts.Orders.Low <= 1)
        {
            least = Math.Min(least, ForSeveralCycles(cell, perInterval, perWait));
        }

        return least;
    }

    private double Within(TimeWindow intervals, in SetupCell cell, double perInterval, double perWait)
    {
        if (intervals.IsEmpty)
        {
            return double.PositiveInfinity;
        }

        double runInterval = cell.Cycle.Longest / runs.Fewest(BatchKind.New);
        double waiting = perWait / (2 * runInterval * runInterval);

        // The cost is convex in ω, with a bend at v.
        double withoutWaiting = intervals.Best(chain.OrderCost, perInterval);
        if (withoutWaiting <= runInterval)
        {
            return TimeWindow.At(withoutWaiting, chain.OrderCost, perInterval);
        }

        return intervals.From(runInterval).Cost(chain.OrderCost, perInterval + waiting) - (waiting * runInterval);
    }

    private double ForSeveralCycles(in SetupCell cell, double perInterval, double perWait)
    {
        int newRuns = runs.Fewest(BatchKind.New);
        double waiting = perWait * newRuns * (newRuns - 1) / (2 * cell.Cycle.Longest);
        double firstCycle = (perInterval * cell.Cycle.Shortest) + waiting;

        // The further cycles last ω − T together.
        double fewestCycles = Math.Max(2, counts.Cycles.Low);
        var intervals = new TimeWindow(fewestCycles * cell.Cycle.Shortest, counts.Cycles.High * cell.Cycle.Longest);
        double ordersAndCycles = intervals.Cost(chain.OrderCost, chain.MaterialPerCycle);
        return firstCycle + Math.Max(0, ordersAndCycles - (chain.MaterialPerCycle * cell.Cycle.Longest));
    }
}
