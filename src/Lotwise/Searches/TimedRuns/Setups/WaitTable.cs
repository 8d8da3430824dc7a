namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>The least waiting of material between new runs, while these get their lengths from the last on.</summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> No placing of the orders makes the units wait less between runs than <see cref="With"/> says.
/// </para>
/// <para>
/// <b>Argument.</b> An order that arrives within a run causes no less of this waiting than if it came at that run's
/// start. So the orders split the runs into groups, and the table holds the best split of the known runs for each
/// number of orders. Each earlier run has a batch or more, and is followed by the shortest gap or a longer one. These
/// runs wait least in groups of equal size, the last of which may go on with the first known run.
/// </para>
/// <para><b>In the literature.</b> This is the dynamic programme of Wagner and Whitin.</para>
/// </remarks>
internal sealed class WaitTable(int newRuns)
{
    private readonly double[] shares = new double[newRuns];
    private readonly double[] gapsAfter = new double[newRuns];

    /// <summary>By first run and most orders: the least waiting of that run and all later ones.</summary>
    private readonly double[] least = new double[(newRuns + 1) * (newRuns + 1)];

    /// <summary>Gives a new run its length, once all later ones have theirs, and bounds the waiting of all.</summary>
    /// <param name="run">Its index among the new runs.</param>
    /// <param name="share">Its share of new production.</param>
    /// <param name="gapAfter">The time from its end to the next new run.</param>
    /// <param name="orders">The orders of the cycle. They are fewer than its new runs.</param>
    /// <param name="leastWait">A batch's share times the shortest gap.</param>
    public double With(int run, double share, double gapAfter, int orders, double leastWait)
    {
        shares[run] = share;
        gapsAfter[run] = gapAfter;
        Least(run, 0) = double.PositiveInfinity;
        double best = double.PositiveInfinity;
        for (int used = 1; used <= orders; used++)
        {
            Least(run, used) = BestSplit(run, used);
            double earlierWaits = (EvenSplit.SumOfSquares(run + 1, orders - used + 1) - (run + 1)) / 2;
            best = Math.Min(best, Least(run, used) + (earlierWaits * leastWait));
        }

        return best;
    }

    private ref double Least(int run, int orders) => ref least[(run * (newRuns + 1)) + orders];

    private double BestSplit(int first, int orders)
    {
        double best = Least(first + 1, orders - 1);
        double sinceArrival = 0;
        double waiting = 0;
        for (int last = first + 1; last < newRuns && waiting < best; last++)
        {
            sinceArrival += gapsAfter[last - 1];
            waiting += shares[last] * sinceArrival;
            best = Math.Min(best, waiting + Least(last + 1, orders - 1));
        }

        return best;
    }
}
