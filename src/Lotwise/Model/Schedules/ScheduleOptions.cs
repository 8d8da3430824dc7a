using Lotwise.Model;

namespace Lotwise;

/// <summary>The horizon of a schedule, and when a line works unless it has a calendar of its own.</summary>
public sealed record ScheduleOptions
{
    /// <summary>The longest horizon, in years.</summary>
    internal const int MostYears = 30;

    /// <summary>The longest look-ahead, and the longest frozen time, in days.</summary>
    public const int MostDaysAhead = 3660;

    private const int FirstYear = 1900;
    private const int LastYear = 9000;

    /// <summary>The first day. The stocks on hand are those at its start.</summary>
    public required DateOnly Start
    {
        get;
        init
        {
            if (value.Year is < FirstYear or > LastYear)
            {
                throw new ArgumentOutOfRangeException(nameof(Start), "The start must be in the years 1900 to 9000.");
            }

            field = value;
        }
    }

    /// <summary>The last day, up to 30 years on; null for one year.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>The last day, whether it is given or not.</summary>
    public DateOnly LastDay => Until ?? Start.AddYears(1).AddDays(-1);

    /// <summary>
    /// The days after the last day that are planned but not shown, so that stocks are not run down. With null, Lotwise
    /// chooses them. With 0, demand ends with the last day, as it does when a product is phased out.
    /// </summary>
    public int? LookAheadDays
    {
        get;
        init => field = value is { } days ? CheckedDays(days, nameof(LookAheadDays)) : null;
    }

    /// <summary>The days from the start in which the events of a previous schedule are firm.</summary>
    public int FrozenDays
    {
        get;
        init => field = CheckedDays(value, nameof(FrozenDays));
    }

    /// <summary>When a line works, unless <see cref="Plant.Calendars"/> has its name.</summary>
    /// <remarks>
    /// <see cref="WorkingDays"/>, <see cref="Shifts"/> and <see cref="Holidays"/> each change a part of it, so set them
    /// after it.
    /// </remarks>
    public WorkingCalendar Calendar { get; init; } = new();

    /// <inheritdoc cref="WorkingCalendar.WorkingDays"/>
    public IReadOnlyCollection<DayOfWeek> WorkingDays
    {
        get => Calendar.WorkingDays;
        init => Calendar = Calendar with { WorkingDays = value };
    }

    /// <inheritdoc cref="WorkingCalendar.Shifts"/>
    public IReadOnlyList<Shift> Shifts
    {
        get => Calendar.Shifts;
        init => Calendar = Calendar with { Shifts = value };
    }

    /// <inheritdoc cref="WorkingCalendar.Holidays"/>
    public IReadOnlyCollection<DateOnly> Holidays
    {
        get => Calendar.Holidays;
        init => Calendar = Calendar with { Holidays = value };
    }

    /// <summary>Why the horizon cannot be scheduled, or null.</summary>
    public Diagnostic? Check()
    {
        if (LastDay < Start)
        {
            return new("horizon-reversed", $"The last day is before the first.");
        }

        if (LastDay > Start.AddYears(MostYears))
        {
            Phrase problem = $"The horizon is longer than {MostYears} years, which is the limit.";
            return new Diagnostic("horizon-too-long", problem).WithValue("limit", MostYears);
        }

        return null;
    }

    private static int CheckedDays(int days, string name)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(days, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(days, MostDaysAhead, name);
        return days;
    }
}
