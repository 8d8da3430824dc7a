using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Replay;

namespace Lotwise.Planning;

/// <summary>
/// Chooses a plan with the cost of its safety stock. That cost depends on the whole plan and takes a simulation, so
/// this is a heuristic.
/// </summary>
/// <remarks>
/// <para>
/// In each round, every candidate gets its best cycle time with an estimate of its safety stock. The most promising one
/// is simulated, which corrects the estimate for the next round.
/// </para>
/// <para>Claim: the lower bound of the chain without safety stock holds with safety stock too.</para>
/// <para>Argument: safety stock only adds to a plan's cost, and only takes room in a store.</para>
/// <para>Name: the deterministic relaxation.</para>
/// </remarks>
/// <param name="scenario">The chain.</param>
/// <param name="candidates">Finds the plans to choose from.</param>
/// <param name="isQuick">Whether to simulate fewer plans, as one of a study's many searches does.</param>
/// <param name="budget">Stops the work.</param>
internal sealed class SafetySearch(Scenario scenario, SafetyCandidates candidates, bool isQuick, WorkBudget budget)
{
    /// <summary>The search gives up after this many simulated plans that do not work.</summary>
    private const int MostFailures = 9;

    /// <summary>Once some plan works, only this many candidates go on to the next round.</summary>
    private const int CandidatesKept = 6;

    /// <summary>A plan that was simulated before must promise to save this share of the best plan's cost.</summary>
    private const double LeastGainOfKnownPlan = 0.001;

    /// <summary>The estimate is less sure of any other plan, so that one may even seem dearer by this share.</summary>
    private const double LargestLossOfNewPlan = 0.015;

    /// <summary>
    /// In a quick search, any plan must promise to save this share, once the estimate has proved right.
    /// </summary>
    private const double LeastQuickGain = 0.003;

    /// <summary>There, an estimate is doubted by this part of what the last one was off by.</summary>
    private const double DoubtPerError = 0.5;

    /// <summary>Up to this multiple of a minimum stock, only the full simulation can tell if that is enough.</summary>
    private const double ClearMultipleOfMinimum = 2;

    /// <summary>A plan that overfills a store is taken to need this share more. It doubles with each failure.</summary>
    private const double FirstMargin = 0.002;

    private readonly SafetyCostModel model = new(scenario, isQuick, budget);

    /// <summary>The cheapest plan that has been simulated and works.</summary>
    private Result? best;

    /// <summary>The share of its cost by which the estimate missed the last plan that worked.</summary>
    private double lastError;

    /// <summary>The rounds end after this many simulated plans that work.</summary>
    private int MostSuccesses => isQuick ? 4 : 6;

    /// <summary>Longer cycles are only tried up to this many simulations in all.</summary>
    private int MostSimulations => isQuick ? 7 : 20;

    /// <summary>The best plan that was found, with its safety stock.</summary>
    /// <param name="baseline">The result without safety stock.</param>
    public Result Run(Result baseline)
    {
        if (!baseline.HasPlan)
        {
            return baseline;
        }

        // A quick search spares the full simulation of a plan that is unlikely to be chosen.
        bool skipsBaseline = isQuick && BriefSimulationShowsNeed(baseline.Plan);
        if (!skipsBaseline)
        {
            Simulate(baseline.Plan.Outline);
        }

        bool needsNoSafetyStock = best?.Stocks is { HasSafetyAboveMinimum: false };
        if (!needsNoSafetyStock)
        {
            SimulateMostPromising(candidates.Around(baseline));
        }

        if (skipsBaseline && best is null)
        {
            Simulate(baseline.Plan.Outline);
        }

        SimulateLongerCycles();
        if (best is not null)
        {
            return WithBound(scenario, best, baseline);
        }

        bool cannotCatchUp = SafetyStock.CannotCatchUp(scenario, baseline.Plan);
        var problem = cannotCatchUp ? SafetyDiagnostics.CannotCatchUp() : SafetyDiagnostics.NoRoom();
        return Result.Refused(scenario.Item, Status.Invalid, problem);
    }

    /// <summary>Whether a plan needs safety stock, by a short simulation. If so, that corrects the estimate.</summary>
    private bool BriefSimulationShowsNeed(Plan plan)
    {
        if (SafetyStock.CannotCatchUp(scenario, plan))
        {
            return false;
        }

        var levels = Replayer.WalkWithoutReserves(scenario, plan).Stocks;
        double[] stocks = SafetyStock.BrieflySimulated(scenario, plan, levels, budget);
        bool anyBuyerNeedsIt = scenario.AllBuyers.Zip(stocks, IsWellAboveMinimum).Contains(true);
        if (!anyBuyerNeedsIt)
        {
            return false;
        }

        model.Learn(plan, levels, stocks, margin: 1);
        return true;
    }

    private static bool IsWellAboveMinimum(Buyer buyer, double stock) =>
        stock > ClearMultipleOfMinimum * (buyer.MinBuyerStock ?? 0);

