using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>Says why one event of a calendar cannot be read. The other events are still used.</summary>
/// <param name="reason">A clause that follows the event's name, such as "it has no DTSTART".</param>
internal sealed class BadEventException(string reason) : Exception(reason)
{
    /// <summary>Finds fault with the value of a property.</summary>
    public static BadEventException Of(ContentLine property, string why) =>
        new($"its {property.Name} is {Words.Quote(property.Value)}, {why}");
}
