using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>Options side by side, with their differences from the first by component and by party.</summary>
public sealed class ComparisonFormat : StudyFormat
{
    private static readonly CostPart[] Figures =
    [
        .. CostParts.All,
        new("Before unit costs", "cost", costs => costs.Subtotal),
        new("Of that, the vendor's", "vendor_cost", costs => costs.Vendor),
        new("Of that, the buyer's", "buyer_cost", costs => costs.Buyer),
        .. CostParts.Others,
        new("Total", "total_cost", costs => costs.Subtotal + costs.Charges),
    ];

    public static readonly SheetColumn[] OfOption =
    [
        new("option", Width: 28),
        new("status"),
        new("plan", Width: 36),
        new("cycle_time", Look.Time),
        new("new_batches", Look.Count),
        new("remanufactured_batches", Look.Count),
        new("gap", Look.Share),
        new("emissions", Look.Quantity),
        .. Enumerable
            .Reverse(Figures)
            .SelectMany(figure =>
                new SheetColumn[] { new(figure.Key, Look.Money), new($"{figure.Key}_difference", Look.Money) }
            ),
    ];

    public static readonly SheetColumn[] OfComparison =
    [
        new("least_payment", Look.Money),
        new("most_payment", Look.Money),
        new("break_even_unit_cost", Look.Money),
        new("finding", Width: 120),
    ];

    public override string Name => "Comparisons";

    public override SheetColumn[] Columns { get; } =
    [new("item", Width: 20), new("comparison", Width: 16), .. OfOption, .. OfComparison];

    public override bool HasOneObjectPerItem => true;

    public static string Word(Topic topic) => topic.ToString().ToLowerInvariant();

    /// <summary>A column for each option that has costs, and one for each difference from the first. Empty if there is nothing to set side by side.</summary>
    public static List<string[]> Lines(Comparison comparison)
    {
        var options = Shown(comparison).Select(each => (Letter: Letter(each.Index), Costs: each.Item.Costs!)).ToList();
        if (options.Count < 2)
        {
            return [];
        }

        var (letter, first) = options[0];
        bool hasUnits = options.Exists(option => option.Costs.Charges > 0);
        return
        [
            [
                $"Cost per {comparison.Options[0].Scenario.TimeUnit.Word()}",
                .. options.Select(option => option.Letter),
                .. options.Skip(1).Select(option => $"{option.Letter} - {letter}"),
            ],
            .. Figures
                .Where(figure =>
                    options.Exists(option => figure.Of(option.Costs) > 0) && (hasUnits || figure.Key != "total_cost")
                )
                .Select(figure =>
                    (string[])
                        [
                            figure.Key == "cost" && !hasUnits ? "Total" : figure.Name,
                            .. options.Select(option => Words.Money(figure.Of(option.Costs))),
                            .. options
                                .Skip(1)
                                .Select(option =>
                                    Display.Difference(figure.Of(option.Costs) - figure.Of(first), first.Subtotal)
                                ),
                        ]
                ),
        ];
    }

    /// <summary>A row for each cap on emissions.</summary>
    public static List<string[]> Steps(Comparison comparison) =>
        [
            ["Emissions", "Total cost", "More", "Days", "Plan"],
            .. comparison
                .Options.Where(option => option.Costs is not null)
                .Select(option =>
                    new[]
                    {
                        Words.Rounded(option.Result?.Emissions?.Total ?? 0, 6),
                        Words.Money(option.TotalCost),
                        Display.Difference(option.TotalCost - comparison.Options[0].TotalCost, option.TotalCost),
                        Words.Rounded(option.Result?.CycleTime * option.Scenario.TimeUnit.Days() ?? 0, 3),
                        option.Description
                            + (
                                option.Scenario.ChoosesRemanufacturedRate
                                    ? $", rate {Words.Rounded(option.Result?.RemanufacturedRate ?? 0)}"
                                    : ""
                            ),
                    }
                ),
        ];

    /// <summary>The options that have costs, but for those that repeat an earlier one's.</summary>
    public static IEnumerable<(int Index, ComparedOption Item)> Shown(Comparison comparison) =>
        comparison
            .Options.Index()
            .Where(each =>
                each.Item.Costs is { } costs
                && !comparison
                    .Options.Take(each.Index)
                    .Any(earlier =>
                        earlier.Costs is { } other
                        && Array.TrueForAll(Figures, figure =>
                            Math.Abs(figure.Of(costs) - figure.Of(other)) <= 1e-9 * costs.Subtotal
                        )
                    )
            );

