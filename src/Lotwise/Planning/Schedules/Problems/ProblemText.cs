using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Amounts and days as the problems of a schedule word them.</summary>
internal static class ProblemText
{
    /// <summary>A longer list of days gives only their number, the first and the last.</summary>
    private const int MostRangesNamed = 3;

    /// <summary>From this size on, an amount is given in whole numbers.</summary>
    private const double WholeFrom = 100;

    private const int Digits = 3;

    public static string Amount(double amount) =>
        amount is >= WholeFrom and < long.MaxValue
            ? Words.Count((long)Math.Round(amount))
            : Words.Rounded(amount, Digits);

    public static string Units(double units) => Counted(units, "unit");

    public static string Hours(double minutes) => Counted(minutes / LineLoad.MinutesPerHour, "hour");

    /// <summary>A length of time, in hours if it is less than a day.</summary>
    public static string Length(TimeSpan length) =>
        length.TotalDays < 1 ? Hours(length.TotalMinutes) : Counted(Math.Round(length.TotalDays, 1), "day");

    /// <summary>Such as "on 2027-05-06 and from 2027-08-02 to 2027-08-13".</summary>
    public static string Days(IReadOnlyCollection<DateOnly> days)
    {
        var ranges = Periods.Of(days);
        if (ranges.Count > MostRangesNamed)
        {
            return $"on {days.Count} days {Span(ranges[0].Start, ranges[^1].End)}";
        }

        return Words.List(ranges.ConvertAll(range => Span(range.Start, range.End)), "and");
    }

    /// <summary>The days of a stretch of time. One that ends at midnight does not touch the next day.</summary>
    public static string Span(DateTime start, DateTime end)
    {
        string first = Words.Day(start);
        string last = Words.Day(end.AddTicks(-1));
        return first == last ? $"on {first}" : $"from {first} to {last}";
    }

    private static string Counted(double amount, string noun) =>
        Amount(amount) == "1" ? $"1 {noun}" : $"{Amount(amount)} {noun}s";
}
