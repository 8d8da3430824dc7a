using Lotwise.Model;

namespace Lotwise.Workspaces.Data;

/// <summary>What a planner calls the tables, columns and cells of a workspace.</summary>
public static class CellNames
{
    private const int LongestName = 40;

    public static string TitleOf(PlantTable table) =>
        table switch
        {
            PlantTable.Firm => "Open orders",
            PlantTable.Mappings => "Column mappings",
            _ => table.SheetName(),
        };

    /// <summary>A table within a sentence, such as "the open orders".</summary>
    public static string Of(PlantTable table) => $"the {TitleOf(table).ToLowerInvariant()}";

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
