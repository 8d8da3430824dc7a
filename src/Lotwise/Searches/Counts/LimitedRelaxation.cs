using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>The count bound under limits: the least cost of a box of counts when they may be fractions.</summary>
/// <remarks>
/// Most limits are windows for the cycle time T or for an interval, which <see cref="WindowRelaxation"/> keeps to
/// exactly. The limit on the buyer's stock ties T to the counts instead. It narrows the window for T, and
/// <see cref="StockLimitRelaxation"/> puts a price on the rest of it.
/// </remarks>
/// <typeparam name="TBounds">The type of the family's bounds.</typeparam>
/// <param name="chain">The chain.</param>
/// <param name="limits">The limits of the family.</param>
/// <param name="setups">Its setup costs per cycle.</param>
/// <param name="runs">The fewest runs of its plans.</param>
/// <param name="bounds">Its bounds on the <i>peak</i>, which is the highest stock at the buyer at T = 1.</param>
internal readonly struct LimitedRelaxation<TBounds>(
    Chain chain,
    ChainLimits limits,
    double setups,
    int runs,
    TBounds bounds
)
    where TBounds : struct, IHoldingBounds
{
    /// <summary>The work of solving one <see cref="WindowRelaxation"/>, in steps.</summary>
    private const int StepsPerRelaxation = 4;

    /// <summary>The most stock at the buyer, with room for rounding.</summary>
    private double MaxStock => limits.BuyerStock * (1 + TimeWindow.BoundSlack);

    /// <summary>The bound on a box. It is improved no further once it reaches the cutoff, or plainly cannot.</summary>
    /// <param name="holding">A bound on the holding cost at T = 1 for all plans in the box.</param>
    /// <param name="box">The counts.</param>
    /// <param name="cutoff">The cost that would close the box.</param>
    /// <param name="steps">The work that it took.</param>
    public RelaxedOptimum Bound(in HoldingBound holding, in CountBox box, double cutoff, out int steps)
    {
        var windows = new WindowRelaxation(chain, limits, setups, box, CycleWindow(box));
        var unpriced = windows.Bound(holding);
        steps = StepsPerRelaxation;
        if (!limits.LimitsStock || unpriced.Cost >= cutoff || double.IsInfinity(unpriced.CycleTime))
        {
            return unpriced;
        }

        var peak = bounds.PeakNear(unpriced.New, unpriced.Remanufactured);
        var stockLimit = new StockLimitRelaxation(holding, peak, MaxStock);
        var priced = stockLimit.Improve(windows, unpriced, cutoff, out int trials);
        steps += trials * StepsPerRelaxation;
        return priced;
    }

    /// <summary>The cycle times at which some plan of a box may keep to the limits, with T·peak ≤ MaxStock.</summary>
    private TimeWindow CycleWindow(in CountBox box)
    {
        var cycle = limits.CycleFor(box, runs).Widened();
        if (!limits.LimitsStock || cycle.IsEmpty)
        {
            return cycle;
        }

        // The peak is lowest with the most batches of the box.
        double mostNew = box.New.High;
        double mostRemanufactured = box.Remanufactured.High;
        double lowestPeak = bounds.PeakNear(mostNew, mostRemanufactured).At(mostNew, mostRemanufactured);
        cycle = cycle.UpTo(MaxStock / lowestPeak);

        bool hasSmallestBatches = limits.New.Shortest + limits.Remanufactured.Shortest > 0;
        if (!hasSmallestBatches)
        {
            return cycle;
        }

        var narrowed = NarrowBySmallestBatches(cycle, nearTime: cycle.Shortest);
        return NarrowBySmallestBatches(narrowed, nearTime: cycle.Longest);
    }

    /// <summary>Narrows a window to the T that leave the buyer room even for the smallest batches allowed.</summary>
    /// <remarks>
    /// With n1 new and n2 remanufactured batches, T·peak ≥ Base·T + PerNew·T/n1 + PerRemanufactured·T/n2. The intervals
    /// T/n1 and T/n2 are at least their shortest, which leaves a bound on T alone.
    /// </remarks>
    /// <param name="cycle">The window.</param>
    /// <param name="nearTime">The T near which the bound on the peak should be tight.</param>
    private TimeWindow NarrowBySmallestBatches(TimeWindow cycle, double nearTime)
    {
        double newInterval = limits.New.Shortest;
        double remanufacturedInterval = limits.Remanufactured.Shortest;
        var peak = bounds.PeakNear(nearTime / newInterval, nearTime / remanufacturedInterval);
        double room = MaxStock - (peak.PerNew * newInterval) - (peak.PerRemanufactured * remanufacturedInterval);
        return peak.Base > 0 ? cycle.UpTo(room / peak.Base) : cycle;
    }
}
