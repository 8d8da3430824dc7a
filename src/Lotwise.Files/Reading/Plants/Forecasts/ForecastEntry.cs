namespace Lotwise.Files.Reading.Plants;

/// <summary>One quantity of a forecast.</summary>
/// <param name="Days">Its period.</param>
/// <param name="Quantity">The units in the whole period.</param>
/// <param name="Row">The row that gives it.</param>
internal readonly record struct ForecastEntry(DayRange Days, double Quantity, Row Row);
