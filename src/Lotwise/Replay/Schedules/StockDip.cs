namespace Lotwise.Replay.Schedules;

/// <summary>A time in which a buyer's stock is below some level. Less than a minute is only rounding.</summary>
/// <param name="Buyer">The buyer's place in the scenario's list.</param>
/// <param name="Start">The minute in which the stock falls below the level.</param>
/// <param name="End">When it is back at the level, or the end of the last day.</param>
/// <param name="Depth">The most units that it lacks.</param>
internal sealed record StockDip(int Buyer, DateTime Start, DateTime End, double Depth);
