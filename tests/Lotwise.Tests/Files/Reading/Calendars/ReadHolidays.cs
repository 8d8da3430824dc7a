using System.Globalization;
using System.Text;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Tests.Files;

/// <summary>What a file of holidays closes in a schedule for 2027, and what is said about it.</summary>
internal sealed record ReadHolidays(WorkingCalendar Calendar, List<Diagnostic> Warnings)
{
    public static readonly ScheduleOptions Year = new() { Start = new(2027, 1, 4), Until = new(2027, 12, 31) };

    /// <summary>The days of 2027 and then the closures, such as "03-26 12-24T12:00/12-24T16:00".</summary>
    public string Closed => Describe(Calendar);

    public string Codes => string.Join(' ', Warnings.Select(warning => warning.Code));

    public static ReadHolidays Of(string text, ScheduleOptions? horizon = null) =>
        Of(new MemoryStream(Encoding.UTF8.GetBytes(text)), horizon);

    public static ReadHolidays Of(Stream file, ScheduleOptions? horizon = null)
    {
        List<Diagnostic> warnings = [];
        var closed = Holidays.FromFile(file, "file", horizon ?? Year, warnings.Add);
        return new(ClosedTimes.Apply([closed], horizon ?? Year, warnings.Add).Calendar, warnings);
    }

    /// <summary>A calendar with some content. A bar ends a line, &lt; begins an event, and &gt; ends it.</summary>
    public static string Ics(string content) =>
        $"BEGIN:VCALENDAR|{content}|END:VCALENDAR|"
            .Replace("<", "|BEGIN:VEVENT|", StringComparison.Ordinal)
            .Replace(">", "|END:VEVENT|", StringComparison.Ordinal)
            .Replace("|", "\r\n", StringComparison.Ordinal);

    public static string Describe(WorkingCalendar calendar)
    {
        var culture = CultureInfo.InvariantCulture;
        var days = calendar
            .Holidays.Where(day => day.Year == 2027)
            .Order()
            .Select(day => day.ToString("MM-dd", culture));
        var closures = calendar.Closures.Where(closure => closure.Start.Year == 2027);
        var hours = closures.Select(each => string.Create(culture, $"{each.Start:MM-ddTHH:mm}/{each.End:MM-ddTHH:mm}"));
        return string.Join(' ', days.Concat(hours));
    }
}
