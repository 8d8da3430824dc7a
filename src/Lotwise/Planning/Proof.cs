using Lotwise.Model;
using Lotwise.Replay;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Replays a plan, holds the search's claims against the replay, and decides what may be called proven.</summary>
internal static class Proof
{
    /// <summary>How much of the promised 1e-9 rounding may use up.</summary>
    public const double RoundingTolerance = 5e-10;

    /// <summary>A plan's figures, with no bound on the cost but 0.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="safety">Each buyer's safety stock, if that has been sized.</param>
    public static Result Replay(Scenario scenario, Plan plan, double[]? safety = null)
    {
        var replayed = Replayer.Walk(scenario, plan, safety);
        if (safety is null && replayed.Fault is null && scenario.NeedsSafetyStock)
        {
            replayed = SafetyStock.CannotHold(scenario, plan)
                ? replayed with
                {
                    Fault =
                        $"its line has no time, or no returns, to catch up after high demand, so no safety stock holds fill_rate",
                }
                : Replayer.Walk(scenario, plan, SafetyStock.Simulated(scenario, plan, replayed.Stocks));
        }

        return replayed.Fault is { } fault
            ? Result.Refused(
                scenario.Item,
                Status.Infeasible,
                $"The plan does not work under this scenario: {fault}. Solve the scenario afresh."
            )
            : new()
            {
                Item = scenario.Item,
                Status = Status.Feasible,
                Gap = 1,
                Plan = plan,
                Costs = replayed.Costs,
                Stocks = replayed.Stocks,
                RemanufacturedRate = plan.Outline.RemanufacturedRate ?? 0,
                DisposedRate = scenario.Returns - plan.Outline.RemanufacturedRate ?? 0,
                LineUtilisation = Math.Min(1, replayed.BusyTime / plan.CycleTime),
            };
    }

    /// <summary>Replays a plan that a search found. A claim that the replay does not confirm is a bug, never a result.</summary>
    public static Result Confirm(Scenario scenario, SearchOutcome search, Candidate candidate)
    {
        var chain = search.Chain;
        var result = Replay(scenario, Timeline.LayOut(scenario, candidate.ToOutline(scenario)));

        // The replay measures stocks against a cycle's whole demand, so its rounding grows with that, however small they are.
        double rounding =
            1e-13
            * result.CycleTime
            * chain.Demand
            * (chain.BuyerHolding + chain.VendorHolding + chain.ReturnsHolding + chain.MaterialHolding);
        return
            Math.Abs(OfCycle(scenario, result) - candidate.Cost) <= (1e-9 * OfCycle(scenario, result)) + (10 * rounding)
            ? result
            : throw new InvalidOperationException(
                $"The solver's cost of {Words.Exact(candidate.Cost)} fails the replay: {result.Message ?? Words.Exact(result.Cost)}"
            );
    }

    /// <summary>The result of a finished search.</summary>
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
        double cost = OfCycle(scenario, result),
            open = mayBeOpen ? search.OpenBound : double.PositiveInfinity,
            doubt = Math.Abs(cost - best.Cost) + (search.HoldingError * result.CycleTime);
        bool closed = open >= best.Cost * (1 - Shortlist.Tolerance);
        bool proven = closed && doubt <= RoundingTolerance * cost;
        return result with
        {
            Status = proven ? Status.Optimal : Status.Feasible,
            Gap = proven ? 0 : Math.Clamp(cost - Math.Min(open, best.Cost) + doubt, 0, cost) / result.Cost,
            ProofScope = Scope(scenario),
            Message = Words.Join(
                proven ? null : WhyUnproven(search, closed),
                search.Chain.HasSetupTimes ? ForcedCycle(search.Chain, result) : null
            ),
        };
    }

    public static string? Scope(Scenario scenario) =>
        (scenario.HasFixedDecisions, scenario.MayPause) switch
        {
            (false, false) => null,
            (true, false) => "plans with the fixed decisions",
            (var isFixed, true) =>
                $"plans with {(isFixed ? "the fixed decisions, and " : "")}at most {scenario.MostRuns} runs or no pauses",
        };

    /// <summary>What a search minimises: the cost, and the carbon that depends on the cycle.</summary>
    private static double OfCycle(Scenario scenario, Result result) =>
        result.Cost + (result.Emissions?.OfCycle * scenario.CarbonPrice ?? 0);

    /// <summary>Says so if the setups take all idle time.</summary>
    private static string? ForcedCycle(Chain chain, Result result) =>
        chain.FixedCycleTime is null
        && result.Plan?.Runs.Sum(run => run.HasSetup ? chain[run.Kind].SetupTime : 0) is { } setups
        && setups >= chain.Idle * result.CycleTime * (1 - 1e-9)
            ? $"The setup times force a longer cycle: at {Words.Rounded(setups * chain.Scenario.TimeUnit.Days())} days, they take all its idle time."
            : null;

    private static string WhyUnproven(SearchOutcome search, bool closed) =>
        closed ? "The costs are so far apart in size that rounding leaves the last digits of the proof in doubt."
        : search.Chain.Scenario.Buyers is not null
            ? "With these buyers a proof is out of reach. The plan is the best that a local search found."
        : search.ProvenRuns is { } runs && !search.IsExhausted
            ? $"No plan with up to {runs} runs is cheaper. With setups that take this much of the idle time, longer cycles cannot be ruled out."
        : search.Chain is { IsClosedLoop: true, Idle: 0 }
        && search.Choices.Counts is { New.IsSingle: false, Remanufactured.IsSingle: false }
            ? "The line has no idle time, so a longer cycle may always save a little more, and no plan can be proven the cheapest. "
                + "Enter a higher production_rate or remanufacturing_rate, or fix the batch counts."
        : search.IsExhausted || search.WasExhaustedBeforePauses
            ? "The search reached its work limit before it had a proof. A higher work limit may close the gap."
        : "Some plans are too large to search. Fixing the batch counts may close the gap.";
}
