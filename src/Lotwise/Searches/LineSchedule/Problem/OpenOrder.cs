namespace Lotwise.Searches.LineSchedule;

/// <summary>A firm order of material.</summary>
/// <param name="Arrival">The worked time from which the line can use it.</param>
/// <param name="Quantity">The units of material.</param>
internal readonly record struct OpenOrder(long Arrival, double Quantity);
