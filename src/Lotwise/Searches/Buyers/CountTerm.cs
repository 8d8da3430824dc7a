using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// A lower bound on one part of the cost, which depends on the cycle time T and on a single count n of runs, batches or
/// orders: <c>FixedCost·n/T + (BaseHolding + SharedHolding/n)·T</c>.
/// </summary>
/// <param name="FixedCost">The cost of each run, batch or order.</param>
/// <param name="SharedHolding">The holding cost at T = 1 that falls in proportion as there are more of them.</param>
/// <param name="Counts">The allowed n.</param>
/// <param name="Interval">The allowed T/n.</param>
internal sealed record CountTerm(double FixedCost, double SharedHolding, CountRange Counts, TimeWindow Interval)
{
    /// <summary>Stands in for an endless count, which would turn 0·n into NaN.</summary>
    private const double Endless = 1e18;

    private const int CountsPerStep = 8;

    /// <summary>A full store, with all the slack that the pricing of a plan may take. A bound must allow it.</summary>
    private const double FullStore = 1 + MinCostFlow.Slack + (8 * TimeWindow.Slack);

    /// <summary>The holding cost at T = 1 that no count reduces.</summary>
    public double BaseHolding { get; init; }

    /// <summary>
    /// The holding cost for n = 1, 2 and so on, as far as better bounds are known than the formula's.
    /// </summary>
    public double[] HoldingTable { get; init; } = [];

    /// <summary>The buyer's stock peaks at no less than (BasePeak + SharedPeak/n)·T, in shares of its store.</summary>
    public double BasePeak { get; init; }

    /// <summary>The part of that peak that falls in proportion as there are more batches.</summary>
    public double SharedPeak { get; init; }

    /// <summary>About the work of <see cref="Cheapest"/>, in steps.</summary>
    public int Steps => 1 + (HoldingTable.Length / CountsPerStep);

    private static CountRange NoCounts => new(Low: 1, High: 0);

    /// <summary>The whole n in a range at which rising·n + falling/n is least.</summary>
    public static double BestCount(double rising, double falling, CountRange range)
    {
        double roundedDown = falling > 0 ? Math.Min(Endless, Math.Floor(Math.Sqrt(falling / rising))) : 0;
        double below = range.Nearest(roundedDown);
        double above = range.Nearest(below + 1);

        // One more adds the rising cost once, and saves falling/(below·above).
        return rising * below * above < falling ? above : below;
    }

    /// <summary>The holding cost at T = 1 for one count.</summary>
    public double Holding(double count)
    {
        bool isInTable = count <= HoldingTable.Length;
        return isInTable ? HoldingTable[(int)count - 1] : BaseHolding + (SharedHolding / count);
    }

    /// <summary>The term with a further holding cost that falls in proportion to the count.</summary>
    public CountTerm WithMoreShared(double shared)
    {
        double[] table = [.. HoldingTable];
        for (int count = 1; count <= table.Length; count++)
        {
            table[count - 1] += shared / count;
        }

        return this with
        {
            SharedHolding = SharedHolding + shared,
            HoldingTable = table,
        };
    }

    /// <summary>The bound for one count.</summary>
    public double At(double count, WindowEnd end) => (FixedCost * count * end.Frequency) + (end.Time * Holding(count));

    /// <summary>The counts that keep to the limits somewhere in a window.</summary>
    public CountRange AllowedIn(TimeWindow window)
    {
        double roomForSharedPeak = (FullStore / window.Shortest) - BasePeak;
        if (Interval.IsEmpty || roomForSharedPeak <= 0)
        {
            return NoCounts;
        }

        var interval = Interval.Widened();
        double fewest = Math.Max(window.Shortest / interval.Longest, SharedPeak / roomForSharedPeak);
        double most = window.Longest / interval.Shortest;
        return Counts & new CountRange(Math.Ceiling(fewest), Math.Floor(most));
    }

    /// <summary>The allowed count with the lowest bound. Its cost is infinite if no count is allowed.</summary>
    public Choice Cheapest(WindowEnd end)
    {
        var allowed = AllowedIn(end.Window);
        var best = new Choice(Counts.Low, double.PositiveInfinity);

        // The table need not be convex, so each of its counts is tried.
        for (double count = allowed.Low; count <= Math.Min(allowed.High, HoldingTable.Length); count++)
        {
            best = CheaperOf(best, count, end);
        }

        var pastTable = allowed & CountRange.From(HoldingTable.Length + 1);
        if (pastTable.IsEmpty)
        {
            return best;
        }

        double bestPastTable = BestCount(FixedCost * end.Frequency, SharedHolding * end.Time, pastTable);
        return CheaperOf(best, bestPastTable, end);
    }

    /// <summary>A bound for a window of any width. It needs a formula whose parts are not negative.</summary>
    /// <remarks>
    /// <para><b>Claim.</b> The term is no lower for any allowed n and any T in the window.</para>
    /// <para>
    /// <b>Argument.</b> BaseHolding·T is least at the shortest T. The rest depends only on T/n, which is given its best
    /// value whether or not n is whole.
    /// </para>
    /// <para><b>In the literature.</b> This is the continuous relaxation.</para>
    /// </remarks>
    public double RelaxedIn(TimeWindow window)
    {
        var counts = AllowedIn(window);
        if (counts.IsEmpty)
        {
            return double.PositiveInfinity;
        }

        var intervals = new TimeWindow(window.Shortest / counts.High, window.Longest / counts.Low);
        return intervals.Cost(FixedCost, SharedHolding) + (BaseHolding * window.Shortest);
    }

    private Choice CheaperOf(Choice best, double count, WindowEnd end)
    {
        double cost = At(count, end);
        return cost < best.Cost ? new Choice(count, cost) : best;
    }

    /// <summary>A count, and the term's value for it.</summary>
    public readonly record struct Choice(double Count, double Cost);
}
