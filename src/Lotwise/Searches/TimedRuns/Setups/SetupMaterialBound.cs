using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>Bounds the cost of material orders that may have to serve several runs.</summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> Let orders come at the average interval ω, and new runs at the average interval v. With U = ω/v, an
/// order has at least U·(U − 1)/2 waits (see <see cref="MaterialWait"/>) on average. If only the last K waits of each
/// run count, it has at least j·U − j·(j + 1)/2, for any whole j up to K.
/// </para>
/// <para>
/// <b>Argument.</b> An order that arrives within a run has no fewer waits than if it came at that run's start. So let
/// each serve whole runs. Its first run does not wait, the second waits once, the third twice, and so on. The sum is
/// convex in the number of runs, which is U or more on average. An order that lasts for several cycles adds the model's
/// own term for each further cycle, which is no less than the claim adds.
/// </para>
/// <para><b>In the literature.</b> This is Jensen's inequality, followed by the economic order quantity.</para>
/// </remarks>
internal readonly struct SetupMaterialBound(Chain chain, SetupRuns runs, CountBox counts)
{
    /// <summary>The highest K. Beyond it, each wait's share of the cost of short runs is too small to matter.</summary>
    private const int MostWaitsPerRun = 5;

    /// <summary>The least cost per time of ordering and holding.</summary>
    /// <param name="cell">The plans.</param>
    /// <param name="perInterval">The holding cost without waiting, as a multiple of ω.</param>
    /// <param name="wait">The cost of a wait.</param>
    public double On(in SetupCell cell, double perInterval, in MaterialWait wait)
    {
        // An order holds a batch or more.
        var intervals = new TimeWindow(cell.New.Shortest, double.PositiveInfinity);
        if (runs.Shape.OrMore)
        {
            return Within(intervals, cell, perInterval, wait);
        }

        double least = double.PositiveInfinity;
        if (counts.Cycles.Low <= 1)
        {
            var forOrders = new TimeWindow(
                cell.Cycle.Shortest / counts.Orders.High,
                cell.Cycle.Longest / counts.Orders.Low
            );
            least = Within(intervals.Within(forOrders.Widened()), cell, perInterval, wait);
        }

        if (counts.Cycles.High > 1 && counts.Orders.Low <= 1)
        {
            least = Math.Min(least, ForSeveralCycles(cell, perInterval, wait));
        }

        return least;
    }

    private static double Triangular(int number) => number * (number + 1) / 2.0;

    private double Within(TimeWindow intervals, in SetupCell cell, double perInterval, in MaterialWait wait)
    {
        if (intervals.IsEmpty)
        {
            return double.PositiveInfinity;
        }

        double runInterval = cell.Cycle.Longest / runs.NewRunsInWaits;
        double withoutWaiting = intervals.Best(chain.OrderCost, perInterval);
        if (withoutWaiting <= runInterval)
        {
            return TimeWindow.At(withoutWaiting, chain.OrderCost, perInterval);
        }

        // The cost is convex in ω, and still falls where waiting begins.
        var longer = intervals.From(runInterval);
        double waiting = wait.LeastCost / (2 * runInterval * runInterval);
        double best = longer.Best(chain.OrderCost, perInterval + waiting);
        double withAllWaits = TimeWindow.At(best, chain.OrderCost, perInterval + waiting) - (waiting * runInterval);
        int waitsPerRun = WaitsPerRun(best / runInterval);
        double withLastWaits = WithLastWaits(longer, runInterval, perInterval, wait.Cost(waitsPerRun), waitsPerRun);
        return Math.Max(withAllWaits, withLastWaits);
    }

    /// <summary>A good K for orders that serve some runs. Any K gives a bound.</summary>
    private int WaitsPerRun(double runsPerOrder)
    {
        int most = Math.Clamp(runs.NewRunsInWaits - 1, 1, MostWaitsPerRun);
        return (int)new CountRange(1, most).Nearest(Math.Round(runsPerOrder - 1));
    }

    /// <summary>The least cost if K waits of each run count. The best j is U, rounded down, or else K.</summary>
    private double WithLastWaits(TimeWindow intervals, double runInterval, double perInterval, double perWait, int most)
    {
        double least = double.PositiveInfinity;
        for (int waits = 1; waits <= most; waits++)
        {
            double longest = waits == most ? double.PositiveInfinity : (waits + 1) * runInterval;
            var part = intervals.Within(new TimeWindow(waits * runInterval, longest));
            if (part.IsEmpty)
            {
                continue;
            }

            double perOrder = chain.OrderCost - (perWait * Triangular(waits));
            double interval = perOrder > 0 ? part.Best(perOrder, perInterval) : part.Shortest;
            least = Math.Min(least, TimeWindow.At(interval, perOrder, perInterval) + (perWait * waits / runInterval));
        }

        // Rounding may leave no part at all.
        return least < double.PositiveInfinity ? least : 0;
    }

    private double ForSeveralCycles(in SetupCell cell, double perInterval, in MaterialWait wait)
    {
        int newRuns = runs.NewRunsInWaits;
        int waitsPerRun = WaitsPerRun(newRuns);
        double allWaits = wait.LeastCost * Triangular(newRuns - 1);
        double lastWaits = wait.Cost(waitsPerRun) * ((waitsPerRun * newRuns) - Triangular(waitsPerRun));
        double firstCycle = (perInterval * cell.Cycle.Shortest) + (Math.Max(allWaits, lastWaits) / cell.Cycle.Longest);

        // The further cycles last ω − T together.
        double fewestCycles = Math.Max(2, counts.Cycles.Low);
        var intervals = new TimeWindow(fewestCycles * cell.Cycle.Shortest, counts.Cycles.High * cell.Cycle.Longest);
        double ordersAndCycles = intervals.Cost(chain.OrderCost, chain.MaterialPerCycle);
        return firstCycle + Math.Max(0, ordersAndCycles - (chain.MaterialPerCycle * cell.Cycle.Longest));
    }
}
