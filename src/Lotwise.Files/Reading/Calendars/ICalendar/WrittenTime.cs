using System.Globalization;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>A date or a time as an iCalendar file writes it (RFC 5545, 3.3.4 and 3.3.5).</summary>
/// <param name="Clock">What the clock shows in its zone.</param>
/// <param name="IsDate">Whether it is a whole day.</param>
/// <param name="Zone">The name of its zone, or null if it is the same on every clock.</param>
internal sealed record WrittenTime(DateTime Clock, bool IsDate, string? Zone)
{
    public const string Utc = "UTC";

    /// <summary>Times are kept between these years, so that no sum of them leaves the range of a date.</summary>
    private static readonly DateTime Earliest = new(400, 1, 1);
    public static readonly DateTime Latest = new(9500, 1, 1);

    private static readonly string[] Formats = ["yyyyMMdd", "yyyyMMdd'T'HHmmss", "yyyyMMdd'T'HHmm"];

    /// <exception cref="BadEventException">The value is no date or time.</exception>
    public static WrittenTime Of(ContentLine property) => Of(property, property.Value);

    /// <summary>Reads one of the values of a property.</summary>
    /// <exception cref="BadEventException">It is no date or time.</exception>
    public static WrittenTime Of(ContentLine property, string value)
    {
        string text = value.Trim().ToUpperInvariant().Replace("-", "", StringComparison.Ordinal);
        string digits = text.TrimEnd('Z').Replace(":", "", StringComparison.Ordinal);
        bool endsDay = digits.EndsWith("T240000", StringComparison.Ordinal);
        digits = digits.Replace("T240000", "T000000", StringComparison.Ordinal);
        if (!DateTime.TryParseExact(digits, Formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var clock))
        {
            throw BadEventException.Of(property, "which has no valid date");
        }

        clock = new(Math.Clamp(clock.Ticks, Earliest.Ticks, Latest.Ticks));
        clock = endsDay ? clock.AddDays(1) : clock;
        bool saysDate = "DATE".Equals(property.Parameter("VALUE"), StringComparison.OrdinalIgnoreCase);
        if (!digits.Contains('T', StringComparison.Ordinal) || (saysDate && clock == clock.Date))
        {
            return new(clock, IsDate: true, Zone: null);
        }

        return new(clock, IsDate: false, text.EndsWith('Z') ? Utc : property.Parameter("TZID"));
    }
}
