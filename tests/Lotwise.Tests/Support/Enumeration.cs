using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Support;

/// <summary>Lists every closed-loop plan of a given size, as a brute-force check on the searches.</summary>
/// <remarks>A sequence is spelt with M for a new batch and R for a remanufactured one.</remarks>
internal static class Enumeration
{
    /// <summary>The most cycles that a material order lasts in a listed plan.</summary>
    public const int MostCycles = 12;

    /// <summary>Where the list of an endless range of counts stops.</summary>
    private const int LargestCount = 14;

    /// <summary>The small whole numbers in a range.</summary>
    public static IEnumerable<int> Values(CountRange range) =>
        Enumerable.Range(1, LargestCount).Where(count => range.Contains(count));

    /// <summary>Every order of some new and some remanufactured batches.</summary>
    public static IEnumerable<string> Sequences(int made, int remade)
    {
        if (made == 0 || remade == 0)
        {
            return [new string('M', made) + new string('R', remade)];
        }

        var newFirst = Sequences(made - 1, remade).Select(rest => "M" + rest);
        var remanufacturedFirst = Sequences(made, remade - 1).Select(rest => "R" + rest);
        return newFirst.Concat(remanufacturedFirst);
    }

    /// <summary>Every pair of counts with a batch of each kind, up to a total.</summary>
    public static IEnumerable<BatchCounts> Counts(int mostBatches) =>
        from made in Enumerable.Range(1, mostBatches - 1)
        from remade in Enumerable.Range(1, mostBatches - made)
        select new BatchCounts(made, remade);

    /// <summary>Every set of new batches that includes the first, as positions from 1.</summary>
    public static IEnumerable<int[]> Arrivals(string sequence)
    {
        int[] newPositions = [.. Enumerable.Range(1, sequence.Length).Where(position => sequence[position - 1] == 'M')];

        // Bit i of a subset stands for new batch i, so the odd subsets are those with the first batch.
        for (int subset = 1; subset < 1 << newPositions.Length; subset += 2)
        {
            yield return [.. newPositions.Where((_, index) => (subset & (1 << index)) != 0)];
        }
    }

    /// <summary>Every plan with up to this many batches.</summary>
    public static IEnumerable<Listed> Plans(Scenario scenario, int mostBatches) =>
        Counts(mostBatches).SelectMany(counts => Plans(scenario, counts.Made, counts.Remade));

    /// <summary>Every plan with exactly these batches.</summary>
    public static IEnumerable<Listed> Plans(Scenario scenario, int made, int remade) =>
        Sequences(made, remade).SelectMany(sequence => PlansWithSequence(scenario, sequence));

    private static IEnumerable<Listed> PlansWithSequence(Scenario scenario, string sequence)
    {
        var costs = Formulas.Sequence(scenario, sequence);
        foreach (int[] before in AllowedArrivals(scenario, sequence))
        {
            double material = Formulas.Material(scenario, sequence, before);
            var sizes = Formulas.Sizes.Of(scenario, sequence, before);

            // Only a single order can last for several cycles.
            int mostCycles = before.Length == 1 ? MostCycles : 1;
            for (int cycles = 1; cycles <= mostCycles; cycles++)
            {
                double cost = Formulas.WithMaterial(scenario, costs.A, costs.B, material, before.Length, cycles, sizes);
                yield return new Listed(sequence, before, cycles, cost);
            }
        }
    }

    private static IEnumerable<int[]> AllowedArrivals(Scenario scenario, string sequence)
    {
        if (scenario.MaterialOrderCost is null)
        {
            int[] noOrders = [];
            return [noOrders];
        }

        return Arrivals(sequence);
    }

    /// <summary>The numbers of new and of remanufactured batches in a cycle.</summary>
    internal readonly record struct BatchCounts(int Made, int Remade);
}
