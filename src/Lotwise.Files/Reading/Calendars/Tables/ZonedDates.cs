using System.Text.RegularExpressions;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Handles dates that a database or a web service wrote with a zone, such as 2027-03-01T00:00:00Z.</summary>
internal static partial class ZonedDates
{
    /// <summary>At the start or the end of a day the date is what was meant, in whichever zone.</summary>
    public static Row WithoutZonesOfWholeDays(Row row, HolidayHeader header) =>
        row with
        {
            Cells = [.. row.Cells.Select((cell, index) => HoldsDates(header, index) ? WithoutZone(cell) : cell)],
        };

    /// <summary>A table does not say in which zone the plant lies, so any other time cannot be converted.</summary>
    /// <exception cref="UnreadableException">A date of the row has a zone.</exception>
    public static void RequireNone(Row row, HolidayHeader header, Phrase place)
    {
        var dates = row.Cells.Where((_, index) => HoldsDates(header, index));
        if (dates.FirstOrDefault(Zoned().IsMatch) is { } cell)
        {
            throw new UnreadableException(
                new Diagnostic("holiday-with-zone", $"{place}: {Words.Quote(cell)} has a time zone.")
                    .WithValue("value", cell)
                    .WithRemedy($"Write the plant's own time without a zone, or use an iCalendar file.")
            );
        }
    }

    private static bool HoldsDates(HolidayHeader header, int index) =>
        header[index] is HolidayColumn.Date or HolidayColumn.Start or HolidayColumn.End
        || (index == 0 && header.Cells.Length == 0);

    private static string WithoutZone(string cell)
    {
        var match = Zoned().Match(cell);
        string time = match.Groups["time"].Value;
        return time is "00:00" or "23:59" ? $"{match.Groups["date"].Value} {time}" : cell;
    }

    [GeneratedRegex(
        @"^(?<date>[0-9]{4}-[0-9]{2}-[0-9]{2})[T ](?<time>[0-9]{2}:[0-9]{2}):[0-9]{2}(\.[0-9]+)?"
            + " ?(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?)$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Zoned();
}
