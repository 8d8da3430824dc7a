namespace Lotwise.Searches.Counts;

/// <summary>Raises a count bound by a Lagrangian relaxation of the limit on the buyer's stock.</summary>
/// <remarks>
/// <para>
/// T is the cycle time. At T = 1, a plan has the holding cost B, and its stock at the buyer rises to its <i>peak</i>.
/// It keeps to the limit if T·peak ≤ maxStock.
/// </para>
/// <para>
/// Claim: for any multiplier λ ≥ 0, the count bound with B + λ·peak in the place of B, less λ·maxStock, is a lower
/// bound on the plans that keep to the limit.
/// </para>
/// <para>
/// Argument: this adds λ·(T·peak − maxStock) to each cost, which makes no such plan dearer. The bound on the peak has
/// the form of the one on B, so the two simply add up.
/// </para>
/// <para>
/// The result is concave in λ. Its slope is the <i>excess</i> T·peak − maxStock of the relaxed plan, so the best λ is
/// the one at which that plan just fits. It is bracketed first, and then closed in on where two tangents meet.
/// </para>
/// </remarks>
/// <param name="holding">The bound on B.</param>
/// <param name="peak">The bound on the peak.</param>
/// <param name="maxStock">The most stock that the buyer can hold.</param>
internal readonly struct StockLimitRelaxation(HoldingBound holding, HoldingBound peak, double maxStock)
{
    /// <summary>Every multiplier gives a bound, so the search for the best one may stop at any time.</summary>
    private const int MostTrials = 12;

    /// <summary>A relaxed plan whose excess is below this share of the limit counts as fitting.</summary>
    private const double NegligibleExcess = 1e-9;

    /// <summary>A gain below this share of the bound is not worth a trial, unless it may close the box.</summary>
    private const double NegligibleGain = 1e-3;

    /// <summary>How fast the multiplier grows until it is large enough to make the relaxed plan fit.</summary>
    private const double GrowthFactor = 4;

    // The first multiplier is in proportion to the excess as a share of the limit, but only within this range.
    private const double SmallestFirstShare = 0.01;
    private const double LargestFirstShare = 10;

    /// <summary>The best bound that a few multipliers give.</summary>
    /// <param name="windows">The count bound under all other limits.</param>
    /// <param name="unpriced">Its optimum for λ = 0.</param>
    /// <param name="cutoff">The cost that would close the box.</param>
    /// <param name="trials">How many multipliers were tried.</param>
    public RelaxedOptimum Improve(
        in WindowRelaxation windows,
        in RelaxedOptimum unpriced,
        double cutoff,
        out int trials
    )
    {
        var best = unpriced;
        var tooLow = new Trial(Multiplier: 0, unpriced.Cost, Excess(unpriced));
        var tooHigh = new Trial(Multiplier: double.PositiveInfinity, Bound: 0, Excess: 0);
        double multiplier = FirstMultiplier(tooLow);

        trials = 0;
        while (trials < MostTrials && IsOverLimit(tooLow) && best.Cost < cutoff && multiplier > 0)
        {
            trials++;
            var relaxed = windows.Bound(holding + (multiplier * peak));
            var trial = new Trial(multiplier, relaxed.Cost - (multiplier * maxStock), Excess(relaxed));
            if (trial.Bound > best.Cost)
            {
                best = relaxed with { Cost = trial.Bound, Holding = holding };
            }

            if (trial.Excess > 0)
            {
                tooLow = trial;
            }
            else
            {
                tooHigh = trial;
            }

            if (double.IsInfinity(tooHigh.Multiplier))
            {
                multiplier *= GrowthFactor;
                continue;
            }

            multiplier = WhereTangentsMeet(tooLow, tooHigh);
            if (!IsWorthTrying(multiplier, tooLow, tooHigh, best.Cost, cutoff))
            {
                break;
            }
        }

        return best;
    }

    private static double WhereTangentsMeet(in Trial low, in Trial high)
    {
        double gapAtZero = high.Bound - low.Bound + (low.Excess * low.Multiplier) - (high.Excess * high.Multiplier);
        return gapAtZero / (low.Excess - high.Excess);
    }

    /// <summary>
    /// Whether to try the multiplier at which two tangents meet. A concave function lies below its tangents, so no
    /// multiplier gives more than their height there.
    /// </summary>
    private static bool IsWorthTrying(double multiplier, in Trial low, in Trial high, double bestBound, double cutoff)
    {
        bool isBetweenTrials = multiplier > low.Multiplier && multiplier < high.Multiplier;
        double highestPossible = low.Bound + (low.Excess * (multiplier - low.Multiplier));
        bool cannotClose = highestPossible < cutoff;
        bool gainsLittle = highestPossible < bestBound + (NegligibleGain * Math.Abs(bestBound));
        return isBetweenTrials && !(cannotClose && gainsLittle);
    }

    /// <summary>A guess that is about right if the peak is constant and no other limit is in the way.</summary>
    private double FirstMultiplier(in Trial unpriced)
    {
        double excessShare = Math.Clamp(unpriced.Excess / maxStock, SmallestFirstShare, LargestFirstShare);
        return Math.Abs(unpriced.Bound) / maxStock * excessShare;
    }

    private double Excess(in RelaxedOptimum relaxed) => (relaxed.CycleTime * relaxed.ValueOf(peak)) - maxStock;

    private bool IsOverLimit(in Trial trial) => trial.Excess > NegligibleExcess * maxStock;

    /// <summary>A multiplier, the bound that it gives, and the excess of the relaxed plan.</summary>
    private readonly record struct Trial(double Multiplier, double Bound, double Excess);
}
