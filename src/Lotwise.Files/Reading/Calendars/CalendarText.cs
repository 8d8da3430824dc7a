namespace Lotwise.Files.Reading.Calendars;

/// <summary>A schedule's horizon and working time as they are typed. Null takes the default.</summary>
/// <param name="Start">The first day: a date, or "today".</param>
/// <param name="Until">The last day: a date, or a length such as "6 months".</param>
/// <param name="Days">The working days, such as "mon-fri".</param>
/// <param name="Hours">The working hours, such as "6-14,14-22" or "mon-thu 8-17, fri 8-12".</param>
public sealed record CalendarText(string? Start, string? Until, string? Days, string? Hours)
{
    internal static readonly OptionName StartOption = new("--start");
    private static readonly OptionName UntilOption = new("--until");
    private static readonly OptionName LookAheadOption = new("--look-ahead");
    private static readonly OptionName FreezeOption = new("--freeze");

    /// <summary>How far to plan beyond the last day: 0, or a length such as "3 months".</summary>
    public string? LookAhead { get; init; }

    /// <summary>How much of a previous schedule is firm: 0, or a length such as "10 days".</summary>
    public string? Freeze { get; init; }

    /// <summary>
    /// The same, with the texts of another wherever it has none. The days and the hours go together, since hours may
    /// name their own days.
    /// </summary>
    public CalendarText Or(CalendarText? other)
    {
        if (other is null)
        {
            return this;
        }

        var week = Days is null && Hours is null ? other : this;
        return new(Start ?? other.Start, Until ?? other.Until, week.Days, week.Hours)
        {
            LookAhead = LookAhead ?? other.LookAhead,
            Freeze = Freeze ?? other.Freeze,
        };
    }

    /// <summary>The calendar, without holidays.</summary>
    /// <exception cref="UnreadableException">A text is not understood, or the horizon cannot be scheduled.</exception>
    public ScheduleOptions Read()
    {
        var calendar = new ScheduleOptions { Start = ReadStart() };
        if (Until is not null)
        {
            calendar = calendar with { Until = Dates.ReadLastDay(Until, calendar.Start, $"{UntilOption}") };
        }

        var week = new WeekReader(new(WorkingDays.Option, Days), new(WorkingHours.Option, Hours));
        calendar = calendar with { Calendar = week.ApplyTo(calendar.Calendar) };
        if (calendar.Check() is { } problem)
        {
            throw new UnreadableException(
                problem
                    .WithPrefix($"{UntilOption} {Until}, from {Dates.Write(calendar.Start)}: ")
                    .WithValue("value", Until)
                    .WithRemedy($"Choose another day.")
            );
        }

        return WithLengths(calendar);
    }

    private ScheduleOptions WithLengths(ScheduleOptions calendar)
    {
        if (LookAhead is not null)
        {
            int days = Dates.ReadDays(LookAhead, calendar.LastDay.AddDays(1), LookAheadOption);
            calendar = calendar with { LookAheadDays = days };
        }

        if (Freeze is not null)
        {
            calendar = calendar with { FrozenDays = Dates.ReadDays(Freeze, calendar.Start, FreezeOption) };
        }

        return calendar;
    }

    private DateOnly ReadStart() =>
        Start is null or "today" ? DateOnly.FromDateTime(DateTime.Now) : Dates.Read(Start, $"{StartOption}");
}
