using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads dates as people type them, and refuses one whose day and month could be swapped.</summary>
public static class Dates
{
    private static readonly string[] Plain =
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
    private static readonly string[] DayFirst = ["d/M/yyyy", "d-M-yyyy"],
        MonthFirst = ["M/d/yyyy", "M-d-yyyy"];

    public static DateOnly Read(string text, string place) =>
        TryRead(text, place)
        ?? throw new UnreadableException(
            $"{place}: {Words.Quote(text)} is not a date. Write it as year-month-day, such as 2027-01-04."
        );

    /// <summary>Whether the day stands before the month, if some dates show that by reading in one way only.</summary>
    public static bool? DayIsFirst(IEnumerable<string> texts) =>
        texts
            .Select(text => (Day: As(text, DayFirst) is not null, Month: As(text, MonthFirst) is not null))
            .Where(reads => reads.Day != reads.Month)
            .Distinct()
            .ToList()
            is [var only]
            ? only.Day
            : null;

    /// <summary>Null if the text is no date at all.</summary>
    public static DateOnly? TryRead(string text, string place, bool? dayIsFirst = null)
    {
        text = text.Trim().Replace(", ", " ", StringComparison.Ordinal);
        var (dayFirst, monthFirst) = (
            dayIsFirst == false ? null : As(text, DayFirst),
            dayIsFirst == true ? null : As(text, MonthFirst)
        );
        var date =
            dayFirst is { } one && monthFirst is { } other && one != other
                ? throw new UnreadableException(
                    FormattableString.Invariant(
                        $"{place}: {Words.Quote(text)} could be {one:yyyy-MM-dd} or {other:yyyy-MM-dd}. Write it in one of these ways."
                    )
                )
                : As(text, Plain) ?? dayFirst ?? monthFirst;
        return date?.Year is >= 1900 and <= 9000 ? date : null;
    }

    /// <summary>The last day of a horizon that is given as a date, or as a length such as 6 months.</summary>
    public static DateOnly Until(string text, DateOnly start, string place)
    {
        if (
            TryRead(text, place) is null
            && NumberStyle.Usual.Read(text) is { Problem: null, Value: > 0 and < 20_000, Unit: { } words } length
            && Unit.Parse(words, Fields.MaxCycleTime) is { Days: >= 1 } unit
        )
        {
            double months = Math.Round(length.Value * unit.Days / TimeUnit.Month.Days(), 6);
            return (
                unit.Days > 7 && double.IsInteger(months)
                    ? start.AddMonths((int)Math.Min(months, 1200))
                    : start.AddDays((int)Math.Min(36_500, Math.Ceiling(length.Value * unit.Days)))
            ).AddDays(-1);
        }

        return TryRead(text, place)
            ?? throw new UnreadableException(
                $"{place}: {Words.Quote(text)} is neither a date nor a length. Write 2027-06-30, or '6 months'."
            );
    }

    private static DateOnly? As(string text, string[] formats) =>
        DateOnly.TryParseExact(text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var read)
            ? read
            : null;
}
