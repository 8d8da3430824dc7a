using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;

namespace Lotwise.Web.WorkspaceApp.Screens.Grids;

/// <summary>Some rows of a table. Each column is named once, which makes a forecast several times smaller.</summary>
/// <param name="Names">The columns in which any of the rows has a text.</param>
/// <param name="List">The rows.</param>
internal sealed record GridRows(IReadOnlyList<string> Names, IReadOnlyList<GridRows.Row> List)
{
    public static GridRows Of(Snapshot snapshot, PlantTable table, List<TableRow> rows)
    {
        string[] names = [.. rows.SelectMany(row => row.Cells.Keys).Distinct()];
        bool showsDescriptions = table is PlantTable.Forecast or PlantTable.Firm;
        return new(names, rows.ConvertAll(RowOf));

        Row RowOf(TableRow row)
        {
            string? description = showsDescriptions ? snapshot.Plant.FindItem(row[Columns.Item])?.Description : null;
            return new(row.Id, description, Array.ConvertAll(names, name => row[name]));
        }
    }

    /// <param name="Id">Its id.</param>
    /// <param name="Description">That of its item, in the tables that have no column for it.</param>
    /// <param name="Texts">Its cells, in the order of the names.</param>
    internal sealed record Row(int Id, string? Description, IReadOnlyList<string> Texts);
}
