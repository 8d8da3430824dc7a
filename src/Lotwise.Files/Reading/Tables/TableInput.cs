using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads a table a row at a time, and leaves out what is no item. Only its first rows are held in memory. They settle
/// its units, and how its numbers are written.
/// </summary>
internal static class TableInput
{
    /// <summary>However long they are, so many rows are read ahead: one of units, and two items.</summary>
    private const int FewestPreviewRows = 3;

    public static Input Read(Table table, Headers headers, char? decimalMark, Action<Diagnostic> warn)
    {
        var columns = TableColumns.Read(table, headers, warn);
        var rows = new TableRows(table, headers, columns, warn).Read().GetEnumerator();
        var preview = TakePreview(rows);
        foreach (var warning in table.Warnings)
        {
            warn(warning);
        }

        if (table.Units is { } units)
        {
            columns = UnitRow.ApplyStated(units, columns, table.Name);
        }
        else if (preview.Count > 0 && UnitRow.Apply(preview[0], columns, table.Name) is { } withUnits)
        {
            columns = withUnits;
            preview.RemoveAt(0);
        }

        columns = ListColumns.WithoutNamesakes(columns, preview, warning => warn(warning.PrefixedWithFile(table.Name)));
        var style = ChooseStyle(table, columns, preview, decimalMark);
        columns = Array.ConvertAll(columns, column => column with { Style = style });

        var totals = new TotalRows(table.Name, columns, warn);
        var heldItems = GroupRows.Remove(preview, rows, table, columns, warn).FindAll(totals.IsItem);
        var firstItems = heldItems[..Math.Min(heldItems.Count, Input.PreviewRows)];
        if (firstItems.Count == 0)
        {
            warn(new Diagnostic("no-items", $"{table.Name} has a header but no items.").InFile(table.Name));
        }

        foreach (var warning in UnitWarnings.Of(table, headers, columns, firstItems))
        {
            warn(warning.PrefixedWithFile(table.Name));
        }

        var allItems = RowStream.Resume(heldItems, rows, keeps: totals.IsItem);
        return new Input(table.Name, columns, firstItems, allItems, table.RowWord)
        {
            EstimatedRows = table.EstimatedRows,
        };
    }

    private static List<Row> TakePreview(IEnumerator<Row> rows)
    {
        List<Row> preview = [];
        long characters = 0;
        while (preview.Count < Input.PreviewRows && rows.MoveNext())
        {
            preview.Add(rows.Current);
            characters += HeldRows.SizeOf(rows.Current);
            if (characters >= Table.MostRowCharacters && preview.Count >= FewestPreviewRows)
            {
                break;
            }
        }

        return preview;
    }

    private static NumberStyle ChooseStyle(Table table, Column[] columns, List<Row> preview, char? decimalMark)
    {
        if (decimalMark is not null)
        {
            return new NumberStyle(decimalMark, PointIsUsual: false);
        }

        // Where the decimal mark is a comma, spreadsheets separate cells with something else.
        bool pointIsUsual = table.Delimiter == ',';
        return NumberStyle.Of(NumbersAsText(preview, columns), pointIsUsual);
    }

    /// <summary>The cells that show how numbers are written. Those that a workbook holds as numbers do not.</summary>
    private static IEnumerable<string> NumbersAsText(List<Row> rows, Column[] columns)
    {
        foreach (var row in rows.Where(row => row.Problem is null))
        {
            for (int index = 0; index < columns.Length; index++)
            {
                if (columns[index].Field is NumberField && row.Stored?[index] is null)
                {
                    yield return row.Cells[index];
                }
            }
        }
    }
}
