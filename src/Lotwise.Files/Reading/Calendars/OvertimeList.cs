using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads a list of overtime. It is written like a list of holidays, but each entry needs its hours.</summary>
/// <param name="place">What a message starts with.</param>
/// <param name="texts">Reads the dates and times of an entry.</param>
internal sealed class OvertimeList(Phrase place, HolidayText texts)
{
    /// <summary>That is one on every day for more than 50 years.</summary>
    private const int MostPeriods = 20_000;

    /// <exception cref="UnreadableException">An entry is not understood, or there are too many.</exception>
    public List<TimePeriod> Read(string text)
    {
        List<TimePeriod> periods = [];
        foreach (string entry in Holidays.Entries(text))
        {
            periods.AddRange(PeriodsOf(entry));
            if (periods.Count > MostPeriods)
            {
                throw TooMany();
            }
        }

        return periods;
    }

    private List<TimePeriod> PeriodsOf(string entry)
    {
        var span = SpanOf(entry);
        if (span is not { StartTime: { } start, EndTime: { } end })
        {
            throw WithoutHours(entry);
        }

        var days = DateRanges.Days(span.First, span.Last ?? span.First, place);
        List<TimePeriod> periods;
        if (span.Last is { } last && !span.IsDaily)
        {
            periods = [new(At(span.First, start), At(last, end))];
        }
        else
        {
            // Hours such as 22:00-06:00 end on the next day.
            int daysToEnd = end < start ? 1 : 0;
            periods = [.. days.Select(day => new TimePeriod(At(day, start), At(day.AddDays(daysToEnd), end)))];
        }

        return periods[0].End > periods[0].Start ? periods : throw WithoutHours(entry);
    }

    private HolidaySpan SpanOf(string entry)
    {
        try
        {
            return texts.Read(entry, place);
        }
        catch (UnreadableException unreadable) when (unreadable.Diagnostics[0].Code == HolidaySpan.WithoutHoursCode)
        {
            throw WithoutHours(entry);
        }
    }

    private static DateTime At(DateOnly day, TimeSpan time) => new Moment(day, time).Value;

    private UnreadableException WithoutHours(string entry) =>
        new(
            new Diagnostic(
                "overtime-without-hours",
                $"{place}: {Words.Quote(entry)} does not say which hours are worked."
            )
                .WithValue("value", entry)
                .WithRemedy($"Give it a start and a later end, as in 2027-01-09 06:00-14:00.")
        );

    private UnreadableException TooMany() =>
        new(
            new Diagnostic("too-much-overtime", $"{place} has more than {Words.Count(MostPeriods)} periods.")
                .WithValue("limit", MostPeriods)
                .WithRemedy($"Remove those that are over, or make the regular hours longer.")
        );
}
