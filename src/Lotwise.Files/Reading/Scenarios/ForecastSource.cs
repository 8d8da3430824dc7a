namespace Lotwise.Files.Reading;

/// <summary>
/// Gives periods of a forecast that stand outside an item's own rows. Several threads may ask at once.
/// </summary>
/// <param name="item">The item's name, or null if it has none.</param>
/// <param name="buyer">A buyer's name for that buyer's periods, or null for the periods that name no buyer.</param>
/// <returns>The periods, or null if there are none.</returns>
public delegate IReadOnlyList<ForecastPeriod>? ForecastSource(string? item, string? buyer);
