using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>
/// Reads dates as people type them, and refuses one whose day and month could be swapped. The parameter <c>place</c>
/// is what a message starts with: an option, or a file and its row.
/// </summary>
internal static class Dates
{
    /// <summary>The years in which a schedule may start.</summary>
    private const int FirstYear = 1900;
    private const int LastYear = 9000;

    /// <summary>A number from this size up is not taken for the length of a horizon.</summary>
    private const double MostUnitsInLength = 20_000;

    /// <summary>A length is cut to a century: too long for a schedule, but short enough to give a date.</summary>
    private const int MonthsInCentury = 1200;
    private const int DaysInCentury = 36_500;

    /// <summary>Rounding to these decimals shows that a quarter is a whole number of months.</summary>
    private const int DecimalsOfMonths = 6;

    private static readonly string[] UnambiguousFormats =
    [
        "yyyy-M-d",
        "yyyy/M/d",
        "yyyy.M.d",
        "yyyyMMdd",
        "d.M.yyyy",
        "d MMM yyyy",
        "d MMMM yyyy",
        "d-MMM-yyyy",
        "MMM d yyyy",
        "MMMM d yyyy",
    ];

    private static readonly string[] DayFirstFormats = ["d/M/yyyy", "d-M-yyyy"];
    private static readonly string[] MonthFirstFormats = ["M/d/yyyy", "M-d-yyyy"];

    /// <summary>What to do about a text that is no date.</summary>
    public static Phrase Advice => $"Write it as year-month-day, such as 2027-01-04.";

    /// <summary>A date as year-month-day.</summary>
    public static string Write(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <exception cref="UnreadableException">The text is no date, or could be two.</exception>
    public static DateOnly Read(string text, Phrase place)
    {
        if (TryRead(text, place) is { } date)
        {
            return date;
        }

        throw new UnreadableException(
            new Diagnostic("invalid-date", $"{place}: {Words.Quote(text)} is not a date.")
                .WithValue("value", text)
                .WithRemedy(Advice)
        );
    }

    /// <summary>The date, or null if the text is no date at all.</summary>
    /// <exception cref="UnreadableException">The text could be two dates.</exception>
    public static DateOnly? TryRead(string text, Phrase place, DateOrder order = DateOrder.Unknown)
    {
        text = text.Trim().Replace(", ", " ", StringComparison.Ordinal);
        var dayFirst = order == DateOrder.MonthFirst ? null : Parse(text, DayFirstFormats);
        var monthFirst = order == DateOrder.DayFirst ? null : Parse(text, MonthFirstFormats);
        if (dayFirst is { } one && monthFirst is { } other && one != other)
        {
            throw new UnreadableException(Ambiguous(text, place, Write(one), Write(other)));
        }

        var date = Parse(text, UnambiguousFormats) ?? dayFirst ?? monthFirst;
        return date?.Year is >= FirstYear and <= LastYear ? date : null;
    }

    /// <summary>The order that some dates show by reading in one way only, unless they contradict each other.</summary>
    public static DateOrder OrderOf(IEnumerable<string> texts)
    {
        bool needsDayFirst = false;
        bool needsMonthFirst = false;
        foreach (string text in texts)
        {
            bool readsDayFirst = Parse(text, DayFirstFormats) is not null;
            bool readsMonthFirst = Parse(text, MonthFirstFormats) is not null;
            needsDayFirst |= readsDayFirst && !readsMonthFirst;
            needsMonthFirst |= readsMonthFirst && !readsDayFirst;
        }

        if (needsDayFirst == needsMonthFirst)
        {
            return DateOrder.Unknown;
        }

        return needsDayFirst ? DateOrder.DayFirst : DateOrder.MonthFirst;
    }

    /// <summary>The last day of a horizon that is given as a date, or as a length such as "6 months".</summary>
    /// <exception cref="UnreadableException">The text is neither.</exception>
    public static DateOnly ReadLastDay(string text, DateOnly start, Phrase place)
    {
        if ((TryRead(text, place) ?? AddLength(start, text)?.AddDays(-1)) is { } lastDay)
        {
            return lastDay;
        }

        throw new UnreadableException(
            new Diagnostic("invalid-last-day", $"{place}: {Words.Quote(text)} is neither a date nor a length.")
                .WithValue("value", text)
                .WithRemedy($"Write 2027-06-30, or '6 months'.")
        );
    }

    /// <summary>The days in a length such as "0", "10 days" or "3 months", which starts on a given day.</summary>
    /// <exception cref="UnreadableException">The text is no length, or too long a one.</exception>
    public static int ReadDays(string text, DateOnly start, OptionName option)
    {
        if (NumberStyle.Usual.Read(text) is { Problem: null, Value: 0 })
        {
            return 0;
        }

        int? days = AddLength(start, text)?.DayNumber - start.DayNumber;
        if (days is <= ScheduleOptions.MostDaysAhead)
        {
            return days.Value;
        }

        string most = Words.Count(ScheduleOptions.MostDaysAhead);
        throw new UnreadableException(
            option
                .Refuse("invalid-length", text)
                .WithValue("limit", ScheduleOptions.MostDaysAhead)
                .WithRemedy($"Enter 0, or a length such as '10 days', '2 weeks' or '3 months', up to {most} days.")
        );
    }

    /// <summary>The day that lies a length after the start, or null if the text is no length in days or more.</summary>
    private static DateOnly? AddLength(DateOnly start, string text)
    {
        var length = NumberStyle.Usual.Read(text);
        if (length is not { Problem: null, Value: > 0 and < MostUnitsInLength, Unit: not null })
        {
            return null;
        }

        // Any field that holds a duration would do here: they all take the same units.
        if (Unit.Parse(length.Unit, Fields.MaxCycleTime) is not { Days: >= 1, IsWorkingTime: false } unit)
        {
            return null;
        }

        double days = length.Value * unit.Days;
        double months = Math.Round(days / TimeUnit.Month.Days(), DecimalsOfMonths);
        bool isWholeMonths = unit.Days > TimeUnit.Week.Days() && double.IsInteger(months);
        if (isWholeMonths)
        {
            return start.AddMonths((int)Math.Min(months, MonthsInCentury));
        }

        return start.AddDays((int)Math.Min(Math.Ceiling(days), DaysInCentury));
    }

    private static DateOnly? Parse(string text, string[] formats)
    {
        var culture = CultureInfo.InvariantCulture;
        return DateOnly.TryParseExact(text, formats, culture, DateTimeStyles.None, out var date) ? date : null;
    }

    private static Diagnostic Ambiguous(string text, Phrase place, string dayFirst, string monthFirst) =>
        new Diagnostic("ambiguous-date", $"{place}: {Words.Quote(text)} could be {dayFirst} or {monthFirst}.")
            .WithValue("value", text)
            .WithValue("day_first", dayFirst)
            .WithValue("month_first", monthFirst)
            .WithRemedy($"Write it in one of these ways.");
}
