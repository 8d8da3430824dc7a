namespace Lotwise.Searches.LineSchedule;

/// <summary>A stretch of calendar time, in minutes from the start of the schedule.</summary>
internal readonly record struct MinuteRange(long Start, long End);
