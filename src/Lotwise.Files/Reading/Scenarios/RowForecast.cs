namespace Lotwise.Files.Reading;

/// <summary>The forecasts that one row is read with.</summary>
/// <param name="Own">The periods that the row's scenario gets, which stand in for a blank demand.</param>
/// <param name="OfReturns">The periods with all returns of the item, which stand in for blank returns.</param>
internal sealed record RowForecast(IReadOnlyList<ForecastPeriod>? Own, IReadOnlyList<ForecastPeriod>? OfReturns);
