using Lotwise.Model;

namespace Lotwise;

/// <summary>
/// The horizon of a schedule, and when the line works. A scenario's production rates are what the line makes per time in
/// these regular hours; holidays take away from that.
/// </summary>
public sealed record ScheduleOptions
{
    /// <summary>The longest horizon, in years.</summary>
    public const int MostYears = 30;

    /// <summary>The first day. The stocks on hand are those at its start.</summary>
    public required DateOnly Start
    {
        get;
        init =>
            field = value.Year is >= 1900 and <= 9000
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Start), "The start must be in the years 1900 to 9000.");
    }

    /// <summary>The last day, up to 30 years on; null for one year.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>The days on which shifts start; Monday to Friday by default.</summary>
    public IReadOnlyCollection<DayOfWeek> WorkingDays
    {
        get;
        init =>
            field =
                value.Count > 0 && value.All(Enum.IsDefined)
                    ? [.. value.Distinct()]
                    : throw new ArgumentException(
                        "The line must work on at least one day of the week.",
                        nameof(WorkingDays)
                    );
    } = [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday, DayOfWeek.Friday];

    /// <summary>The working hours, to the minute; 08:00 to 16:00 by default.</summary>
    public IReadOnlyList<Shift> Shifts
    {
        get;
        init =>
            field = AreApart(value)
                ? [.. value.OrderBy(shift => shift.From)]
                : throw new ArgumentException("There must be a shift, and shifts must not overlap.", nameof(Shifts));
    } = [new(new(8, 0), new(16, 0))];

    /// <summary>The days on which no shift starts.</summary>
    public IReadOnlyCollection<DateOnly> Holidays
    {
        get;
        init => field = value.ToHashSet();
    } = [];

    /// <summary>The last day, whether it is given or not.</summary>
    public DateOnly LastDay => Until ?? Start.AddYears(1).AddDays(-1);

    /// <summary>Why the horizon cannot be scheduled, or null.</summary>
    public Diagnostic? Check()
    {
        if (LastDay < Start)
        {
            return new("horizon-reversed", $"The last day is before the first.");
        }

        if (LastDay > Start.AddYears(MostYears))
        {
            return new Diagnostic(
                "horizon-too-long",
                $"The horizon is longer than {MostYears} years, which is the limit."
            ).WithValue("limit", MostYears);
        }

        return null;
    }

    /// <summary>Whether there is a shift, and no two overlap.</summary>
    public static bool AreApart(IReadOnlyList<Shift> shifts) =>
        shifts.OrderBy(shift => shift.From).ToList() is [var first, ..] sorted
        && sorted[^1].Until <= first.From + 1440
        && sorted.Zip(sorted.Skip(1)).All(pair => pair.First.Until <= pair.Second.From);
}
