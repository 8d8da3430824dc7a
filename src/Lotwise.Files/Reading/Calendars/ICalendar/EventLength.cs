using System.Globalization;
using System.Text.RegularExpressions;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>How long an event lasts (RFC 5545, 3.3.6).</summary>
/// <param name="OnClock">The part that is counted on the clock, so a day may have 23 or 25 hours.</param>
/// <param name="Elapsed">The part that is counted as it passes.</param>
internal sealed partial record EventLength(TimeSpan OnClock, TimeSpan Elapsed)
{
    private const int DaysInCentury = 36_525;

    public static EventLength None { get; } = new(TimeSpan.Zero, TimeSpan.Zero);

    public static EventLength OneDay { get; } = new(TimeSpan.FromDays(1), TimeSpan.Zero);

    public TimeSpan Total => OnClock + Elapsed;

    /// <summary>Reads a length such as P3D or PT4H30M, which is one of the values of a property.</summary>
    /// <exception cref="BadEventException">It is no length.</exception>
    public static EventLength Of(ContentLine property, string value)
    {
        var match = Notation().Match(value.ToUpperInvariant());
        if (!match.Success)
        {
            throw BadEventException.Of(property, "which has no valid length");
        }

        var days = TimeSpan.FromDays((WorkingWeek.DaysInWeek * Count("weeks")) + Count("days"));
        var time = new TimeSpan(Count("hours"), Count("minutes"), Count("seconds"));
        return new EventLength(days, time).Checked(property);

        int Count(string unit) =>
            match.Groups[unit].Success ? int.Parse(match.Groups[unit].Value, CultureInfo.InvariantCulture) : 0;
    }

    /// <exception cref="BadEventException">The length, which a property gave, is negative or absurd.</exception>
    public EventLength Checked(ContentLine property)
    {
        if (Total < TimeSpan.Zero)
        {
            throw BadEventException.Of(property, "which ends before it starts");
        }

        if (Total.TotalDays > DaysInCentury)
        {
            throw BadEventException.Of(property, "so it lasts for more than a century");
        }

        return this;
    }

    [GeneratedRegex(
        @"^\+?P(?=.)((?<weeks>[0-9]{1,6})W)?((?<days>[0-9]{1,6})D)?"
            + @"(T((?<hours>[0-9]{1,7})H)?((?<minutes>[0-9]{1,9})M)?((?<seconds>[0-9]{1,9})S)?)?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Notation();
}
