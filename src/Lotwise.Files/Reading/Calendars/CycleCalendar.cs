namespace Lotwise.Files.Reading.Calendars;

/// <summary>
/// The calendar of a command that plans cycles and makes no schedule. It needs the working week only for units of
/// working time.
/// </summary>
public static class CycleCalendar
{
    /// <summary>The working week, or null if neither its days nor its hours were typed.</summary>
    /// <exception cref="UnreadableException">They are not understood.</exception>
    public static WorkingCalendar? ReadWeekIfGiven(this CalendarText text) =>
        text is { Days: null, Hours: null } ? null : text.Read().Calendar;
}
