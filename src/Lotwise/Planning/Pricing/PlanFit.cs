using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Carries a plan over to a scenario other than the one that it was made for, if it fits that one.</summary>
internal static class PlanFit
{
    /// <summary>A pause that exceeds a setup time by no more than this share of the cycle is that setup.</summary>
    private const double PauseRounding = 1e-11;

    /// <summary>
    /// The rate at which the plan remanufactures under a scenario. Where the scenario leaves the rate to choose, it is
    /// a part of the plan. Otherwise it follows the scenario, as all quantities do.
    /// </summary>
    public static double RemanufacturedRate(Scenario scenario, PlanOutline plan)
    {
        if (!scenario.ChoosesRemanufacturedRate)
        {
            return scenario.RemanufacturedRate;
        }

        var range = RemanufacturingRange.Of(scenario);
        if (plan.Batches(BatchKind.New) == 0)
        {
            return range.Highest;
        }

        if (plan.Batches(BatchKind.Remanufactured) == 0)
        {
            return range.Lowest;
        }

        return Math.Clamp(plan.RemanufacturedRate ?? range.Highest, range.Lowest, range.Highest);
    }

    /// <summary>Why a plan is one for another kind of chain, or null if it fits the scenario.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan, with its <see cref="RemanufacturedRate"/> under that scenario.</param>
    public static Diagnostic? Mismatch(Scenario scenario, PlanOutline plan)
    {
        if (plan.TimeUnit is { } unit && unit != scenario.TimeUnit)
        {
            return PricingDiagnostics.OtherTimeUnit(unit, scenario.TimeUnit);
        }

        string[] buyers = BuyerNames(scenario);
        if (!plan.Buyers.ToHashSet(SameName.WithCase).SetEquals(buyers))
        {
            return PricingDiagnostics.OtherBuyers(plan.Buyers, buyers);
        }

        if (!GivesEachBuyerEachKind(plan, Math.Max(1, buyers.Length)))
        {
            return PricingDiagnostics.BuyerLacksKind();
        }

        return MismatchOfKinds(scenario, plan);
    }

    /// <summary>
    /// The plan with the scenario's numbers for its buyers, and without the pauses that are only the scenario's setups.
    /// </summary>
    public static PlanOutline Adapted(Scenario scenario, PlanOutline plan)
    {
        string[] buyers = BuyerNames(scenario);
        var runs = new RunOutline[plan.Runs.Length];
        for (int index = 0; index < runs.Length; index++)
        {
            var run = plan.Runs[index];
            int buyer = buyers.Length == 0 ? 0 : PlaceOf(plan.Buyers[run.BuyerIndex], buyers);
            bool changesKind = index == 0 || run.Kind != plan.Runs[index - 1].Kind;
            double longestSetup = scenario.SetupTimeOf(run.Kind) + (PauseRounding * plan.CycleTime);
            bool isOnlySetup = changesKind && run.Pause <= longestSetup;
            runs[index] = run with { BuyerIndex = buyer, Pause = isOnlySetup ? 0 : run.Pause };
        }

        return plan with
        {
            TimeUnit = scenario.TimeUnit,
            Buyers = buyers,
            Runs = runs,
        };
    }

    private static int PlaceOf(string buyer, string[] buyers) =>
        Array.FindIndex(buyers, name => SameName.WithCase.Equals(name, buyer));

    private static string[] BuyerNames(Scenario scenario) => [.. scenario.Buyers?.Select(buyer => buyer.Name) ?? []];

    private static bool GivesEachBuyerEachKind(PlanOutline plan, int buyers)
    {
        int kinds = plan.Runs.DistinctBy(run => run.Kind).Count();
        int pairsServed = plan.Runs.DistinctBy(run => new { run.Kind, run.BuyerIndex }).Count();
        return pairsServed == buyers * kinds;
    }

    private static Diagnostic? MismatchOfKinds(Scenario scenario, PlanOutline plan)
    {
        double rate = plan.RemanufacturedRate ?? 0;
        bool remanufactures = plan.Batches(BatchKind.Remanufactured) > 0;
        bool mustRemanufacture = rate > 0;
        if (remanufactures != mustRemanufacture)
        {
            return PricingDiagnostics.OtherRemanufacturing(scenario, remanufactures, rate);
        }

        bool makesNew = plan.Batches(BatchKind.New) > 0;
        bool mustMakeNew = rate < scenario.Demand;
        if (makesNew != mustMakeNew)
        {
            return PricingDiagnostics.OtherProduction(makesNew, rate / scenario.Demand);
        }

        bool mustOrderMaterial =
            scenario.MaterialOrderCost + scenario.MaterialHoldingCost + (scenario.MinMaterialOrder ?? 0) > 0;
        if (makesNew && mustOrderMaterial && plan.MaterialOrders == 0)
        {
            return PricingDiagnostics.NoMaterialOrders();
        }

        return null;
    }
}
