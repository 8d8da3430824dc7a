using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>Writes comparisons: the options side by side, with their differences from the first.</summary>
public sealed class ComparisonFormat : StudyFormat
{
    /// <summary>The columns about one option.</summary>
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
        .. ComparedCosts.TotalFirst.SelectMany(FigureColumns),
    ];

    /// <summary>The columns about a whole comparison. A table fills them in the row of its first option.</summary>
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

    /// <summary>The letter of the option at some place, from A.</summary>
    public static string Letter(int option) => $"{(char)('A' + option)}";

    /// <summary>The options that have costs, with their places, but for those that repeat an earlier one's.</summary>
    public static IEnumerable<(int Index, ComparedOption Item)> Shown(Comparison comparison)
    {
        foreach (var (index, option) in comparison.Options.Index())
        {
            bool repeats = comparison.Options.Take(index).Any(earlier => ComparedCosts.AreAlike(option, earlier));
            if (option.Costs is not null && !repeats)
            {
                yield return (index, option);
            }
        }
    }

    /// <summary>
    /// A grid for reading, with a column for each option that is <see cref="Shown"/>, and one for each difference from
    /// the first. It is empty if there is nothing to set side by side.
    /// </summary>
    public static List<string[]> Lines(Comparison comparison)
    {
        var shown = Shown(comparison).ToArray();
        if (shown.Length < 2)
        {
            return [];
        }

        string[] letters = Array.ConvertAll(shown, option => Letter(option.Index));
        var differences = letters.Skip(1).Select(letter => $"{letter} - {letters[0]}");
        string[] header = [$"Cost per {comparison.Options[0].Scenario.TimeUnit.Word()}", .. letters, .. differences];
        return [header, .. ComparedCosts.Lines(Array.ConvertAll(shown, option => option.Item.Costs!))];
    }

    /// <summary>A grid for the comparison of emissions: a header, and a line for each cap that has a plan.</summary>
    public static List<string[]> Steps(Comparison comparison, Func<ITerm, string>? nameOf = null)
    {
        string[] header = ["Emissions", "Total cost", "More", "Days", "Plan"];
        var withPlan = comparison.Options.Where(option => option.Costs is not null);
        return [header, .. withPlan.Select(option => Step(option, cheapest: comparison.Options[0], nameOf))];
    }

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        var best = outcome.Result;
        bool follows = Display.Heading(output, outcome, best.HasPlan);
        if (!follows || outcome is not { Answer.Comparisons: { } comparisons, Scenario: { } scenario })
        {
            return;
        }

        string gap = best.Status == Status.Optimal ? "" : $", with a gap of {Words.Percent(best.Gap, 2)}";
        output.Line($"the best plan costs {Display.Rate(best.TotalCost, scenario.Currency, scenario.TimeUnit)}{gap}");
        if (comparisons.Count == 0)
        {
            Display.Paragraph(
                output,
                "None of these comparisons applies to this chain. For the current plan, give --plan or fix_ fields."
            );
        }

        WriteWarning(output, best);
        foreach (var comparison in comparisons)
        {
            WriteComparison(output, comparison);
        }
    }

    public override IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome) =>
        [json => WriteItemFields(json, outcome)];

    protected override IEnumerable<object?[]> Rows(Outcome outcome)
    {
        var best = outcome.Result;
        if (!best.HasPlan)
        {
            // The comparison and the option stay blank, and the message stands in place of the plan.
            yield return [best.Item, null, null, ResultColumns.Word(best.Status), best.Message];
            yield break;
        }

        foreach (var comparison in outcome.Answer.Comparisons ?? [])
        {
            string topic = Topics.Word(comparison.Topic);
            var first = comparison.Options[0];
            yield return [best.Item, topic, .. OptionCells(first, first), .. ComparisonCells(comparison)];
            foreach (var option in comparison.Options.Skip(1))
            {
                yield return [best.Item, topic, .. OptionCells(option, first)];
            }
        }
    }

    private static string[] Step(ComparedOption option, ComparedOption cheapest, Func<ITerm, string>? nameOf)
    {
        var result = option.Result!;
        string plan = Worded(option.DescriptionPhrase, nameOf);
        if (option.Scenario.ChoosesRemanufacturedRate)
        {
            plan += $", rate {Words.Rounded(result.RemanufacturedRate)}";
        }

        return
        [
            Words.Rounded(result.Emissions?.Total ?? 0, 6),
            Words.Money(option.TotalCost),
            Display.Difference(option.TotalCost - cheapest.TotalCost, option.TotalCost),
            Words.Rounded(result.CycleTime * option.Scenario.TimeUnit.Days(), 3),
            plan,
        ];
    }

    private static void WriteComparison(TextBuffer output, Comparison comparison)
    {
        output.Line($"\n{comparison.Title}\n{new string('=', comparison.Title.Length)}");
        Display.Paragraph(output, comparison.Finding);
        output.Line();
        switch (comparison.Topic)
        {
            case Topic.Emissions:
                Display.Grid(output, "RRRRL", Steps(comparison));
                break;
            case Topic.Counts:
                WriteAmounts(output, new CountMap(comparison).Lines());
                break;
            default:
                WriteOptions(output, comparison);
                break;
        }
    }

    private static void WriteOptions(TextBuffer output, Comparison comparison)
    {
        foreach (var (index, option) in comparison.Options.Index())
        {
            Display.Paragraph(output, $"{Letter(index)}  {option.Name}: {option.Description}", indent: "  ");
        }

        var lines = Lines(comparison);
        if (lines.Count > 0)
        {
            output.Line();
            WriteAmounts(output, lines);
        }
    }

    /// <summary>Writes a grid that has labels in its first column, and amounts in the others.</summary>
    private static void WriteAmounts(TextBuffer output, List<string[]> lines) =>
        Display.Grid(output, "L" + new string('R', lines[0].Length - 1), lines);

    private static void WriteItemFields(Utf8JsonWriter json, Outcome outcome)
    {
        json.WriteString("item", outcome.Result.Item);
        json.WriteIfGiven(Fields.Description.Name, outcome.Description);
        json.WriteString("status", ResultColumns.Word(outcome.Result.Status));
        json.WriteIfGiven("message", outcome.Result.Message);
        json.WriteIfGiven("warning", outcome.Result.Warning);
        var comparisons = outcome.Answer.Comparisons ?? [];
        json.WriteList("comparisons", comparisons, comparison => WriteComparisonFields(json, comparison));
    }

    private static void WriteComparisonFields(Utf8JsonWriter json, Comparison comparison)
    {
        json.WriteString("comparison", Topics.Word(comparison.Topic));
        json.WriteString("title", comparison.Title);
        json.WriteRow(OfComparison, ComparisonCells(comparison));
        var first = comparison.Options[0];
        json.WriteList("options", comparison.Options, option => json.WriteRow(OfOption, OptionCells(option, first)));
    }

    private static object?[] ComparisonCells(Comparison comparison) =>
        [comparison.LeastPayment, comparison.MostPayment, comparison.BreakEvenUnitCost, comparison.Finding];

    private static object?[] OptionCells(ComparedOption option, ComparedOption first)
    {
        // Without a plan, the counts are those that were asked for.
        var result = option.Result;
        var withPlan = result is { HasPlan: true } ? result : null;
        return
        [
            option.Name,
            result is null ? null : ResultColumns.Word(result.Status),
            option.Description,
            result?.CycleTime,
            withPlan?.NewBatches ?? option.Scenario.FixNewBatches,
            withPlan?.RemanufacturedBatches ?? option.Scenario.FixRemanufacturedBatches,
            result?.Gap,
            result?.Emissions?.Total,
            .. ComparedCosts.TotalFirst.SelectMany(figure => FigureCells(figure, option, first)),
        ];
    }

    private static SheetColumn[] FigureColumns(CostPart figure) =>
        [new(figure.Key, Look.Money), new($"{figure.Key}_difference", Look.Money)];

    private static object?[] FigureCells(CostPart figure, ComparedOption option, ComparedOption first)
    {
        double? amount = AmountOf(figure, option);
        return [amount, amount - AmountOf(figure, first)];
    }

    private static double? AmountOf(CostPart figure, ComparedOption option) =>
        option.Costs is { } costs ? figure.Of(costs) : null;
}
