using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Turns an input's rows into scenarios, or into a message with every problem of the row.</summary>
public sealed class ScenarioReader
{
    private readonly Column[] columns;
    private readonly List<Source> fields = [];
    private readonly int itemColumn;

    public ScenarioReader(Column[] columns)
    {
        this.columns = columns;

        // Holding costs come last: they may be a percentage of a unit cost.
        foreach (bool holding in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (var field in Fields.All)
            {
                if (
                    holding == field is NumberField { Measure: Measure.Holding }
                    && Array.FindIndex(columns, column => column.Field == field) is var index
                    && (index >= 0 || field.Required)
                )
                {
                    fields.Add(new(field, index));
                }
            }
        }

        itemColumn = Array.FindIndex(columns, column => column.Field == Fields.Item);
    }

    public string? Item(Row row) => itemColumn >= 0 && row.Cells[itemColumn] != "" ? row.Cells[itemColumn] : null;

    /// <summary>The scenario, or null if one of the remarks is more than a warning. Most rows have none.</summary>
    public Scenario? Read(Row row, out List<Remark>? remarks)
    {
        if (row.More.Count > 0)
        {
            return new BuyerReader(columns, this).Read(row, out remarks);
        }

        remarks = row.Problem is null ? null : [new(row.Problem)];
        for (int index = 0; index < columns.Length; index++)
        {
            string cell = row.Cells[index];
            Add(ref remarks, null, cell == "" ? null : columns[index].Problem?.Message);
            if (cell.Contains(TextSource.Undecodable, StringComparison.Ordinal))
            {
                Add(
                    ref remarks,
                    columns[index].Field,
                    $"{columns[index].Name} is {Words.Quote(cell)}, which {TextSource.EncodingAdvice}"
                );
            }
        }

        if (remarks is not null)
        {
            return null;
        }

        var scenario = new Scenario();
        foreach (var (field, index) in fields)
        {
            string cell = index < 0 ? "" : row.Cells[index];
            if (cell == "")
            {
                Add(ref remarks, field, field.Required ? field.Missing().Message : null);
                continue;
            }

            string? warning = null,
                why = field is NumberField number
                    ? Amount.Fill(scenario, number, columns[index].Read(row, index), columns[index].Unit, out warning)
                : ((TextField)field).TryFill(scenario, cell) ? null
                : "which is not understood";
            Add(
                ref remarks,
                field,
                why is null
                    ? null
                    : (columns[index].IsSet ? "--set " : "") + field.Refuse(Words.Quote(cell), $"{why}").Message
            );
            Add(ref remarks, field, warning, isWarning: true);
        }

        return remarks is null || remarks.TrueForAll(remark => remark.IsWarning) ? scenario : null;
    }

    /// <summary>The fields that a row gives as a percentage of another.</summary>
    public NumberField[] Shares(Row row) =>
        [
            .. columns
                .Select(
                    (column, index) =>
                        column.Field is NumberField field
                        && field.Basis is not null
                        && row.Cells[index] != ""
                        && column.Read(row, index) is var typed
                        && (
                            typed.IsPercent
                            || column.Unit.IsPercent
                            || Unit.Parse(typed.Unit ?? "", field)?.IsPercent == true
                        )
                            ? field
                            : null
                )
                .OfType<NumberField>(),
        ];

    private static void Add(ref List<Remark>? remarks, Field? field, string? text, bool isWarning = false)
    {
        if (text is not null)
        {
            (remarks ??= []).Add(PlainText.Remark(field, text, isWarning));
        }
    }

    /// <summary>A field, and the column that holds it or -1.</summary>
    private sealed record Source(Field Field, int Column);
}
