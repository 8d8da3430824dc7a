namespace Lotwise.Model;

/// <summary>A day or a time within a <see cref="Phrase"/>, which a front end may show in its reader's locale.</summary>
/// <param name="Time">The local time.</param>
/// <param name="ShowsTime">Whether the hour and the minute are shown, and not only the day.</param>
public sealed record DateTerm(DateTime Time, bool ShowsTime) : ITerm
{
    /// <summary>Such as "2027-01-04" or "2027-01-04 08:30".</summary>
    public string Name => Weekday + (ShowsTime ? Words.Time(Time) : Words.Day(Time));

    /// <summary>Whether the name of the weekday stands before the date.</summary>
    internal bool ShowsWeekday { get; init; }

    private string Weekday => ShowsWeekday ? $"{Time.DayOfWeek} " : "";

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
