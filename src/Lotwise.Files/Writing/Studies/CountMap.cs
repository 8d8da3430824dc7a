using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>The comparison of batch counts as a grid: new batches across, and remanufactured ones down.</summary>
public sealed class CountMap(Comparison comparison)
{
    public int[] New { get; } =
    [.. comparison.Options.Select(option => option.Scenario.FixNewBatches ?? 0).Distinct().Order()];

    public int[] Remanufactured { get; } =
    [.. comparison.Options.Select(option => option.Scenario.FixRemanufacturedBatches ?? 0).Distinct().Order()];

    public ComparedOption Best => comparison.Options[0];

    public ComparedOption At(int made, int remade) =>
        comparison.Options.First(option =>
            (option.Scenario.FixNewBatches, option.Scenario.FixRemanufacturedBatches) == (made, remade)
        );

    /// <summary>Costs before unit costs, which are the same for all.</summary>
    public List<string[]> Lines() =>
        [
            [Remanufactured is [0] ? "New batches" : "R \\ M", .. New.Select(made => Words.Count(made))],
            .. Remanufactured.Select(remade =>
                (string[])
                    [
                        remade == 0 ? "Cost" : Words.Count(remade),
                        .. New.Select(made =>
                            At(made, remade) is { Costs: { } costs } option
                                ? (option == Best ? "*" : "") + Words.Rounded(costs.Subtotal)
                                : "-"
                        ),
                    ]
            ),
        ];
}
