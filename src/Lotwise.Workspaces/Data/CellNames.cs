using Lotwise.Model;

namespace Lotwise.Workspaces.Data;

/// <summary>What a planner calls the tables, columns and cells of a workspace.</summary>
public static class CellNames
{
    private const int LongestName = 40;

    public static string Of(PlantTable table) =>
        table switch
        {
            PlantTable.Items => "the items",
            PlantTable.Forecast => "the forecast",
            PlantTable.Firm => "the open orders",
            PlantTable.Lines => "the lines",
            PlantTable.Holidays => "the holidays",
            PlantTable.Settings => "the settings",
            _ => "the column mappings",
        };

    public static string Of(PlantTable table, string column)
    {
        if (table == PlantTable.Items && Columns.FieldOf(column) is { } field)
        {
            return field.Label;
        }

        return PeriodColumn.Parse(column) is null ? Words.Capital(column.Replace('_', ' ')) : "Forecast";
    }

    /// <summary>Such as "Setup cost of SM-12".</summary>
    public static string Of(PlantTable table, TableRow row, string column)
    {
        string owner = row[table == PlantTable.Lines ? Columns.Line : Columns.Item];
        if (owner == "")
        {
            return $"{Of(table, column)} in {Of(table)}";
        }

        return $"{Of(table, column)} of {Words.Cut(owner, LongestName)}";
    }
}
