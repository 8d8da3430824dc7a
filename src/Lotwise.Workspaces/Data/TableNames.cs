using Lotwise.Model;

namespace Lotwise.Workspaces.Data;

/// <summary>
/// What files, options and the API call the tables. Saved workspaces and exported workbooks hold these words, so they
/// never change.
/// </summary>
public static class TableNames
{
    public static string Word(this PlantTable table) =>
        table switch
        {
            PlantTable.Items => "items",
            PlantTable.Forecast => "forecast",
            PlantTable.Firm => "firm",
            PlantTable.Lines => "lines",
            PlantTable.Holidays => "holidays",
            PlantTable.Settings => "settings",
            PlantTable.Mappings => "mappings",
            _ => throw new ArgumentOutOfRangeException(nameof(table)),
        };

    /// <summary>The name of the table's sheet in a workbook.</summary>
    public static string SheetName(this PlantTable table) => Words.Capital(table.Word());

    /// <summary>The table with a word or the name of a sheet, or null if there is none.</summary>
    public static PlantTable? Find(string? name)
    {
        foreach (var table in Enum.GetValues<PlantTable>())
        {
            if (table.Word().Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return table;
            }
        }

        return null;
    }
}
