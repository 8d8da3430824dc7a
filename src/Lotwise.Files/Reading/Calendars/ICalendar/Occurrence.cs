namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>One time at which an event takes place.</summary>
/// <param name="Start">When it starts, on the clock of its event.</param>
/// <param name="Length">How long it lasts.</param>
/// <param name="Event">The event that describes it.</param>
internal sealed record Occurrence(DateTime Start, EventLength Length, CalendarEvent Event)
{
    /// <summary>Its start and its end on the plant's clocks.</summary>
    public TimePeriod AtPlant(Zone plant)
    {
        var zone = Event.Zone;
        var end = zone.Convert(Start + Length.OnClock, plant);
        if (Length.Elapsed > TimeSpan.Zero)
        {
            end = plant.FromUtc(zone.ToUtc(Start + Length.OnClock) + Length.Elapsed);
        }

        return new(zone.Convert(Start, plant), end);
    }
}
