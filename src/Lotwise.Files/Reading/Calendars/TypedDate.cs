using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>A date that was typed by someone whose order of day and month is known.</summary>
/// <param name="Day">The day.</param>
/// <param name="Time">The time of day, if one was typed.</param>
public sealed record TypedDate(DateOnly Day, TimeSpan? Time)
{
    /// <summary>The date in a text, or null if there is none.</summary>
    public static TypedDate? Read(string text, bool isDayFirst)
    {
        try
        {
            var spelling = DateSpelling.Of(text);
            var order = isDayFirst ? DateOrder.DayFirst : DateOrder.MonthFirst;
            return Dates.TryRead(spelling.Date, Phrase.Empty, order) is { } day ? new(day, spelling.Time) : null;
        }
        catch (UnreadableException)
        {
            return null;
        }
    }
}
