using Lotwise.Files.Writing.Schedules;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>A schedule's horizon and working time as they are typed. Null takes the default.</summary>
public sealed record CalendarText(string? Start, string? Until, string? Days, string? Hours)
{
    /// <summary>The calendar, without holidays. Messages name the options of the command line.</summary>
    public ScheduleOptions Read()
    {
        var calendar = new ScheduleOptions
        {
            Start = Start is null or "today" ? DateOnly.FromDateTime(DateTime.Now) : Dates.Read(Start, "--start"),
        };
        calendar = calendar with
        {
            Until = Until is null ? null : Dates.Until(Until, calendar.Start, "--until"),
            WorkingDays = Days is null ? calendar.WorkingDays : WorkingWeek.Days(Days, "--working-days"),
            Shifts = Hours is null ? calendar.Shifts : WorkingWeek.Hours(Hours, "--working-hours"),
        };
        return calendar.Check() is null
            ? calendar
            : throw new UnreadableException(
                $"--until {Until}, from {EventWords.Day(calendar.Start)}: {calendar.Check()} Choose another day."
            );
    }
}
