using Lotwise.Plans;
using Lotwise.Replay;
using Lotwise.Scenarios;
using Lotwise.Solving;

namespace Lotwise.Results;

/// <summary>Replays a plan, holds the search's claims against the replay, and decides what may be called proven.</summary>
internal static class Verdict
{
    /// <summary>How much of the promised 1e-9 rounding may use up.</summary>
    public const double RoundingTolerance = 5e-10;

    /// <summary>A plan's figures, with no bound on the cost but 0.</summary>
    public static Result Replay(Scenario scenario, Plan plan)
    {
        var replayed = Replayer.Walk(scenario, plan);
        return replayed.Fault is { } fault
            ? Result.Refused(scenario.Item, Status.Infeasible, $"The plan does not work under this scenario: {fault}. Solve the scenario afresh.")
            : new()
            {
                Item = scenario.Item,
                Status = Status.Feasible,
                Gap = 1,
                Plan = plan,
                Costs = replayed.Costs,
                Stocks = replayed.Stocks,
                RemanufacturedRate = scenario.Returns ?? 0,
                LineUtilisation = Math.Min(1, replayed.BusyTime / plan.CycleTime),
            };
    }

    /// <summary>Replays a plan that a search found. A claim that the replay does not confirm is a bug, never a result.</summary>
    public static Result Confirm(Scenario scenario, Search search, Candidate candidate)
    {
        var chain = search.Chain;
        var result = Replay(scenario, Timeline.Lay(scenario, candidate.ToOutline(scenario.TimeUnit)));

        // The replay measures stocks against a cycle's whole demand, so its rounding grows with that, however small they are.
        double rounding = 1e-13 * result.CycleTime * chain.Demand * (chain.BuyerHolding + chain.VendorHolding + chain.ReturnsHolding + chain.MaterialHolding);
        return Math.Abs(result.Cost - candidate.Cost) <= (1e-9 * result.Cost) + (10 * rounding)
            ? result
            : throw new InvalidOperationException(
                $"The solver's cost of {Words.Exact(candidate.Cost)} fails the replay: {result.Message ?? Words.Exact(result.Cost)}");
    }

    /// <summary>The result of a finished search.</summary>
    public static Result Of(Scenario scenario, Search search)
    {
        var best = search.Shortlist.Plans[0];
        if (NoOptimum.IsEndless(search, best))
        {
            return Result.Refused(scenario.Item, Status.Invalid, NoOptimum.Explain(search, best));
        }

        var result = Confirm(scenario, search, best);
        double doubt = Math.Abs(result.Cost - best.Cost) + (search.HoldingError * result.CycleTime);
        bool closed = search.OpenBound >= best.Cost * (1 - Shortlist.Tolerance);
        bool proven = closed && doubt <= RoundingTolerance * result.Cost;
        return result with
        {
            Status = proven ? Status.Optimal : Status.Feasible,
            Gap = proven ? 0 : Math.Clamp(1 - ((Math.Min(search.OpenBound, best.Cost) - doubt) / result.Cost), 0, 1),
            ProofScope = FixedDecisions.Any(scenario) ? "plans with the fixed decisions" : null,
            Message = proven ? null : WhyUnproven(search, closed),
        };
    }

    private static string WhyUnproven(Search search, bool closed) =>
        closed ? "The costs are so far apart in size that rounding leaves the last digits of the proof in doubt."
        : search.Chain is { IsClosedLoop: true, Idle: 0 } && search.Choices.Counts is { New.IsSingle: false, Remanufactured.IsSingle: false }
        ? "The line has no idle time, so a longer cycle may always save a little more, and no plan can be proven the cheapest. "
            + "Enter a higher production_rate or remanufacturing_rate, or fix the batch counts."
        : search.IsExhausted ? "The search reached its work limit before it had a proof. A higher work limit may close the gap."
        : "Some plans are too large to search. Fixing the batch counts may close the gap.";
}
