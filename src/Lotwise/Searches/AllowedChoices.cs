using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>What a scenario's fixed decisions leave to the search.</summary>
/// <param name="Counts">The allowed numbers of batches and material orders.</param>
/// <param name="Sequence">The fixed sequence of a closed loop, if any.</param>
/// <param name="MaterialBefore">
/// The fixed arrivals of material in a closed loop, if any: the batches at whose start the orders arrive, numbered from
/// 1 and in rising order.
/// </param>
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

    /// <summary>The numbers of new batches for which a single run's equal orders arrive where they must.</summary>
    public CountRange NewBatchesOfOneRun { get; init; } = CountRange.From(0);

    /// <summary>Whether the fixed arrivals allow a cycle to start with a kind.</summary>
    public bool MayStartWith(BatchKind kind)
    {
        if (MaterialBefore is null)
        {
            return true;
        }

        // The first order arrives as the first new batch starts.
        bool startsWithNew = MaterialBefore[0] == 1;
        return kind == BatchKind.New ? startsWithNew : !startsWithNew;
    }

    /// <summary>
    /// Whether the fixed arrivals allow a run. Material arrives only as a new batch starts, and the first order arrives
    /// with the first new batch.
    /// </summary>
    /// <param name="kind">The kind of the run.</param>
    /// <param name="after">How many batches come before it.</param>
    /// <param name="batches">How many batches it has.</param>
    /// <param name="isFirstNew">Whether no new run comes before it.</param>
    public bool Allows(BatchKind kind, int after, int batches, bool isFirstNew)
    {
        if (MaterialBefore is null)
        {
            return true;
        }

        int firstBatch = after + 1;
        if (kind == BatchKind.New)
        {
            return !isFirstNew || MaterialBefore[0] == firstBatch;
        }

        return !HasArrivalBetween(MaterialBefore, firstBatch, lastBatch: after + batches);
    }

    private static bool HasArrivalBetween(int[] arrivals, int firstBatch, int lastBatch)
    {
        int found = Array.BinarySearch(arrivals, firstBatch);
        if (found >= 0)
        {
            return true;
        }

        // A binary search that fails returns the complement of the place of the next larger value.
        int next = ~found;
        return next < arrivals.Length && arrivals[next] <= lastBatch;
    }
}