    private void SimulateMostPromising(List<PlanOutline> plans)
    {
        int successes = 0;
        int failures = 0;
        while (successes < MostSuccesses && failures < MostFailures)
        {
            int kept = best is null ? plans.Count : CandidatesKept;
            var estimates = plans.ConvertAll(model.AtBestCycleTime);
            var cheapestFirst = estimates.OrderBy(plan => plan.Cost).Take(kept).ToList();
            var next = cheapestFirst.Find(IsWorthSimulating);
            if (next is null || double.IsInfinity(next.Cost))
            {
                return;
            }

            plans = cheapestFirst.ConvertAll(plan => plan.Outline);
            double marginOnFailure = 1 + (FirstMargin * (1 << failures));
            var simulated = Simulate(next.Outline, marginOnFailure);
            if (simulated is not null)
            {
                lastError = Math.Abs(next.Cost - simulated.TotalCost) / simulated.Cost;
                successes++;
            }
            else
            {
                failures++;
            }
        }
    }

    private bool IsWorthSimulating(EstimatedPlan plan)
    {
        if (best is null)
        {
            return true;
        }

        double allowedShare = AllowedExcess(isKnown: model.HasSimulated(plan.Outline));
        bool isTooDear = plan.Cost > best.TotalCost + (best.Cost * allowedShare);
        return !isTooDear;
    }

    /// <summary>
    /// The share by which a plan may seem dearer than the best. It is negative if it must seem cheaper.
    /// </summary>
    private double AllowedExcess(bool isKnown)
    {
        if (!isQuick)
        {
            return isKnown ? -LeastGainOfKnownPlan : LargestLossOfNewPlan;
        }

        double doubt = isKnown ? 0 : DoubtPerError * lastError;
        return Math.Min(LargestLossOfNewPlan, doubt - LeastQuickGain);
    }

    /// <summary>
    /// Doubles the cycle for as long as that helps, if the safety stock is most of the cost. On a line with little time
    /// to spare the estimate fails, and a longer cycle often evens the load out.
    /// </summary>
    private void SimulateLongerCycles()
    {
        if (scenario.FixCycleTime is not null)
        {
            return;
        }

        while (best is { Costs: { } costs } && costs.SafetyStock > best.Cost / 2 && model.Simulations < MostSimulations)
        {
            var bestBefore = best;
            if (candidates.TwiceAsLong(best) is { } longer)
            {
                Simulate(longer);
            }

            if (ReferenceEquals(best, bestBefore))
            {
                return;
            }
        }
    }

    /// <summary>
    /// Simulates a plan, corrects the estimate by what that shows, and keeps the plan if it is the best.
    /// </summary>
    /// <param name="outline">The plan.</param>
    /// <param name="marginOnFailure">
    /// If it does not work, similar plans are taken to need this many times its stock.
    /// </param>
    /// <returns>The plan with its safety stock, or null if it does not work with that.</returns>
    private Result? Simulate(PlanOutline outline, double marginOnFailure = 1)
    {
        var plan = Timeline.LayOut(scenario, outline);
        if (SafetyStock.CannotCatchUp(scenario, plan))
        {
            return null;
        }

        var levels = Replayer.WalkWithoutReserves(scenario, plan).Stocks;
        double[] stocks = SafetyStock.Simulated(scenario, plan, levels, budget);
        var result = Proof.Replay(scenario, plan, stocks);
        model.Learn(plan, levels, stocks, result.HasPlan ? 1 : marginOnFailure);

        bool isNoGain = best?.TotalCost <= result.TotalCost;
        if (result.HasPlan && !isNoGain)
        {
            best = result;
        }

        return result.HasPlan ? result : null;
    }

    /// <summary>A plan with safety stock, judged by the bound of the result without it.</summary>
    public static Result WithBound(Scenario scenario, Result chosen, Result baseline)
    {
        bool isBaselineProven = baseline.Status == Status.Optimal;
        bool costsNoMore = chosen.TotalCost <= baseline.TotalCost;
        bool isProven = isBaselineProven && costsNoMore && !SafetyStock.SurplusPilesUp(scenario, chosen);
        double gap = (chosen.TotalCost - baseline.LowerBound) / chosen.Cost;

        List<Diagnostic> diagnostics = [];
        if (!isProven)
        {
            diagnostics.Add(SafetyDiagnostics.Unproven());
        }

        // The baseline's diagnostics count if its proof carries over, or if they tell why it has none.
        if (isProven || !isBaselineProven)
        {
            diagnostics.AddRange(baseline.Diagnostics);
        }

        return Proof.WithVerdict(chosen, isProven, gap) with
        {
            ProofScope = $"{baseline.ProofScope ?? "plans"} without their safety stock (its size is an approximation)",
            Diagnostics = diagnostics,
            Explanation = baseline.Explanation,
        };
    }
}
