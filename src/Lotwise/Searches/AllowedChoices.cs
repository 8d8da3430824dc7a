using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>What a scenario's fixed decisions leave to the search.</summary>
/// <param name="Counts">The allowed counts.</param>
/// <param name="Sequence">The fixed sequence of a closed loop, if any.</param>
/// <param name="MaterialBefore">The fixed arrivals of material in a closed loop, if any.</param>
/// <param name="Example">With fixed arrivals and a free sequence, one sequence that allows them.</param>
internal sealed record AllowedChoices(
    CountBox Counts,
    RunOutline[]? Sequence = null,
    int[]? MaterialBefore = null,
    RunOutline[]? Example = null
)
{
    /// <summary>The kind that must come first, if only plans with one run of each kind are wanted.</summary>
    public BatchKind? FirstOfTwoRuns { get; init; }

    /// <summary>The new batches of a single run whose equal orders arrive where they must.</summary>
    public CountRange OneRun { get; init; } = CountRange.From(0);

    public bool MayStartWith(BatchKind kind) =>
        MaterialBefore is null || MaterialBefore[0] == 1 == (kind == BatchKind.New);

    /// <summary>Whether a run can follow some batches: material arrives only before new batches, and before the first of them.</summary>
    public bool Allows(BatchKind kind, int after, int batches, bool isFirstNew)
    {
        if (MaterialBefore is null)
        {
            return true;
        }

        if (kind == BatchKind.New)
        {
            return !isFirstNew || MaterialBefore[0] == after + 1;
        }

        int next = Array.BinarySearch(MaterialBefore, after + 1);
        return next < 0 && (~next == MaterialBefore.Length || MaterialBefore[~next] > after + batches);
    }
}
