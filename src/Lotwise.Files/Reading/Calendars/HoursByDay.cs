using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads working hours that differ by weekday, such as "mon-thu 08:00-17:00, fri 08:00-12:00".</summary>
internal static class HoursByDay
{
    public const string Example = "mon-thu 08:00-17:00, fri 08:00-12:00";

    /// <summary>Whether a text starts with days, and not with hours.</summary>
    public static bool NamesDays(string text) => text.TrimStart() is [var first, ..] && char.IsLetter(first);

    /// <summary>The shifts of each day that has any.</summary>
    /// <exception cref="UnreadableException">The text is not understood, or its shifts overlap.</exception>
    public static Dictionary<DayOfWeek, IReadOnlyList<Shift>> Read(string text, ITerm name)
    {
        Dictionary<DayOfWeek, IReadOnlyList<Shift>> week = [];
        var words = new Queue<string>(WorkingWeek.SplitRanges(text.Replace(": ", " ", StringComparison.Ordinal)));
        while (words.Count > 0)
        {
            string days = Take(words, IsDays);
            string hours = Take(words, word => !IsDays(word));
            if (days == "" || hours == "")
            {
                throw Refusal(name, text, $"Give each range of days its hours, such as {Example}.");
            }

            Shift[] shifts = WorkingWeek.MeansNone(hours) ? [] : WorkingHours.Read(hours, name);
            foreach (var day in WorkingDays.Read(days, name).Distinct())
            {
                if (!week.TryAdd(day, shifts))
                {
                    throw Refusal(name, text, $"Name {day.ToString()} only once, such as in {Example}.");
                }
            }
        }

        RequireApart(week, name, text);
        return week.Where(day => day.Value.Count > 0).ToDictionary();
    }

    private static bool IsDays(string word) => char.IsLetter(word[0]) && !WorkingWeek.MeansNone(word);

    private static string Take(Queue<string> words, Predicate<string> belongs)
    {
        List<string> taken = [];
        while (words.Count > 0 && belongs(words.Peek()))
        {
            taken.Add(words.Dequeue());
        }

        return string.Join(',', taken);
    }

    /// <summary>A night shift must end before the next day's first shift starts.</summary>
    private static void RequireApart(Dictionary<DayOfWeek, IReadOnlyList<Shift>> week, ITerm name, string text)
    {
        foreach (var (day, shifts) in week)
        {
            var nextDay = (DayOfWeek)(((int)day + 1) % WorkingWeek.DaysInWeek);
            var following = week.GetValueOrDefault(nextDay, []);
            var nights = shifts.Where(shift => shift.End <= shift.Start);
            if (nights.Any(night => following.Any(shift => shift.Start < night.End)))
            {
                Phrase remedy = $"End the night of {day.ToString()} before the work of {nextDay.ToString()} starts.";
                throw new UnreadableException(name.Refuse("shifts-overlap", text).WithRemedy(remedy));
            }
        }
    }

    private static UnreadableException Refusal(ITerm name, string text, Phrase remedy) =>
        new(name.Refuse("invalid-working-hours", text).WithRemedy(remedy));
}
