namespace Lotwise.Files.Writing.Schedules;

/// <summary>A difference from the previous schedule, with the item that has it.</summary>
public sealed record ItemChange(ScheduledItem Item, ScheduleChange Change);
