namespace Lotwise.Model;

/// <summary>
/// The rule for where material may arrive in a sequence: only before new batches, and first before the first of them.
/// It holds alike for a saved plan and for a scenario's fixed decisions.
/// </summary>
internal static class MaterialArrivals
{
    /// <summary>How some arrivals break the rule, or null if they keep to it.</summary>
    /// <param name="sequence">A letter for each batch.</param>
    /// <param name="before">The batches at whose start material arrives: rising numbers from 1.</param>
    public static Phrase? Misfit(string sequence, IReadOnlyList<int> before)
    {
        char newBatch = BatchKind.New.Letter();
        foreach (int batch in before)
        {
            if (batch > sequence.Length)
            {
                return $"there is no batch {batch}";
            }

            if (sequence[batch - 1] != newBatch)
            {
                return $"batch {batch} is not a new batch";
            }
        }

        int firstNew = sequence.IndexOf(newBatch, StringComparison.Ordinal) + 1;
        if (before[0] != firstNew)
        {
            return $"batch {firstNew} is new and would have no material";
        }

        return null;
    }
}
