using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// The cycle bound: finds the cycle times that may hold a cheaper plan, by best-first branch and bound.
/// </summary>
/// <remarks>
/// A <see cref="CostBound"/> is the closer, the shorter its window of cycle times is. So the scan starts with all
/// allowed cycle times, and keeps splitting the window with the lowest bound. It stops splitting one that is narrow
/// enough, and ends when the lowest bound is no lower than the best plan's cost.
/// </remarks>
internal sealed class CycleScan(SearchState search)
{
    /// <summary>Windows of this relative width are enough to tell at which cycle times the bound is low.</summary>
    public const double RoughPrecision = 0.04;

    /// <summary>Tight limits leave few cycle times, so this many with low bounds are starts as well.</summary>
    private const int StartingWindowsUnderLimits = 12;

    /// <summary>Cycles this many times longer or shorter than the typical one are bounded as a whole.</summary>
    private const double ExtremeRatio = 1e9;

    /// <summary>
    /// A window that reaches to 0 or infinity has no middle. It is split this far from its other end.
    /// </summary>
    private const double OpenEndRatio = 8;

    private readonly TimeWindow allowed = search.Chain.Limits?.Cycle ?? search.Chain.Cycle;

    /// <summary>A first guess at the best cycle time.</summary>
    public double TypicalCycle { get; } = GuessCycle(search.Chain);

    /// <summary>The cost from which on plans are of no interest. Ties are not searched for.</summary>
    private double Cutoff => search.Shortlist.Cutoff(double.PositiveInfinity, 0, 0);

    /// <summary>
    /// The narrow windows that may hold a cheaper plan, lowest bound first. The scan runs as they are enumerated, so it
    /// spends no steps on windows that the caller does not ask for.
    /// </summary>
    /// <param name="bounds">Bounds that all hold for the plans in question.</param>
    /// <param name="precision">The share of its cycle time that a window may span and not be split.</param>
    /// <param name="visit">Sees each short window that is still open, before it is split or returned.</param>
    public IEnumerable<BoundedWindow> OpenWindows(
        IReadOnlyList<CostBound> bounds,
        double precision,
        Action<BoundedWindow>? visit = null
    )
    {
        var queue = new PriorityQueue<BoundedWindow, BoundedWindow>(Comparer<BoundedWindow>.Create(LowestBoundFirst));
        int stepsPerEnd = bounds.Sum(bound => bound.Steps);
        Enqueue(allowed, inheritedBound: 0);
        while (queue.Count > 0)
        {
            var lowest = queue.Dequeue();
            if (lowest.IsShort && IsOpen(lowest))
            {
                visit?.Invoke(lowest);
            }

            // The visit may have found a plan that closes this window, and with it all others.
            if (!IsOpen(lowest))
            {
                search.RuleOut(lowest.Bound);
                yield break;
            }

            if (IsFinal(lowest.Window, precision) || search.IsPastGraceSteps)
            {
                yield return lowest;
                continue;
            }

            double split = SplitPoint(lowest);
            Enqueue(lowest.Window with { Longest = split }, lowest.Bound);
            Enqueue(lowest.Window with { Shortest = split }, lowest.Bound);
        }

        void Enqueue(TimeWindow window, double inheritedBound)
        {
            search.Spend(2 * stepsPerEnd);
            var bounded = HighestBound(window, bounds, inheritedBound);
            queue.Enqueue(bounded, bounded);
        }
    }

    /// <summary>The first of <see cref="OpenWindows"/>, or null if the bounds rule out every cheaper plan.</summary>
    public BoundedWindow? LowestOpenWindow(
        IReadOnlyList<CostBound> bounds,
        double precision,
        Action<BoundedWindow>? visit = null
    )
    {
        using var windows = OpenWindows(bounds, precision, visit).GetEnumerator();
        return windows.MoveNext() ? windows.Current : null;
    }

