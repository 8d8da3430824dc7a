namespace Lotwise;

/// <summary>
/// A run, shipment or material order whose day or quantity is not that of the previous schedule.
/// </summary>
/// <param name="Before">The event as it was, or null if it is new.</param>
/// <param name="After">The event as it is, or null if it was dropped.</param>
public sealed record ScheduleChange(ScheduledEvent? Before, ScheduledEvent? After);
