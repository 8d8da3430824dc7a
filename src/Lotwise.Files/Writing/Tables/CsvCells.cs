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
    public void Add(string? text) => AddAsItIs(AsText(text));

    public void Add(double? number)
    {
        StartCell();
        if (number is { } value)
        {
            output.Write(value);
        }
    }

    public void AddNumbers(ReadOnlySpan<double?> numbers)
    {
        if (!numbers.IsEmpty)
        {
            StartCell();
            output.WriteJoined(numbers, delimiter);
        }
    }

    public void Add(DateTime? moment) => AddAsItIs(moment?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture));

    public void Echo(Column[] columns, Row row)
    {
        for (int index = 0; index < columns.Length; index++)
        {
            StartCell();

            // Most cells are simple texts from a table with decimal points, which are copied as they are.
            string cell = row.Cells[index];
            bool mayBeCopied = !HasOtherNumberStyle(columns[index], row) && !Cell.IsFormula(cell);
            if (!mayBeCopied || !output.TryWriteSimple(cell))
            {
                WriteText(TextToEcho(columns[index], row, index));
            }
        }
    }

    public void EndRow()
    {
        output.Write('\n');
        isFirstInRow = true;
    }

    private static string? AsText(string? text) => Cell.IsFormula(text) ? "'" + text : text;

    /// <summary>Whether a row comes from a workbook, or from a table with decimal commas.</summary>
    private static bool HasOtherNumberStyle(Column column, Row row) =>
        column.Style.Mark == ',' || row.Stored is not null;

    private static string? TextToEcho(Column column, Row row, int index)
    {
        string cell = row.Cells[index];
        bool mayLackDecimalPoint = HasOtherNumberStyle(column, row) || cell.Contains(',');
        if (mayLackDecimalPoint && column.Field is NumberField && column.Read(row, index) is { Problem: null } typed)
        {
            return WithDecimalPoint(typed);
        }

        // A negative number starts as a formula does, but needs no apostrophe.
        bool mayBeNumber = column.Field is null or NumberField;
        bool isNegativeNumber = mayBeNumber && Cell.IsFormula(cell) && Cell.IsPlainNumber(cell, out _);
        return isNegativeNumber ? cell : AsText(cell);
    }

    /// <summary>A number of the input with a decimal point, as all the output has.</summary>
    private static string? WithDecimalPoint(Typed typed)
    {
        string number = Words.Shortest(typed.Value) + (typed.IsPercent ? "%" : "");

        // With its unit it is a text, whose minus sign would start a formula.
        return typed.Unit is null ? number : AsText($"{number} {typed.Unit}");
    }

    private void AddAsItIs(string? text)
    {
        StartCell();
        WriteText(text);
    }

    private void WriteText(string? text)
    {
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
