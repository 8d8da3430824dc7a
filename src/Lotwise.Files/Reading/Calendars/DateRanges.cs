using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads ranges of days, such as 2027-08-02..2027-08-20.</summary>
internal static class DateRanges
{
    /// <summary>The most days in a range, and in a list of holidays.</summary>
    public const int MostDays = 20_000;

    private const string EnDash = "\u2013";

    /// <summary>The two ends of a range. Any other text is its own only end.</summary>
    public static string[] Ends(string text) =>
        text.Split(["..", " to ", " - ", EnDash, " bis ", " until ", " through "], 2, StringSplitOptions.TrimEntries);

    /// <summary>The days from the first to the last, both included.</summary>
    /// <exception cref="UnreadableException">The range runs backwards, or is too long.</exception>
    public static IEnumerable<DateOnly> Days(DateOnly first, DateOnly last, Phrase place)
    {
        int count = last.DayNumber - first.DayNumber + 1;
        if (count is >= 1 and <= MostDays)
        {
            return Enumerable.Range(first.DayNumber, count).Select(DateOnly.FromDayNumber);
        }

        Phrase problem = $"{place}: a range must run forwards, for at most {Words.Count(MostDays)} days.";
        throw new UnreadableException(
            new Diagnostic("invalid-date-range", problem)
                .WithValue("first", Dates.Write(first))
                .WithValue("last", Dates.Write(last))
                .WithValue("limit", MostDays)
                .WithRemedy($"Give its first day, then its last.")
        );
    }
}
