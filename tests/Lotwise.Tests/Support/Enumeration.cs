using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Support;

internal sealed record Listed(string Sequence, int[] Before, int Cycles, double Cost)
{
    public PlanOutline Outline => new(1, PlanOutline.RunsOf(Sequence), Before.Length, Cycles, Before);
}

/// <summary>Lists every plan of a given size.</summary>
internal static class Enumeration
{
    public const int MostCycles = 12;

    public static IEnumerable<int> Values(Lotwise.Searches.Counts.CountRange range) =>
        Enumerable.Range(1, 14).Where(count => range.Contains(count));

    public static IEnumerable<string> Sequences(int made, int remade) =>
        made == 0 || remade == 0
            ? [new string('M', made) + new string('R', remade)]
            : Sequences(made - 1, remade)
                .Select(rest => "M" + rest)
                .Concat(Sequences(made, remade - 1).Select(rest => "R" + rest));

    public static IEnumerable<(int Made, int Remade)> Counts(int mostBatches) =>
        from made in Enumerable.Range(1, mostBatches - 1)
        from remade in Enumerable.Range(1, mostBatches - made)
        select (made, remade);

    /// <summary>Every set of new batches that includes the first.</summary>
    public static IEnumerable<int[]> Arrivals(string sequence)
    {
        int[] made = [.. Enumerable.Range(1, sequence.Length).Where(batch => sequence[batch - 1] == 'M')];
        return Enumerable
            .Range(0, 1 << (made.Length - 1))
            .Select(set => made.Where((_, index) => ((((2 * set) + 1) >> index) & 1) == 1).ToArray());
    }

    public static IEnumerable<Listed> Plans(Scenario scenario, int mostBatches) =>
        Counts(mostBatches).SelectMany(counts => Plans(scenario, counts.Made, counts.Remade));

    public static IEnumerable<Listed> Plans(Scenario scenario, int made, int remade)
    {
        foreach (string sequence in Sequences(made, remade))
        {
            var (a, b) = Formulas.Sequence(scenario, sequence);
            foreach (
                int[] before in scenario.MaterialOrderCost is null
                    ?
                    [
                        [],
                    ]
                    : Arrivals(sequence)
            )
            {
                double material = Formulas.Material(scenario, sequence, before);
                var sizes = Formulas.Sizes.Of(scenario, sequence, before);
                for (int cycles = 1; cycles <= (before.Length == 1 ? MostCycles : 1); cycles++)
                {
                    yield return new(
                        sequence,
                        before,
                        cycles,
                        Formulas.WithMaterial(scenario, a, b, material, before.Length, cycles, sizes)
                    );
                }
            }
        }
    }
}
