namespace Lotwise.Web.Charts.Schedules;

/// <summary>The times in which a line does not work, as far as its charts reach.</summary>
/// <param name="All">All stretches between its working hours, in order.</param>
/// <param name="LongStretches">Those of a day or more, such as weekends.</param>
/// <param name="Holidays">The days that a holiday or a closure takes away.</param>
internal sealed record ClosedTime(List<TimePeriod> All, List<TimePeriod> LongStretches, List<TimePeriod> Holidays)
{
    public static ClosedTime Of(WorkingCalendar calendar, DateAxis axis)
    {
        var all = Without(new(axis.Start, axis.End), calendar.OpenPeriods(FirstDay(axis), LastDay(axis)));
        var longStretches = all.FindAll(period => period.End - period.Start >= TimeSpan.FromDays(1));
        return new(all, longStretches, HolidaysOf(calendar, axis));
    }

    /// <summary>What is left of a period without some others, which must be in order.</summary>
    public static List<TimePeriod> Without(TimePeriod whole, IEnumerable<TimePeriod> others)
    {
        List<TimePeriod> left = [];
        var start = whole.Start;
        foreach (var other in others.Where(other => other.End > whole.Start && other.Start < whole.End))
        {
            left.Add(new(start, other.Start));
            start = other.End;
        }

        left.Add(new(start, whole.End));
        return left.FindAll(period => period.End > period.Start);
    }

    /// <summary>The days that a holiday or a closure takes away. Days in a row are one stretch.</summary>
    public static List<TimePeriod> HolidaysOf(WorkingCalendar calendar, DateAxis axis)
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
