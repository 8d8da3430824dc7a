using Lotwise.Model;
using Lotwise.Replay;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>
/// Replays a plan, holds the search's claims against the replay, and decides what may be called proven.
/// </summary>
internal static class Proof
{
    /// <summary>The share of its cost by which an optimal plan may at most be undercut.</summary>
    public const double Precision = 1e-9;

    /// <summary>How much of the promised <see cref="Precision"/> rounding may use up.</summary>
    public const double RoundingTolerance = 5e-10;

    /// <summary>The replay's rounding, as a share of what it costs to hold a cycle's demand in every stock.</summary>
    private const double ReplayRounding = 1e-13;

    /// <summary>A claim is only called a bug if it is off by this many times the replay's rounding.</summary>
    private const double RoundingMargin = 10;

    /// <summary>A plan's figures, with no bound on the cost but 0. A plan that does not work is infeasible.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="safety">Each buyer's safety stock. With null, any that is needed is sized here.</param>
    public static Result Replay(Scenario scenario, Plan plan, double[]? safety = null)
    {
        var replayed = Replayer.Walk(scenario, plan, safety);
        if (safety is null && replayed.Fault is null && scenario.NeedsSafetyStock)
        {
            if (SafetyStock.CannotCatchUp(scenario, plan))
            {
                return Result.Refused(scenario.Item, Status.Infeasible, PricingDiagnostics.CannotHoldFillRate());
            }

            var levels = Replayer.WalkWithoutReserves(scenario, plan).Stocks;
            replayed = Replayer.Walk(scenario, plan, SafetyStock.Simulated(scenario, plan, levels));
        }

        if (replayed.Fault is { } fault)
        {
            return Result.Refused(scenario.Item, Status.Infeasible, PricingDiagnostics.DoesNotWork(fault));
        }

        double? remanufactured = plan.Outline.RemanufacturedRate;
        return new()
        {
            Item = scenario.Item,
            Status = Status.Feasible,
            Gap = 1,
            Plan = plan,
            Costs = replayed.Costs,
            Stocks = replayed.Stocks,
            RemanufacturedRate = remanufactured ?? 0,
            DisposedRate = (scenario.Returns - remanufactured) ?? 0,
            LineUtilisation = Math.Min(1, replayed.BusyTime / plan.CycleTime),
        };
    }

    /// <summary>Replays a plan that a search found.</summary>
    /// <exception cref="InvalidOperationException">
    /// The replay does not confirm the cost that the search claims. That is a bug, and never a result.
    /// </exception>
    public static Result Confirm(Scenario scenario, SearchOutcome search, Candidate candidate)
    {
        var result = Replay(scenario, Timeline.LayOut(scenario, candidate.ToOutline(scenario)));
        double replayedCost = SearchedCost(scenario, result);
        double tolerance = (Precision * replayedCost) + (RoundingMargin * RoundingOfReplay(search.Chain, result));
        if (Math.Abs(replayedCost - candidate.Cost) <= tolerance)
        {
            return result;
        }

        string finding = result.Message ?? Words.Exact(result.Cost);
        throw new InvalidOperationException(
            $"The solver's cost of {Words.Exact(candidate.Cost)} fails the replay: {finding}"
        );
    }

    /// <summary>The result of a finished search that found a plan.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="search">The search.</param>
    /// <param name="mayBeOpen">False if a wider search has bounded what this one left open.</param>
    public static Result Of(Scenario scenario, SearchOutcome search, bool mayBeOpen = true)
    {
        var best = search.Plans[0];
        if (EndlessPlans.IsEndless(search, best))
        {
            return Result.Refused(scenario.Item, Status.Invalid, NoOptimum.Explain(search, best));
        }

        var result = Confirm(scenario, search, best);
        double cost = SearchedCost(scenario, result);
        double openBound = mayBeOpen ? search.OpenBound : double.PositiveInfinity;
        double roundingError = Math.Abs(cost - best.Cost) + (search.HoldingError * result.CycleTime);
        double mostSaving = Math.Clamp(cost - Math.Min(openBound, best.Cost) + roundingError, 0, cost);
        bool allRuledOut = openBound >= best.Cost * (1 - Shortlist.Tolerance);
        bool isProven = allRuledOut && roundingError <= RoundingTolerance * cost;

        Diagnostic[] diagnostics = [];
        if (!isProven)
        {
            diagnostics = [allRuledOut ? ProofDiagnostics.Rounding() : WhyPlansAreOpen(search)];
        }

        if (SetupsThatForceTheCycle(search.Chain, result) is { } setupTime)
        {
            diagnostics = [.. diagnostics, ProofDiagnostics.SetupsForceCycle(search.Chain.Scenario, setupTime)];
        }

        var judged = WithVerdict(result, isProven, mostSaving / result.Cost);
        string? scope = Scope(scenario);

        // Most results have nothing to add, and need no further copy.
        if (scope is null && diagnostics.Length == 0)
        {
            return judged;
        }

        return judged with
        {
            ProofScope = scope,
            Diagnostics = diagnostics,
        };
    }

