using Lotwise.Files.Writing;

namespace Lotwise.Jobs;

/// <summary>Finds an item's cheapest plan, or prices its saved plan if it has one.</summary>
public sealed class SolveJob : IJob
{
    /// <inheritdoc/>
    public Answer Run(Item item) => new(item.Solve());
}
