using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// The holding cost, at a cycle of length 1, from which on plans with given counts are of no interest. It is asked for
/// at every node of a search, but changes only when a cheaper plan is found, so the last answer is kept.
/// </summary>
internal sealed class HoldingCutoff(Shortlist shortlist)
{
    private FixedCounts counts;
    private int runs;
    private double otherCost;

    /// <summary>The cost that the kept answer is for. NaN equals no cost, and so stands for no answer.</summary>
    private double keptCost = double.NaN;
    private double keptHolding;

    /// <summary>The cutoff that the shortlist sets at present.</summary>
    public double Value
    {
        get
        {
            double cost = shortlist.Cutoff(counts.Batches, runs, counts.Orders) - otherCost;
            if (cost != keptCost)
            {
                keptCost = cost;
                keptHolding = counts.HoldingCutoff(cost);
            }

            return keptHolding;
        }
    }

    /// <summary>Turns to other plans.</summary>
    /// <param name="newCounts">Their counts.</param>
    /// <param name="newRuns">Their number of runs.</param>
    /// <param name="costAtAnyCycleTime">A cost per time that they all have on top, whatever their cycle time.</param>
    public void Reset(in FixedCounts newCounts, int newRuns, double costAtAnyCycleTime = 0)
    {
        counts = newCounts;
        runs = newRuns;
        otherCost = costAtAnyCycleTime;
        keptCost = double.NaN;
    }
}
