using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A section of a format that shows a number of days as a date, a time of day or a length of time.</summary>
internal sealed record TimeSection : IFormatSection
{
    /// <summary>Some workbooks count their days from 1904, which is so much later than the usual start.</summary>
    private const double DaysFrom1900To1904 = 1462;

    /// <summary>The number of the last day of the year 9999.</summary>
    private const double LastDay = 2_958_465;

    /// <summary>
    /// A time of day with more days behind it than this belongs to a date. With fewer it is a length.
    /// </summary>
    private const double MostHiddenDays = 366;

    /// <summary>For a length of time whose cell has no format.</summary>
    public static TimeSection Elapsed { get; } = new() { Code = BuiltInFormats.Elapsed, IsElapsed = true };

    /// <summary>For a date whose cell has no format.</summary>
    public static TimeSection Date { get; } = new() { Code = BuiltInFormats.Date, HasDate = true };

    /// <summary>The day that has the number 0, for a spreadsheet that writes a time as a date.</summary>
    private static DateTime DayZero => new(1899, 12, 31);

    private string? Code { get; init; }

    private bool HasDate { get; init; }

    /// <summary>Whether its hours go on past 24, as in <c>[h]:mm</c>.</summary>
    private bool IsElapsed { get; init; }

    private double DayOffset { get; init; }

    private string Hours { get; init; } = "hours";

    /// <summary>The section that some pieces make, or null if they show no date or time.</summary>
    public static TimeSection? Parse(List<FormatToken> tokens, string? code, bool isFrom1904)
    {
        bool isElapsed = tokens.Exists(IsElapsedUnit);

        // Some programs leave a unit without quotes, as in "0 days". Only the decimals of a second follow a time.
        int firstDigit = tokens.FindIndex(token => token.IsPlaceholder);
        int firstTime = tokens.FindIndex(token => token.IsOneOf("ymdhs") || IsElapsedUnit(token));
        bool isFractionOfSecond = firstDigit > firstTime && firstDigit > 0 && tokens[firstDigit - 1].IsOneOf(".,");
        if (firstTime < 0 || (firstDigit >= 0 && !isFractionOfSecond))
        {
            return null;
        }

        // Beside hours or seconds, m is a minute. Otherwise it is a month.
        bool hasClock = isElapsed || tokens.Exists(token => token.IsOneOf("hs"));
        string words = string.Concat(tokens.Where(token => token.IsLiteral).Select(token => token.Text));
        return new TimeSection
        {
            Code = code,
            IsElapsed = isElapsed,
            HasDate = !isElapsed && (!hasClock || tokens.Exists(token => token.IsOneOf("yd"))),
            DayOffset = isFrom1904 ? DaysFrom1900To1904 : 0,
            Hours = UnitWords.Split(words).Exists(UnitWords.IsWorking) ? "working hours" : "hours",
        };
    }

    public SheetCell Show(double value)
    {
        double day = value + DayOffset;
        bool isDate = HasDate || (!IsElapsed && value > MostHiddenDays);
        if (!isDate)
        {
            return ShowDays(value);
        }

        return day is >= 0 and < LastDay ? ShowDate(DateTime.FromOADate(day)) : SheetCell.Of(value, Code);
    }

    /// <summary>A date or, if only a time is shown and the date is the first that there is, that time.</summary>
    public SheetCell ShowMoment(DateTime moment)
    {
        double days = Math.Max((moment - DayZero).TotalDays, moment.TimeOfDay.TotalDays);
        return HasDate || days > MostHiddenDays ? ShowDate(moment) : ShowDays(days);
    }

    /// <summary>Its text is that of a clock, such as 1:30. As a number it is 1.5 hours.</summary>
    public SheetCell ShowDays(double days)
    {
        if (!(Math.Abs(days) < LastDay))
        {
            return SheetCell.Of(days, Code);
        }

        // A number of days holds 20 minutes only nearly, and no format shows less than a millisecond.
        double hours = Math.Round(days * TimeSpan.MillisecondsPerDay) / TimeSpan.MillisecondsPerHour;
        var stored = new StoredValue(days, Code, $"{Words.Shortest(hours)} {Hours}");
        bool hidesDays = !IsElapsed && days > 1;
        return new SheetCell(Clock(days), stored, hidesDays ? Clock(days % 1) : null);
    }

    private static bool IsElapsedUnit(FormatToken token) =>
        token.Kind == FormatTokenKind.Bracketed
        && token.Text.ToLowerInvariant() is "h" or "hh" or "m" or "mm" or "s" or "ss";

    private static string Clock(double days)
    {
        var time = TimeSpan.FromSeconds((long)Math.Round(Math.Abs(days) * TimeSpan.SecondsPerDay));
        string sign = days < 0 ? "-" : "";
        string rest = time.ToString(time.Seconds == 0 ? "mm" : @"mm\:ss", CultureInfo.InvariantCulture);
        return string.Create(CultureInfo.InvariantCulture, $"{sign}{(long)time.TotalHours}:{rest}");
    }

    private SheetCell ShowDate(DateTime date)
    {
        // A sum of times may fall just short of the second that the cell shows.
        long ticks = Math.Min(date.Ticks + (TimeSpan.TicksPerSecond / 2), DateTime.MaxValue.Ticks);
        var rounded = new DateTime(ticks - (ticks % TimeSpan.TicksPerSecond));
        string pattern = rounded.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        string text = rounded.ToString(pattern, CultureInfo.InvariantCulture);
        return rounded < DayZero.AddDays(-1) ? new(text) : new(text, new StoredValue(rounded, Code));
    }
}
