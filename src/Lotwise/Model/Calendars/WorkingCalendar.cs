using System.Collections.ObjectModel;
using Lotwise.Model;

namespace Lotwise;

/// <summary>When a line works.</summary>
/// <remarks>
/// A scenario's production rates are what the line makes per time in its regular week. Holidays and closures take away
/// from that, and overtime adds to it. Times count to the minute, without their seconds.
/// </remarks>
public sealed record WorkingCalendar
{
    private const int DaysPerWeek = 7;

    /// <summary>A setup that passes a whole minute by less than this part of one is not rounded up.</summary>
    private const double MinuteRounding = 1e-6;

    /// <summary>The days on which the <see cref="Shifts"/> start; Monday to Friday by default.</summary>
    public IReadOnlyCollection<DayOfWeek> WorkingDays
    {
        get;
        init
        {
            if (value.Count == 0 || !value.All(Enum.IsDefined))
            {
                throw new ArgumentException("The line must work on at least one day of the week.", nameof(WorkingDays));
            }

            field = [.. value.Distinct()];
        }
    } = [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday, DayOfWeek.Friday];

    /// <summary>The working hours, to the minute; 08:00 to 16:00 by default.</summary>
    public IReadOnlyList<Shift> Shifts
    {
        get;
        init => field = Checked(value, nameof(Shifts));
    } = [new(new(8, 0), new(16, 0))];

    /// <summary>
    /// The hours of each weekday, where they differ between days. If it is not empty, it stands in place of both
    /// <see cref="WorkingDays"/> and <see cref="Shifts"/>, and a day that it lacks is free.
    /// </summary>
    public IReadOnlyDictionary<DayOfWeek, IReadOnlyList<Shift>> ShiftsByDay
    {
        get;
        init => field = value.ToDictionary(day => day.Key, day => Checked(day.Value, nameof(ShiftsByDay)));
    } = ReadOnlyDictionary<DayOfWeek, IReadOnlyList<Shift>>.Empty;

    /// <summary>The days on which no shift starts.</summary>
    public IReadOnlyCollection<DateOnly> Holidays
    {
        get;
        init => field = value.ToHashSet();
    } = [];

    /// <summary>Further times in which the line does not work, such as half a day for maintenance.</summary>
    public IReadOnlyList<TimePeriod> Closures
    {
        get;
        init => field = [.. value.Select(period => period.InWholeMinutes())];
    } = [];

    /// <summary>Times in which the line works although it otherwise would not, such as a Saturday shift.</summary>
    public IReadOnlyList<TimePeriod> Overtime
    {
        get;
        init => field = [.. value.Select(period => period.InWholeMinutes())];
    } = [];

    /// <summary>The minutes of work in a regular week.</summary>
    public int MinutesPerWeek => RegularShifts.Sum(shift => shift.Until - shift.From);

    /// <summary>The days of a regular week on which a shift starts.</summary>
    public int WorkingDaysPerWeek => Enum.GetValues<DayOfWeek>().Count(day => ShiftsOn(day).Count > 0);

    /// <summary>The shifts in a regular week.</summary>
    public int ShiftsPerWeek => RegularShifts.Count();

    /// <summary>The part of a regular week in which the line works, from 0 to 1.</summary>
    public double WorkingShare => MinutesPerWeek / (double)(DaysPerWeek * Shift.MinutesPerDay);

    private IEnumerable<Shift> RegularShifts => Enum.GetValues<DayOfWeek>().SelectMany(ShiftsOn);

    /// <summary>Whether there is a shift, and no two overlap.</summary>
    public static bool AreValidShifts(IReadOnlyList<Shift> shifts)
    {
        var sorted = shifts.OrderBy(shift => shift.From).ToList();
        if (sorted.Count == 0)
        {
            return false;
        }

        bool endsBeforeNextDay = sorted[^1].Until <= sorted[0].From + Shift.MinutesPerDay;
        return endsBeforeNextDay && sorted.Zip(sorted.Skip(1)).All(pair => pair.First.Until <= pair.Second.From);
    }

    /// <summary>The shifts that start on a weekday in a regular week.</summary>
    public IReadOnlyList<Shift> ShiftsOn(DayOfWeek day)
    {
        if (ShiftsByDay.Count > 0)
        {
            return ShiftsByDay.GetValueOrDefault(day, []);
        }

        return WorkingDays.Contains(day) ? Shifts : [];
    }

    /// <summary>
    /// The stretches in which the line works from one day to another, in order. No two of them touch.
    /// </summary>
    public IReadOnlyList<TimePeriod> OpenPeriods(DateOnly first, DateOnly last)
    {
        // A night shift of the day before reaches into the first day.
        var shifts = Periods.Days(first.AddDays(-1), last).Where(day => !Holidays.Contains(day)).SelectMany(HoursOf);
        var regular = Periods.Except(Periods.Merge(shifts), Periods.Merge(Closures));
        return Periods.Within(Periods.Merge(regular.Concat(Overtime)), Periods.Spanning(first, last));
    }

    /// <summary>The dates whose working hours a holiday or a closure takes away, with no overtime in them.</summary>
    public IReadOnlyList<DateOnly> ClosedDays(DateOnly first, DateOnly last)
    {
        var closures = Periods.Merge(Closures);
        return [.. Periods.Days(first, last).Where(day => ShiftsOn(day.DayOfWeek).Count > 0 && IsClosed(day))];

        bool IsClosed(DateOnly day)
        {
            bool isTakenAway = Holidays.Contains(day) || Periods.Except([.. HoursOf(day)], closures).Count == 0;
            return isTakenAway && !HoursOf(day).Any(HasOvertime);
        }

        bool HasOvertime(TimePeriod hours) => Overtime.Any(extra => extra.Start < hours.End && hours.Start < extra.End);
    }

    /// <summary>The units of a kind that the line makes of an item in a minute of work, or 0.</summary>
    public double UnitsPerMinute(Scenario scenario, BatchKind kind) =>
        scenario.SpeedOf(kind) / MinutesPer(scenario.TimeUnit) / WorkingShare;

    /// <summary>
    /// The whole minutes of work in an item's setup. Like a rate, a setup time is calendar time, of which the line
    /// works a share.
    /// </summary>
    public double SetupMinutes(Scenario scenario, BatchKind kind)
    {
        double minutes = scenario.SetupTimeOf(kind) * MinutesPer(scenario.TimeUnit) * WorkingShare;
        return Math.Max(0, Math.Ceiling(minutes - MinuteRounding));
    }

    private static double MinutesPer(TimeUnit unit) => unit.Days() * Shift.MinutesPerDay;

    private static IReadOnlyList<Shift> Checked(IReadOnlyList<Shift> shifts, string name)
    {
        if (!AreValidShifts(shifts))
        {
            throw new ArgumentException("There must be a shift, and shifts must not overlap.", name);
        }

        return [.. shifts.OrderBy(shift => shift.From)];
    }

    /// <summary>The regular hours of the shifts that start on a day, whether it is closed or not.</summary>
    internal IEnumerable<TimePeriod> HoursOf(DateOnly day)
    {
        var midnight = day.ToDateTime(TimeOnly.MinValue);
        return ShiftsOn(day.DayOfWeek)
            .Select(shift => new TimePeriod(midnight.AddMinutes(shift.From), midnight.AddMinutes(shift.Until)));
    }
}
