using Lotwise.Model;
using static Lotwise.Files.Reading.Calendars.WorkingWeek;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the days of the week on which the line works.</summary>
internal static class WorkingDays
{
    /// <summary>One letter would not tell Tuesday from Thursday.</summary>
    private const int ShortestName = 2;

    public static OptionName Option { get; } = new("--working-days");

    /// <summary>Reads days and ranges such as "sun-thu,sat", a number of days from Monday on, or "all".</summary>
    /// <param name="text">The text.</param>
    /// <param name="name">What it was typed for, if that is not the option.</param>
    /// <exception cref="UnreadableException">The text is none of these.</exception>
    public static DayOfWeek[] Read(string text, ITerm? name = null)
    {
        string[] ranges = SplitRanges(ExpandShorthand(text.Trim().ToLowerInvariant()));
        if (ranges.Length == 0)
        {
            throw Refusal(name ?? Option, text);
        }

        List<DayOfWeek> days = [];
        foreach (string range in ranges)
        {
            string[] ends = range.Split('-');
            if (ends.Length > 2 || ReadDay(ends[0]) is not { } first || ReadDay(ends[^1]) is not { } last)
            {
                throw Refusal(name ?? Option, text);
            }

            days.AddRange(DaysBetween(first, last));
        }

        return [.. days];
    }

    private static string ExpandShorthand(string text) =>
        text switch
        {
            "all" or "daily" => "mon-sun",
            "weekdays" => "mon-fri",
            _ when IsDayNumber(text) => $"1-{text}",
            _ => text,
        };

    private static bool IsDayNumber(string text) => text is [>= '1' and <= '7'];

    /// <summary>A day by the start of its English name, or by its number: 1 is Monday and 7 is Sunday.</summary>
    private static DayOfWeek? ReadDay(string text)
    {
        if (IsDayNumber(text))
        {
            return (DayOfWeek)((text[0] - '0') % DaysInWeek);
        }

        if (text.Length < ShortestName)
        {
            return null;
        }

        string[] names = Enum.GetNames<DayOfWeek>();
        int index = Array.FindIndex(names, name => name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : (DayOfWeek)index;
    }

    /// <summary>A range may run over the end of the week, as sat-mon does.</summary>
    private static IEnumerable<DayOfWeek> DaysBetween(DayOfWeek first, DayOfWeek last)
    {
        int count = ((last - first + DaysInWeek) % DaysInWeek) + 1;
        return Enumerable.Range((int)first, count).Select(day => (DayOfWeek)(day % DaysInWeek));
    }

    private static UnreadableException Refusal(ITerm name, string text) =>
        new(
            name.Refuse("invalid-working-days", text)
                .WithRemedy($"Enter days such as mon-fri, sun-thu or mon,wed,fri, or all.")
        );
}
