using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Collects cells with their types, for a workbook.</summary>
public sealed class TypedCells(List<object?[]> rows) : ICells
{
    private readonly List<object?> cells = [];

    public void Add(string? text) => cells.Add(text);

    public void Add(double? number) => cells.Add(number);

    public void Add(DateTime? moment) => cells.Add(moment);

    public void Echo(Column column, Row row, int index)
    {
        string text = row.Cells[index];
        cells.Add(
            column.Field switch
            {
                TextField => text,
                _ when !column.IsSet && row.Stored?[index] is { } stored => stored,
                NumberField
                    when column.Read(row, index) is { Problem: null, Unit: null } typed
                        && double.IsFinite(typed.Value) => typed.IsPercent
                    ? new StoredValue(typed.Value / 100, "0.0%")
                    : typed.Value,
                null
                    when row.Stored is null
                        && column.Style.Mark != ','
                        && Cell.IsPlainNumber(text, out double number) => number,
                _ => text,
            }
        );
    }

    public void EndRow()
    {
        rows.Add([.. cells]);
        cells.Clear();
    }
}
