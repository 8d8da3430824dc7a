namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// Repeats the value of a cell that is merged downwards in every row that it covers. A sheet holds the value only in
/// the top row. This must see the rows in order.
/// </summary>
internal sealed class MergedCells
{
    private readonly Dictionary<int, List<Merge>> mergesByFirstRow = [];

    /// <summary>The merges that have started, with the value of their top cells.</summary>
    private readonly List<StartedMerge> started = [];

    /// <summary>Notes a merged range by its left column, from 0, and the rows that it covers.</summary>
    public void Add(int column, int firstRow, int lastRow)
    {
        if (lastRow > firstRow && column >= 0)
        {
            mergesByFirstRow.TryAdd(firstRow, []);
            mergesByFirstRow[firstRow].Add(new Merge(column, lastRow));
        }
    }

    /// <summary>The next row, with the values of the merged cells that cover it.</summary>
    public Row Fill(Row row) => started.Count == 0 && mergesByFirstRow.Count == 0 ? row : FillAndStart(row);

    private Row FillAndStart(Row row)
    {
        int number = row.Number;
        started.RemoveAll(each => each.Merge.LastRow < number);
        if (started.Count > 0)
        {
            row = row.Resized(Math.Max(row.Cells.Length, started.Max(each => each.Merge.Column) + 1));
        }

        foreach (var (merge, cell) in started)
        {
            row.Cells[merge.Column] = cell.Text;
            row.Stored![merge.Column] = cell.Stored;
        }

        mergesByFirstRow.Remove(number, out var starting);
        foreach (var merge in starting ?? [])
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

    private sealed record Merge(int Column, int LastRow);

    private sealed record StartedMerge(Merge Merge, SheetCell TopCell);
}
