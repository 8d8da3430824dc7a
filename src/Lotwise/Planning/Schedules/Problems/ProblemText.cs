using Lotwise.Model;
using Lotwise.Replay.Schedules;

namespace Lotwise.Planning.Schedules;

/// <summary>Amounts and days as the problems of a schedule word them.</summary>
internal static class ProblemText
{
    /// <summary>A longer list of days gives only their number, the first and the last.</summary>
    private const int MostRangesNamed = 3;

    /// <summary>From this size on, an amount is given in whole numbers.</summary>
    private const double WholeFrom = 100;

    private const int Digits = 3;

    public static NumberTerm Amount(double amount) =>
        amount is >= WholeFrom and < long.MaxValue
            ? Shown.Count((long)Math.Round(amount))
            : Shown.Rounded(amount, Digits);

    public static Phrase Units(double units) => Counted(units, "unit");

    public static Phrase Hours(double minutes) => Counted(minutes / LineLoad.MinutesPerHour, "hour");

    /// <summary>How long some dips last together, in hours if that is less than a day.</summary>
    public static Phrase Length(IEnumerable<StockDip> dips)
    {
        var length = TimeSpan.FromTicks(dips.Sum(dip => (dip.End - dip.Start).Ticks));
        return length.TotalDays < 1 ? Hours(length.TotalMinutes) : Counted(Math.Round(length.TotalDays, 1), "day");
    }

    /// <summary>Such as "on 2027-05-06 and from 2027-08-02 to 2027-08-13".</summary>
    public static Phrase Days(IReadOnlyCollection<DateOnly> days)
    {
        var ranges = Periods.Of(days);
        if (ranges.Count > MostRangesNamed)
        {
            return $"on {Shown.Exact(days.Count)} days {Span(ranges[0].Start, ranges[^1].End)}";
        }

        return Phrase.List(ranges.ConvertAll(range => Span(range.Start, range.End)), "and");
    }

    /// <summary>A sentence that names a line's closed days, with a space before it. Empty if there are none.</summary>
    public static Phrase Closure(IReadOnlyCollection<DateOnly> closed) =>
        closed.Count == 0 ? Phrase.Empty : $" It is closed {Days(closed)}.";

    /// <summary>The days of a stretch of time. One that ends at midnight does not touch the next day.</summary>
    public static Phrase Span(DateTime start, DateTime end)
    {
        var first = Shown.Day(start);
        var last = Shown.Day(end.AddTicks(-1));
        if (first == last)
        {
            return $"on {first}";
        }

        return $"from {first} to {last}";
    }

    private static Phrase Counted(double amount, string noun)
    {
        var number = Amount(amount);
        string ending = number.Value == 1 ? "" : "s";
        return $"{number} {noun}{ending}";
    }
}
