using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Workspaces.Data;

/// <summary>How a workspace writes values into its cells, whatever the user's locale.</summary>
public static class CellText
{
    private const string MinuteFormat = "yyyy-MM-dd HH:mm";

    public static string Of(double number) => Words.Shortest(number);

    public static string Of(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>Midnight is written too, since a date alone means the line's working time for a run.</summary>
    public static string Of(DateTime time) => time.ToString(MinuteFormat, CultureInfo.InvariantCulture);

    /// <summary>The day in a text that was written as here, or else null.</summary>
    public static DateOnly? ReadDay(ReadOnlySpan<char> text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) ? day : null;

    /// <summary>The time in a text that was written as here, or else null. A day alone is its midnight.</summary>
    public static DateTime? ReadTime(string text)
    {
        if (DateTime.TryParseExact(text, MinuteFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time))
        {
            return time;
        }

        return ReadDay(text)?.ToDateTime(TimeOnly.MinValue);
    }

    public static string Of(TimePeriod period)
    {
        if (period.Start.Date == period.End.Date)
        {
            return $"{Of(period.Start)}-{period.End.ToString("HH:mm", CultureInfo.InvariantCulture)}";
        }

        return $"{Of(period.Start)}..{Of(period.End)}";
    }
}
