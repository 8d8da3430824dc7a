using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>
/// The what-if studies of one scenario. Unlike <see cref="Study"/>, it works from a result that the caller already
/// has, and knows which fields were entered as percentages.
/// </summary>
public sealed class ScenarioStudy
{
    /// <summary>The share by which a sensitivity analysis changes each input, unless another is asked for.</summary>
    public const double UsualChange = 0.2;

    private readonly Scenario scenario;
    private readonly ParallelSolver solvers;

    /// <summary>Prepares the studies of a scenario. Nothing is solved yet.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="options">The work limit and the threads; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public ScenarioStudy(Scenario scenario, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        this.scenario = BuyerList.Resolve(scenario);
        solvers = new(options, cancellationToken);
    }

    /// <summary>
    /// The fields that were entered as a percentage of their <see cref="NumberField.Basis"/>. They stay that
    /// percentage as it is varied.
    /// </summary>
    public IReadOnlyList<NumberField> PercentageFields { get; init; } = [];

    /// <summary>Solves the scenario at every combination of some fields' values.</summary>
    /// <param name="variations">The fields and their values. The last changes fastest.</param>
    /// <exception cref="ArgumentException">
    /// There is no variation, or they break one of the <see cref="SweepRules"/>.
    /// </exception>
    public Sweep Sweep(IReadOnlyList<Variation> variations)
    {
        if (SweepRules.Check(variations) is { } problem)
        {
            throw new ArgumentException(problem.Message, nameof(variations));
        }

        return Sweeper.Run(new(scenario, PercentageFields), variations, solvers);
    }

    /// <summary>Lowers and raises each input in turn, and ranks the inputs by how far that moves the cost.</summary>
    /// <param name="today">The scenario's result. Without a plan, there is no ranking.</param>
    /// <param name="change">The share by which each input is changed, between 0 and 1.</param>
    public IReadOnlyList<Influence> Sensitivity(Result today, double change = UsualChange)
    {
        SensitivityAnalysis.CheckChange(change);
        if (!today.HasPlan)
        {
            return [];
        }

        return new SensitivityAnalysis(new(scenario, PercentageFields), today, change).Rank(solvers);
    }

    /// <summary>Runs a plan under random demand and returns.</summary>
    /// <param name="cycle">The scenario's result, solved or priced. Without a plan, there is no simulation.</param>
    /// <param name="options">The cycles and the seed; null for the defaults.</param>
    public Simulation Simulate(Result cycle, SimulationOptions? options = null) =>
        Simulator.Run(scenario, cycle, options ?? new(), solvers.NewSolver().Budget);
}
