using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>A line's calendar as a search needs it: in whole minutes from the start of a first day.</summary>
internal sealed class Timeline
{
    private readonly DateOnly first;
    private readonly DateOnly last;

    /// <param name="calendar">When the line works.</param>
    /// <param name="first">The day whose start is minute 0.</param>
    /// <param name="days">The days for which the calendar is laid out.</param>
    public Timeline(WorkingCalendar calendar, DateOnly first, int days)
    {
        this.first = first;
        last = first.AddDays(days - 1);
        Calendar = calendar;
        KnownUntil = (long)days * Minutes.PerDay;
        Line = ClockOf(calendar.OpenPeriods(first, last));
    }

    public WorkingCalendar Calendar { get; }

    /// <summary>The end of the last day that is laid out.</summary>
    public long KnownUntil { get; }

    /// <summary>The clock that runs while the line works.</summary>
    public WorkClock Line { get; }

    public static double MinutesPer(TimeUnit unit) => unit.Days() * Minutes.PerDay;

    public long Minute(DateTime time) => (long)Math.Floor((time - Date(0)).TotalMinutes);

    /// <summary>The minute at which a day starts.</summary>
    public long Minute(DateOnly day) => (long)(day.DayNumber - first.DayNumber) * Minutes.PerDay;

    public DateTime Date(long minute) => first.ToDateTime(TimeOnly.MinValue).AddTicks(minute * TimeSpan.TicksPerMinute);

    /// <summary>The minutes that the line has worked by a time.</summary>
    public long WorkedBy(DateTime time) => Line.WorkedBy(Minute(time));

    /// <inheritdoc cref="WorkingCalendar.UnitsPerMinute"/>
    public double SpeedOf(Scenario scenario, BatchKind kind) => Calendar.UnitsPerMinute(scenario, kind);

    /// <inheritdoc cref="WorkingCalendar.SetupMinutes"/>
    public long SetupMinutesOf(Scenario scenario, BatchKind kind) => Minutes.Up(Calendar.SetupMinutes(scenario, kind));

    public Delay TransitTo(Buyer buyer, TimeUnit unit) => DelayOf(buyer.TransitTime, unit, buyer.TransitClock, []);

    public Delay LeadTimeOf(Scenario scenario) =>
        DelayOf(
            scenario.MaterialLeadTime,
            scenario.TimeUnit,
            scenario.MaterialLeadClock,
            scenario.SupplierHolidays ?? []
        );

    /// <summary>The days on which the supplier delivers, or null for all.</summary>
    public WorkClock? SupplierDaysOf(Scenario scenario)
    {
        if (scenario.SupplierHolidays is not { Count: > 0 } holidays)
        {
            return null;
        }

        return new(DaysWhere(day => !holidays.Contains(day)), KnownUntil);
    }

    /// <summary>The worked time from which material can be there that is not ordered yet.</summary>
    public long FirstMaterialOf(Scenario scenario) => Line.WorkedBy(FirstOrderArrival(scenario));

    /// <summary>When an order arrives that is placed as the line first opens.</summary>
    public long FirstOrderArrival(Scenario scenario)
    {
        long arrival = LeadTimeOf(scenario).End(Line.StartAfter(0));
        return SupplierDaysOf(scenario)?.NextOpen(arrival) ?? arrival;
    }

    /// <summary>The stretches of days that meet a condition, each up to 23:59 of its last day.</summary>
    public List<MinuteRange> DaysWhere(Func<DateOnly, bool> condition)
    {
        var periods = Periods.Of(Periods.Days(first, last).Where(condition));
        return periods.ConvertAll(period => new MinuteRange(Minute(period.Start), Minute(period.End) - 1));
    }

    private Delay DelayOf(double? length, TimeUnit unit, DelayClock? counted, IReadOnlyCollection<DateOnly> pauses)
    {
        long minutes = Minutes.Up((length ?? 0) * MinutesPer(unit));
        bool countsAllTime = counted is null or DelayClock.Calendar;
        if (countsAllTime && pauses.Count == 0)
        {
            return new(minutes, clock: null);
        }

        var paused = Periods.Of(pauses.Where(day => day >= first && day <= last));
        return new(minutes, ClockOf(Periods.Except(PeriodsOf(counted), paused)));
    }

    private IReadOnlyList<TimePeriod> PeriodsOf(DelayClock? counted)
    {
        switch (counted)
        {
            case DelayClock.WorkingHours:
                return Calendar.OpenPeriods(first, last);
            case DelayClock.WorkingDays:
                var regular = Periods.Days(first, last).Where(day => Calendar.ShiftsOn(day.DayOfWeek).Count > 0);
                return Periods.Of(regular.Except(Calendar.ClosedDays(first, last)));
            default:
                return [Periods.Spanning(first, last)];
        }
    }

    private WorkClock ClockOf(IReadOnlyList<TimePeriod> periods)
    {
        var ranges = periods.Select(period => new MinuteRange(Minute(period.Start), Minute(period.End)));
        return new([.. ranges], KnownUntil);
    }
}
