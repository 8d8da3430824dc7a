namespace Lotwise.Replay;

/// <summary>A corner of a stock's curve. Two corners at the same time are a delivery.</summary>
/// <param name="Time">The time since the first cycle began, in the scenario's unit.</param>
/// <param name="Level">The units in stock.</param>
public readonly record struct StockPoint(double Time, double Level);
