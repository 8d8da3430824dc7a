using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>A row per input, by how far a change in it moves the cost.</summary>
public sealed class SensitivityFormat : StudyFormat
{
    public const string Alignment = "LRRRRR";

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

    /// <summary>How far the inputs were changed.</summary>
    public static string Share(IReadOnlyList<Influence> influences) => Words.Percent(influences[0].Change);

    public static string Legend(IReadOnlyList<Influence> influences) =>
        $"Each input is lowered and raised by {Share(influences)}, alone. New is how far the cost moves with a new best plan{(influences[0].CountsAll ? "" : ", before unit costs")}. "
        + (
            influences.Any(each => each.Field == Fields.FillRate.Name)
                ? "For fill_rate, it is the share that is missed that changes. "
                : ""
        )
        + "Kept is what the present cycle, sequence and orders would lose against that plan.";

    public static List<string[]> Lines(Result today, IReadOnlyList<Influence> influences) =>
        Share(influences) is var share
            ?
            [
                ["Input", "Today", $"New -{share}", $"New +{share}", $"Kept -{share}", $"Kept +{share}"],
                .. influences.Select(each =>
                    new[]
                    {
                        each.Field,
                        Words.Rounded(each.Value, 5),
                        Moved(today, each.Lower),
                        Moved(today, each.Higher),
                        Lost(each.Lower),
                        Lost(each.Higher),
                    }
                ),
            ]
            : [];

    public static string Summary(IReadOnlyList<Influence> influences)
    {
        var sides = influences
            .SelectMany(each => new[] { (each.Field, Side: each.Lower), (each.Field, Side: each.Higher) })
            .ToList();
        var (field, worst) = sides.MaxBy(each => each.Side.Loss);
        int broken = sides.Count(each => each.Side.Best.HasPlan && !each.Side.Kept.HasPlan);
        double gap = sides.Where(each => each.Side.Best.HasPlan).Select(each => each.Side.Best.Gap).Append(0).Max();
        string[] critical = [.. influences.Where(each => each.CanLeaveNoPlan).Select(each => each.Field)];
        return (
                critical.Length > 0
                    ? $"A change of {Share(influences)} in {Words.List(critical, "or")} can leave no plan at all. Where there is one, "
                    : ""
            )
            + $"{influences.MaxBy(each => each.Swing)?.Field} moves the cost most."
            + (
                worst.Loss > 0
                    ? $" Not planning anew loses at most {Words.Percent(worst.Loss.Value / worst.Best.Cost, 2)}, with {field} at {Words.Rounded(worst.Value, 5)}."
                    : ""
            )
            + (
                broken > 0
                    ? $" In {Words.Count(broken, "case", "cases")} it no longer fits, though another plan does."
                    : ""
            )
            + (gap > 0 ? $" Not all the best plans are proven; the widest gap is {Words.Percent(gap, 2)}." : "");
    }

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        if (
            Display.Heading(output, outcome, outcome.Result.HasPlan)
            && outcome is { Answer.Influences: { } influences, Scenario: { } scenario }
        )
        {
            output.Line(
                $"what moves the cost of {Display.Rate(outcome.Result.Cost, scenario.Currency, scenario.TimeUnit)}\n"
            );
            Display.Grid(output, Alignment, Lines(outcome.Result, influences));
            output.Line();
            Display.Paragraph(output, $"{Summary(influences)} {Legend(influences)}");
            Display.Paragraph(output, outcome.Result.Warning is { } warning ? $"Warning: {warning}" : "");
        }
    }

    protected override IEnumerable<object?[]> Rows(Outcome outcome)
    {
        var today = outcome.Result;
        object?[] start = [today.Item, ResultColumns.Word(today.Status), today.Message];
        return outcome.Answer.Influences is not { Count: > 0 } influences
            ? [start]
            : influences.Select(
                (each, index) =>
                    (object?[])
                        [
                            .. start,
                            index + 1,
                            each.Field,
                            each.Value,
                            today.Cost,
                            each.Swing,
                            .. Side(each.Lower),
                            .. Side(each.Higher),
                        ]
            );

        static object?[] Side(WhatIf side) =>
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

    private static string Moved(Result today, WhatIf side) =>
        side.Best.HasPlan ? Display.Difference(side.Moved, today.Cost) : "no plan";

    private static string Lost(WhatIf side) =>
        side.Loss is { } loss ? Words.Money(loss, side.Best.Cost)
        : side.Best.HasPlan ? "no fit"
        : "-";
}
