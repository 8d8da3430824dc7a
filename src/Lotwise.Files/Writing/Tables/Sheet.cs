using System.Globalization;
using Lotwise.Files.Reading;

namespace Lotwise.Files.Writing.Tables;

/// <summary>How a workbook shows a column. Its cells keep all their digits.</summary>
public enum Look
{
    Text,
    Number,
    Count,
    Quantity,
    Time,
    Money,
    Share,
    Date,
}

/// <param name="Name">The header.</param>
/// <param name="Look">How its cells are shown.</param>
/// <param name="Width">Its width in letters, if its header does not tell.</param>
public sealed record SheetColumn(string Name, Look Look = Look.Text, int Width = 0)
{
    /// <summary>What to enter, shown as a cell of the column is selected.</summary>
    public string? Prompt { get; init; }

    /// <summary>The words to choose from, if any.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    public bool IsRequired { get; init; }
}

/// <summary>A table that is written in one go. A cell is a text, a number, a date, a <see cref="StoredValue"/> or null.</summary>
public sealed record Sheet(string Name, SheetColumn[] Columns, IEnumerable<object?[]> Rows);

/// <summary>Takes the cells of a table, row by row.</summary>
public interface ICells
{
    void Add(string? text);

    void Add(double? number);

    void Add(DateTime? moment);

    /// <summary>A cell of the input, as it was typed.</summary>
    void Echo(Column column, Row row, int index);

    void EndRow();
}

public static class Cells
{
    /// <summary>A number, a text or null. A number that is not finite is a blank.</summary>
    public static void AddValue(this ICells cells, object? value)
    {
        if (value is double or int or long)
        {
            cells.Add(
                Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && double.IsFinite(number)
                    ? number
                    : null
            );
        }
        else
        {
            cells.Add(value?.ToString());
        }
    }

    /// <summary>A row that is shorter than its table is filled up with blanks.</summary>
    public static void AddRow(this ICells cells, object?[] row, int width)
    {
        for (int index = 0; index < Math.Max(row.Length, width); index++)
        {
            cells.AddValue(index < row.Length ? row[index] : null);
        }

        cells.EndRow();
    }
}

/// <summary>A table that grows by some rows for each item.</summary>
public interface IOutcomeTable
{
    string Name { get; }

    SheetColumn[] Columns { get; }

    void Write(ICells cells, in Outcome outcome);
}
