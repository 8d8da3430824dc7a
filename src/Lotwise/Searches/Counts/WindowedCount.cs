using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>
/// A count n of batches or orders that may be a fraction, and whose interval must stay within a window. It is a term of
/// a <see cref="WindowRelaxation"/>. The default value is a count that is absent.
/// </summary>
/// <remarks>
/// On a cycle of length T its interval is s = T/n, and it adds Price/s + Holding·s to the cost per time. The best s
/// does not depend on T, so the best n is T over that s, clamped to its range.
/// </remarks>
internal readonly struct WindowedCount
{
    private readonly TimeWindow allowedIntervals;

    public WindowedCount(double price, double holding, TimeWindow intervals, CountRange range)
    {
        Price = price;
        Holding = holding;
        Range = range;
        allowedIntervals = intervals.Widened();

        double unlimitedInterval = holding > 0 ? Math.Sqrt(price / holding) : double.PositiveInfinity;
        BestInterval = allowedIntervals.Nearest(unlimitedInterval);
    }

    /// <summary>The fixed cost of each batch or order.</summary>
    public double Price { get; }

    /// <summary>The holding cost per time that it causes at an interval of 1.</summary>
    public double Holding { get; }

    /// <summary>The values that n may take.</summary>
    public CountRange Range { get; }

    /// <summary>The cheapest s within the window. It may be 0 or infinite.</summary>
    public double BestInterval { get; }

    /// <summary>The cycle times that its range and its window allow.</summary>
    public TimeWindow Cycle => ChainLimits.Spanned(allowedIntervals, Range);

    /// <summary>The T up to which it is held at the low end of its range.</summary>
    /// <remarks>Both ends treat a best interval of 0 or infinity apart, so that 0·∞ does not give NaN.</remarks>
    public double LeavesLowEndAt => double.IsInfinity(BestInterval) ? BestInterval : Range.Low * BestInterval;

    /// <summary>The T from which on it is held at the high end of its range.</summary>
    public double MeetsHighEndAt => BestInterval == 0 ? 0 : Range.High * BestInterval;

    /// <summary>Its best value at a cycle time.</summary>
    public double At(double time) => BestInterval == 0 ? Range.High : Range.Nearest(time / BestInterval);

    /// <summary>Whether some whole number of allowed intervals makes up one of these cycle times.</summary>
    public bool FitsWholeNumber(TimeWindow cycle)
    {
        double fewest = Math.Ceiling(cycle.Shortest / allowedIntervals.Longest * (1 - TimeWindow.Slack));
        double most = cycle.Longest / allowedIntervals.Shortest * (1 + TimeWindow.Slack);

        // Ends of 0 or infinity can give NaN, which must rule nothing out.
        bool isRuledOut = fewest > most;
        return !isRuledOut;
    }
}
