namespace Lotwise.Planning.Schedules;

/// <summary>All that is needed to schedule one line.</summary>
/// <param name="Name">The line's name, if it has one.</param>
/// <param name="Calendar">When it works.</param>
/// <param name="Options">The horizon.</param>
/// <param name="Items">Its items, with their cycles.</param>
internal sealed record LineTask(
    string? Name,
    WorkingCalendar Calendar,
    ScheduleOptions Options,
    IReadOnlyList<LineItem> Items
);
