using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Writes days and times in clean form.</summary>
internal static class CleanTimes
{
    /// <summary>Midnight is written too, since a date alone may mean something else.</summary>
    public static string Of(DateTime time) =>
        time.ToString("yyyy-MM-dd HH:mm", System.Globalization.CultureInfo.InvariantCulture);

    public static string Of(Moment moment) => moment.Time is null ? Dates.Write(moment.Day) : Of(moment.Value);

    /// <summary>Some days as a list for one cell. Those that follow each other make a range.</summary>
    public static string ListOf(IEnumerable<DateOnly> days)
    {
        List<DayRange> ranges = [];
        foreach (var day in days)
        {
            if (ranges.Count > 0 && ranges[^1].Last.DayNumber + 1 == day.DayNumber)
            {
                ranges[^1] = ranges[^1] with { Last = day };
            }
            else
            {
                ranges.Add(new(day, day));
            }
        }

        return string.Join(", ", ranges);
    }

    /// <summary>Some closed times as a list for one cell.</summary>
    public static string ListOf(ClosedTimes closed)
    {
        var wholeDays = closed.Ranges.Keys.Select(range => range.ToString());
        return string.Join(", ", wholeDays.Concat(closed.Closures.Keys.Select(Of)));
    }

    /// <summary>Some stretches of time as a list for one cell.</summary>
    public static string ListOf(IEnumerable<TimePeriod> periods) => string.Join(", ", periods.Select(Of));

    /// <summary>Some closed times as a table of holidays, in the order of their starts.</summary>
    public static CleanTable TableOf(ClosedTimes closed, string name)
    {
        List<CleanRow> rows = [];
        foreach (var (days, title) in closed.Ranges)
        {
            rows.Add(Holiday(Dates.Write(days.First), days.Days == 1 ? "" : Dates.Write(days.Last), title));
        }

        foreach (var (period, title) in closed.Closures)
        {
            rows.Add(Holiday(Of(period.Start), Of(period.End), title));
        }

        return new(name, ["from", "to", "name"], [.. rows.OrderBy(row => row["from"], StringComparer.Ordinal)]);
    }

    private static string Of(TimePeriod period)
    {
        string end = Of(period.End);
        bool isWithinDay = period.Start.Date == period.End.Date;
        return isWithinDay ? $"{Of(period.Start)}-{end.Split(' ')[1]}" : $"{Of(period.Start)}..{end}";
    }

    private static CleanRow Holiday(string from, string to, string name) =>
        CleanRow.Of(
            number: 0,
            new()
            {
                ["from"] = from,
                ["to"] = to,
                ["name"] = name,
            }
        );
}
