using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>
/// Writes a sweep. Each point has a row with the varied fields, the plan's shape and how it changed, and the usual
/// columns of a result.
/// </summary>
/// <param name="fields">The varied fields.</param>
public sealed class SweepFormat(IReadOnlyList<Field> fields) : StudyFormat
{
    /// <summary>If the shape changes more often than this, the summary does not say where.</summary>
    private const int MostChangesNamed = 12;

    private const int DigitsOfValues = 6;

    private static readonly SheetColumn[] ShapeColumns = [new("shape", Width: 32), new("shape_change", Width: 32)];

    public override string Name => "Sweep";

    public override SheetColumn[] Columns { get; } =
    [
        new("item", Width: 20),
        .. fields.Select(each => new SheetColumn(each.Name, Look.Number)),
        .. ShapeColumns,
        .. ResultColumns.All.Select(column => column.InSheet),
    ];

    /// <summary>A grid for reading: a header, and a line for each point.</summary>
    public static IEnumerable<string[]> Lines(Scenario scenario, Sweep sweep, Func<ITerm, string>? nameOf = null)
    {
        var varied = sweep.Variations.Select(variation => Worded(Header(variation.Target, scenario), nameOf));
        yield return [.. varied, "Status", "Total cost", "Days", "Sequence", "Orders", "What changes"];

        foreach (var point in sweep.Points)
        {
            var values = point.Values.Select(Shown);
            yield return [.. values, StatusOf(point.Result), .. PlanCells(scenario, sweep, point, nameOf)];
        }
    }

    /// <summary>Whether each column of the <see cref="Lines"/> is set left or right.</summary>
    public static string Alignment(Sweep sweep) => new string('R', sweep.Variations.Count) + "LRRLLL";

    /// <summary>What the sweep shows, in a few sentences.</summary>
    public static string Summary(Sweep sweep, Func<ITerm, string>? nameOf = null)
    {
        Phrase?[] sentences = [CountOfStatuses(sweep), CountOfShapes(sweep), WhereShapeChanges(sweep)];
        return Worded(Phrase.Join(" ", sentences.OfType<Phrase>()), nameOf);
    }

    public override void Write(TextBuffer output, in Outcome outcome)
    {
        bool follows = Display.Heading(output, outcome, outcome.Answer.Sweep is not null);
        if (!follows || outcome is not { Answer.Sweep: { } sweep, Scenario: { } scenario })
        {
            return;
        }

        output.Line($"the best plan at each point, with costs per {scenario.TimeUnit.Word()}\n");
        Display.Grid(output, Alignment(sweep), [.. Lines(scenario, sweep)]);
        output.Line();
        Display.Paragraph(output, Summary(sweep));
        WriteWarning(output, outcome.Result);
    }

    public override void Write(ICells cells, in Outcome outcome)
    {
        foreach (var (firstCells, result) in Rows(outcome).Zip(Results(outcome)))
        {
            Array.ForEach(firstCells, cells.AddValue);
            ResultColumns.Write(cells, result);
            cells.EndRow();
        }
    }

