namespace Lotwise;

/// <summary>A firm or frozen event that a remedy moves to another time.</summary>
/// <param name="Item">The item's place in <see cref="Plant.Items"/>.</param>
/// <param name="Id">
/// The <see cref="ScheduledEvent.Id"/> of the event. It is null only for one that was given without an id and starts
/// after the horizon.
/// </param>
/// <param name="To">
/// The firm event that takes its place, with the same id and source. For a frozen event, it is added to the firm ones.
/// </param>
public sealed record MovedEvent(int Item, string? Id, FirmEvent To);
