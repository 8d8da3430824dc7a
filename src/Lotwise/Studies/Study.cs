using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Studies;

namespace Lotwise;

/// <summary>
/// What-if studies and comparisons. Each solves many scenarios, on all cores, with the same results on any number of
/// them.
/// </summary>
/// <remarks>
/// The searches of a study share its work limit. Each first gets a two-hundredth of it, which proves nearly all.
/// Those that are left then share twice the limit. Any that is still unproven is <see cref="Status.Feasible"/>, with
/// its gap. Every method throws an <see cref="OperationCanceledException"/> once its token is cancelled.
/// </remarks>
public static class Study
{
    /// <summary>
    /// Solves a scenario at every combination of some fields' values, and tells where the plan changes shape.
    /// </summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="variations">The fields and their values. The last changes fastest.</param>
    /// <param name="options">The work limit and the threads; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// There is no variation, a field is varied twice, or there are more than 250,000 points.
    /// </exception>
    public static Sweep Sweep(
        Scenario scenario,
        IReadOnlyList<Variation> variations,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    ) => new ScenarioStudy(scenario, options, cancellationToken).Sweep(variations);

    /// <summary>Lowers and raises each input in turn, and ranks the inputs by how far that moves the cost.</summary>
    /// <param name="scenario">The chain. Without a plan, it has no ranking.</param>
    /// <param name="change">The share by which each input is changed, between 0 and 1.</param>
    /// <param name="options">The work limit and the threads; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static IReadOnlyList<Influence> Sensitivity(
        Scenario scenario,
        double change = ScenarioStudy.UsualChange,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        SensitivityAnalysis.CheckChange(change);
        var study = new ScenarioStudy(scenario, options, cancellationToken);
        var today = Planner.Solve(scenario, options, cancellationToken);
        return study.Sensitivity(today, change);
    }

    /// <summary>
    /// Sets the best plan beside its alternatives. Fixed decisions count as the current plan, and bind none of the
    /// others.
    /// </summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="topics">
    /// What to compare; null for all. A topic that does not apply to the chain is left out.
    /// </param>
    /// <param name="options">The work limit and the threads; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static IReadOnlyList<Comparison> Compare(
        Scenario scenario,
        IReadOnlyCollection<Topic>? topics = null,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    ) => PlanComparer.For(scenario, options, cancellationToken).Compare(topics);

    /// <summary>Sets the best plan beside one that is in use.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="current">The plan of an earlier result.</param>
    /// <param name="options">The work limit; null for the default.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Comparison ComparePlan(
        Scenario scenario,
        Plan current,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(current);
        var comparer = PlanComparer.For(scenario, options, cancellationToken);
        return comparer.WithCurrent(Planner.Price(scenario, current, options, cancellationToken));
    }

    /// <summary>
    /// Sets a scenario's best plan beside that of another. Their time units may differ; the first one's is used.
    /// </summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="other">The second scenario, with any decisions that it fixes.</param>
    /// <param name="options">The work limit; null for the default.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Comparison CompareScenarios(
        Scenario scenario,
        Scenario other,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    ) => PlanComparer.For(scenario, options, cancellationToken).WithScenario(other);

    /// <summary>
    /// Runs a plan under random demand and returns. With no variation, it gives the plan's own figures.
    /// </summary>
    /// <param name="scenario">The chain. Its fill rate sizes the safety stock; without one there is none.</param>
    /// <param name="plan">The plan of an earlier result, or null for the best.</param>
    /// <param name="draws">The cycles and the seed; null for the defaults.</param>
    /// <param name="options">The work limit; null for the default.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Simulation Simulate(
        Scenario scenario,
        Plan? plan = null,
        SimulationOptions? draws = null,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var cycle = plan is null
            ? Planner.Solve(scenario, options, cancellationToken)
            : Planner.Price(scenario, plan, options, cancellationToken);
        var budget = WorkBudget.Unlimited with { Token = cancellationToken };
        return Simulator.Run(BuyerList.Resolve(scenario), cycle, draws ?? new(), budget);
    }

    /// <summary>
    /// Recomputes the tables and the headline claims of Alkhatib (2016), from the inputs and printed figures that ship
    /// with the library.
    /// </summary>
    /// <param name="options">The work limit and the threads; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Reproduction Reproduce(SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Reproducer.Run(new(options, cancellationToken));
}
