using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>The time zones of one calendar, and the one among them in which the plant is taken to lie.</summary>
/// <param name="calendar">The calendar.</param>
/// <param name="until">The last time that matters.</param>
/// <param name="budget">Bounds the work.</param>
/// <param name="notes">Takes what is assumed.</param>
internal sealed class CalendarZones(Component calendar, DateTime until, ExpansionBudget budget, HolidayNotes notes)
{
    private const string ZoneProperty = "X-WR-TIMEZONE";

    private readonly Dictionary<string, Zone?> known = [];

    private readonly ILookup<string?, Component> definitions = calendar
        .Parts.Where(part => part.Kind == Component.Zone)
        .ToLookup(zone => zone["TZID"]?.Text);

    /// <summary>The zone of the plant's clocks.</summary>
    public Zone Plant => field ??= ChoosePlantZone();

    private Zone? Declared => Find(calendar[ZoneProperty]?.Text);

    /// <summary>The zone of a time. One without a zone, or with one that is not known, is the plant's.</summary>
    public Zone Of(WrittenTime time) => Find(time.Zone) ?? Plant;

    /// <summary>Says which zone was assumed for the plant, if the meaning of a time depends on that.</summary>
    public void NoteUseOf(WrittenTime time)
    {
        bool dependsOnPlant = Find(time.Zone) is { } zone && (zone != Plant || zone == Zone.Utc);
        if (dependsOnPlant && Plant != Declared)
        {
            NoteAssumption();
        }
    }

    private void NoteAssumption()
    {
        Phrase problem = $"the calendar does not say where the plant is, so its clocks are taken to show {Plant.Name}.";
        notes.Once(
            new Diagnostic("time-zone-assumed", problem)
                .WithValue("value", Plant.Name)
                .WithRemedy($"For another zone, put a line such as {ZoneProperty}:Europe/Berlin after BEGIN:VCALENDAR.")
        );
    }

    /// <summary>
    /// The zone that the calendar declares or, failing that, the one that most events name, or one that it defines.
    /// Programs declare UTC when they know no better, so any other zone outranks that.
    /// </summary>
    private Zone ChoosePlantZone()
    {
        var ofEvents = calendar.Parts.Select(part => part["DTSTART"]?.Parameter("TZID")).OfType<string>();
        var byUse = ofEvents.CountBy(name => name).OrderByDescending(use => use.Value).Select(use => use.Key);
        var candidates = byUse.Concat(definitions.Select(definition => definition.Key)).Select(Find).Prepend(Declared);
        return candidates.FirstOrDefault(zone => zone is not null && zone != Zone.Utc) ?? Zone.Utc;
    }

    private Zone? Find(string? name)
    {
        if (name is null or "")
        {
            return null;
        }

        if (!known.TryGetValue(name, out var zone))
        {
            // Files cut their definitions short, so the database knows a zone with one of its names better.
            zone = Zone.FromDatabase(name) ?? Defined(name) ?? Zone.FromOtherName(name);
            known[name] = zone;
            if (zone is null)
            {
                notes.Add(HolidayNote.UnknownZone, Words.Quote(name));
            }
        }

        return zone;
    }

    private Zone? Defined(string name) =>
        definitions[name].FirstOrDefault() is { } definition
            ? ZoneDefinition.Read(Words.Quote(name), definition, until, budget)
            : null;
}
