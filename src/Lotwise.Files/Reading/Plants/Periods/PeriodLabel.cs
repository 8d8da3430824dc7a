using System.Globalization;
using System.Text.RegularExpressions;
using Lotwise.Files.Reading.Calendars;

namespace Lotwise.Files.Reading.Plants;

/// <summary>An ISO week, a month or a quarter as spreadsheets name it, such as "KW01" or "Jan-27".</summary>
/// <param name="Length">What it counts, or null if it has only numbers, as "2027-01" does.</param>
/// <param name="Number">Its place in the year, from 1.</param>
/// <param name="Year">Its year, or null if it names none.</param>
internal sealed partial record PeriodLabel(PeriodLength? Length, int Number, int? Year)
{
    public const int MonthsInYear = 12;

    private const int MostWeeks = 53;
    private const int QuartersInYear = 4;
    private const int LongestText = 40;

    /// <summary>A year of two digits below this is more likely a day of the month, as in "Jan 11".</summary>
    private const int FirstShortYear = 2020;

    /// <summary>Four digits outside these years are more likely a quantity or a code.</summary>
    private const int FirstYear = 1990;
    private const int LastYear = 2200;

    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private const string Gap = @"[-./,'’_\s]";
    private const string AnyYear = "(?<year>[0-9]{4}|[0-9]{2})";
    private const string LongYear = "(?<year>[0-9]{4})";
    private const string Count = "(?<number>[0-9]{1,2})";
    private const string Word = @"(?<word>\p{L}+)";

    /// <summary>Whether a header names a period of any kind, in a way that no quantity could be mistaken for.</summary>
    public static bool LooksLikeOne(string text) =>
        text.Length <= LongestText
        && !Cell.IsPlainNumber(text, out _)
        && (Read(text) is not null || TableDates.IsDate(DateRanges.Ends(text)[0]));

    /// <summary>The label, or null if the text is none. A date is not a label.</summary>
    public static PeriodLabel? Read(string text)
    {
        var match = text.Length <= LongestText ? Pattern().Match(text) : Match.Empty;
        if (!match.Success)
        {
            return null;
        }

        string digitsOfYear = match.Groups["year"].Value;
        int? year = digitsOfYear == "" ? null : DateSpelling.FullYear(digitsOfYear);
        if (year < (digitsOfYear.Length == 2 ? FirstShortYear : FirstYear) || year > LastYear)
        {
            return null;
        }

        string word = match.Groups["word"].Value;
        if (!match.Groups["number"].Success)
        {
            return MonthNames.Find(word) is { } month ? new(PeriodLength.Month, month, year) : null;
        }

        var length = LengthCalled(word);
        if (word != "" && length is null)
        {
            return ReadMonthAndYear(text);
        }

        return new(length, DateSpelling.Number(match.Groups["number"].Value), year);
    }

    /// <summary>Its days in some year, or null if that year has no such period.</summary>
    public DayRange? In(int year)
    {
        if (Length == PeriodLength.Week)
        {
            if (Number is < 1 or > MostWeeks || Number > ISOWeek.GetWeeksInYear(year))
            {
                return null;
            }

            return DayRange.Starting(ISOWeek.ToDateOnly(year, Number, DayOfWeek.Monday), PeriodLength.Week);
        }

        if (Length == PeriodLength.Quarter)
        {
            int firstMonth = (DayRange.MonthsInQuarter * (Number - 1)) + 1;
            bool exists = Number is >= 1 and <= QuartersInYear;
            return exists ? DayRange.Starting(new(year, firstMonth, 1), PeriodLength.Quarter) : null;
        }

        return Number is >= 1 and <= MonthsInYear ? DayRange.MonthOf(new(year, Number, 1)) : null;
    }

    /// <summary>"Jan-27" has the shape of "KW-27", but its number is a year.</summary>
    private static PeriodLabel? ReadMonthAndYear(string text)
    {
        var match = MonthAndShortYear().Match(text);
        if (!match.Success || MonthNames.Find(match.Groups["word"].Value) is not { } month)
        {
            return null;
        }

        int year = DateSpelling.FullYear(match.Groups["year"].Value);
        return year < FirstShortYear ? null : new(PeriodLength.Month, month, year);
    }

    private static PeriodLength? LengthCalled(string word) =>
        word.ToLowerInvariant() switch
        {
            "w" or "wk" or "week" or "cw" or "kw" or "woche" or "s" or "sem" or "semaine" => PeriodLength.Week,
            "m" or "month" or "monat" => PeriodLength.Month,
            "q" or "quarter" or "quartal" => PeriodLength.Quarter,
            _ => null,
        };

    /// <summary>
    /// In turn: "W01 2027", "2027-W01", "Jan 2027", "2027 Jan", "2027-01" or "202701", and "01/2027".
    /// </summary>
    [GeneratedRegex(
        $"^({Word}{Gap}*{Count}({Gap}+{AnyYear})?"
            + $"|{AnyYear}{Gap}*{Word}{Gap}*{Count}"
            + $"|{Word}({Gap}*{LongYear})?\\.?"
            + $"|{LongYear}{Gap}*{Word}"
            + $"|{LongYear}({Gap}{Count}|(?<number>[0-9]{{2}}))"
            + $"|{Count}{Gap}{LongYear})$",
        Options
    )]
    private static partial Regex Pattern();

    [GeneratedRegex($"^{Word}{Gap}*(?<year>[0-9]{{2}})$", Options)]
    private static partial Regex MonthAndShortYear();
}