    public override IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome)
    {
        foreach (var (firstCells, result) in Rows(outcome).Zip(Results(outcome)))
        {
            yield return json =>
            {
                json.WriteRow(Columns, firstCells);
                JsonFormat.WriteColumns(json, result);
            };
        }
    }

    /// <summary>Of each row, only the cells that come before those of its result.</summary>
    protected override IEnumerable<object?[]> Rows(Outcome outcome)
    {
        string? item = outcome.Result.Item;
        if (outcome.Answer.Sweep is not { } sweep)
        {
            object?[] blanks = new object?[fields.Count + ShapeColumns.Length];
            yield return [item, .. blanks];
            yield break;
        }

        foreach (var point in sweep.Points)
        {
            string? shape = point.Result.Plan?.Summary.ToString();
            yield return [item, .. point.Values.Cast<object>(), shape, WhatChanges(sweep, point)?.ToString()];
        }
    }

    /// <summary>The result of each of the <see cref="Rows"/>.</summary>
    private static IEnumerable<Result> Results(Outcome outcome) =>
        outcome.Answer.Sweep?.Points.Select(point => point.Result) ?? [outcome.Result];

    private static string Shown(double value) => Words.Rounded(value, DigitsOfValues);

    /// <summary>A duration names its unit, since the cycle beside it is shown in days.</summary>
    private static Phrase Header(NumberField field, Scenario scenario)
    {
        string unit = field.Measure == Measure.Duration ? $" ({field.UnitIn(scenario)})" : "";
        return $"{field}{unit}";
    }

    private static string StatusOf(Result result)
    {
        string status = ResultColumns.Word(result.Status);
        return result.Status == Status.Feasible ? $"{status} (gap {Words.Percent(result.Gap, 2)})" : status;
    }

    /// <summary>The cells after the status. Without a plan, the last one says why there is none.</summary>
    private static string[] PlanCells(Scenario scenario, Sweep sweep, SweepPoint point, Func<ITerm, string>? nameOf)
    {
        var result = point.Result;
        if (!result.HasPlan)
        {
            return ["", "", "", "", Worded(Diagnostic.Join(result.Diagnostics), nameOf)];
        }

        return
        [
            Words.Money(result.TotalCost),
            Words.Rounded(result.CycleTime * scenario.TimeUnit.Days(), 3),
            Worded($"{result.Plan.ShortSequence}", nameOf),
            Display.Material(result),
            Worded(WhatChanges(sweep, point) ?? Phrase.Empty, nameOf),
        ];
    }

    /// <summary>How the plan differs from that at each field's previous value, or null if it does not.</summary>
    private static Phrase? WhatChanges(Sweep sweep, SweepPoint point)
    {
        List<Phrase> changes = [];
        foreach (var (variation, change) in sweep.Variations.Zip(point.Changes))
        {
            if (change == ShapeChanges.None)
            {
                continue;
            }

            Phrase words = $"{change.ToString().ToLowerInvariant()}";
            if (sweep.Variations.Count > 1)
            {
                words = $"{variation.Target}: {words}";
            }

            changes.Add(words);
        }

        return changes.Count == 0 ? null : Phrase.Join("; ", changes);
    }

    private static Phrase CountOfStatuses(Sweep sweep)
    {
        var counts = sweep.Points.CountBy(point => point.Result.Status).OrderBy(count => count.Key);
        var statuses = counts.Select(count => $"{Words.Count(count.Value)} {ResultColumns.Word(count.Key)}");
        return $"{Words.Count(sweep.Points.Count, "point", "points")}: {string.Join(", ", statuses)}.";
    }

    private static Phrase? CountOfShapes(Sweep sweep)
    {
        var plans = sweep.Points.Select(point => point.Result.Plan).OfType<Plan>();
        int shapes = plans.DistinctBy(plan => plan.Summary.ToString()).Count();
        if (shapes == 0)
        {
            return null;
        }

        if (shapes == 1)
        {
            return $"All plans have the same shape.";
        }

        return $"The plans have {Words.Count(shapes)} shapes.";
    }

    /// <summary>For a sweep of one field, the pairs of values between which the shape changes.</summary>
    private static Phrase? WhereShapeChanges(Sweep sweep)
    {
        if (sweep.Variations is not [var variation])
        {
            return null;
        }

        List<string> places = [];
        foreach (var (previous, point) in sweep.Points.Zip(sweep.Points.Skip(1)))
        {
            if (point.Changes[0] != ShapeChanges.None)
            {
                places.Add($"{Shown(previous.Values[0])} and {Shown(point.Values[0])}");
            }
        }

        if (places.Count is 0 or > MostChangesNamed)
        {
            return null;
        }

        return $"The shape changes between {variation.Target} {string.Join("; ", places)}.";
    }
}
