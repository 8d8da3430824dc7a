using System.Globalization;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>An event of a calendar, with its repeats and their exceptions (RFC 5545, 3.6.1 and 3.8.5).</summary>
internal sealed class CalendarEvent
{
    private static readonly TimeSpan LastMinute = new(23, 59, 0);

    private CalendarEvent(Component source, CalendarZones zones, WrittenTime start)
    {
        Source = source;
        Zones = zones;
        Start = start;
    }

    public Component Source { get; }

    public CalendarZones Zones { get; }

    public WrittenTime Start { get; }

    /// <summary>The zone of the clock by which it repeats.</summary>
    public Zone Zone => Zones.Of(Start);

    public EventLength Length { get; private set; } = EventLength.OneDay;

    public bool IsCancelled { get; private init; }

    public string? Uid => Source["UID"] is { Value: not "" } uid ? uid.Value : null;

    /// <summary>How often it has been revised.</summary>
    public int Revision => int.TryParse(Source["SEQUENCE"]?.Value, CultureInfo.InvariantCulture, out int n) ? n : 0;

    /// <summary>The occurrence of another event with its UID that it takes the place of, or null.</summary>
    public WrittenTime? Replaces { get; private init; }

    /// <summary>Whether it changes all later occurrences too.</summary>
    public bool ReplacesLaterOnes { get; private init; }

    public List<RepeatRule> Rules { get; private init; } = [];

    private List<RepeatRule> ExceptionRules { get; init; } = [];

    private List<WrittenTime> Exceptions { get; } = [];

    /// <summary>Its start, and the further dates that it lists.</summary>
    private List<Occurrence> Listed { get; } = [];

    /// <param name="source">The event.</param>
    /// <param name="zones">The zones of its calendar.</param>
    /// <param name="isWithdrawn">Whether its whole calendar is a notice of cancellation.</param>
    /// <exception cref="BadEventException">It cannot be read.</exception>
    public static CalendarEvent Read(Component source, CalendarZones zones, bool isWithdrawn)
    {
        if (!source.IsComplete)
        {
            throw new BadEventException("it has no END:VEVENT");
        }

        var replaced = source["RECURRENCE-ID"];
        var start = source["DTSTART"] ?? replaced ?? throw new BadEventException("it has no DTSTART");
        var entry = new CalendarEvent(source, zones, TimeOf(start, source))
        {
            IsCancelled = isWithdrawn || source["STATUS"]?.Value.ToUpperInvariant() is "CANCELLED" or "CANCELED",
            Replaces = replaced is null ? null : WrittenTime.Of(replaced),
            ReplacesLaterOnes = replaced?.Parameter("RANGE")?.ToUpperInvariant() == "THISANDFUTURE",
            Rules = RulesOf(source, "RRULE"),
            ExceptionRules = RulesOf(source, "EXRULE"),
        };
        entry.ReadLength();
        entry.ReadDates();
        return entry;
    }

    /// <summary>
    /// The occurrences that are listed, and those of its rules between two times, less the exceptions.
    /// </summary>
    public IEnumerable<Occurrence> Occurrences(DateTime from, DateTime until, ExpansionBudget budget)
    {
        var excepted = Exceptions.Select(OnOwnClock).Concat(TimesOf(ExceptionRules, from, until, budget)).ToHashSet();
        var exceptedDays = Exceptions.Where(time => time.IsDate).Select(time => time.Clock).ToHashSet();
        var repeats = TimesOf(Rules, from, until, budget).Select(start => new Occurrence(start, Length, this));
        return Listed
            .Concat(repeats)
            .Where(each => !excepted.Contains(each.Start) && !exceptedDays.Contains(each.Start.Date));
    }

