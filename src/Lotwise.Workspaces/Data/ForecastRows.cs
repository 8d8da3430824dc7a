namespace Lotwise.Workspaces.Data;

/// <summary>Tells what the rows and the columns of a plant's forecast hold.</summary>
internal static class ForecastRows
{
    /// <summary>Whether a row's cells are returns, and not demand.</summary>
    public static bool HoldReturns(IReadOnlyDictionary<string, string> cells) =>
        cells.GetValueOrDefault(Columns.Kind, "").StartsWith("return", StringComparison.OrdinalIgnoreCase);

    public static bool IsPeriod(string column) => PeriodColumn.Parse(column) is not null;

    /// <summary>The periods that any row has a quantity for, in the order of their days.</summary>
    public static List<PeriodColumn> PeriodsOf(PlantData data)
    {
        var columns = data[PlantTable.Forecast].SelectMany(row => row.Cells.Keys).Distinct();
        var periods = columns.Select(PeriodColumn.Parse).OfType<PeriodColumn>();
        return [.. periods.OrderBy(period => period.From).ThenBy(period => period.To)];
    }
}
