using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>The notation for working days and hours, which is shared by what is typed and what is shown.</summary>
public static class WorkingWeek
{
    internal const int DaysInWeek = 7;

    private const char EnDash = '\u2013';

    /// <summary>A sentence such as "The line works Mon Tue Wed, 08:00-16:00, less 2 holidays."</summary>
    public static string Describe(ScheduleOptions calendar)
    {
        int closedDays = calendar.Holidays.Count(day => WouldBeWorked(day, calendar));
        string holidays = closedDays > 0 ? $", less {Words.Count(closedDays, "holiday", "holidays")}" : "";
        int closures = calendar.Calendar.Closures.Count(closure => Touches(closure, calendar));
        if (closures > 0)
        {
            holidays += $"{(closedDays > 0 ? " and" : ", less")} {Words.Count(closures, "closure", "closures")}";
        }

        return $"The line works {DescribeWeek(calendar.Calendar)}{holidays}.";
    }

    /// <summary>The days on which a shift starts.</summary>
    internal static IReadOnlyCollection<DayOfWeek> DaysOf(WorkingCalendar calendar) =>
        calendar.ShiftsByDay.Count == 0 ? calendar.WorkingDays : [.. calendar.ShiftsByDay.Keys];

    /// <summary>Whether a text for days or hours says that there are none.</summary>
    internal static bool MeansNone(string text) =>
        text.Trim().ToLowerInvariant() is "0" or "none" or "closed" or "off" or "never";

    /// <summary>A shift such as "16:00-24:00".</summary>
    internal static string Describe(Shift shift)
    {
        string hours = string.Create(CultureInfo.InvariantCulture, $"{shift.Start:HH:mm}-{shift.End:HH:mm}");
        return hours.Replace("-00:00", "-24:00", StringComparison.Ordinal);
    }

    /// <summary>The entries of a list of days or hours. A range comes out as "first-last", without spaces.</summary>
    internal static string[] SplitRanges(string text) =>
        text.Replace(EnDash, '-')
            .Replace("..", "-", StringComparison.Ordinal)
            .Replace(" to ", "-", StringComparison.Ordinal)
            .Replace(" - ", "-", StringComparison.Ordinal)
            .Replace(" am", "am", StringComparison.OrdinalIgnoreCase)
            .Replace(" pm", "pm", StringComparison.OrdinalIgnoreCase)
            .Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Days with the same hours are named together.</summary>
    private static string DescribeWeek(WorkingCalendar calendar)
    {
        var byHours = DaysOf(calendar).GroupBy(day => string.Join(" and ", calendar.ShiftsOn(day).Select(Describe)));
        return string.Join("; ", byHours.Select(days => $"{Describe([.. days])}, {days.Key}"));
    }

    private static string Describe(IReadOnlyCollection<DayOfWeek> days)
    {
        if (days.Count == DaysInWeek)
        {
            return "every day";
        }

        return string.Join(' ', days.Select(DateTimeFormatInfo.InvariantInfo.GetAbbreviatedDayName));
    }

    private static bool Touches(TimePeriod closure, ScheduleOptions calendar) =>
        closure.End > calendar.Start.ToDateTime(TimeOnly.MinValue)
        && DateOnly.FromDateTime(closure.Start) <= calendar.LastDay;

    private static bool WouldBeWorked(DateOnly day, ScheduleOptions calendar) =>
        day >= calendar.Start && day <= calendar.LastDay && calendar.Calendar.ShiftsOn(day.DayOfWeek).Count > 0;
}
