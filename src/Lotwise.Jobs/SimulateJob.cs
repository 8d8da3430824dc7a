using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;

namespace Lotwise.Jobs;

/// <summary>Runs an item's plan under random demand and returns.</summary>
/// <param name="options">The number of cycles and the seed.</param>
public sealed class SimulateJob(SimulationOptions options) : IStudyJob
{
    /// <inheritdoc/>
    public Answer Run(Item item)
    {
        var cycle = item.Solve();
        var simulation = item.CreateStudy().Simulate(cycle, options);
        return new Answer(simulation.Cycle, Simulation: simulation);
    }

    /// <inheritdoc/>
    public StudyFormat CreateFormat() => new SimulationFormat();
}
