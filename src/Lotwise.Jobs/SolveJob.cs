using Lotwise.Files.Reading;
using Lotwise.Files.Writing;

namespace Lotwise.Jobs;

/// <summary>Finds an item's cheapest plan, or prices its saved plan if it has one.</summary>
public sealed class SolveJob : IJob
{
    /// <summary>Whether a <see cref="PauseSearch"/> follows. It is for the advice on a single item.</summary>
    public bool TriesPauses { get; init; }

    /// <summary>The job for some items whose plans are written in a format.</summary>
    public static SolveJob For(Input items, string format) =>
        new() { TriesPauses = format == "table" && items.Preview.Count == 1 };

    /// <inheritdoc/>
    public Answer Run(Item item)
    {
        var answer = new Answer(item.Solve());
        return TriesPauses && item.SavedPlan is null ? PauseSearch.AddTo(answer, item) : answer;
    }
}
