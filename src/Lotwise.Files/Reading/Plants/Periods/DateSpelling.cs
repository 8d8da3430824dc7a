using System.Globalization;
using System.Text.RegularExpressions;

namespace Lotwise.Files.Reading.Plants;

/// <summary>A date as a spreadsheet may spell it, brought into a form that <c>Dates</c> reads.</summary>
/// <param name="Date">The date without a weekday, with a year of four digits, and with its month as a number.</param>
/// <param name="Time">Its time of day, to the minute, or null if it has none.</param>
internal sealed partial record DateSpelling(string Date, TimeSpan? Time)
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>No date is longer, even with its weekday and its time.</summary>
    private const int LongestText = 60;

    private const int HoursInHalfDay = 12;
    private const int Century = 2000;

    /// <summary>A cell that has lost its format shows a date as a number. These are the years 2000 to 2099.</summary>
    private const int FirstSerial = 36_526;
    private const int LastSerial = 73_050;

    /// <summary>Takes a text apart. A text that is no date stays one that is no date.</summary>
    public static DateSpelling Of(string text)
    {
        if (text.Length > LongestText)
        {
            return new("", Time: null);
        }

        var point = NumberStyles.AllowDecimalPoint;
        bool isNumber = double.TryParse(text.Replace(',', '.'), point, CultureInfo.InvariantCulture, out double serial);
        if (isNumber && serial is >= FirstSerial and <= LastSerial)
        {
            return OfSerial(serial);
        }

        string rest = LeadingWeekday().Replace(text, "");
        var clock = TrailingTime().Match(rest);
        if (clock.Success && ReadTime(clock) is { } time)
        {
            return new(WithNumbers(rest[..clock.Index]), time);
        }

        return new(WithNumbers(rest), Time: null);
    }

    /// <summary>A year of two digits is one of this century.</summary>
    public static int FullYear(string digits) => digits.Length == 2 ? Century + Number(digits) : Number(digits);

    public static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static DateSpelling OfSerial(double serial)
    {
        var moment = DateTime.FromOADate(serial);
        string date = moment.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return new(date, double.IsInteger(serial) ? null : ToMinute(moment.TimeOfDay));
    }

    private static TimeSpan? ReadTime(Match clock)
    {
        int hour = Number(clock.Groups["hour"].Value);
        string half = clock.Groups["half"].Value;
        if (half != "")
        {
            if (hour > HoursInHalfDay)
            {
                return null;
            }

            hour = (hour % HoursInHalfDay) + (half is "p" or "P" ? HoursInHalfDay : 0);
        }

        var seconds = clock.Groups["second"];
        var time = new TimeSpan(
            hour,
            Number(clock.Groups["minute"].Value),
            seconds.Success ? Number(seconds.Value) : 0
        );
        return time <= TimeSpan.FromDays(1) ? ToMinute(time) : null;
    }

    private static TimeSpan ToMinute(TimeSpan time) =>
        TimeSpan.FromMinutes(Math.Round(time.TotalMinutes, MidpointRounding.AwayFromZero));

    private static string WithNumbers(string date)
    {
        var named = WithMonthName().Match(date);
        if (named.Success && !DaysOfMonth().IsMatch(date) && MonthNames.Find(named.Groups["month"].Value) is { } month)
        {
            int year = FullYear(named.Groups["year"].Value);
            return string.Create(CultureInfo.InvariantCulture, $"{year}-{month}-{named.Groups["day"].Value}");
        }

        var brief = WithShortYear().Match(date);
        if (brief.Success)
        {
            int year = FullYear(brief.Groups["year"].Value);
            return string.Create(CultureInfo.InvariantCulture, $"{brief.Groups["rest"].Value}{year}");
        }

        return date.Replace(". ", ".", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|mo|di|mi|do|fr|sa|so)[.,]*\s+", Options)]
    private static partial Regex LeadingWeekday();

    [GeneratedRegex(
        @"(T|,?\s+)(?<hour>[0-9]{1,2}):(?<minute>[0-5][0-9])"
            + @"(:(?<second>[0-5][0-9])([.,][0-9]+)?)?(\s*(?<half>[ap])\.?m\.?)?$",
        Options
    )]
    private static partial Regex TrailingTime();

    /// <summary>Such as "4-Jan-27", "4. Januar 2027" or "January 4th, 2027".</summary>
    [GeneratedRegex(
        @"^((?<day>[0-9]{1,2})(st|nd|rd|th)?[-./\s]*(?<month>\p{L}+)[-.,/\s]*"
            + @"|(?<month>\p{L}+)[-./\s]*(?<day>[0-9]{1,2})(st|nd|rd|th)?[-,/\s]+)(?<year>[0-9]{4}|[0-9]{2})$",
        Options
    )]
    private static partial Regex WithMonthName();

    /// <summary>"Aug 2-20" and "Dec 24/25" are days without a year.</summary>
    [GeneratedRegex(@"^\p{L}+\.?\s*[0-9]{1,2}\s*[-/]\s*[0-9]{2}$", Options)]
    private static partial Regex DaysOfMonth();

    /// <summary>Such as "4.1.27" or "1/4/27". With hyphens the year could as well come first.</summary>
    [GeneratedRegex(@"^(?<rest>[0-9]{1,2}[./][0-9]{1,2}[./])(?<year>[0-9]{2})$", Options)]
    private static partial Regex WithShortYear();
}
