using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>A row per point: the varied fields, the plan's shape and how it changed, and the usual result.</summary>
public sealed class SweepFormat(IReadOnlyList<Field> fields) : StudyFormat
{
    private const int MostChangesNamed = 12;

    public override string Name => "Sweep";

    public override SheetColumn[] Columns { get; } =
    [
        new("item", Width: 20),
        .. fields.Select(each => new SheetColumn(each.Name, Look.Number)),
        new("shape", Width: 32),
        new("shape_change", Width: 32),
        .. ResultColumns.All.Select(column => column.InSheet),
    ];

    /// <summary>For reading: a header, and a line for each point.</summary>
    public static IEnumerable<string[]> Lines(Scenario scenario, Sweep sweep) =>
        sweep
            .Points.Select(point =>
                (string[])
                    [
                        .. point.Values.Select(value => Words.Rounded(value, 6)),
                        ResultColumns.Word(point.Result.Status)
                            + (
                                point.Result.Status == Status.Feasible
                                    ? $" (gap {Words.Percent(point.Result.Gap, 2)})"
                                    : ""
                            ),
                        .. point.Result is { HasPlan: true } result
                            ?
                            [
                                Words.Money(result.TotalCost),
                                Words.Rounded(result.CycleTime * scenario.TimeUnit.Days(), 3),
                                result.Plan.ShortSequence.Name,
                                Display.Material(result),
                                Change(sweep, point) ?? "",
                            ]
                            : (string[])["", "", "", "", point.Result.Message ?? ""],
                    ]
            )
            .Prepend([
                .. sweep.Variations.Select(variation =>
                    variation.Field
                    + (variation.Target.Measure == Measure.Duration ? $" ({variation.Target.UnitIn(scenario)})" : "")
                ),
                "Status",
                "Total cost",
                "Days",
                "Sequence",
                "Orders",
                "What changes",
            ]);

    public static string Alignment(Sweep sweep) => new string('R', sweep.Variations.Count) + "LRRLLL";

    public static string Summary(Sweep sweep)
    {
        var points = sweep.Points;
        int shapes = points.Select(point => point.Result.Plan?.Summary.ToString()).OfType<string>().Distinct().Count();
        string statuses = string.Join(
            ", ",
            points
                .CountBy(point => point.Result.Status)
                .OrderBy(status => status.Key)
                .Select(status => $"{Words.Count(status.Value)} {ResultColumns.Word(status.Key)}")
        );
        string[] changes =
            sweep.Variations.Count > 1
                ? []
                :
                [
                    .. points
                        .Index()
                        .Where(each => each.Item.Changes[0] != ShapeChanges.None)
                        .Select(each =>
                            $"{Words.Rounded(points[each.Index - 1].Values[0], 6)} and {Words.Rounded(each.Item.Values[0], 6)}"
                        ),
                ];
        return $"{Words.Count(points.Count, "point", "points")}: {statuses}."
            + (
                shapes == 0 ? ""
                : shapes == 1 ? " All plans have the same shape."
                : $" The plans have {Words.Count(shapes)} shapes."
            )
            + (
                changes.Length is 0 or > MostChangesNamed
                    ? ""
                    : $" The shape changes between {sweep.Variations[0].Field} {string.Join("; ", changes)}."
            );
    }

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        if (
            Display.Heading(output, outcome, outcome.Answer.Sweep is not null)
            && outcome is { Answer.Sweep: { } sweep, Scenario: { } scenario }
        )
        {
            output.Line($"the best plan at each point, with costs per {scenario.TimeUnit.Word()}\n");
            Display.Grid(output, Alignment(sweep), [.. Lines(scenario, sweep)]);
            output.Line();
            Display.Paragraph(output, Summary(sweep));
            Display.Paragraph(output, outcome.Result.Warning is { } warning ? $"Warning: {warning}" : "");
        }
    }

    public override void Write(ICells cells, in Outcome outcome)
    {
        foreach (var (start, result) in Rows(outcome).Zip(Results(outcome)))
        {
            Array.ForEach(start, cells.AddValue);
            ResultColumns.Write(cells, result);
            cells.EndRow();
        }
    }

    public override IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome) =>
        Rows(outcome)
            .Zip(Results(outcome), (start, result) => (Action<Utf8JsonWriter>)(
                    json =>
                    {
                        json.WriteRow(Columns, start);
                        JsonFormat.WriteColumns(json, result);
                    }
                ));

    /// <summary>The cells before the result's.</summary>
    protected override IEnumerable<object?[]> Rows(Outcome outcome) =>
        outcome.Answer.Sweep is not { } sweep
            ?
            [
                [outcome.Result.Item, .. new object?[fields.Count + 2]],
            ]
            : sweep.Points.Select(point =>
                (object?[])
                    [
                        outcome.Result.Item,
                        .. point.Values.Cast<object>(),
                        point.Result.Plan?.Summary.ToString(),
                        Change(sweep, point),
                    ]
            );

    private static IEnumerable<Result> Results(Outcome outcome) =>
        outcome.Answer.Sweep?.Points.Select(point => point.Result) ?? [outcome.Result];

    /// <summary>How the plan differs from that at each field's previous value, or null.</summary>
    private static string? Change(Sweep sweep, SweepPoint point) =>
        point.Changes.All(change => change == ShapeChanges.None)
            ? null
            : string.Join(
                "; ",
                point
                    .Changes.Select(
                        (change, axis) =>
                            change == ShapeChanges.None
                                ? null
                                : (sweep.Variations.Count > 1 ? $"{sweep.Variations[axis].Field}: " : "")
                                    + change.ToString().ToLowerInvariant()
                    )
                    .OfType<string>()
            );
}
