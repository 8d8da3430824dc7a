namespace Lotwise;

/// <summary>A corner of a stock's curve. Two corners at the same time are an arrival or a departure.</summary>
/// <param name="Time">The local time.</param>
/// <param name="Level">The units in stock.</param>
public readonly record struct DatedStock(DateTime Time, double Level);
