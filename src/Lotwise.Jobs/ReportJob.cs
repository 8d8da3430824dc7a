using Lotwise.Files.Writing;
using Lotwise.Studies;

namespace Lotwise.Jobs;

/// <summary>
/// Works out all that a report shows of an item: its plan, its sensitivity, its comparisons and, if it is uncertain, a
/// simulation. The plan keeps the scenario's fixed decisions. A saved plan is only set beside the best.
/// </summary>
public sealed class ReportJob : IJob
{
    /// <summary>Whether a <see cref="PauseSearch"/> follows. It is for the report on a single item.</summary>
    public bool TriesPauses { get; init; }

    /// <inheritdoc/>
    public Answer Run(Item item)
    {
        var answer = new SensitivityJob(ScenarioStudy.UsualChange).Run(item with { SavedPlan = null });
        var simulation = Simulate(item, answer.Result);
        var comparisons = new CompareJob().Run(item with { Solved = answer.Result }).Comparisons;
        var studied = answer with { Comparisons = comparisons, Simulation = simulation };
        return TriesPauses ? PauseSearch.AddTo(studied, item) : studied;
    }

    /// <summary>The simulation of a plan, or null if nothing is uncertain or the plan cannot be simulated.</summary>
    private static Simulation? Simulate(Item item, Result cycle)
    {
        if (!item.Scenario.IsUncertain)
        {
            return null;
        }

        var simulation = item.CreateStudy().Simulate(cycle);
        return simulation.Cycle.HasPlan ? simulation : null;
    }
}
