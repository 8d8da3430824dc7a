using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Counts the working time that setups and runs take.</summary>
internal static class LineLoad
{
    public const double MinutesPerHour = 60;

    private const int DaysPerWeek = 7;
    private const int MinutesPerWeek = DaysPerWeek * Minutes.PerDay;

    /// <summary>The load in each week that the horizon touches. Weeks start on Monday at midnight.</summary>
    public static List<WeeklyLoad> ByWeek(IReadOnlyList<ItemOutcome> items, LineFrame frame)
    {
        var byKind = items.SelectMany(item => item.Events).ToLookup(entry => entry.Kind);
        var start = frame.Options.Start;
        int daysSinceMonday = (start.DayOfWeek - DayOfWeek.Monday + DaysPerWeek) % DaysPerWeek;
        List<WeeklyLoad> weeks = [];
        for (var day = start.AddDays(-daysSinceMonday); day <= frame.Options.LastDay; day = day.AddDays(DaysPerWeek))
        {
            long monday = frame.Timeline.Minute(day);
            long end = Math.Min(monday + MinutesPerWeek, frame.Horizon.ShownEnd);
            var worked = new MinuteRange(frame.Clock.WorkedBy(monday), frame.Clock.WorkedBy(end));
            var week = new WeeklyLoad
            {
                Monday = day,
                AvailableHours = (worked.End - worked.Start) / MinutesPerHour,
                SetupHours = MinutesOf(byKind[EventKind.Setup], worked, frame) / MinutesPerHour,
                RunHours = MinutesOf(byKind[EventKind.Run], worked, frame) / MinutesPerHour,
            };
            weeks.Add(week);
        }

        return weeks;
    }

    /// <summary>The minutes for which some events hold the line, within a range of worked time.</summary>
    public static long MinutesOf(IEnumerable<ScheduledEvent> events, MinuteRange worked, LineFrame frame)
    {
        long minutes = 0;
        foreach (var entry in events.Where(entry => entry.Kind is EventKind.Setup or EventKind.Run))
        {
            long start = Math.Max(worked.Start, frame.Timeline.WorkedBy(entry.Start));
            long end = Math.Min(worked.End, frame.Timeline.WorkedBy(entry.End));
            minutes += Math.Max(0, end - start);
        }

        return minutes;
    }
}
