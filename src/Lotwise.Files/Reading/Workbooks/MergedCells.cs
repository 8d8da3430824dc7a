namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// Repeats the value of a cell that is merged downwards in every row that it covers. A sheet holds the value only in
/// the top row. This must see the rows in order.
/// </summary>
internal sealed class MergedCells
{
    private readonly ILookup<int, Merge> mergesByFirstRow;

    /// <summary>The merges that have started, with the value of their top cells.</summary>
    private readonly List<StartedMerge> started = [];

    private MergedCells(ILookup<int, Merge> mergesByFirstRow) => this.mergesByFirstRow = mergesByFirstRow;

    /// <summary>
    /// Verifies a sheet and reads its merges. They stand after the cells, so they take a pass of their own.
    /// </summary>
    public static MergedCells Read(WorkbookArchive archive, SheetEntry sheet)
    {
        // Most sheets have no merges, and a search of the bytes is much faster than parsing them.
        bool hasMerges = archive.VerifyAndSearch(sheet.Part, "mergeCell "u8);
        List<Merge> merges = hasMerges ? ReadMerges(archive, sheet) : [];
        return new MergedCells(merges.ToLookup(merge => merge.FirstRow));
    }

    /// <summary>The next row, with the values of the merged cells that cover it.</summary>
    public Row Fill(Row row)
    {
        int number = row.Number;
        started.RemoveAll(each => each.Merge.LastRow < number);
        foreach (var (merge, cell) in started)
        {
            row = row.Resized(Math.Max(row.Cells.Length, merge.Column + 1));
            row.Cells[merge.Column] = cell.Text;
            row.Stored![merge.Column] = cell.Stored;
        }

        foreach (var merge in mergesByFirstRow[number])
        {
            // Only merges that overlap could be more than the columns. They must not pile up.
            if (merge.Column < row.Cells.Length && started.Count < Table.MostColumns)
            {
                var topCell = new SheetCell(row.Cells[merge.Column], row.Stored?[merge.Column]);
                started.Add(new StartedMerge(merge, topCell));
            }
        }

        return row;
    }

    private static List<Merge> ReadMerges(WorkbookArchive archive, SheetEntry sheet)
    {
        List<Merge> merges = [];
        using var xml = archive.OpenPart(sheet.Part);
        while (xml.Read())
        {
            if (xml.LocalName != "mergeCell" || xml["ref"]?.Split(':') is not [var first, var last])
            {
                continue;
            }

            var top = CellAddress.Parse(first);
            int lastRow = CellAddress.Parse(last).Row;
            if (lastRow > top.Row)
            {
                merges.Add(new Merge(top.Column, top.Row, lastRow));
            }
        }

        return merges;
    }

    /// <summary>The left column of a merged range, from 0, and the rows that it covers.</summary>
    private sealed record Merge(int Column, int FirstRow, int LastRow);

    private sealed record StartedMerge(Merge Merge, SheetCell TopCell);
}
