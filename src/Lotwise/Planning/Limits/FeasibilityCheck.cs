using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Asks whether a scenario has any plan, with a search that stops at the first one it finds.</summary>
internal static class FeasibilityCheck
{
    /// <summary>The steps for one such question at a single remanufactured rate.</summary>
    private const int StepsAtOneRate = 200_000;

    private const int StepsOverAllRates = 5 * StepsAtOneRate;

    public static Feasibility Of(Scenario scenario, WorkBudget budget)
    {
        if (MinimumStock.Problem(scenario) is not null)
        {
            return Feasibility.Infeasible;
        }

        var above = MinimumStock.Above(scenario);
        return above.ChoosesRemanufacturedRate ? OverAllRates(above, budget) : AtOneRate(above, budget);
    }

    private static Feasibility OverAllRates(Scenario scenario, WorkBudget budget)
    {
        var search = new RateSearch(scenario, StepsOverAllRates, budget) { StopsAtFirstPlan = true };
        search.Run();
        bool hasPlan = search.Trials.Best is not null || search.Trials.Endless is not null;
        return Verdict(hasPlan, search.OpenBound);
    }

    private static Feasibility AtOneRate(Scenario scenario, WorkBudget budget)
    {
        var chain = new Chain(scenario);
        var choices = FixedDecisions.Resolve(scenario, chain, out var conflict);
        if (conflict is not null || Requirements.Check(scenario) is not null)
        {
            return Feasibility.Infeasible;
        }

        var firstPlanOnly = budget with { Steps = 0, FirstPlanSteps = StepsAtOneRate };
        var search = CycleSearch.Solve(new CycleProblem(chain, choices), firstPlanOnly);
        return Verdict(search.HasPlan, search.OpenBound);
    }

    private static Feasibility Verdict(bool hasPlan, double openBound)
    {
        if (hasPlan)
        {
            return Feasibility.Feasible;
        }

        return openBound < double.PositiveInfinity ? Feasibility.Unknown : Feasibility.Infeasible;
    }
}
