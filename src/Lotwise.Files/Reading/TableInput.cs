using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads a table a row at a time, and leaves out what is no item. Its first rows settle how its numbers are written.</summary>
public static class TableInput
{
    public static Input Read(Table table, Headers headers, char? decimalMark, Action<Diagnostic> warn)
    {
        var columns = new TableColumns(table, headers, warn).Read();
        var rows = Rows(table, headers, columns, warn).GetEnumerator();
        List<Row> preview = [];
        for (
            long size = 0;
            preview.Count < Input.PreviewRows
                && (size < Table.MostRowCharacters || preview.Count < 3)
                && rows.MoveNext();

        )
        {
            preview.Add(rows.Current);
            size += rows.Current.Cells.Sum(cell => cell.Length + 8);
        }

        if (preview.Count > 0 && WithUnitsOf(table.Name, preview[0], columns) is { } withUnits)
        {
            columns = withUnits;
            preview.RemoveAt(0);
        }

        var numbers = preview
            .Where(row => row.Problem is null)
            .SelectMany(row =>
                row.Cells.Where((_, index) => columns[index].Field is NumberField && row.Stored?[index] is null)
            );
        var style = decimalMark is null
            ? NumberStyle.Of(numbers, pointIsUsual: table.Delimiter is ',' or null)
            : new(decimalMark, false);
        columns = Array.ConvertAll(columns, column => column with { Style = style });

        var totals = new TotalRows(table.Name, columns, warn);
        preview = preview.FindAll(totals.IsItem);
        if (preview.Count == 0)
        {
            warn.Say($"{table.Name} has a header but no items.");
        }

        foreach (var doubt in UnitWarnings.Of(table, headers, columns, preview))
        {
            warn.Say($"{table.Name}: {doubt}");
        }

        return new(table.Name, columns, preview, All(), "row") { EstimatedRows = table.EstimatedRows };

        IEnumerable<Row> All()
        {
            using (rows)
            {
                foreach (var row in preview)
                {
                    yield return row;
                }

                while (rows.MoveNext())
                {
                    if (totals.IsItem(rows.Current))
                    {
                        yield return rows.Current;
                    }
                }
            }
        }
    }

    private static IEnumerable<Row> Rows(Table table, Headers headers, Column[] columns, Action<Diagnostic> warn)
    {
        string[] names = table.Header.Cells;
        int named = Array.FindLastIndex(names, name => name != "") + 1,
            numberColumn = Array.FindIndex(columns, column => column.Field is NumberField);
        bool warned = false;
        string? otherHeader = null;
        foreach (var row in table.Records)
        {
            string[] cells = row.Cells;
            int filled = Array.FindLastIndex(cells, cell => cell != "") + 1;
            if (filled == 0 || (filled == 1 && IsNote(cells[0])))
            {
                continue;
            }

            // A header shows in a word where a number belongs. Under one with other columns, the first one would misread every row.
            if (
                cells.ElementAtOrDefault(numberColumn) is [var letter, ..]
                && char.IsLetter(letter)
                && headers.Count(cells) >= 2
            )
            {
                otherHeader = cells.AsSpan(0, filled).SequenceEqual(names.AsSpan(0, named))
                    ? null
                    : $"The header in row {row.Number} differs from the one in row {table.Header.Number}. Give each table a file of its own.";
                continue;
            }

            // In a sheet, each cell has its own address. In text, a separator too many or too few moves the values after it.
            if (
                !warned
                && row.Problem is null
                && (table.Delimiter is null ? filled > names.Length : cells.Length < named && filled > 1)
            )
            {
                warned = true;
                warn.Say(
                    $"{table.Name}, row {row.Number}: the row has {cells.Length} cells and the header {named}. Here and below, "
                        + (
                            table.Delimiter is null
                                ? "cells without a header are left out."
                                : "the cells that are missing at the end count as blank."
                        )
                );
            }

            string? problem = otherHeader
                ?? row.Problem?.Message
                ?? (
                    filled <= names.Length || table.Delimiter is null
                        ? null
                        : $"The row has {filled} cells and the header {names.Length}. Put quotes around any value that contains the separator '{table.Delimiter}'."
                );
            yield return (problem is null ? row : row with { Problem = PlainText.Of(problem) }).Resized(names.Length);
        }
    }

    private static bool IsNote(string cell) =>
        cell is ['#' or '*', ..] or ['`', '`', '`', ..] || cell.Split(':', 2) is ["Source" or "Note" or "Notes", _];

    /// <summary>The columns with the units from a row under the header, or null if that row is not one of units.</summary>
    private static Column[]? WithUnitsOf(string file, Row row, Column[] columns)
    {
        Column[] result = [.. columns];
        (Column Column, string Cell)? unknown = null;
        int units = 0,
            others = 0;
        for (int index = 0; index < columns.Length; index++)
        {
            if (
                columns[index].Field is NumberField field
                && row.Cells[index] is { Length: > 0 } cell
                && cell != columns[index].Name
            )
            {
                if (Unit.Parse(cell, field) is not { } unit)
                {
                    (unknown, others) = (unknown ?? (columns[index], cell), others + 1);
                    continue;
                }

                units += cell.Any(letter => letter is not ('-' or '.')) ? 1 : 0;
                result[index] =
                    unit == default
                        ? columns[index]
                        : columns[index] with
                        {
                            Name = $"{columns[index].Name} ({cell.Trim('(', ')', '[', ']')})",
                            Unit = unit,
                        };
            }
        }

        return unknown is not var (column, text) ? (units > 0 ? result : null)
            : units < Math.Max(2, others) ? null
            : throw new UnreadableException(
                $"{file}, row {row.Number} holds units, but {Words.Quote(text)} is not understood for {column.Field?.Name}. Write it as in 'per month', or convert the column and clear that cell."
            );
    }
}
