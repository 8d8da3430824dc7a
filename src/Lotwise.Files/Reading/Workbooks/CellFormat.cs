using System.Globalization;
using ExcelNumberFormat;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// A number format, as far as it changes what a reader sees in a cell: 40% for 0.4, 000123 for 123, 3 days for 3, or a
/// date. Rounding is not among these changes, since all digits of a number count.
/// </summary>
internal sealed class CellFormat
{
    /// <summary>The code of the format that shows a number as it is.</summary>
    public const string General = "General";

    private const string TextCode = "@";

    /// <summary>No spreadsheet writes a longer code.</summary>
    private const int LongestCode = 255;

    /// <summary>A date is a number of days. Some workbooks count them from 1904, which is so much later.</summary>
    private const double DaysFrom1900To1904 = 1462;

    /// <summary>The number of the last day of the year 9999.</summary>
    private const double LastDay = 2_958_465;

    private const int HoursInDay = 24;

    /// <summary>A number between these may be a long code, so it is shown in full and not with an exponent.</summary>
    private const double SmallestLongCode = 1e15;
    private const double LargestLongCode = 1e21;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The format's code, or null if it changes nothing.</summary>
    private string? Code { get; init; }

    private NumberFormat Parsed { get; init; } = null!;

    /// <summary>A space and the words of a unit that the format shows, or nothing.</summary>
    private string UnitSuffix { get; init; } = "";

    private bool IsPercent { get; init; }

    private bool PadsWithZeros { get; init; }

    private double DayOffset { get; init; }

    /// <summary>Reads a format's code, such as <c>0 "days"</c>.</summary>
    /// <param name="code">The code.</param>
    /// <param name="isFrom1904">Whether the workbook counts its dates from 1904.</param>
    public static CellFormat Parse(string code, bool isFrom1904)
    {
        bool changesNothing = code is General or TextCode || code.Length > LongestCode;
        string? usedCode = changesNothing ? null : code;
        var parsed = new NumberFormat(usedCode ?? General);

        // The first section is the one for positive numbers. Every second part of it is in quotes.
        string[] parts = (usedCode ?? "").Split(';')[0].Split('"');
        string symbols = string.Concat(parts.Where((_, index) => int.IsEvenInteger(index)));
        string quotedWords = string.Concat(parts.Where((_, index) => int.IsOddInteger(index)));
        string unitSuffix = UnitSuffixOf((quotedWords + EscapedLetters(symbols)).Trim());
        return new CellFormat
        {
            Code = usedCode,
            Parsed = parsed,
            UnitSuffix = unitSuffix,
            IsPercent = HasPercentSign(symbols),
            PadsWithZeros = parsed.IsValid && unitSuffix == "" && IsPaddedWholeNumber(symbols),
            DayOffset = isFrom1904 ? DaysFrom1900To1904 : 0,
        };
    }

    /// <summary>The code of a format that a workbook gives only by its number (ECMA-376, part 1, 18.8.30).</summary>
    public static string BuiltIn(int id) =>
        id switch
        {
            1 => "0",
            2 => "0.00",
            3 or 37 or 38 => "#,##0",
            4 or 39 or 40 => "#,##0.00",
            9 => "0%",
            10 => "0.00%",
            (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) => "yyyy-mm-dd",
            22 => "yyyy-mm-dd hh:mm",
            (>= 18 and <= 21) or (>= 45 and <= 47) => "[h]:mm",
            _ => General,
        };

    /// <summary>A number's text in this format, and how the workbook holds it.</summary>
    public SheetCell Show(double value)
    {
        if (Parsed.IsTimeSpanFormat)
        {
            string hours = $"{Words.Exact(HoursInDay * value)} hours";
            return new SheetCell(hours, new StoredValue(value, Code, hours));
        }

        double day = value + DayOffset;
        if (Parsed.IsDateTimeFormat && day is >= 0 and < LastDay)
        {
            return ShowDate(DateTime.FromOADate(day));
        }

        string number = IsPercent ? Words.Exact(100 * value) + "%" : Words.Shortest(value);
        string exact = number + UnitSuffix;
        return new SheetCell(ShowAsCode(value) ?? exact, new StoredValue(value, Code, exact));
    }

    /// <summary>A backslash quotes the one letter after it.</summary>
    private static string EscapedLetters(string symbols)
    {
        var afterBackslashes = symbols.Split('\\').Skip(1);
        return string.Concat(afterBackslashes.Select(rest => rest.FirstOrDefault(' ')));
    }

    /// <summary>Words that name no time, percentage or multiple leave the number's meaning as it is.</summary>
    private static string UnitSuffixOf(string words)
    {
        bool changesNothing = Unit.Mentioned(words, Fields.Demand) is { Days: 0, IsPercent: false };
        return changesNothing ? "" : " " + words;
    }

    /// <summary>A percent sign after a backslash is only shown. It does not multiply the number by 100.</summary>
    private static bool HasPercentSign(string symbols) =>
        symbols.Replace("\\%", "", StringComparison.Ordinal).Contains('%', StringComparison.Ordinal);

    private static bool IsPaddedWholeNumber(string symbols) =>
        symbols.Contains("00", StringComparison.Ordinal) && !symbols.AsSpan().ContainsAny(".,%E#");

    private SheetCell ShowDate(DateTime date)
    {
        string pattern = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";
        return new SheetCell(date.ToString(pattern, Invariant), new StoredValue(date, Code));
    }

    /// <summary>The text of a number that may be an item's code, with its zeros and all its digits, or null.</summary>
    private string? ShowAsCode(double value)
    {
        if (PadsWithZeros && double.IsInteger(value))
        {
            return Parsed.Format(value, Invariant);
        }

        if (!IsPercent && Math.Abs(value) is >= SmallestLongCode and < LargestLongCode)
        {
            return value.ToString("F0", Invariant);
        }

        return null;
    }
}
