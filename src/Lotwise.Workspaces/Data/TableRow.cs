namespace Lotwise.Workspaces.Data;

/// <summary>A row of one of a workspace's tables.</summary>
/// <param name="Id">What tells it from all other rows of the workspace. Rows stand in the order of their ids.</param>
/// <param name="Cells">The text of each cell that is not blank, by its column.</param>
public sealed record TableRow(int Id, IReadOnlyDictionary<string, string> Cells)
{
    /// <summary>The text of a cell, which is empty for a blank.</summary>
    public string this[string column] => Cells.GetValueOrDefault(column, "");

    /// <summary>The same row with other texts in some cells. An empty text clears its cell.</summary>
    public TableRow With(IEnumerable<KeyValuePair<string, string>> texts)
    {
        Dictionary<string, string> cells = new(Cells);
        foreach (var (column, text) in texts)
        {
            if (text == "")
            {
                cells.Remove(column);
            }
            else
            {
                cells[column] = text;
            }
        }

        return new(Id, cells);
    }

    /// <summary>The columns in which another row has another text.</summary>
    public IEnumerable<string> ColumnsThatDiffer(TableRow other) =>
        Cells.Keys.Union(other.Cells.Keys).Where(column => this[column] != other[column]);
}
