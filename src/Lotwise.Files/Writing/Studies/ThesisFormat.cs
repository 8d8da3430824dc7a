using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>Writes the thesis's rows and claims beside their recomputed figures: as sheets, JSON or text.</summary>
public sealed class ThesisFormat(IReadOnlyList<ReproducedRow> rows, IReadOnlyList<ReproducedClaim> claims)
{
    private static readonly SheetColumn[] RowColumns =
    [
        new("table"),
        new("item", Width: 16),
        new("verdict", Width: 24),
        new("printed_cost", Look.Money),
        new("printed_plan_cost", Look.Money),
        new("optimal_cost", Look.Money),
        new("status"),
        new("printed_sequence"),
        new("optimal_sequence"),
        new("optimal_plan", Width: 32),
        new("printed_cycle_time", Look.Time),
        new("printed_plan_cycle_time", Look.Time),
        new("optimal_cycle_time", Look.Time),
        new("counterpart_cost", Look.Money),
        new("counterpart_excess", Look.Share),
        new("message", Width: 40),
    ];

    private static readonly SheetColumn[] ClaimColumns =
    [
        new("claim", Width: 48),
        new("claimed", Look.Share),
        new("from_printed_rows", Look.Share),
        new("recomputed", Look.Share),
        new("verdict", Width: 16),
    ];

    /// <summary>The sheet of all rows. Their inputs come last.</summary>
    public Sheet Rows => new("Rows", [.. RowColumns, .. GivenInputs.Select(InputColumn)], rows.Select(RowCells));

    /// <summary>The sheet of the headline claims.</summary>
    public Sheet Claims => new("Claims", ClaimColumns, claims.Select(ClaimCells));

    /// <summary>The inputs that at least one row has a value for.</summary>
    private Field[] GivenInputs =>
        field ??= Array.FindAll(ThesisWords.Inputs, input => rows.Any(row => input.Text(row.Scenario) is not null));

    /// <summary>Writes one object, with a list for each sheet.</summary>
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        foreach (var sheet in new[] { Claims, Rows })
        {
            json.WriteList(sheet.Name.ToLowerInvariant(), sheet.Rows, row => json.WriteRow(sheet.Columns, row));
        }

        json.WriteEndObject();
    }

    /// <summary>Writes each table, and then the summary.</summary>
    public void WriteText(TextBuffer output)
    {
        output.Line("Alkhatib (2016), recomputed. 'Its plan' is what the printed plan costs under the model.");
        foreach (var table in rows.GroupBy(row => row.Table))
        {
            new ThesisTable([.. table]).Write(output);
        }

        output.Line();
        WriteSummary(output);
    }

    /// <summary>Writes the verdicts on each subject, and the headline claims.</summary>
    public void WriteSummary(TextBuffer output) => ThesisSummary.Write(output, rows, claims);

    private static SheetColumn InputColumn(Field input) =>
        new(input.Name, input is NumberField ? Look.Number : Look.Text);

    private static object? InputCell(Field input, Scenario scenario) =>
        input is NumberField number ? number.Get(scenario) : input.Text(scenario);

    private static object?[] ClaimCells(ReproducedClaim claim) =>
        [claim.Subject, claim.Claimed, claim.FromPrinted, claim.Recomputed, ThesisWords.Verdict(claim)];

    private object?[] RowCells(ReproducedRow row) =>
        [
            row.Table,
            row.Scenario.Item,
            ThesisWords.Verdict(row),
            row.PrintedCost,
            row.PrintedPlan?.Cost,
            row.Optimum.TotalCost,
            ResultColumns.Word(row.Optimum.Status),
            row.PrintedSequence,
            row.Optimum.Sequence,
            row.Optimum.Plan?.Summary.ToString(),
            row.PrintedCycleTime,
            row.PrintedPlan?.CycleTime,
            row.Optimum.CycleTime,
            row.Counterpart?.TotalCost,
            row.CounterpartExcess,
            row.PrintedPlan?.Message,
            .. GivenInputs.Select(input => InputCell(input, row.Scenario)),
        ];
}
