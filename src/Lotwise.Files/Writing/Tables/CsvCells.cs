using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Writes cells as delimited text, with decimal points and full precision.</summary>
public sealed class CsvCells(TextBuffer output, char delimiter) : ICells
{
    /// <summary>
    /// A text with one of these is put in quotes. All three delimiters are among them, whichever is in use: a
    /// spreadsheet that splits on another could otherwise start a formula in the middle of a cell.
    /// </summary>
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private bool isFirstInRow = true;

    /// <summary>Writes a whole table, with its header.</summary>
    public void Write(Sheet sheet)
    {
        Header(sheet.Columns);
        foreach (object?[] row in sheet.Rows)
        {
            this.AddRow(row, width: 0);
        }
    }

    public void Header(SheetColumn[] columns)
    {
        foreach (var column in columns)
        {
            Add(column.Name);
        }

        EndRow();
    }

    /// <summary>
    /// Text that a spreadsheet would run as a formula gets an apostrophe in front, which reading takes off again.
    /// </summary>
    public void Add(string? text) => AddAsItIs(Cell.IsFormula(text) ? "'" + text : text);

    public void Add(double? number)
    {
        StartCell();
        if (number is { } value)
        {
            output.Write(value);
        }
    }

    public void Add(DateTime? moment) => AddAsItIs(moment?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture));

    public void Echo(Column column, Row row, int index)
    {
        string cell = row.Cells[index];
        if (MayLackDecimalPoint(column, row, cell) && TryAddAfresh(column, row, index))
        {
            return;
        }

        // A negative number starts as a formula does, but needs no apostrophe.
        bool needsApostrophe =
            Cell.IsFormula(cell) && (column.Field is not (null or NumberField) || !Cell.IsPlainNumber(cell, out _));
        if (needsApostrophe)
        {
            Add(cell);
        }
        else
        {
            AddAsItIs(cell);
        }
    }

    public void EndRow()
    {
        output.Write('\n');
        isFirstInRow = true;
    }

    /// <summary>
    /// Whether a cell is a number that has a comma, or comes from a workbook or a table with decimal commas.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayLackDecimalPoint(Column column, Row row, string cell) =>
        column.Field is NumberField && (column.Style.Mark == ',' || row.Stored is not null || cell.Contains(','));

    /// <summary>
    /// Adds a number of the input with a decimal point, as all the output has, unless it cannot be read.
    /// </summary>
    private bool TryAddAfresh(Column column, Row row, int index)
    {
        if (column.Read(row, index) is not { Problem: null } typed)
        {
            return false;
        }

        string number = Words.Shortest(typed.Value) + (typed.IsPercent ? "%" : "");
        if (typed.Unit is null)
        {
            AddAsItIs(number);
        }
        else
        {
            // With its unit it is a text, whose minus sign would start a formula.
            Add($"{number} {typed.Unit}");
        }

        return true;
    }

    private void AddAsItIs(string? text)
    {
        StartCell();
        if (string.IsNullOrEmpty(text) || output.TryWriteSimple(text))
        {
            return;
        }

        if (!text.AsSpan().ContainsAny(NeedQuotes))
        {
            output.Write(text);
            return;
        }

        output.Write('"');
        output.Write(text.Replace("\"", "\"\"", StringComparison.Ordinal));
        output.Write('"');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StartCell()
    {
        if (!isFirstInRow)
        {
            output.Write(delimiter);
        }

        isFirstInRow = false;
    }
}
