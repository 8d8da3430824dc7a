namespace Lotwise.Workspaces.Data;

/// <summary>A row that is added, changed or removed.</summary>
/// <param name="Table">The row's table.</param>
/// <param name="Before">The row as it was, or null if it is added.</param>
/// <param name="After">The row as it is, or null if it is removed.</param>
public sealed record RowChange(PlantTable Table, TableRow? Before, TableRow? After)
{
    /// <summary>Whether the row is any different after it.</summary>
    public bool HasEffect
    {
        get
        {
            if (Before is null || After is null)
            {
                return Before != After;
            }

            return !ReferenceEquals(Before, After) && Before.ColumnsThatDiffer(After).Any();
        }
    }

    /// <summary>The change that undoes this one.</summary>
    public RowChange Reversed() => new(Table, After, Before);
}
