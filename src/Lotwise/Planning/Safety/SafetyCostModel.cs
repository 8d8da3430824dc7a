using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>
/// Estimates what plans cost with their safety stock, without simulating them. It learns from each plan that is
/// simulated by how much <see cref="SafetyStockEstimate"/> was off, and corrects its estimates of similar plans by
/// that.
/// </summary>
/// <remarks>In the literature this is a surrogate model with a multiplicative correction.</remarks>
/// <param name="scenario">The chain.</param>
/// <param name="isQuick">Whether a rougher cycle time will do.</param>
/// <param name="budget">Stops the work.</param>
internal sealed class SafetyCostModel(Scenario scenario, bool isQuick, WorkBudget budget)
{
    private const long StepsPerBatch = 30;

    // A cycle is stretched or shrunk by the first share, and by ever smaller ones down to the last.
    private const double FirstStretch = 0.3;
    private const double LastStretch = 0.002;

    /// <summary>The cost is flat near its least, so a cycle time that is this far off adds about 0.02%.</summary>
    private const double LastQuickStretch = 0.02;

    /// <summary>A cycle is stretched to less than this many times its length at once.</summary>
    private const double LongestStretch = 3;

    // What is added to the squared distance between two plans' cycle times, on a logarithmic scale.
    private const double DistanceOfSamePlan = 1e-4;
    private const double DistanceOfOtherPlan = 0.05;

    private readonly List<Correction> corrections = [];

    /// <summary>How many simulations it has learnt from.</summary>
    public int Simulations => corrections.Count;

    /// <summary>Whether a plan has been simulated, at any cycle time.</summary>
    public bool HasSimulated(PlanOutline plan)
    {
        var key = PlanKey.Of(plan);
        return corrections.Exists(known => PlanKey.Of(known.Plan) == key);
    }

    /// <summary>Learns from a simulation.</summary>
    /// <param name="plan">The plan that was simulated.</param>
    /// <param name="levels">Its stocks without safety stock.</param>
    /// <param name="simulated">Each buyer's safety stock.</param>
    /// <param name="margin">A factor by which similar plans are taken to need more than that.</param>
    public void Learn(Plan plan, StockLevels levels, double[] simulated, double margin)
    {
        double[] estimated = SafetyStock.Estimated(scenario, plan, levels);
        double[] factors = new double[simulated.Length];
        for (int buyer = 0; buyer < factors.Length; buyer++)
        {
            double ratio = estimated[buyer] > 0 ? simulated[buyer] / estimated[buyer] : 1;
            factors[buyer] = margin * ratio;
        }

        corrections.Add(new(plan.Outline, factors));
    }

    /// <summary>A plan at the cycle time that seems best for it, by a compass search with ever shorter steps.</summary>
    public EstimatedPlan AtBestCycleTime(PlanOutline plan)
    {
        var best = Estimate(plan);
        if (scenario.FixCycleTime is not null)
        {
            return best;
        }

        double stretch = FirstStretch;
        double lastStretch = isQuick ? LastQuickStretch : LastStretch;
        while (stretch > lastStretch)
        {
            var shorter = Estimate(Stretched(best.Outline, 1 / (1 + stretch)));
            var longer = Estimate(Stretched(best.Outline, 1 + stretch));
            var next = longer.Cost.CompareTo(shorter.Cost) < 0 ? longer : shorter;
            bool isCheaper = next.Cost < best.Cost * (1 - Proof.Precision);
            if (isCheaper && next.Outline.CycleTime < LongestStretch * plan.CycleTime)
            {
                best = next;
            }
            else
            {
                stretch /= 2;
            }
        }

        return best;
    }

    private static PlanOutline Stretched(PlanOutline plan, double factor) =>
        plan with
        {
            CycleTime = plan.CycleTime * factor,
            Runs = Array.ConvertAll(plan.Runs, run => run with { Pause = run.Pause * factor }),
        };

    private static double SquaredDistance(PlanOutline known, PlanOutline plan)
    {
        bool isSamePlan = known.RemanufacturedRate == plan.RemanufacturedRate && known.Sequence == plan.Sequence;
        double ofCycleTimes = Math.Pow(Math.Log(known.CycleTime / plan.CycleTime), 2);
        return ofCycleTimes + (isSamePlan ? DistanceOfSamePlan : DistanceOfOtherPlan);
    }

    private EstimatedPlan Estimate(PlanOutline outline)
    {
        var plan = Timeline.LayOut(scenario, outline);
        budget.Spend(StepsPerBatch * plan.BatchCount);
        var replayed = Replayer.WalkWithoutReserves(scenario, plan);
        if (replayed.Fault is not null || SafetyStock.CannotCatchUp(scenario, plan))
        {
            return new(outline, double.PositiveInfinity);
        }

        double[] stocks = SafetyStock.Estimated(scenario, plan, replayed.Stocks);
        double[] weights = WeightsOfCorrections(outline);
        for (int buyer = 0; buyer < stocks.Length; buyer++)
        {
            stocks[buyer] *= CorrectionFactor(weights, buyer);
        }

        var result = Proof.Replay(scenario, plan, stocks);
        return new(outline, result.HasPlan ? result.TotalCost : double.PositiveInfinity);
    }

    /// <summary>
    /// How much each simulation tells of a plan, by inverse distance weighting. Each also counts twice as much as the
    /// one before it. So the last simulation of the same plan near this cycle time counts most.
    /// </summary>
    private double[] WeightsOfCorrections(PlanOutline plan)
    {
        double[] weights = new double[corrections.Count];
        for (int index = 0; index < weights.Length; index++)
        {
            int recency = 1 << index;
            weights[index] = recency / SquaredDistance(corrections[index].Plan, plan);
        }

        return weights;
    }

    /// <summary>The weighted mean of a buyer's known factors.</summary>
    private double CorrectionFactor(double[] weights, int buyer)
    {
        if (corrections.Count == 0)
        {
            return 1;
        }

        double weightedFactors = 0;
        double totalWeight = 0;
        for (int index = 0; index < corrections.Count; index++)
        {
            weightedFactors += corrections[index].Factors[buyer] * weights[index];
            totalWeight += weights[index];
        }

        return weightedFactors / totalWeight;
    }

    /// <param name="Plan">A plan that was simulated.</param>
    /// <param name="Factors">What each buyer's estimate had to be multiplied by.</param>
    private sealed record Correction(PlanOutline Plan, double[] Factors);
}
