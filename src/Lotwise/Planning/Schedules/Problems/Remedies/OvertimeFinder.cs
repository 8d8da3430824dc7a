using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>
/// Finds overtime that makes up for the hours that a line lacks, each before it is lacking. It prefers a few free days,
/// then longer working days, and last of all work around the clock.
/// </summary>
/// <param name="frame">The line's calendar.</param>
/// <param name="behind">The work that is due by some times, in order.</param>
/// <param name="factor">What the hours that are lacking are multiplied by.</param>
internal sealed class OvertimeFinder(LineFrame frame, IReadOnlyList<WorkDue> behind, double factor)
{
    private const int MostFreeDays = 3;

    /// <summary>Working days grow in steps of this many minutes.</summary>
    public const int Step = 30;

    private readonly Timeline timeline = frame.Timeline;
    private readonly WorkingCalendar calendar = frame.Timeline.Calendar;
    private readonly long lastDue = behind.MaxBy(check => check.Lacking)!.Time;

    /// <summary>The remedy, or null if the line has no free time before the work is due.</summary>
    public Remedy? Find() => OnFreeDays() ?? OnLongerDays() ?? AroundTheClock();

    /// <summary>The longest break that begins on each day, up to a time.</summary>
    public static List<MinuteRange> NightsUntil(LineFrame frame, long time)
    {
        var byDay = BreaksUntil(frame, time).GroupBy(range => range.Start / Minutes.PerDay);
        return [.. byDay.Select(ofDay => ofDay.MaxBy(Length))];
    }

    /// <summary>The times between the line's open periods, up to a time.</summary>
    private static List<MinuteRange> BreaksUntil(LineFrame frame, long time)
    {
        var periods = frame.Clock.Periods;
        var breaks = periods.Zip(periods.Skip(1), (one, next) => new MinuteRange(one.End, next.Start));
        return [.. breaks.TakeWhile(range => range.Start < time)];
    }

    private static long Length(MinuteRange range) => range.End - range.Start;

    /// <summary>The latest of some free times that make up for all that is lacking, or null if they cannot.</summary>
    private List<MinuteRange>? LatestOf(List<MinuteRange> free)
    {
        List<MinuteRange> chosen = [];
        Stack<MinuteRange> passed = [];
        var ahead = new Queue<MinuteRange>(free);
        long minutes = 0;
        foreach (var check in behind)
        {
            while (ahead.TryPeek(out var next) && next.End <= check.Time)
            {
                passed.Push(ahead.Dequeue());
            }

            while (minutes < factor * check.Lacking && passed.TryPop(out var latest))
            {
                chosen.Add(latest);
                minutes += Length(latest);
            }

            // What is due before any of the free times is late whatever is chosen.
            if (minutes < factor * check.Lacking && minutes > 0)
            {
                return null;
            }
        }

        return minutes == 0 ? null : [.. chosen.OrderBy(range => range.Start)];
    }

    private Remedy? OnFreeDays()
    {
        var shift = Enum.GetValues<DayOfWeek>().SelectMany(calendar.ShiftsOn).MaxBy(each => each.Until - each.From);
        var days = Periods.Days(frame.Options.Start, DateOnly.FromDateTime(timeline.Date(lastDue)));
        var free = days.Where(IsFirstFreeDay)
            .Select(day => new MinuteRange(timeline.Minute(day) + shift.From, timeline.Minute(day) + shift.Until))
            .Where(range => frame.Clock.WorkedBy(range.Start) == frame.Clock.WorkedBy(range.End))
            .ToList();
        bool comesInTime = free.Count > 0 && free[0].End <= behind[0].Time;
        if (!comesInTime || LatestOf(free) is not { Count: <= MostFreeDays } chosen)
        {
            return null;
        }

        var dates = Phrase.List(chosen.ConvertAll(range => DayWithName(timeline.Date(range.Start))), "and");
        return Of(chosen, $"Add a shift on {dates}");

        bool IsFirstFreeDay(DateOnly day) =>
            calendar.ShiftsOn(day.DayOfWeek).Count == 0 && calendar.ShiftsOn(day.AddDays(-1).DayOfWeek).Count > 0;

        static Phrase DayWithName(DateTime time) => $"{Shown.Day(time) with { ShowsWeekday = true }}";
    }

    private Remedy? OnLongerDays()
    {
        var nights = NightsUntil(frame, lastDue);
        long shortestNight = Math.Min(Minutes.PerDay, nights.Select(Length).DefaultIfEmpty(0).Min());
        for (int extra = Step; extra <= shortestNight; extra += Step)
        {
            if (LatestOf(nights.ConvertAll(night => night with { End = night.Start + extra })) is { } latest)
            {
                // One stretch of days is easier to arrange than scattered ones, so it takes all from the first.
                var days = nights.Where(night => night.Start >= latest[0].Start && night.Start <= latest[^1].Start);
                List<MinuteRange> chosen = [.. days.Select(night => night with { End = night.Start + extra })];
                var span = ProblemText.Span(timeline.Date(chosen[0].Start), timeline.Date(chosen[^1].Start + 1));
                string each = chosen.Count == 1 ? "" : "each working day ";
                return Of(chosen, $"Work {ProblemText.Hours(extra)} longer {each}{span}");
            }
        }

        return null;
    }

    private Remedy? AroundTheClock()
    {
        long end = Math.Min(Minutes.Up((lastDue + 1.0) / Minutes.PerDay) * Minutes.PerDay, frame.Horizon.ShownEnd);
        if (frame.Clock.WorkedBy(lastDue) == lastDue)
        {
            return null;
        }

        long first = LatestOf(BreaksUntil(frame, lastDue))?[0].Start ?? 0;
        long start = first - (first % Minutes.PerDay);
        var span = ProblemText.Span(timeline.Date(start), timeline.Date(end));
        return Of([new(start, end)], $"Work around the clock {span}");
    }

    private Remedy Of(List<MinuteRange> times, Phrase action)
    {
        var clock = frame.Clock;
        long added = times.Sum(range => Length(range) - (clock.WorkedBy(range.End) - clock.WorkedBy(range.Start)));
        var periods = times.Select(range => new TimePeriod(timeline.Date(range.Start), timeline.Date(range.End)));
        Phrase words = $"{action} ({ProblemText.Hours(added)} of overtime)";
        return new("overtime", Item: null, words) { Overtime = [.. periods] };
    }
}
