using System.Text.RegularExpressions;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>
/// Reads the holidays of one list, each of which is a date or a range, perhaps with times. If one date shows whether
/// the day or the month comes first, that settles the others.
/// </summary>
internal sealed partial class HolidayText
{
    /// <summary>A date with its weekday and its time, such as "Mon 4 Jan 2027 2:30 PM", has so many words.</summary>
    private const int MostWordsOfDate = 6;

    /// <summary>A longer text is a description.</summary>
    private const int LongestEntry = 400;

    private readonly DateOrder order;

    private HolidayText(DateOrder order) => this.order = order;

    public static HolidayText Of(IEnumerable<string> texts)
    {
        var ends = texts.Where(MayHoldDate).Distinct().SelectMany(DateRanges.Ends);
        var numbered = ends.Where(end => end.AsSpan().ContainsAny('/', '-')).SelectMany(Beginnings);
        return new(Dates.OrderOf(numbered.Select(text => DateSpelling.Of(text).Date)));
    }

    /// <summary>Whether a text starts with a date, even one that could be two.</summary>
    public static bool StartsWithDate(string text) =>
        MayHoldDate(text) && Beginnings(DateRanges.Ends(text)[0]).Any(TableDates.IsDate);

    /// <summary>Whether a text has three numbers as a date has, even if there is no such day.</summary>
    public static bool LooksLikeDate(string text) => WholeDate().IsMatch(text);

    /// <summary>Reads an entry that has nothing but its dates and times.</summary>
    /// <exception cref="UnreadableException">It is not understood.</exception>
    public HolidaySpan Read(string text, Phrase place) =>
        TryRead(text, place, mayHaveName: false) ?? throw NoDate(text, place);

    /// <summary>The holiday with which a text starts, or null if it starts with no date.</summary>
    /// <exception cref="UnreadableException">A date could be two, or what follows it is not understood.</exception>
    public HolidaySpan? TryRead(string text, Phrase place, bool mayHaveName = true)
    {
        if (!MayHoldDate(text))
        {
            return null;
        }

        var hours = ClockText.Hours().Match(text);
        if (!hours.Success)
        {
            return ReadRange(text, place, mayHaveName);
        }

        // Words before the hours may turn their meaning round, as in "open 08:00-12:00".
        string dates = text[..hours.Index].TrimEnd(' ', ',', '(');
        if (ReadRange(dates, place, mayHaveName: false) is { } days && WithHours(days, hours) is { } span)
        {
            return span;
        }

        return StartsWithDate(text) ? throw HolidaySpan.WhichHours(place, $"{Words.Quote(text)} is not clear") : null;
    }

    /// <summary>Some days with the hours that were found for each of them, or null if those are no times.</summary>
    public static HolidaySpan? WithHours(HolidaySpan days, Match hours)
    {
        var start = ClockText.Read(hours.Groups["start"].Value);
        var end = ClockText.Read(hours.Groups["end"].Value);
        return start is null || end is null ? null : days with { StartTime = start, EndTime = end, IsDaily = true };
    }

    public static UnreadableException NoDate(string text, Phrase place) =>
        new(
            new Diagnostic("invalid-date", $"{place}: {Words.Quote(text)} is not a date.")
                .WithValue("value", text)
                .WithRemedy(Dates.Advice)
        );

    private static bool MayHoldDate(string text) =>
        text.Length <= LongestEntry && text.AsSpan().ContainsAnyInRange('0', '9');

    /// <summary>The first words of a text, from as many as a date may have down to one.</summary>
    private static IEnumerable<string> Beginnings(string text)
    {
        string[] words = text.Split(' ', MostWordsOfDate + 1);
        for (int count = Math.Min(words.Length, MostWordsOfDate); count > 0; count--)
        {
            string beginning = string.Join(' ', words[..count]);
            yield return count == words.Length ? beginning : beginning.TrimEnd(':', ',');
        }
    }

    /// <summary>Whether what follows a date is a name, and hides no further date or time.</summary>
    private static bool IsName(string rest)
    {
        bool isNumbers = rest.Any(char.IsDigit) && !rest.Any(char.IsLetter);
        return !isNumbers && !DateOrTime().IsMatch(rest) && MonthNames.Find(rest.Trim()) is null;
    }

    private HolidaySpan? ReadRange(string text, Phrase place, bool mayHaveName)
    {
        string[] ends = DateRanges.Ends(text);
        var first = ReadEnd(ends[0], place, mayHaveName);
        if (first is null || ends.Length == 1)
        {
            return first;
        }

        if (ReadEnd(ends[1], place, mayHaveName) is { } last)
        {
            return first.Through(last);
        }

        if (ClockText.Read(ends[1]) is { } endTime)
        {
            return first with { EndTime = endTime };
        }

        bool hasName = mayHaveName && IsName(ends[1]) && !DayOfMonth().IsMatch(ends[1]);
        return hasName ? first : throw NoDate(ends[1], place);
    }

    private HolidaySpan? ReadEnd(string text, Phrase place, bool mayHaveName)
    {
        foreach (string beginning in mayHaveName ? Beginnings(text) : [text])
        {
            var spelling = DateSpelling.Of(beginning);
            if (Dates.TryRead(spelling.Date, place, order) is { } day)
            {
                bool isUnderstood = IsName(text[beginning.Length..]);
                return isUnderstood ? new(day) { StartTime = spelling.Time } : throw NoDate(text, place);
            }
        }

        return null;
    }

    [GeneratedRegex("^[0-9]{1,4}([-./])[0-9]{1,2}\\1[0-9]{2,5}$")]
    private static partial Regex WholeDate();

    [GeneratedRegex(
        "[0-9][-./][0-9]{1,2}[-./][0-9]|[0-9]:[0-9]{2}|[0-9] ?([ap]m|uhr)\\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DateOrTime();

    /// <summary>The end of a range that lacks its year, such as "13 Aug" or "Aug 13".</summary>
    [GeneratedRegex(@"^([0-9]{1,2}\.? \p{L}+|\p{L}+\.? [0-9]{1,2})(,? [0-9]{4})?$")]
    private static partial Regex DayOfMonth();
}