    /// <summary>A result as optimal with no gap if it is proven, and otherwise as feasible with its gap.</summary>
    public static Result WithVerdict(Result result, bool isProven, double gap)
    {
        if (isProven)
        {
            return result with { Status = Status.Optimal, Gap = 0 };
        }

        return result with
        {
            Status = Status.Feasible,
            Gap = Math.Max(0, gap),
        };
    }

    /// <summary>Which plans a proof covers, or null if it covers the whole model.</summary>
    public static string? Scope(Scenario scenario)
    {
        if (!scenario.MayPause)
        {
            return scenario.HasFixedDecisions ? "plans with the fixed decisions" : null;
        }

        string fixedPart = scenario.HasFixedDecisions ? "the fixed decisions, and " : "";
        return $"plans with {fixedPart}at most {scenario.MostRuns} runs or no pauses";
    }

    /// <summary>The price per time of the emissions that depend on the cycle.</summary>
    public static double CarbonOfCycle(Scenario scenario, Result result) =>
        (result.Emissions?.OfCycle * scenario.CarbonPrice) ?? 0;

    /// <summary>What a search minimises: the cost, and the carbon that depends on the cycle.</summary>
    private static double SearchedCost(Scenario scenario, Result result) =>
        result.Cost + CarbonOfCycle(scenario, result);

    /// <summary>
    /// The replay measures stocks against a cycle's whole demand. So its rounding grows with that, however small the
    /// stocks are.
    /// </summary>
    private static double RoundingOfReplay(Chain chain, Result result)
    {
        double holdingCosts = chain.BuyerHolding + chain.VendorHolding + chain.ReturnsHolding + chain.MaterialHolding;
        return ReplayRounding * result.CycleTime * chain.Demand * holdingCosts;
    }

    /// <summary>
    /// The time of a plan's setups, if they take all the idle time of a cycle that was free to choose.
    /// </summary>
    private static double? SetupsThatForceTheCycle(Chain chain, Result result)
    {
        if (!chain.HasSetupTimes || chain.FixedCycleTime is not null || !result.HasPlan)
        {
            return null;
        }

        double setupTime = result.Plan.Runs.Sum(run => run.HasSetup ? chain[run.Kind].SetupTime : 0);
        double idleTime = chain.Idle * result.CycleTime;
        return setupTime >= idleTime * (1 - Precision) ? setupTime : null;
    }

    private static Diagnostic WhyPlansAreOpen(SearchOutcome search)
    {
        var chain = search.Chain;
        if (chain.Scenario.Buyers is not null)
        {
            return ProofDiagnostics.LocalSearchOnly();
        }

        if (search.ProvenRuns is { } runs && !search.IsExhausted)
        {
            return ProofDiagnostics.MoreRunsAreOpen(chain.Scenario, runs);
        }

        var counts = search.Choices.Counts;
        bool bothCountsAreFree = !counts.New.IsSingle && !counts.Remanufactured.IsSingle;
        if (chain.IsClosedLoop && chain.Idle == 0 && bothCountsAreFree)
        {
            return ProofDiagnostics.FullLine();
        }

        if (search.IsExhausted || search.WasExhaustedBeforePauses)
        {
            return ProofDiagnostics.WorkLimitReached();
        }

        return ProofDiagnostics.PlansTooLarge();
    }
}
