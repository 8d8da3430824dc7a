using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Fits the records of a table to its header. It skips blank rows, notes and repeated headers, and marks the rows whose
/// values may stand under the wrong header.
/// </summary>
internal sealed class TableRows(Table table, Headers headers, Column[] columns, Action<Diagnostic> warn)
{
    /// <summary>A row further down is a header if it names this many fields.</summary>
    private const int FieldsOfLaterHeader = 2;

    private readonly string[] names = table.Header.Cells;
    private readonly int headerWidth = table.Header.FilledWidth();
    private readonly int firstNumberColumn = Array.FindIndex(columns, column => column.Field is NumberField);

    /// <summary>Set while the latest header differs from the first, which would misread every row under it.</summary>
    private Diagnostic? otherHeader;

    private bool hasWarnedOfWidth;

    /// <summary>The rows that hold values, each with as many cells as the header.</summary>
    public IEnumerable<Row> Read()
    {
        var otherLines = new OtherLines(table, warn);
        foreach (var row in table.Records)
        {
            int width = row.FilledWidth();
            if (otherLines.Skips(row, width))
            {
                continue;
            }

            if (IsHeader(row))
            {
                bool repeatsFirst = row.Cells.AsSpan(0, width).SequenceEqual(names.AsSpan(0, headerWidth));
                otherHeader = repeatsFirst ? null : DifferentHeader(row);
                continue;
            }

            WarnOnceOfWidth(row, width);
            yield return WithAnyProblem(row, width).Resized(names.Length);
        }

        otherLines.Report();
    }

    /// <summary>A header shows in a word where a number belongs. Only then are its fields counted.</summary>
    private bool IsHeader(Row row)
    {
        if (firstNumberColumn < 0 || firstNumberColumn >= row.Cells.Length)
        {
            return false;
        }

        string cell = row.Cells[firstNumberColumn];
        return cell != "" && char.IsLetter(cell[0]) && headers.Count(row.Cells) >= FieldsOfLaterHeader;
    }

    /// <summary>
    /// In a sheet each cell has its own address, so a cell too many is only left out. In text, a separator too few may
    /// have moved the values after it.
    /// </summary>
    private void WarnOnceOfWidth(Row row, int width)
    {
        if (hasWarnedOfWidth || row.Problem is not null || table.Delimiter == AlignedRecords.Delimiter)
        {
            return;
        }

        if (table.IsSheet && width > names.Length)
        {
            WarnOfWidth(row, "cells-without-header", "cells without a header are left out");
        }
        else if (!table.IsSheet && row.Cells.Length < headerWidth && width > 1)
        {
            WarnOfWidth(row, "too-few-cells", "the cells that are missing at the end count as blank");
        }
    }

    private void WarnOfWidth(Row row, string code, string consequence)
    {
        hasWarnedOfWidth = true;
        int cells = row.Cells.Length;
        Phrase problem = $"the row has {cells} cells and the header {headerWidth}. Here and below, {consequence}.";
        warn(new Diagnostic(code, problem).PrefixedWithRow(table.Name, row.Number).WithValue("value", cells));
    }

    private Row WithAnyProblem(Row row, int width)
    {
        var problem = otherHeader ?? row.Problem;

        // In text, a separator too many has moved the values after it.
        if (problem is null && width > names.Length && table.Delimiter is { } delimiter)
        {
            problem = TooManyCells(width, delimiter);
        }

        if (problem is null)
        {
            return row;
        }

        return row with
        {
            Problem = problem.InRow(table.Name, row.Number),
        };
    }

    private Diagnostic DifferentHeader(Row header)
    {
        Phrase problem = $"The header in row {header.Number} differs from the one in row {table.Header.Number}.";
        return new Diagnostic("different-header", problem)
            .WithValue("header_row", header.Number)
            .WithRemedy($"Give each table a file of its own.");
    }

    private Diagnostic TooManyCells(int width, char delimiter) =>
        new Diagnostic("too-many-cells", $"The row has {width} cells and the header {names.Length}.")
            .WithValue("value", width)
            .WithRemedy($"Put quotes around any value that contains the separator '{delimiter.ToString()}'.");
}
