namespace Lotwise.Web.Charts.Schedules;

/// <summary>The times in which a line does not work, as far as its charts reach.</summary>
internal static class ClosedTime
{
    /// <summary>All stretches between its working hours, in order.</summary>
    public static List<TimePeriod> All(WorkingCalendar calendar, DateAxis axis)
    {
        List<TimePeriod> closed = [];
        var closesAt = axis.Start;
        foreach (var open in calendar.OpenPeriods(FirstDay(axis), LastDay(axis)))
        {
            closed.Add(new(closesAt, open.Start));
            closesAt = open.End;
        }

        closed.Add(new(closesAt, axis.End));
        return closed.FindAll(period => period.End > period.Start);
    }

    /// <summary>The days that a holiday or a closure takes away. Those that follow each other are one stretch.</summary>
    public static List<TimePeriod> Holidays(WorkingCalendar calendar, DateAxis axis)
    {
        List<TimePeriod> stretches = [];
        foreach (var day in calendar.ClosedDays(FirstDay(axis), LastDay(axis)))
        {
            var start = day.ToDateTime(TimeOnly.MinValue);
            if (stretches.Count > 0 && stretches[^1].End == start)
            {
                stretches[^1] = stretches[^1] with { End = start.AddDays(1) };
            }
            else
            {
                stretches.Add(new(start, start.AddDays(1)));
            }
        }

        return stretches;
    }

    private static DateOnly FirstDay(DateAxis axis) => DateOnly.FromDateTime(axis.Start);

    private static DateOnly LastDay(DateAxis axis) => DateOnly.FromDateTime(axis.End).AddDays(-1);
}
