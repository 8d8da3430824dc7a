using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>A figure of a whole schedule.</summary>
/// <param name="Column">Its column in a table, whose name is also its key in JSON.</param>
/// <param name="Of">Reads it from a schedule.</param>
public sealed record ScheduleColumn(SheetColumn Column, Func<Schedule, double?> Of);