    /// <summary>
    /// A time on the clock by which this event repeats. For an event of whole days, it is a midnight.
    /// </summary>
    public DateTime OnOwnClock(WrittenTime time)
    {
        if (time.IsDate)
        {
            return time.Clock + Start.Clock.TimeOfDay;
        }

        // Programs write a whole day as its first or last moment, in whichever zone they like.
        if (Start.IsDate && IsEdgeOfDay(time.Clock))
        {
            return time.Clock.Date;
        }

        var clock = time.Zone is null ? time.Clock : Zones.Of(time).Convert(time.Clock, Zone);
        return Start.IsDate ? clock.Date : clock;
    }

    private static bool IsEdgeOfDay(DateTime clock) => clock == clock.Date || clock.TimeOfDay >= LastMinute;

    private static List<RepeatRule> RulesOf(Component source, string name) =>
        [.. source.All(name).Where(rule => rule.Value != "").Select(RepeatRule.Of)];

    private static string[] ValuesOf(ContentLine list) => list.Value.Split(',', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Outlook writes whole days as the midnights of some zone, and marks the event.</summary>
    private static WrittenTime TimeOf(ContentLine property, Component source)
    {
        var time = WrittenTime.Of(property);
        bool isWholeDay = source["X-MICROSOFT-CDO-ALLDAYEVENT"]?.Is("TRUE") == true && time.Clock == time.Clock.Date;
        return isWholeDay ? new(time.Clock, IsDate: true, Zone: null) : time;
    }

    private IEnumerable<DateTime> TimesOf(List<RepeatRule> rules, DateTime from, DateTime until, ExpansionBudget budget)
    {
        return rules.SelectMany(rule => new Repeats(rule, Start.Clock, budget).Between(from, EndOf(rule)));

        DateTime EndOf(RepeatRule rule) =>
            rule.Until is { } last ? new(Math.Min(until.Ticks, OnOwnClock(last).Ticks)) : until;
    }

    private void ReadLength()
    {
        var length = EventLength.None;
        if (Source["DTEND"] is { Value: not "" } end)
        {
            length = LengthBetween(Start, TimeOf(end, Source)).Checked(end);
        }
        else if (Source["DURATION"] is { Value: not "" } duration)
        {
            length = EventLength.Of(duration, duration.Value);
        }

        if (Start.IsDate)
        {
            length = length.Total == TimeSpan.Zero ? EventLength.OneDay : new(length.Total, TimeSpan.Zero);
        }

        Length = length;
    }

    private EventLength LengthBetween(WrittenTime start, WrittenTime end)
    {
        if (end.IsDate && end.Clock == start.Clock.Date)
        {
            return new(end.Clock.AddDays(1) - start.Clock, TimeSpan.Zero);
        }

        bool isAsWritten = end.Zone is null || (start.IsDate && IsEdgeOfDay(end.Clock));
        var clock = isAsWritten ? end.Clock : Zones.Of(end).Convert(end.Clock, Zones.Of(start));
        return new(clock - start.Clock, TimeSpan.Zero);
    }

    private void ReadDates()
    {
        Listed.Add(new(Start.Clock, Length, this));
        foreach (var list in Source.All("RDATE"))
        {
            Listed.AddRange(ValuesOf(list).Select(value => ReadDate(list, value)));
        }

        foreach (var list in Source.All("EXDATE"))
        {
            Exceptions.AddRange(ValuesOf(list).Select(value => WrittenTime.Of(list, value)));
        }
    }

    /// <summary>A further date may have its own end or length, after a slash.</summary>
    private Occurrence ReadDate(ContentLine list, string value)
    {
        string[] ends = value.Split('/', 2);
        var start = WrittenTime.Of(list, ends[0]);
        if (ends.Length == 1)
        {
            return new(OnOwnClock(start), Length, this);
        }

        var length = ends[1].Contains('P', StringComparison.OrdinalIgnoreCase)
            ? EventLength.Of(list, ends[1])
            : LengthBetween(start, WrittenTime.Of(list, ends[1])).Checked(list);
        return new(start.Zone is null ? start.Clock : Zones.Of(start).Convert(start.Clock, Zone), length, this);
    }
}
