using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>A holiday as it was typed: a day or a range of days, perhaps with times.</summary>
/// <param name="First">The first day.</param>
internal sealed record HolidaySpan(DateOnly First)
{
    public const string WithoutHoursCode = "holiday-without-hours";

    private static readonly TimeSpan WholeDay = TimeSpan.FromDays(1);

    /// <summary>The day on which it ends, if one is named.</summary>
    public DateOnly? Last { get; init; }

    public TimeSpan? StartTime { get; init; }

    public TimeSpan? EndTime { get; init; }

    /// <summary>Whether the times hold on each of the days, and not only on the first and the last.</summary>
    public bool IsDaily { get; init; }

    /// <summary>Whether it names a time other than midnight.</summary>
    public bool HasHours => StartTime > TimeSpan.Zero || EndTime > TimeSpan.Zero;

    /// <summary>Whether it ends just as a later day begins.</summary>
    public bool EndsAtMidnight => EndTime == TimeSpan.Zero && Last > First && !IsDaily;

    /// <summary>Refuses an entry that closes a part of a day, and does not say which.</summary>
    public static UnreadableException WhichHours(Phrase place, string finding) =>
        new(
            new Diagnostic(WithoutHoursCode, $"{place}: {finding}. Which hours are closed?").WithRemedy(
                $"Give the start and the end a time, as in 2027-12-24 12:00-16:00, or in columns from and to."
            )
        );

    /// <summary>This one's start, with the end of a range that another names.</summary>
    public HolidaySpan Through(HolidaySpan end) =>
        this with
        {
            Last = end.Last ?? end.First,
            EndTime = end.EndTime ?? end.StartTime ?? EndTime,
        };

    /// <exception cref="UnreadableException">It runs backwards, is too long, or has a start time alone.</exception>
    public void AddTo(ClosedTimes closed, Phrase place, string title = "")
    {
        var last = Last ?? First;
        var days = DateRanges.Days(First, last, place);
        if (!HasHours)
        {
            closed.Add(new DayRange(First, EndsAtMidnight ? last.AddDays(-1) : last), title);
        }
        else if (Last is null || IsDaily)
        {
            foreach (var day in days)
            {
                closed.Add(HoursOn(day, place), title);
            }
        }
        else
        {
            closed.Add(Stretch(last, place), title);
        }
    }

    private static DateTime At(DateOnly day, TimeSpan? time) => new Moment(day, time).Value;

    /// <summary>Hours such as 22:00-06:00 end on the next day.</summary>
    private TimePeriod HoursOn(DateOnly day, Phrase place)
    {
        if (EndTime is null || EndTime == StartTime)
        {
            throw WhichHours(place, $"{Words.Time(At(day, StartTime))} has no later end");
        }

        return new(At(day, StartTime), At(EndTime < StartTime ? day.AddDays(1) : day, EndTime));
    }

    private TimePeriod Stretch(DateOnly last, Phrase place)
    {
        bool endsWithDay = EndTime is null || (EndTime == TimeSpan.Zero && last == First);
        var period = new TimePeriod(At(First, StartTime), At(last, endsWithDay ? WholeDay : EndTime));
        if (period.End <= period.Start)
        {
            throw WhichHours(place, $"{Words.Time(period.Start)} has no later end");
        }

        return period;
    }
}
