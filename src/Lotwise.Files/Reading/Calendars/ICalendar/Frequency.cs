namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>The period by which an event repeats.</summary>
internal enum Frequency
{
    None,
    Hourly,
    Daily,
    Weekly,
    Monthly,
    Yearly,
}
