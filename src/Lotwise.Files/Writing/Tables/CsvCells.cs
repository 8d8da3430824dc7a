using System.Buffers;
using System.Globalization;
using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Writes cells as delimited text, with decimal points and full precision.</summary>
public sealed class CsvCells(TextBuffer output, char delimiter) : ICells
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");

    private bool isFirst = true;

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
        Array.ForEach(columns, column => Add(column.Name));
        EndRow();
    }

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe in front, which reading takes off again.</summary>
    public void Add(string? text) => Quoted(Cell.IsFormula(text) ? "'" + text : text ?? "");

    public void Add(double? number)
    {
        Separate();
        if (number is { } value)
        {
            output.Write(value);
        }
    }

    public void Add(DateTime? moment) =>
        Quoted(moment?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) ?? "");

    public void Echo(Column column, Row row, int index)
    {
        // The output has decimal points, so a number with a comma, or from a table with decimal commas, is written afresh.
        string cell = row.Cells[index];
        if (
            column.Field is NumberField
            && (column.Style.Mark == ',' || row.Stored is not null || cell.Contains(',', StringComparison.Ordinal))
            && column.Read(row, index) is { Problem: null } typed
        )
        {
            Quoted(
                typed.Value.ToString(CultureInfo.InvariantCulture)
                    + (typed.IsPercent ? "%" : "")
                    + (typed.Unit is null ? "" : " " + typed.Unit),
                guard: typed.Unit is not null
            );
        }
        else
        {
            Quoted(
                cell,
                guard: Cell.IsFormula(cell) && (column.Field is TextField || !Cell.IsPlainNumber(cell, out _))
            );
        }
    }

    public void EndRow()
    {
        output.Write('\n');
        isFirst = true;
    }

    /// <summary>Semicolons and tabs are quoted too: a spreadsheet that splits on them could otherwise start a formula mid-cell.</summary>
    private void Quoted(string text, bool guard = false)
    {
        Separate();
        text = guard && Cell.IsFormula(text) ? "'" + text : text;
        output.Write(
            text.AsSpan().ContainsAny(Special) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text
        );
    }

    private void Separate()
    {
        if (!isFirst)
        {
            output.Write(delimiter);
        }

        isFirst = false;
    }
}
