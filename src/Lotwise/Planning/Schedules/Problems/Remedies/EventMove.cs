namespace Lotwise.Planning.Schedules;

/// <summary>The move of a firm event.</summary>
/// <param name="From">The event as it was scheduled. It tells which one is meant if that was given no id.</param>
/// <param name="Moved">The move as a caller gets it.</param>
internal sealed record EventMove(ScheduledEvent From, MovedEvent Moved);
