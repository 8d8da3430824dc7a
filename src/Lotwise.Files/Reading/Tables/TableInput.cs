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

    /// <summary>Even a blank cell takes memory, so each counts as this many characters more than it has.</summary>
    private const int CellOverhead = 8;

    public static Input Read(Table table, Headers headers, char? decimalMark, Action<Diagnostic> warn)
    {
        var columns = TableColumns.Read(table, headers, warn);
        var rows = new TableRows(table, headers, columns, warn).Read().GetEnumerator();
        var preview = TakePreview(rows);
        if (preview.Count > 0 && UnitRow.Apply(preview[0], columns, table.Name) is { } withUnits)
        {
            columns = withUnits;
            preview.RemoveAt(0);
        }

        columns = ListColumns.WithoutNamesakes(columns, preview, warning => warn(warning.PrefixedWithFile(table.Name)));
        var style = ChooseStyle(table, columns, preview, decimalMark);
        columns = Array.ConvertAll(columns, column => column with { Style = style });

        var totals = new TotalRows(table.Name, columns, warn);
        var firstItems = preview.FindAll(totals.IsItem);
        if (firstItems.Count == 0)
        {
            warn(new Diagnostic("no-items", $"{table.Name} has a header but no items.").InFile(table.Name));
        }

        foreach (var warning in UnitWarnings.Of(table, headers, columns, firstItems))
        {
            warn(warning.PrefixedWithFile(table.Name));
        }

        var allItems = RowStream.Resume(firstItems, rows, keeps: totals.IsItem);
        return new Input(table.Name, columns, firstItems, allItems, "row") { EstimatedRows = table.EstimatedRows };
    }

    private static List<Row> TakePreview(IEnumerator<Row> rows)
    {
        List<Row> preview = [];
        long characters = 0;
        while (preview.Count < Input.PreviewRows && rows.MoveNext())
        {
            preview.Add(rows.Current);
            characters += rows.Current.Cells.Sum(cell => cell.Length + CellOverhead);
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
        bool pointIsUsual = table.IsSheet || table.Delimiter == ',';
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
