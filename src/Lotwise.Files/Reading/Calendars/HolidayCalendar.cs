using Ical.Net;
using Ical.Net.DataTypes;
using Ical.Net.Evaluation;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads holidays from an iCalendar file (RFC 5545), as calendar programs export it.</summary>
internal static class HolidayCalendar
{
    /// <summary>A rule of repeats that finds no day in this many tries is given up. It may never find one.</summary>
    private const int MostTriesPerRepeat = 1000;

    public static bool IsCalendar(string text) =>
        text.AsSpan().TrimStart().StartsWith("BEGIN:VCALENDAR", StringComparison.OrdinalIgnoreCase);

    /// <summary>Every day that an event touches, repeats included, up to a year after the horizon.</summary>
    /// <exception cref="UnreadableException">The file is broken.</exception>
    public static List<DateOnly> Read(string text, string file, DateOnly start, DateOnly until)
    {
        try
        {
            var periods = Periods(text, from: start.AddDays(-1), until.AddYears(1));
            return [.. periods.SelectMany(period => DaysTouched(period, file)).Distinct()];
        }
        catch (Exception error) when (error is not (UnreadableException or OutOfMemoryException))
        {
            // Ical.Net throws all manner of exceptions at a broken file.
            throw new UnreadableException(
                new Diagnostic("invalid-calendar", $"{file} cannot be read as a calendar.")
                    .InFile(file)
                    .WithRemedy($"Export it again, or list its dates in a text file.")
            );
        }
    }

    /// <summary>When the events take place, in order. A repeating event may have no end, so the list is cut.</summary>
    private static IEnumerable<Period> Periods(string text, DateOnly from, DateOnly until)
    {
        var options = new EvaluationOptions { MaxUnmatchedIncrementsLimit = MostTriesPerRepeat };
        var occurrences = Calendar.Load(text)?.GetOccurrences(new CalDateTime(from), options) ?? [];
        return occurrences
            .Select(occurrence => occurrence.Period)
            .TakeWhile(period => period.StartTime.Date <= until)
            .Take(DateRanges.MostDays);
    }

    private static IEnumerable<DateOnly> DaysTouched(Period period, string file)
    {
        var start = period.StartTime.Value;
        var end = (period.EffectiveEndTime ?? period.StartTime).Value;

        // An event that ends at midnight does not touch the day that begins then.
        var lastMoment = end > start ? end.AddTicks(-1) : start;
        return DateRanges.Days(DateOnly.FromDateTime(start), DateOnly.FromDateTime(lastMoment), $"{file}");
    }
}
