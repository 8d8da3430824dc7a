using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>Reads holidays from an iCalendar file (RFC 5545), as calendar programs export it.</summary>
/// <param name="file">What to call the file in messages.</param>
/// <param name="horizon">The schedule. Only what touches it or its look-ahead is kept.</param>
/// <param name="warn">Takes a warning.</param>
internal sealed class HolidayCalendar(string file, ScheduleOptions horizon, Action<Diagnostic> warn)
{
    /// <summary>So many events that cannot be read get a message each. Any further ones are listed in one.</summary>
    private const int MostExplained = 10;

    /// <summary>A file with more is broken as a whole, and is refused without reading on.</summary>
    private const int MostUnreadable = 1000;

    /// <summary>A shorter horizon is planned as one of so many months.</summary>
    private const int FewestMonths = 3;

    private readonly ClosedTimes closed = new($"{file}");
    private readonly HolidayNotes notes = new(file);
    private readonly ExpansionBudget budget = new(file);
    private readonly List<Diagnostic> unreadable = [];
    private readonly TimePeriod window = WindowOf(horizon);

    public static bool IsCalendar(string text) =>
        text.AsSpan().TrimStart().StartsWith("BEGIN:VCALENDAR", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="UnreadableException">No event can be read, or the file is past a limit.</exception>
    public ClosedTimes Read(string text)
    {
        var calendars = Component.ReadCalendars(text, file);
        List<CalendarEvent> events = [.. calendars.SelectMany(EventsOf)];
        if (events.Count == 0 && unreadable.Count > 0)
        {
            throw new UnreadableException(NothingReadable());
        }

        foreach (var sameUid in events.GroupBy(entry => entry.Uid ?? (object)entry))
        {
            Add(new EventSeries([.. sameUid], window, budget));
        }

        NoteState(calendars, events.Count);
        notes.Report(warn);
        return closed;
    }

    /// <summary>
    /// From the day before the start, whose night shift reaches into it, to a year after the last day and any
    /// look-ahead that was given. That year is for the usual look-ahead, and for the runs that start within it.
    /// </summary>
    private static TimePeriod WindowOf(ScheduleOptions horizon)
    {
        var start = horizon.Start.ToDateTime(TimeOnly.MinValue);
        var planned = horizon.LastDay.ToDateTime(TimeOnly.MinValue).AddDays(1 + (horizon.LookAheadDays ?? 0));
        var shortest = start.AddMonths(FewestMonths);
        return new(start.AddDays(-1), (planned > shortest ? planned : shortest).AddYears(1));
    }

    /// <summary>Calendars of a country mark the days on which people work as usual, such as Halloween.</summary>
    private static bool IsObservance(Component source)
    {
        string firstLine = source["DESCRIPTION"]?.Text.Split('\n', 2)[0] ?? "";
        var categories = source.All("CATEGORIES").SelectMany(list => list.Text.Split(','));
        return HolidayWords.MeansObservance(firstLine) || categories.Any(HolidayWords.MeansObservance);
    }

    private IEnumerable<CalendarEvent> EventsOf(Component calendar)
    {
        var zones = new CalendarZones(calendar, window.End, budget, notes);
        bool isWithdrawn = calendar["METHOD"]?.Is("CANCEL") == true;
        foreach (var part in calendar.Parts)
        {
            if (part.Kind is "VTODO" or "VJOURNAL" or "VFREEBUSY")
            {
                notes.Add(HolidayNote.NoEvent, part.Title);
            }
            else if (part.Kind == Component.Event && TryRead(part, zones, isWithdrawn) is { } entry)
            {
                yield return entry;
            }
        }
    }

    private CalendarEvent? TryRead(Component source, CalendarZones zones, bool isWithdrawn)
    {
        try
        {
            return CalendarEvent.Read(source, zones, isWithdrawn);
        }
        catch (BadEventException reason)
        {
            string name = source["SUMMARY"] is { Value: not "" } ? $"the event {source.Title}" : "an event";
            Phrase problem = $"{file}, line {source.Line}: {name} cannot be used, since {reason.Message}.";
            unreadable.Add(new Diagnostic("unreadable-event", problem).InFile(file).WithValue("line", source.Line));
            if (unreadable.Count > MostExplained)
            {
                notes.Add(HolidayNote.Unreadable, source.Title);
            }

            return unreadable.Count <= MostUnreadable ? null : throw new UnreadableException(NothingReadable());
        }
    }

    private void Add(EventSeries series)
    {
        foreach (var entry in series.Outdated)
        {
            notes.Add(HolidayNote.Outdated, entry.Source.Title);
        }

        Dictionary<CalendarEvent, EventMeaning> meanings = [];
        foreach (var occurrence in series.Occurrences())
        {
            var entry = occurrence.Event;
            if (!meanings.TryGetValue(entry, out var meaning))
            {
                meaning = MeaningOf(entry);
                meanings[entry] = meaning;
            }

            Add(occurrence, meaning);
        }
    }

    private void Add(Occurrence occurrence, EventMeaning meaning)
    {
        var entry = occurrence.Event;
        var period = occurrence.AtPlant(entry.Zones.Plant);
        closed.NoteListed(DateOnly.FromDateTime(period.End > period.Start ? period.End.AddTicks(-1) : period.Start));
        if (period.End < window.Start || period.Start >= window.End)
        {
            return;
        }

        // Some programs write a whole day as its midnight alone.
        bool isMoment = period.End <= period.Start;
        bool isMidnight = isMoment && period.Start == period.Start.Date;
        period = isMidnight ? period with { End = period.Start.AddDays(1) } : period;
        if (period.End > window.Start.AddDays(1) && DateOnly.FromDateTime(period.Start) <= horizon.LastDay)
        {
            var ofMoment = isMidnight ? HolidayNote.MidnightAlone : HolidayNote.NoLength;
            Note(entry, meaning, isMoment && meaning.Closes ? ofMoment : meaning.Note);
        }

        if (meaning.Closes)
        {
            var start = period.Start > window.Start ? period.Start : window.Start;
            var end = period.End < window.End ? period.End : window.End;
            closed.Add(new TimePeriod(start, end), entry.Source["SUMMARY"]?.Text ?? "");
        }
    }

    private void Note(CalendarEvent entry, EventMeaning meaning, HolidayNote? note)
    {
        if (note is not null)
        {
            notes.Add(note, meaning.Title);
        }

        if (meaning.Closes)
        {
            entry.Zones.NoteUseOf(entry.Start);
        }
    }

    private static EventMeaning MeaningOf(CalendarEvent entry)
    {
        var source = entry.Source;
        if (entry.IsCancelled || IsObservance(source))
        {
            return new(source.Title, Closes: false, entry.IsCancelled ? HolidayNote.Cancelled : HolidayNote.Observance);
        }

        HolidayNote? note = null;
        if (source["STATUS"]?.Is("TENTATIVE") == true)
        {
            note = HolidayNote.Tentative;
        }
        else if (entry.Start.IsDate && HolidayWords.MentionsPartOfDay(source["SUMMARY"]?.Text ?? ""))
        {
            note = HolidayNote.PartOfDay;
        }
        else if (HolidayWords.NamesRegions(source["DESCRIPTION"]?.Text ?? ""))
        {
            note = HolidayNote.Regional;
        }

        return new(source.Title, Closes: true, note);
    }

    private void NoteState(List<Component> calendars, int eventCount)
    {
        foreach (var problem in unreadable.Take(MostExplained))
        {
            warn(problem.WithRemedy($"Correct it, or give its days as dates."));
        }

        if (calendars.Exists(calendar => !calendar.IsComplete))
        {
            var cut = new Diagnostic("calendar-cut-short", $"END:VCALENDAR is missing, so events may be missing too.");
            notes.Once(cut.WithRemedy($"Export it again."));
        }

        if (eventCount == 0)
        {
            notes.Once(new("calendar-without-events", $"the calendar has no events, so it closes nothing."));
        }
    }

    private Diagnostic NothingReadable() =>
        new Diagnostic("invalid-calendar", $"{file} cannot be read as a calendar. {unreadable[0].Problem}")
            .InFile(file)
            .WithRemedy($"Export it again, or list its dates in a text file.");

    /// <summary>Whether an event closes the plant, and what the user should know about it.</summary>
    private sealed record EventMeaning(string Title, bool Closes, HolidayNote? Note);
}
