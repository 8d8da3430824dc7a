using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>
/// What a scenario's <c>fix_</c> fields ask of a plan. For a search, that is the choices which they leave open. For a
/// given plan, it is whether the plan keeps to them.
/// </summary>
internal static class FixedDecisions
{
    /// <summary>Cycle times that differ by no more than this share are the same.</summary>
    private const double CycleTimeRounding = 1e-12;

    /// <summary>The choices that are left to a search. They mean nothing if there is a conflict.</summary>
    /// <param name="scenario">The fixed decisions.</param>
    /// <param name="chain">The same scenario, as the searches see it.</param>
    /// <param name="conflict">The first two decisions that contradict each other, or null.</param>
    public static AllowedChoices Resolve(Scenario scenario, Chain chain, out Diagnostic? conflict)
    {
        var free = FreeCounts(scenario, chain);
        if (!scenario.HasFixedDecisions)
        {
            conflict = null;
            return new(free);
        }

        var narrowing = new ChoiceNarrowing(scenario, chain, free);
        var choices = narrowing.Run();
        conflict = narrowing.Conflict;
        return choices;
    }

    /// <summary>The first fixed decision that a plan goes against, or null if it keeps to all.</summary>
    public static Field? FirstBrokenBy(Scenario scenario, PlanOutline plan)
    {
        if (Differs(scenario.FixNewBatches, plan.Batches(BatchKind.New)))
        {
            return Fields.FixNewBatches;
        }

        if (Differs(scenario.FixRemanufacturedBatches, plan.Batches(BatchKind.Remanufactured)))
        {
            return Fields.FixRemanufacturedBatches;
        }

        if (Differs(scenario.FixMaterialOrdersPerCycle, plan.MaterialOrders))
        {
            return Fields.FixMaterialOrdersPerCycle;
        }

        if (Differs(scenario.FixCyclesPerMaterialOrder, plan.CyclesPerMaterialOrder))
        {
            return Fields.FixCyclesPerMaterialOrder;
        }

        if (scenario.FixCycleTime is { } time && Math.Abs(time - plan.CycleTime) > CycleTimeRounding * plan.CycleTime)
        {
            return Fields.FixCycleTime;
        }

        if (scenario.FixSequence is { } sequence && sequence != plan.Sequence)
        {
            return Fields.FixSequence;
        }

        if (scenario.FixMaterialBefore is { } before && !before.SequenceEqual(plan.MaterialBefore))
        {
            return Fields.FixMaterialBefore;
        }

        bool needsMaterial = scenario.Demand > plan.RemanufacturedRate;
        if (needsMaterial && scenario.FixMaterialPolicy is { } policy && !Follows(plan, policy))
        {
            return Fields.FixMaterialPolicy;
        }

        return null;
    }

    private static bool Differs(int? fixedCount, int count) => fixedCount is not null && fixedCount != count;

    private static bool Follows(PlanOutline plan, MaterialPolicy policy)
    {
        bool ordersFit = plan.MaterialOrders == 1 || !policy.FixesOneOrderPerCycle();
        bool cyclesFit = plan.CyclesPerMaterialOrder == 1 || !policy.FixesOneCyclePerOrder();
        return ordersFit && cyclesFit;
    }

    /// <summary>The counts that the chain allows before any decision is fixed.</summary>
    private static CountBox FreeCounts(Scenario scenario, Chain chain)
    {
        var newBatches = chain.New.Output > 0 ? CountRange.Any : CountRange.None;
        var remanufacturedBatches = chain.Remanufacturing.Output > 0 ? CountRange.Any : CountRange.None;
        if (PlansMaterial(scenario, chain))
        {
            return new(newBatches, remanufacturedBatches, Orders: CountRange.Any, Cycles: CountRange.Any);
        }

        return new(newBatches, remanufacturedBatches, Orders: CountRange.None, Cycles: CountRange.Exactly(1));
    }

    /// <summary>Material is left out of a plan unless new units are made and something hangs on its orders.</summary>
    private static bool PlansMaterial(Scenario scenario, Chain chain)
    {
        bool hasCosts = chain.OrderCost > 0 || chain.MaterialHolding > 0 || scenario.EmissionsPerMaterialOrder > 0;
        bool hasRules = scenario.MinMaterialOrder > 0 || scenario.FixesMaterial;
        return chain.New.Output > 0 && (hasCosts || hasRules);
    }
}
