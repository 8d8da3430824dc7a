using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>
/// Explains a search that found no plan: which limits cannot hold together, and how far each would have to give.
/// </summary>
internal sealed class LimitConflict(Scenario scenario, WorkBudget budget)
{
    /// <summary>The result of a search that found no plan, but did not rule all plans out.</summary>
    /// <param name="mayBeTooLarge">Whether their size is the only reason why it can have left plans open.</param>
    public Result NoneFound(bool mayBeTooLarge)
    {
        var diagnostic = LimitDiagnostics.NoneFound(scenario, mayBeTooLarge);
        if (scenario.EmissionsCap is not null)
        {
            diagnostic = WithLeastEmissions(diagnostic);
        }

        return Result.Refused(scenario.Item, Status.Invalid, diagnostic);
    }

    /// <summary>The result of a search that ruled out all plans with two runs in a given order.</summary>
    public Result NoneInThisOrder() =>
        Result.Refused(scenario.Item, Status.Infeasible, LimitDiagnostics.NoneInThisOrder(scenario));

    /// <summary>The result of a search that ruled out all plans.</summary>
    public Result NoneExists()
    {
        var conflict = SmallestConflict();
        var loosened = LoosenEach(conflict.Limits);
        bool involvesCap = conflict.Limits.Any(limit => limit.Field == Fields.EmissionsCap);

        var diagnostic = LimitDiagnostics.Conflict(scenario, conflict);
        if (involvesCap)
        {
            diagnostic = WithLeastEmissions(diagnostic);
        }

        if (loosened.Count > 0)
        {
            diagnostic = LimitDiagnostics.WithLoosenedLimits(diagnostic, scenario, loosened);
        }
        else if (!involvesCap)
        {
            diagnostic = LimitDiagnostics.WithOtherLimitsInTheWay(diagnostic);
        }

        return Result.Refused(scenario.Item, Status.Infeasible, diagnostic);
    }

    /// <summary>The refusal of a chain with the same plans, with the limits as this chain has them.</summary>
    public Result Restate(Result refusal)
    {
        if (refusal.Diagnostics is not [var first, ..] || Fields.MaxBuyerStock.Get(scenario) is null)
        {
            return refusal;
        }

        return first.Code switch
        {
            LimitDiagnostics.ConflictCode => NoneExists(),
            LimitDiagnostics.NoneInThisOrderCode => NoneInThisOrder(),
            LimitDiagnostics.NoneFoundCode => NoneFound(mayBeTooLarge: false),
            _ => refusal,
        };
    }

    /// <summary>The restrictions that take part in the conflict.</summary>
    /// <remarks>
    /// <para>Claim: those that are left rule out every plan, and none of them is known to be dispensable.</para>
    /// <para>Argument: each is dropped in turn, and stays dropped only if the rest is proven to leave no plan.</para>
    /// <para>Name: the deletion filter for an irreducible infeasible subset (Chinneck and Dravnieks, 1991).</para>
    /// </remarks>
    private Restrictions SmallestConflict()
    {
        var all = Restrictions.Of(scenario);
        var rest = scenario;
        foreach (var field in all.Decisions.Concat(all.Limits.Select(limit => limit.Field)))
        {
            var fewer = field.Without(rest);
            if (IsProvenInfeasible(fewer))
            {
                rest = fewer;
            }
        }

        var withoutSetupTimes = rest with { SetupTime = null, RemanufacturingSetupTime = null };
        bool needsSetupTimes = all.HasSetupTimes && !IsProvenInfeasible(withoutSetupTimes);
        return Restrictions.Of(rest) with { HasSetupTimes = needsSetupTimes };
    }

    private bool IsProvenInfeasible(Scenario trial) => FeasibilityCheck.Of(trial, budget) == Feasibility.Infeasible;

    /// <summary>
    /// Those limits that can help on their own. The emissions cap has a finer search, and is left out.
    /// </summary>
    private List<LoosenedLimit> LoosenEach(Limit[] limits)
    {
        List<LoosenedLimit> loosened = [];
        foreach (var limit in limits)
        {
            if (limit.Field != Fields.EmissionsCap && LoosenedLimit.Find(scenario, limit, budget) is { } found)
            {
                loosened.Add(found);
            }
        }

        return loosened;
    }

    private Diagnostic WithLeastEmissions(Diagnostic diagnostic)
    {
        var least = LeastEmissions.Of(scenario, budget);
        return least is null ? diagnostic : LimitDiagnostics.WithLeastEmissions(diagnostic, scenario, least);
    }
}
