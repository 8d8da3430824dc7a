namespace Lotwise.Searches.LineSchedule;

/// <summary>When a shipment leaves and arrives, in calendar time.</summary>
/// <param name="Departure">When it leaves the vendor.</param>
/// <param name="Arrival">When it reaches the buyer.</param>
/// <param name="IsOutsideHours">Whether it leaves while the line is closed.</param>
internal readonly record struct Trip(long Departure, long Arrival, bool IsOutsideHours);
