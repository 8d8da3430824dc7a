using Lotwise.Model;

namespace Lotwise.Replay.Schedules;

/// <summary>A line's calendar over the days that its events touch, in minutes from the schedule's start.</summary>
internal sealed class LineTime
{
    /// <summary>A time that passes a whole minute by less than this is not rounded up.</summary>
    private const double MinuteRounding = 1e-6;

    private readonly WorkingCalendar calendar;
    private readonly DateTime start;
    private readonly DateOnly firstTouched;
    private readonly DateOnly lastTouched;
    private readonly Dictionary<DelayClock, CountingClock> clocks = [];

    /// <param name="calendar">When the line works.</param>
    /// <param name="first">The schedule's first day.</param>
    /// <param name="last">The schedule's last day.</param>
    /// <param name="lastTouched">The last day that the clocks must know.</param>
    public LineTime(WorkingCalendar calendar, DateOnly first, DateOnly last, DateOnly lastTouched)
    {
        this.calendar = calendar;
        this.lastTouched = lastTouched;
        start = first.ToDateTime(TimeOnly.MinValue);

        // A shift of the day before may end just as the schedule starts.
        firstTouched = first.AddDays(-1);
        Horizon = Minute(Periods.Spanning(first, last).End);
        WorkingShare = calendar.WorkingShare;
    }

    /// <summary>The end of the last day.</summary>
    public double Horizon { get; }

    public double WorkingShare { get; }

    /// <summary>The clock that runs while the line works.</summary>
    public CountingClock Work => Clock(DelayClock.WorkingHours);

    public static double MinutesPer(TimeUnit unit) => unit.Days() * Shift.MinutesPerDay;

    /// <summary>Some minutes, rounded up to whole ones.</summary>
    public static double WholeMinutes(double minutes) => Math.Ceiling(minutes - MinuteRounding);

    public double Minute(DateTime time) => (time - start).Ticks / (double)TimeSpan.TicksPerMinute;

    /// <summary>The date and time of a minute, to the second.</summary>
    public DateTime Date(double minute) =>
        start.AddTicks((long)Math.Round(minute * TimeSpan.SecondsPerMinute) * TimeSpan.TicksPerSecond);

    public Stretch StretchOf(TimePeriod period) => new(Minute(period.Start), Minute(period.End));

    public Stretch StretchOf(ScheduledEvent entry) => new(Minute(entry.Start), Minute(entry.End));

    /// <summary>The units that the line makes of a kind in a minute of work.</summary>
    public double Speed(Scenario scenario, BatchKind kind) =>
        scenario.SpeedOf(kind) / MinutesPer(scenario.TimeUnit) / WorkingShare;

    /// <summary>The clock of a transit time or a lead time, which also stands still on some holidays.</summary>
    public CountingClock Clock(DelayClock? kind, IReadOnlyCollection<DateOnly>? holidays = null)
    {
        var counted = kind ?? DelayClock.Calendar;
        if (holidays is { Count: > 0 })
        {
            var touched = holidays.Where(day => day <= lastTouched);
            return CountingClock.Of(Periods.Except(PeriodsOf(counted), Periods.Of(touched)).Select(StretchOf));
        }

        if (!clocks.TryGetValue(counted, out var clock))
        {
            clock = CountingClock.Of(PeriodsOf(counted).Select(StretchOf));
            clocks.Add(counted, clock);
        }

        return clock;
    }

    private IReadOnlyList<TimePeriod> PeriodsOf(DelayClock kind) =>
        kind switch
        {
            DelayClock.WorkingHours => calendar.OpenPeriods(firstTouched, lastTouched),
            DelayClock.WorkingDays => Periods.Of(WorkingDates()),
            _ => [Periods.Spanning(firstTouched, lastTouched)],
        };

    private IEnumerable<DateOnly> WorkingDates()
    {
        var regular = Periods.Days(firstTouched, lastTouched).Where(day => calendar.ShiftsOn(day.DayOfWeek).Count > 0);
        return regular.Except(calendar.ClosedDays(firstTouched, lastTouched));
    }
}