    /// <summary>
    /// The cycle times to start a local search from: the allowed ones nearest to some guesses, and those with the
    /// lowest bounds. There are none if the bounds rule out every cheaper plan.
    /// </summary>
    public double[] StartingTimes(IReadOnlyList<CostBound> bounds, IEnumerable<double> guesses)
    {
        int windowsWanted = search.Chain.Scenario.HasLimits ? StartingWindowsUnderLimits : 1;
        var lowestWindows = OpenWindows(bounds, RoughPrecision).Take(windowsWanted).ToList();
        if (lowestWindows.Count == 0)
        {
            return [];
        }

        var timesWithLowBounds = lowestWindows.Where(window => window.IsShort).Select(window => window.Middle);
        return [.. guesses.Concat(timesWithLowBounds).Select(allowed.Nearest).Distinct()];
    }

    /// <summary>Among equal bounds the narrower window comes first, as it is nearer to being final.</summary>
    private static int LowestBoundFirst(BoundedWindow one, BoundedWindow other)
    {
        int byBound = one.Bound.CompareTo(other.Bound);
        return byBound != 0 ? byBound : one.Width.CompareTo(other.Width);
    }

    /// <summary>Bounds a window, by no less than the bound that it inherits from the one it was split from.</summary>
    private static BoundedWindow HighestBound(TimeWindow window, IReadOnlyList<CostBound> bounds, double inheritedBound)
    {
        if (window.IsEmpty)
        {
            return new BoundedWindow(window, double.PositiveInfinity, bounds[0]);
        }

        var highest = new BoundedWindow(window, double.NegativeInfinity, bounds[0]);
        foreach (var bound in bounds)
        {
            double cost = highest.IsShort ? bound.LeastIn(window) : bound.RelaxedIn(window);
            if (cost > highest.Bound)
            {
                highest = new BoundedWindow(window, cost, bound);
            }
        }

        return new BoundedWindow(window, Math.Max(highest.Bound, inheritedBound), highest.Source);
    }

    /// <summary>The economic cycle time of a plan with one of everything, at a rough holding cost.</summary>
    private static double GuessCycle(Chain chain)
    {
        double shipments = chain.Kinds.Length * chain.Buyers.Sum(buyer => buyer.ShipmentCost);
        double fixedCost = chain.New.SetupCost + chain.Remanufacturing.SetupCost + chain.OrderCost + shipments;

        double atBuyers = chain.Buyers.Sum(buyer => buyer.Holding * buyer.Demand) / 4;
        double atVendor = chain.VendorHolding * chain.Demand * (1 - chain.Idle) / 8;
        double ofReturns = chain.Triangle(BatchKind.Remanufactured, 0);
        double holding = atBuyers + chain.MaterialInUse + atVendor + ofReturns;

        double economicCycle = fixedCost > 0 && holding > 0 ? Math.Sqrt(fixedCost / holding) : 1;
        return (chain.Limits?.Cycle ?? chain.Cycle).Nearest(economicCycle);
    }

    private bool IsOpen(BoundedWindow window) => window.Bound < Cutoff;

    /// <summary>Whether a window is not to be split any further.</summary>
    private bool IsFinal(TimeWindow window, double precision)
    {
        bool isNarrow = window.Longest <= window.Shortest * (1 + precision);
        bool isExtremelyShort = window.Shortest == 0 && window.Longest < TypicalCycle / ExtremeRatio;
        bool isExtremelyLong = double.IsInfinity(window.Longest) && window.Shortest > TypicalCycle * ExtremeRatio;
        return isNarrow || isExtremelyShort || isExtremelyLong;
    }

    private double SplitPoint(BoundedWindow bounded)
    {
        var window = bounded.Window;
        if (window.IsAny)
        {
            return TypicalCycle;
        }

        if (window.Shortest == 0)
        {
            return Math.Min(TypicalCycle, window.Longest / OpenEndRatio);
        }

        if (double.IsInfinity(window.Longest))
        {
            return Math.Max(TypicalCycle, window.Shortest * OpenEndRatio);
        }

        return bounded.Middle;
    }
}
