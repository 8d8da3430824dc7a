using Lotwise.Model;
using Lotwise.Replay;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>
/// Prices the decisions of an existing plan under a scenario, and measures them against that scenario's best plan.
/// </summary>
internal static class Repricing
{
    /// <summary>The search's own proof has used the other half of what rounding may take.</summary>
    private const double ProvenGap = Proof.RoundingTolerance / 2;

    /// <summary>The plan's figures and gap, or why it does not fit the scenario.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan, which may come from another scenario.</param>
    /// <param name="solve">Gives the scenario's best plan. It is only called if the given plan works.</param>
    /// <param name="safety">Each buyer's safety stock with this plan, if that is known.</param>
    public static Result Price(Scenario scenario, PlanOutline plan, Func<Result> solve, double[]? safety = null)
    {
        if (Requirements.Check(scenario) is { } refusal)
        {
            return refusal;
        }

        plan = plan with { RemanufacturedRate = PlanFit.RemanufacturedRate(scenario, plan) };
        if (PlanFit.Mismatch(scenario, plan) is { } mismatch)
        {
            return Result.Refused(scenario.Item, Status.Infeasible, mismatch);
        }

        // A bound among the plans that keep to the fixed decisions would say nothing about one that does not.
        if (FixedDecisions.FirstBrokenBy(scenario, plan) is { } decision)
        {
            return Result.Refused(scenario.Item, Status.Invalid, PricingDiagnostics.BreaksDecision(decision));
        }

        plan = PlanFit.Adapted(scenario, plan);
        var priced = Proof.Replay(scenario, Timeline.LayOut(scenario, plan), safety);
        if (!priced.HasPlan)
        {
            return priced;
        }

        return Compare(scenario, plan, priced, solve());
    }

    private static Result Compare(Scenario scenario, PlanOutline plan, Result priced, Result best)
    {
        if (!best.HasPlan)
        {
            return priced with { Diagnostics = [PricingDiagnostics.NoBestPlan(), .. best.Diagnostics] };
        }

        double saving = best.SavingOver(priced);
        double gap = (saving + (best.Gap * best.Cost)) / priced.Cost;
        bool isProven = best.Status == Status.Optimal && gap <= ProvenGap;
        var exceeded = ExceededRestriction(scenario, plan);
        var result = Proof.WithVerdict(priced, isProven, gap) with
        {
            ProofScope = exceeded is null ? best.ProofScope : $"{best.ProofScope ?? "plans"} {exceeded.Scope}",
            Explanation = best.Explanation,
        };

        if (exceeded is not null && saving < -Proof.Precision * best.Cost)
        {
            return result with { Diagnostics = [PricingDiagnostics.GoesBeyond(scenario, exceeded.Field, -saving)] };
        }

        if (isProven)
        {
            return result;
        }

        // A plan that is as good as the best one lacks a proof for the same reasons.
        if (saving <= Shortlist.Tie * best.Cost)
        {
            return result with { Diagnostics = best.Diagnostics };
        }

        return result with
        {
            Diagnostics = [PricingDiagnostics.CheaperPlanExists(scenario, saving, saving / priced.Cost)],
        };
    }

    /// <summary>
    /// The restriction on the search that a plan goes beyond, or null. Such a plan may beat the bound.
    /// </summary>
    private static Restriction? ExceededRestriction(Scenario scenario, PlanOutline plan)
    {
        if (!scenario.MayPause && plan.HasPauses)
        {
            return new(Fields.IdleTime, "whose idle time comes last");
        }

        if (scenario.DeliveryOrder == DeliveryOrder.Blocks && !plan.IsInBlocks)
        {
            return new(Fields.DeliveryOrder, "with deliveries in blocks");
        }

        return null;
    }

    /// <summary>A setting that keeps the search to some of the plans that would work.</summary>
    /// <param name="Field">The setting.</param>
    /// <param name="Scope">Those plans, worded to follow "plans".</param>
    private sealed record Restriction(Field Field, string Scope);
}
