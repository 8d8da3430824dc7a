using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>The whole days and the parts of days that a list of holidays closes.</summary>
/// <param name="name">What to call the list in messages.</param>
public sealed class ClosedTimes(Phrase name)
{
    private static readonly TimeSpan LastMinute = new(23, 59, 0);

    /// <summary>Ranges are kept as they are, so that many long ones cost no more than their days.</summary>
    private readonly OrderedDictionary<DayRange, string> ranges = [];
    private readonly OrderedDictionary<TimePeriod, string> closures = [];

    private Phrase Name => name;

    /// <summary>The last day that the list speaks of, whether it closes that day or not.</summary>
    private DateOnly? LastListed { get; set; }

    /// <summary>The whole days as they were listed, each range with what it is called.</summary>
    internal IReadOnlyDictionary<DayRange, string> Ranges => ranges;

    /// <summary>The parts of days, each with what it is called.</summary>
    internal IReadOnlyDictionary<TimePeriod, string> Closures => closures;

    /// <summary>Whether it is a file or a table, which is expected to cover whole years, and not typed dates.</summary>
    internal bool CoversYears { get; init; } = true;

    /// <summary>Gives a schedule the times of some lists, and warns if together they end before it does.</summary>
    /// <exception cref="UnreadableException">A list closes too many days.</exception>
    public static ScheduleOptions Apply(
        IReadOnlyList<ClosedTimes> lists,
        ScheduleOptions options,
        Action<Diagnostic> warn
    )
    {
        if (lists.MaxBy(list => list.LastListed) is { LastListed: { } last } latest)
        {
            // A list whose last holiday is in May may well be complete for its year.
            bool lacksYear = last.Year < options.LastDay.Year && lists.Any(list => list.CoversYears);
            if (lacksYear || last < options.Start)
            {
                warn(EndsEarly(latest.Name, last, options));
            }
        }

        return options with
        {
            Calendar = lists.Aggregate(options.Calendar, (calendar, list) => list.AddTo(calendar)),
        };
    }

    /// <summary>A calendar with these times closed too.</summary>
    /// <exception cref="UnreadableException">The list closes too many days.</exception>
    public WorkingCalendar AddTo(WorkingCalendar calendar) =>
        calendar with
        {
            Holidays = [.. calendar.Holidays, .. Days()],
            Closures = [.. calendar.Closures, .. closures.Keys.OrderBy(closure => closure.Start)],
        };

    internal void NoteListed(DateOnly day) => LastListed = LastListed > day ? LastListed : day;

    /// <exception cref="UnreadableException">There are too many entries.</exception>
    internal void Add(DayRange days, string title = "")
    {
        NoteListed(days.Last);
        if (ranges.TryAdd(days, title) && ranges.Count > HolidayLimits.MostEntries)
        {
            throw HolidayLimits.Exceeded(name.ToString(), HolidayLimits.MostEntries, "entries");
        }
    }

    /// <summary>A time from one midnight to another is whole days. An end at 23:59 stands for midnight.</summary>
    /// <exception cref="UnreadableException">There are too many entries.</exception>
    internal void Add(TimePeriod period, string title = "")
    {
        if (period.End <= period.Start)
        {
            return;
        }

        var whole = period.InWholeMinutes();
        var start = whole.Start;
        var end = period.End.TimeOfDay >= LastMinute ? period.End.Date.AddDays(1) : whole.End;
        if (end == start)
        {
            return;
        }

        var days = new DayRange(DateOnly.FromDateTime(start), DateOnly.FromDateTime(end.AddTicks(-1)));
        if (start == start.Date && end == end.Date)
        {
            Add(days, title);
            return;
        }

        NoteListed(days.Last);
        if (closures.TryAdd(new(start, end), title) && closures.Count > HolidayLimits.MostClosures)
        {
            throw HolidayLimits.Exceeded(name.ToString(), HolidayLimits.MostClosures, "parts of days");
        }
    }

    private static Diagnostic EndsEarly(Phrase name, DateOnly last, ScheduleOptions options)
    {
        string finding = $"the list of holidays ends on {Dates.Write(last)}";
        string schedule = $"before the schedule does on {Dates.Write(options.LastDay)}";
        return new Diagnostic("holidays-end-early", $"{finding}, {schedule}, so no later day is closed.")
            .WithPrefix($"{name}: ")
            .WithValue("value", Dates.Write(last))
            .WithRemedy($"Add the holidays up to that day.");
    }

    private List<DateOnly> Days()
    {
        List<DateOnly> days = [];
        int next = 0;
        foreach (var range in ranges.Keys.OrderBy(range => range.First))
        {
            for (next = Math.Max(next, range.First.DayNumber); next <= range.Last.DayNumber; next++)
            {
                days.Add(DateOnly.FromDayNumber(next));
            }

            if (days.Count > DateRanges.MostDays)
            {
                throw HolidayLimits.Exceeded(name.ToString(), DateRanges.MostDays, "days");
            }
        }

        return days;
    }
}
