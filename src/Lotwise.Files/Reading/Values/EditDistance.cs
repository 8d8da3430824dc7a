namespace Lotwise.Files.Reading;

/// <summary>
/// Counts the typing errors between two words. This is the optimal string alignment distance, also known as the
/// restricted Damerau-Levenshtein distance.
/// </summary>
internal static class EditDistance
{
    /// <summary>The fewest letters to add, drop, change or swap with their neighbour.</summary>
    public static int Between(string typed, string meant)
    {
        // Entry j of row i is the distance from the first i typed letters to the first j that were meant.
        // A row depends on the two before it only, so three arrays take turns.
        int[] twoBack = new int[meant.Length + 1];
        int[] previous = new int[meant.Length + 1];
        int[] current = [.. Enumerable.Range(0, meant.Length + 1)];
        for (int i = 1; i <= typed.Length; i++)
        {
            int[] spare = twoBack;
            twoBack = previous;
            previous = current;
            current = spare;

            current[0] = i;
            for (int j = 1; j <= meant.Length; j++)
            {
                int byAddingOrDropping = Math.Min(previous[j], current[j - 1]) + 1;
                int byChanging = previous[j - 1] + (typed[i - 1] == meant[j - 1] ? 0 : 1);
                current[j] = Math.Min(byAddingOrDropping, byChanging);

                bool isSwap = i > 1 && j > 1 && typed[i - 1] == meant[j - 2] && typed[i - 2] == meant[j - 1];
                if (isSwap)
                {
                    current[j] = Math.Min(current[j], twoBack[j - 2] + 1);
                }
            }
        }

        return current[meant.Length];
    }
}
