using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>The timing bound: what runs of given lengths cost beyond the triangles of their pattern.</summary>
/// <remarks>
/// <para>
/// The bound of <see cref="Pattern"/> lets every run come just in time, both for the buyer and for the returns. But
/// the line makes one run at a time, so some must start earlier, and the returns cannot be used up by every run.
/// </para>
/// <para>
/// <b>Claim.</b> However the runs are timed, they hold at least <see cref="ExtraHolding"/> more than their triangles.
/// </para>
/// <para>
/// <b>Argument.</b> If no stock is dearer than the buyer's, a later run is never worse, so the latest starts that avoid
/// a shortage are the best. Any other holding cost of returns or material is split in two. The part up to the buyer's
/// holding cost is charged at these latest starts, and the rest at its own least, which the triangles have counted.
/// Setup times only add rules, so the bound holds with them too.
/// </para>
/// <para>All times are for a cycle of length 1.</para>
/// <para>
/// <b>In the literature.</b> The latest starts are a right-shifted schedule, found by backward scheduling. Splitting a
/// holding cost and minimising each part alone is a bound by cost splitting.
/// </para>
/// </remarks>
/// <param name="chain">The chain.</param>
/// <param name="runs">The runs, whose lengths the caller changes between calls.</param>
internal sealed class TimingBound(Chain chain, RunOutline[] runs)
{
    /// <summary>The share of its kind that each run makes.</summary>
    private readonly double[] shares = new double[runs.Length];

    /// <summary>The latest start of each run if it had the line to itself.</summary>
    private readonly double[] justInTimeStarts = new double[runs.Length];

    /// <summary>The latest start of each run that also leaves the line free for the runs after it.</summary>
    private readonly double[] latestStarts = new double[runs.Length];

    /// <summary>Finds the latest starts, and gives what they cost more than each stock's own best.</summary>
    public double ExtraHolding(in FixedCounts counts)
    {
        SetJustInTimeStarts(counts);
        SetLatestStarts();
        return (chain.BuyerHolding * EarlyFinishedStock()) + HoldingOfLeftoverReturns();
    }

    /// <summary>The time for which the line stands before a run, at the latest starts of the last call.</summary>
    public double GapBefore(int run)
    {
        if (run > 0)
        {
            return latestStarts[run] - latestStarts[run - 1] - Duration(run - 1);
        }

        int last = runs.Length - 1;
        return StartOfNextCycle() - latestStarts[last] - Duration(last);
    }

    private double Duration(int run) => shares[run] * chain[runs[run].Kind].Time;

    private double StartOfNextCycle() => latestStarts[0] + 1;

    private void SetJustInTimeStarts(in FixedCounts counts)
    {
        double earlierRunsLast = 0;
        for (int run = 0; run < runs.Length; run++)
        {
            var kind = runs[run].Kind;
            var process = chain[kind];
            int batchesOfKind = kind == BatchKind.New ? counts.NewBatches : counts.RemanufacturedBatches;
            double share = (double)runs[run].Batches / batchesOfKind;
            double kindLasts = process.Output / chain.Demand;

            // A run starts a batch ahead of its need. On a line slower than demand, it also needs a head start.
            double leadOfOneBatch = Math.Min(process.Time, kindLasts) / batchesOfKind;
            double headStart = share * Math.Max(0, process.Time - kindLasts);
            shares[run] = share;
            justInTimeStarts[run] = earlierRunsLast - leadOfOneBatch - headStart;
            latestStarts[run] = justInTimeStarts[run];
            earlierRunsLast += share * kindLasts;
        }
    }

    /// <summary>Moves each run forward until it ends before the next one starts.</summary>
    private void SetLatestStarts()
    {
        // A move of the first run can push the last run of the cycle before, so it takes two passes round the cycle.
        for (int pass = 0; pass < 2; pass++)
        {
            double nextStart = StartOfNextCycle();
            for (int run = runs.Length - 1; run >= 0; run--)
            {
                latestStarts[run] = Math.Min(latestStarts[run], nextStart - Duration(run));
                nextStart = latestStarts[run];
            }
        }
    }

    /// <summary>The finished stock that comes from starting runs before they are needed.</summary>
    private double EarlyFinishedStock()
    {
        double stock = 0;
        for (int run = 0; run < runs.Length; run++)
        {
            double units = shares[run] * chain[runs[run].Kind].Output;
            stock += units * (justInTimeStarts[run] - latestStarts[run]);
        }

        return stock;
    }

    /// <summary>
    /// The holding cost of the returns that runs leave behind. The run that ends soonest after its returns have come in
    /// empties their stock. The returns of every other run wait longer by the difference.
    /// </summary>
    private double HoldingOfLeftoverReturns()
    {
        double shareUsed = 0;
        double meanWait = 0;
        double leastWait = double.PositiveInfinity;
        for (int run = 0; run < runs.Length; run++)
        {
            if (runs[run].Kind == BatchKind.Remanufactured)
            {
                // Returns come in steadily, so the share that is used is also the time that it takes to come in.
                shareUsed += shares[run];
                double wait = latestStarts[run] + Duration(run) - shareUsed;
                meanWait += shares[run] * wait;
                leastWait = Math.Min(leastWait, wait);
            }
        }

        if (shareUsed == 0)
        {
            return 0;
        }

        double holding = Math.Min(chain.ReturnsHolding, chain.BuyerHolding);
        return holding * chain.Remanufacturing.Output * (meanWait - leastWait);
    }
}
