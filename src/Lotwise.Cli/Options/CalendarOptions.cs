using System.CommandLine;
using Lotwise.Files.Reading.Calendars;

namespace Lotwise.Cli.Options;

/// <summary>The options that give a schedule its horizon and its working time.</summary>
internal sealed class CalendarOptions(Command command)
{
    private readonly Option<string?> start = command.AddText(
        "--start",
        "DATE",
        "The first day, such as 2027-01-04. The default is today."
    );

    private readonly Option<string?> until = command.AddText(
        "--until",
        "DATE|LENGTH",
        "The last day, or a length such as '6 months'. The default is a year."
    );

    private readonly Option<string?> days = command.AddText(
        "--working-days",
        "DAYS",
        "Such as mon-fri, the default, sun-thu or all."
    );

    private readonly Option<string?> hours = command.AddText(
        "--working-hours",
        "HOURS",
        "Such as 08:00-16:00, the default, 6-14,14-22 or 24."
    );

    private readonly Option<string[]> holidays = command.AddRepeatable(
        "--holidays",
        "DATES|FILE",
        "Dates and ranges, such as 2027-05-01,2027-08-02..2027-08-20, or a file of them. Repeatable."
    );

    public ScheduleOptions Read(Invocation invocation)
    {
        var text = new CalendarText(
            invocation.Get(start),
            invocation.Get(until),
            invocation.Get(days),
            invocation.Get(hours)
        );
        var calendar = text.Read();

        List<DateOnly> closedDays = [];
        foreach (string given in invocation.GetAll(holidays))
        {
            closedDays.AddRange(ReadHolidays(invocation, given, calendar));
        }

        return calendar with
        {
            Holidays = closedDays,
        };
    }

    private static IEnumerable<DateOnly> ReadHolidays(Invocation invocation, string given, ScheduleOptions calendar)
    {
        if (!IsFileName(given))
        {
            return Holidays.FromList(given);
        }

        var file = invocation.InputFiles.Open(given);
        return Holidays.FromFile(file, given, calendar.Start, calendar.LastDay, invocation.Warn);
    }

    /// <summary>Dates may have full stops too, but only a file's extension begins with a letter.</summary>
    private static bool IsFileName(string text)
    {
        string extension = Path.GetExtension(text);
        return File.Exists(text) || (extension.Length > 1 && char.IsLetter(extension[1]));
    }
}
