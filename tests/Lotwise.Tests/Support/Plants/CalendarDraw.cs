namespace Lotwise.Tests.Support;

/// <summary>Random calendars and closed days, in the weeks after a start.</summary>
internal sealed class CalendarDraw(Draw draw, DateOnly start)
{
    private static readonly Shift[][] Hours =
    [
        [new(new(8, 0), new(16, 0))],
        [new(new(22, 0), new(6, 0))],
        [new(new(0, 0), new(0, 0))],
        [new(new(7, 30), new(12, 0)), new(new(13, 0), new(17, 15))],
        [new(new(6, 0), new(14, 0)), new(new(14, 0), new(0, 0))],
        [new(new(9, 7), new(10, 53))],
    ];

    public WorkingCalendar Calendar()
    {
        if (draw.Chance(0.25))
        {
            return new();
        }

        WorkingCalendar calendar = new()
        {
            WorkingDays = Weekdays(),
            Shifts = draw.Pick(Hours),
            Holidays = ClosedDays() ?? [],
            Closures = SomePeriods(),
            Overtime = SomePeriods(),
        };
        if (!draw.Chance(0.25))
        {
            return calendar;
        }

        // A night shift could reach into the hours of the next day.
        var byDay = Hours.Where(shifts => shifts[0].Start.Hour < 22).ToList<IReadOnlyList<Shift>>();
        return calendar with { ShiftsByDay = Weekdays().ToDictionary(day => day, _ => draw.Pick(byDay)) };
    }

    /// <summary>One weekday or more.</summary>
    public DayOfWeek[] Weekdays()
    {
        var week = Enum.GetValues<DayOfWeek>();
        double share = draw.Even(0, 1);
        var certain = draw.Pick(week);
        return [.. week.Where(day => day == certain || draw.Chance(share))];
    }

    /// <summary>Up to two weeks in a row, which may include the start; or null.</summary>
    public DateOnly[]? ClosedDays()
    {
        if (!draw.Chance(0.35))
        {
            return null;
        }

        return [.. Enumerable.Range(draw.Whole(-3, 40), draw.Whole(1, 14)).Select(start.AddDays)];
    }

    /// <summary>Any minute between the starts of two days, where the first day is day 0.</summary>
    public DateTime Time(int firstDay, int lastDay) =>
        start.ToDateTime(TimeOnly.MinValue).AddMinutes(draw.Whole(firstDay * 1440, lastDay * 1440));

    private TimePeriod[] SomePeriods()
    {
        if (!draw.Chance(0.3))
        {
            return [];
        }

        var from = Time(-1, 30);
        return [new(from, from.AddMinutes(draw.Whole(1, 3000)))];
    }
}
