using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>The time in which a line's schedule lies.</summary>
/// <param name="Options">Its first and last day, and how much is frozen.</param>
/// <param name="Horizon">How far it reaches.</param>
/// <param name="Timeline">The line's calendar from its start.</param>
internal sealed record LineFrame(ScheduleOptions Options, PlanningHorizon Horizon, Timeline Timeline)
{
    public WorkClock Clock => Timeline.Line;

    /// <summary>Midnight of the first day.</summary>
    public DateTime Start => Timeline.Date(0);

    /// <summary>When the frozen days are over.</summary>
    public DateTime FrozenUntil => Start.AddDays(Options.FrozenDays);

    /// <summary>When the days that are shown are over.</summary>
    public DateTime ShownUntil => Timeline.Date(Horizon.ShownEnd);

    /// <summary>When demand ends.</summary>
    public DateTime PlannedUntil => Timeline.Date(Horizon.PlannedEnd);

    /// <summary>The minutes of work that a run can take and still end within the calendar that is laid out.</summary>
    public long LongestRun => Clock.WorkedBy(Timeline.KnownUntil) - Clock.WorkedBy(Horizon.PlannedEnd);

    public static LineFrame Of(ScheduleOptions options, WorkingCalendar calendar, IReadOnlyList<LineItem> items)
    {
        var horizon = PlanningHorizon.Of(options, calendar, items);
        return new(options, horizon, new(calendar, options.Start, horizon.KnownDays));
    }
}
