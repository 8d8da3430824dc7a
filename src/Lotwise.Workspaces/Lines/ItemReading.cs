using Lotwise.Model;

namespace Lotwise.Workspaces.Lines;

/// <summary>What an item's rows mean.</summary>
/// <param name="Input">The rows.</param>
/// <param name="Item">Its scenario and its firm events, or null if one of its cells cannot be used.</param>
/// <param name="Problems">What is wrong with its cells, or doubtful about them.</param>
public sealed record ItemReading(ItemInput Input, PlantItem? Item, IReadOnlyList<CellProblem> Problems)
{
    /// <summary>Why it cannot be scheduled.</summary>
    public IEnumerable<Diagnostic> Errors =>
        Problems.Where(problem => !problem.IsWarning).Select(problem => problem.Diagnostic);
}
