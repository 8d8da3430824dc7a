using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>The comparison of batch counts as a grid: new batches across, and remanufactured ones down.</summary>
public sealed class CountMap(Comparison comparison)
{
    /// <summary>The numbers of new batches, in rising order.</summary>
    public int[] New { get; } = CountsIn(comparison, scenario => scenario.FixNewBatches);

    /// <summary>The numbers of remanufactured batches, in rising order.</summary>
    public int[] Remanufactured { get; } = CountsIn(comparison, scenario => scenario.FixRemanufacturedBatches);

    /// <summary>The cheapest option.</summary>
    public ComparedOption Best => comparison.Options[0];

    /// <summary>The option with some numbers of new and remanufactured batches.</summary>
    public ComparedOption At(int made, int remade) =>
        comparison.Options.First(option =>
            option.Scenario.FixNewBatches == made && option.Scenario.FixRemanufacturedBatches == remade
        );

    /// <summary>
    /// The grid as text. It leaves out the unit costs, which are the same for all, and stars the best.
    /// </summary>
    public List<string[]> Lines()
    {
        string corner = Remanufactured is [0] ? "New batches" : "R \\ M";
        string[] header = [corner, .. New.Select(made => Words.Count(made))];
        return [header, .. Remanufactured.Select(Line)];
    }

    private static int[] CountsIn(Comparison comparison, Func<Scenario, int?> count) =>
        [.. comparison.Options.Select(option => count(option.Scenario) ?? 0).Distinct().Order()];

    private string[] Line(int remade)
    {
        string label = remade == 0 ? "Cost" : Words.Count(remade);
        return [label, .. New.Select(made => CostOf(At(made, remade)))];
    }

    private string CostOf(ComparedOption option)
    {
        if (option.Costs is null)
        {
            return "-";
        }

        string cost = Words.Rounded(option.Costs.Subtotal);
        return option == Best ? $"*{cost}" : cost;
    }
}
