namespace Lotwise.Workspaces.Data;

/// <summary>A row that is added, changed or removed.</summary>
/// <param name="Table">The row's table.</param>
/// <param name="Before">The row as it was, or null if it is added.</param>
/// <param name="After">The row as it is, or null if it is removed.</param>
public sealed record RowChange(PlantTable Table, TableRow? Before, TableRow? After)
{
    /// <summary>The change that undoes this one.</summary>
    public RowChange Reversed() => new(Table, After, Before);
}
