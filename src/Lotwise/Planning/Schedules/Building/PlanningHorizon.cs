using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>How far a line's schedule reaches, in days from its start.</summary>
/// <param name="ShownDays">The days that are shown and priced.</param>
/// <param name="PlannedDays">The days whose demand is met.</param>
/// <param name="KnownDays">The days in which anything that starts within the planned ones is over.</param>
internal sealed record PlanningHorizon(int ShownDays, int PlannedDays, int KnownDays)
{
    /// <summary>
    /// Every horizon of up to three months is planned as one of this length. All of them therefore get the same
    /// schedule, and show more or less of it.
    /// </summary>
    public const int FewestDays = 93;

    private const int DaysPerWeek = 7;
    private const int CyclesAhead = 2;
    private const int FewestDaysAhead = 56;
    private const int MostDaysAhead = 365;

    /// <summary>A run may go on for at least this long after the planned days.</summary>
    private const int DaysForLastRun = 400;

    /// <summary>The end of the last day that is shown, in minutes.</summary>
    public long ShownEnd => (long)ShownDays * Minutes.PerDay;

    /// <summary>When demand ends, in minutes.</summary>
    public long PlannedEnd => (long)PlannedDays * Minutes.PerDay;

    /// <summary>Whether demand goes on after what is shown.</summary>
    public bool LooksAhead => PlannedDays > ShownDays;

    public static PlanningHorizon Of(ScheduleOptions options, WorkingCalendar calendar, IReadOnlyList<LineItem> items)
    {
        int shown = options.LastDay.DayNumber - options.Start.DayNumber + 1;
        int planned = Math.Max(shown, FewestDays) + DaysAhead(calendar, items);
        if (options.LookAheadDays is { } lookAhead)
        {
            planned = shown + lookAhead;
        }

        int delays = (int)items.Max(item => DaysOfDelays(item.Scenario, calendar));
        int closed = calendar.Holidays.Count(day => day >= options.Start) + items.Max(MostClosedDaysOfPartners);
        int margin = DaysForLastRun + delays + Math.Min(closed, ScheduleOptions.MostDaysAhead);
        return new(shown, planned, KnownDays: (2 * planned) + margin);
    }

    /// <summary>The calendar days of the lead time and the longest transit time together, in regular weeks.</summary>
    public static double DaysOfDelays(Scenario scenario, WorkingCalendar calendar)
    {
        double transit = scenario.AllBuyers.Max(buyer => InCalendarTime(buyer.TransitTime, buyer.TransitClock));
        double lead = InCalendarTime(scenario.MaterialLeadTime, scenario.MaterialLeadClock);
        return (transit + lead) * scenario.TimeUnit.Days();

        double InCalendarTime(double? length, DelayClock? counted) =>
            counted switch
            {
                DelayClock.WorkingHours => (length ?? 0) / calendar.WorkingShare,
                DelayClock.WorkingDays => (length ?? 0) * DaysPerWeek / calendar.WorkingDaysPerWeek,
                _ => length ?? 0,
            };
    }

    /// <summary>The look-ahead that keeps the end of demand from touching anything that is shown.</summary>
    private static int DaysAhead(WorkingCalendar calendar, IReadOnlyList<LineItem> items)
    {
        double forCycles = Math.Min(MostDaysAhead, CyclesAhead * items.Max(item => item.Cycle.Days));
        double forDelays = items.Max(item => DaysOfDelays(item.Scenario, calendar));
        return (int)Math.Ceiling(Math.Max(FewestDaysAhead, forCycles + forDelays));
    }

    private static int MostClosedDaysOfPartners(LineItem item)
    {
        int ofBuyers = item.Buyers.Max(buyer => buyer.BuyerHolidays?.Count ?? 0);
        return ofBuyers + (item.Scenario.SupplierHolidays?.Count ?? 0);
    }
}
