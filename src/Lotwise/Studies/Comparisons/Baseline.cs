using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>
/// What each comparison starts from: a scenario's best plan, and the means to solve its alternatives.
/// </summary>
/// <param name="Given">The scenario as it was entered. Its fixed decisions are the current plan.</param>
/// <param name="Free">The same with none of its decisions fixed.</param>
/// <param name="Best">The best plan of the free scenario, or why there is none.</param>
/// <param name="Solvers">Solves the alternatives.</param>
internal sealed record Baseline(Scenario Given, Scenario Free, Result Best, ParallelSolver Solvers)
{
    /// <summary>The free scenario at the best remanufactured rate, which comparisons within a cycle keep to.</summary>
    public Scenario AtBestRate =>
        Free.ChoosesRemanufacturedRate ? RemanufacturingRange.At(Free, Best.RemanufacturedRate) : Free;

    /// <summary>Words amounts in the scenario's currency and unit of time.</summary>
    public CostWording Wording { get; } = new(Given);

    /// <param name="scenario">The scenario as it was entered.</param>
    /// <param name="solved">Its result, or null. That spares a search if the scenario fixes no decision.</param>
    /// <param name="solvers">Solves the scenario and its alternatives.</param>
    public static Baseline Of(Scenario scenario, Result? solved, ParallelSolver solvers)
    {
        var given = BuyerList.Resolve(scenario);
        var free = given.WithoutFixedDecisions();
        var known = given.HasFixedDecisions ? null : solved;
        var best = known ?? solvers.NewSolver().Solve(free);
        if (!best.HasPlan && given.HasFixedDecisions && solvers.NewSolver().Best(given).HasPlan)
        {
            best = best with { Diagnostics = [OnlyFixedDecisionsGiveAPlan(), .. best.Diagnostics] };
        }

        return new(given, free, best, solvers);
    }

    /// <summary>The best plan as an option.</summary>
    public ComparedOption BestAs(string name) => new(name, Free, Best);

    /// <summary>Solves another scenario, with a work limit of its own.</summary>
    public Result Solve(Scenario scenario) => Solvers.BestBeside(Best, scenario);

    /// <summary>The best plan of another scenario as an option.</summary>
    /// <param name="name">What to call it.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="isBaseline">Whether it comes to the same as the free scenario, and need not be solved.</param>
    public ComparedOption Option(string name, Scenario scenario, bool isBaseline = false) =>
        new(name, scenario, isBaseline ? Best : Solve(scenario));

    /// <summary>The best plans of several scenarios as options. Their searches share the work limit.</summary>
    public ComparedOption[] Options(IReadOnlyList<Scenario> scenarios, Func<Scenario, string> nameOf)
    {
        var results = Solvers.Best(scenarios);
        return
        [
            .. scenarios.Zip(results, (scenario, result) => new ComparedOption(nameOf(scenario), scenario, result)),
        ];
    }

    private static Diagnostic OnlyFixedDecisionsGiveAPlan() =>
        new(
            "no-best-plan-to-compare",
            $"The fixed decisions give a plan, but without them there is no best one to compare it with."
        );
}
