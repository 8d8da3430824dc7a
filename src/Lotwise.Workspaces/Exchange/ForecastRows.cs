using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Finds the periods among the columns of a plant's forecast.</summary>
internal static class ForecastRows
{
    /// <summary>The periods that any row has a quantity for, in the order of their days.</summary>
    public static List<PeriodColumn> PeriodsOf(PlantData data)
    {
        var columns = data[PlantTable.Forecast].SelectMany(row => row.Cells.Keys).Distinct();
        var periods = columns.Select(PeriodColumn.Parse).OfType<PeriodColumn>();
        return [.. periods.OrderBy(period => period.From).ThenBy(period => period.To)];
    }
}
