using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Collects cells with their types, for a workbook.</summary>
/// <param name="rows">The list that takes each finished row.</param>
public sealed class TypedCells(List<object?[]> rows) : ICells
{
    private readonly List<object?> cells = [];

    public void Add(string? text) => cells.Add(text);

    public void Add(double? number) => cells.Add(number);

    public void AddNumbers(ReadOnlySpan<double?> numbers)
    {
        foreach (double? number in numbers)
        {
            Add(number);
        }
    }

    public void Add(DateTime? moment) => cells.Add(moment);

    public void Echo(Column[] columns, Row row)
    {
        for (int index = 0; index < columns.Length; index++)
        {
            cells.Add(ValueOf(columns[index], row, index));
        }
    }

    public void EndRow()
    {
        rows.Add([.. cells]);
        cells.Clear();
    }

    /// <summary>A cell of the input as a number where nothing is lost by that, and otherwise as its text.</summary>
    private static object ValueOf(Column column, Row row, int index)
    {
        string text = row.Cells[index];
        if (column.Field is not (null or NumberField))
        {
            return text;
        }

        if (!column.IsSet && row.Stored?[index] is { } stored)
        {
            return stored;
        }

        if (column.Field is NumberField)
        {
            return NumberOfField(column, row, index) ?? text;
        }

        // The column is only handed on. Text in a workbook was meant as text, and among decimal commas a point is
        // unclear.
        bool mayBeNumber = column.Field is null && row.Stored is null && column.Style.Mark != ',';
        if (mayBeNumber && Cell.IsPlainNumber(text, out double number))
        {
            return number;
        }

        return text;
    }

    /// <summary>A field's value as a number or a percentage, or null if it has a unit or cannot be read.</summary>
    private static object? NumberOfField(Column column, Row row, int index)
    {
        if (column.Read(row, index) is not { Problem: null, Unit: null } typed || !double.IsFinite(typed.Value))
        {
            return null;
        }

        if (typed.IsPercent)
        {
            return new StoredValue(typed.Value / 100, NumberFormats.Share);
        }

        return typed.Value;
    }
}
