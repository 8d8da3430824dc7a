using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Web.WorkspaceApp.Items;

/// <summary>The demand or the returns that are expected of a buyer. <c>item-charts.js</c> has the same type.</summary>
/// <param name="Buyer">Null if the forecast names none.</param>
/// <param name="IsOfReturns">Whether it counts returns, and not demand.</param>
/// <param name="Periods">Its periods, in order of time.</param>
internal sealed record ForecastView(string? Buyer, bool IsOfReturns, IReadOnlyList<ForecastView.Period> Periods)
{
    public static List<ForecastView> Of(ItemInput item, LineReading line)
    {
        List<ForecastView> forecasts = [];
        var named = item.Rows.Select(row => row[Columns.Buyer]).Where(name => name != "");
        foreach (string? buyer in named.Distinct().Append(null))
        {
            var periods = line.Forecasts?.Invoke(item.Name, buyer) ?? [];
            forecasts.Add(new(buyer, IsOfReturns: false, PeriodsWith(periods, period => period.Demand)));
            forecasts.Add(new(buyer, IsOfReturns: true, PeriodsWith(periods, period => period.Returns)));
        }

        return forecasts.FindAll(forecast => forecast.Periods.Count > 0);
    }

    private static Period[] PeriodsWith(IEnumerable<ForecastPeriod> periods, Func<ForecastPeriod, double?> quantityOf)
    {
        var given = periods.Where(period => quantityOf(period) is not null).OrderBy(period => period.From);
        return [.. given.Select(period => new Period(period.From, period.To, quantityOf(period) ?? 0))];
    }

    internal sealed record Period(DateOnly From, DateOnly To, double Quantity);
}
