using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>Writes a sensitivity analysis: a row for each input, ranked by how far it moves the cost.</summary>
public sealed class SensitivityFormat : StudyFormat
{
    /// <summary>Whether each column of the <see cref="Lines"/> is set left or right.</summary>
    public const string Alignment = "LRRRRR";

    private const int DigitsOfValues = 5;

    public override string Name => "Sensitivity";

    public override SheetColumn[] Columns { get; } =
    [
        new("item", Width: 20),
        new("status"),
        new("message"),
        new("rank", Look.Count),
        new("field", Width: 30),
        new("value", Look.Number),
        new("cost", Look.Money),
        new("swing", Look.Money),
        .. SideColumns("lower"),
        .. SideColumns("higher"),
    ];

    /// <summary>How far the inputs were changed, as a percentage.</summary>
    public static string Share(IReadOnlyList<Influence> influences) => Words.Percent(influences[0].Change);

    /// <summary>How to read the <see cref="Lines"/>.</summary>
    public static string Legend(IReadOnlyList<Influence> influences, Func<ITerm, string>? nameOf = null)
    {
        string scope = influences[0].IsOfTotalCost ? "" : ", before unit costs";
        List<Phrase> sentences =
        [
            $"Each input is lowered and raised by {Share(influences)}, alone.",
            $"New is how far the cost moves with a new best plan{scope}.",
        ];
        if (influences.Any(influence => influence.Target == Fields.FillRate))
        {
            sentences.Add($"For {Fields.FillRate}, it is the share that is missed that changes.");
        }

        sentences.Add($"Kept is what the present cycle, sequence and orders would lose against that plan.");
        return Worded(Phrase.Join(" ", sentences), nameOf);
    }

    /// <summary>A grid for reading: a header, and a line for each input.</summary>
    public static List<string[]> Lines(
        Result today,
        IReadOnlyList<Influence> influences,
        Func<ITerm, string>? nameOf = null
    )
    {
        string share = Share(influences);
        string[] header = ["Input", "Today", $"New -{share}", $"New +{share}", $"Kept -{share}", $"Kept +{share}"];
        return [header, .. influences.Select(influence => Line(today, influence, nameOf))];
    }

    /// <summary>What the analysis shows, in a few sentences.</summary>
    public static string Summary(IReadOnlyList<Influence> influences, Func<ITerm, string>? nameOf = null)
    {
        List<Side> sides = [];
        foreach (var influence in influences)
        {
            sides.Add(new(influence.Target, influence.Lower));
            sides.Add(new(influence.Target, influence.Higher));
        }

        Phrase?[] sentences = [StrongestInput(influences), WorstLoss(sides), Misfits(sides), UnprovenPlans(sides)];
        return Worded(Phrase.Join(" ", sentences.OfType<Phrase>()), nameOf);
    }

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        var today = outcome.Result;
        bool follows = Display.Heading(output, outcome, today.HasPlan);
        if (!follows || outcome is not { Answer.Influences: { } influences, Scenario: { } scenario })
        {
            return;
        }

        output.Line($"what moves the cost of {Display.Rate(today.Cost, scenario.Currency, scenario.TimeUnit)}\n");
        Display.Grid(output, Alignment, Lines(today, influences));
        output.Line();
        Display.Paragraph(output, $"{Summary(influences)} {Legend(influences)}");
        WriteWarning(output, today);
    }

    protected override IEnumerable<object?[]> Rows(Outcome outcome)
    {
        var today = outcome.Result;
        object?[] itemCells = [today.Item, ResultColumns.Word(today.Status), today.Message];
        if (outcome.Answer.Influences is not { Count: > 0 } influences)
        {
            yield return itemCells;
            yield break;
        }

        foreach (var (index, influence) in influences.Index())
        {
            int rank = index + 1;
            object?[] inputCells = [rank, influence.Field, influence.Value, today.Cost, influence.Swing];
            yield return [.. itemCells, .. inputCells, .. SideCells(influence.Lower), .. SideCells(influence.Higher)];
        }
    }

    private static SheetColumn[] SideColumns(string side) =>
        [
            new($"{side}_value", Look.Number),
            new($"{side}_status"),
            new($"{side}_cost", Look.Money),
            new($"{side}_total_cost", Look.Money),
            new($"{side}_shape", Width: 32),
            new($"{side}_kept_cost", Look.Money),
            new($"{side}_loss", Look.Money),
            new($"{side}_message"),
        ];

    private static object?[] SideCells(WhatIf side) =>
        [
            side.Value,
            ResultColumns.Word(side.Best.Status),
            side.Best.Cost,
            side.Best.TotalCost,
            side.Best.Plan?.Summary.ToString(),
            side.Kept.Cost,
            side.Loss,
            side.Kept.HasPlan ? side.Best.Message : side.Kept.Message,
        ];

    private static string[] Line(Result today, Influence influence, Func<ITerm, string>? nameOf) =>
        [
            Worded($"{influence.Target}", nameOf),
            Words.Rounded(influence.Value, DigitsOfValues),
            Moved(today, influence.Lower),
            Moved(today, influence.Higher),
            Lost(influence.Lower),
            Lost(influence.Higher),
        ];

    private static string Moved(Result today, WhatIf side) =>
        side.Best.HasPlan ? Display.Difference(side.CostChange, today.Cost) : "no plan";

    private static string Lost(WhatIf side)
    {
        if (side.Loss is { } loss)
        {
            return Words.Money(loss, side.Best.Cost);
        }

        return side.Best.HasPlan ? "no fit" : "-";
    }

    private static Phrase StrongestInput(IReadOnlyList<Influence> influences)
    {
        Phrase strongest = $"{influences.MaxBy(influence => influence.Swing)!.Target} moves the cost most.";
        List<Phrase> critical = [];
        foreach (var influence in influences.Where(influence => influence.CanLeaveNoPlan))
        {
            critical.Add($"{influence.Target}");
        }

        if (critical.Count == 0)
        {
            return strongest;
        }

        return $"A change of {Share(influences)} in {Phrase.List(critical, "or")} can leave no plan at all. "
            + $"Where there is one, {strongest}";
    }

    private static Phrase? WorstLoss(List<Side> sides)
    {
        var (input, worst) = sides.MaxBy(side => side.WhatIf.Loss)!;
        if (worst.Loss is not > 0)
        {
            return null;
        }

        string share = Words.Percent(worst.Loss.Value / worst.Best.Cost, 2);
        string value = Words.Rounded(worst.Value, DigitsOfValues);
        return $"Not planning anew loses at most {share}, with {input} at {value}.";
    }

    private static Phrase? Misfits(List<Side> sides)
    {
        int misfits = sides.Count(side => side.WhatIf.Best.HasPlan && !side.WhatIf.Kept.HasPlan);
        if (misfits == 0)
        {
            return null;
        }

        return $"In {Words.Count(misfits, "case", "cases")} it no longer fits, though another plan does.";
    }

    private static Phrase? UnprovenPlans(List<Side> sides)
    {
        Result[] unproven = [.. sides.Select(side => side.WhatIf.Best).Where(best => best.HasPlan && best.Gap > 0)];
        if (unproven.Length == 0)
        {
            return null;
        }

        double widestGap = unproven.Max(best => best.Gap);
        return $"Not all the best plans are proven; the widest gap is {Words.Percent(widestGap, 2)}.";
    }

    /// <summary>An input, and what comes of either lowering or raising it.</summary>
    private sealed record Side(NumberField Input, WhatIf WhatIf);
}