    public static string Letter(int option) => $"{(char)('A' + option)}";

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        if (
            !Display.Heading(output, outcome, outcome.Result.HasPlan)
            || outcome is not { Answer.Comparisons: { } comparisons, Scenario: { } scenario }
        )
        {
            return;
        }

        output.Line(
            $"the best plan costs {Display.Rate(outcome.Result.TotalCost, scenario.Currency, scenario.TimeUnit)}"
                + (
                    outcome.Result.Status == Status.Optimal
                        ? ""
                        : $", with a gap of {Words.Percent(outcome.Result.Gap, 2)}"
                )
        );
        Display.Paragraph(
            output,
            comparisons.Count == 0
                ? "None of these comparisons applies to this chain. For the current plan, give --plan or fix_ fields."
                : ""
        );
        Display.Paragraph(output, outcome.Result.Warning is { } warning ? $"Warning: {warning}" : "");
        foreach (var comparison in comparisons)
        {
            output.Line($"\n{comparison.Title}\n{new string('=', comparison.Title.Length)}");
            Display.Paragraph(output, comparison.Finding);
            output.Line();
            if (comparison.Topic == Topic.Emissions)
            {
                Display.Grid(output, "RRRRL", Steps(comparison));
                continue;
            }

            var lines = comparison.Topic == Topic.Counts ? new CountMap(comparison).Lines() : Lines(comparison);
            foreach (var (index, option) in comparison.Topic == Topic.Counts ? [] : comparison.Options.Index())
            {
                Display.Paragraph(output, $"{Letter(index)}  {option.Name}: {option.Description}", indent: "  ");
            }

            output.Write(comparison.Topic == Topic.Counts || lines.Count == 0 ? "" : "\n");
            Display.Grid(output, "L" + new string('R', lines.Count == 0 ? 0 : lines[0].Length - 1), lines);
        }
    }

    public override IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome) =>
        [
            json =>
            {
                json.WriteString("item", outcome.Result.Item);
                json.WriteString("status", ResultColumns.Word(outcome.Result.Status));
                json.WriteIfGiven("message", outcome.Result.Message);
                json.WriteIfGiven("warning", outcome.Result.Warning);
                json.WriteList("comparisons", outcome.Answer.Comparisons ?? [], comparison =>
                {
                    json.WriteString("comparison", Word(comparison.Topic));
                    json.WriteString("title", comparison.Title);
                    json.WriteRow(OfComparison, Cells(comparison));
                    json.WriteList("options", comparison.Options, option =>
                        json.WriteRow(OfOption, Cells(option, comparison.Options[0]))
                    );
                });
            },
        ];

    protected override IEnumerable<object?[]> Rows(Outcome outcome) =>
        !outcome.Result.HasPlan
            ?
            [
                [outcome.Result.Item, null, null, ResultColumns.Word(outcome.Result.Status), outcome.Result.Message],
            ]
            : (outcome.Answer.Comparisons ?? []).SelectMany(comparison =>
                comparison.Options.Select(
                    (option, index) =>
                        (object?[])
                            [
                                outcome.Result.Item,
                                Word(comparison.Topic),
                                .. Cells(option, comparison.Options[0]),
                                .. index == 0 ? Cells(comparison) : [],
                            ]
                )
            );

    private static object?[] Cells(Comparison comparison) =>
        [comparison.LeastPayment, comparison.MostPayment, comparison.BreakEvenUnitCost, comparison.Finding];

    private static object?[] Cells(ComparedOption option, ComparedOption first) =>
        [
            option.Name,
            option.Result is { } result ? ResultColumns.Word(result.Status) : null,
            option.Description,
            option.Result?.CycleTime,
            option.Result is { HasPlan: true } ? option.Result.NewBatches : option.Scenario.FixNewBatches,
            option.Result is { HasPlan: true }
                ? option.Result.RemanufacturedBatches
                : option.Scenario.FixRemanufacturedBatches,
            option.Result?.Gap,
            option.Result?.Emissions?.Total,
            .. Enumerable
                .Reverse(Figures)
                .SelectMany(figure => new object?[] { Of(figure, option), Of(figure, option) - Of(figure, first) }),
        ];

    private static double? Of(CostPart figure, ComparedOption option) =>
        option.Costs is { } costs ? figure.Of(costs) : null;
}
