namespace Lotwise.Files.Reading.Calendars.ICalendar;

/// <summary>The events with one UID: a repeating event, and those that move or cancel its occurrences.</summary>
/// <param name="events">The events.</param>
/// <param name="window">The time over which repeats are listed.</param>
/// <param name="budget">Bounds the work.</param>
internal sealed class EventSeries(List<CalendarEvent> events, TimePeriod window, ExpansionBudget budget)
{
    /// <summary>No two zones differ by more than this.</summary>
    private static readonly TimeSpan ZoneMargin = TimeSpan.FromDays(2);

    /// <summary>A change of all later occurrences is followed if it moves them by no more than this.</summary>
    private static readonly TimeSpan LongestShift = TimeSpan.FromDays(366);

    /// <summary>The events for which the file has a later revision.</summary>
    public IEnumerable<CalendarEvent> Outdated => events.Except(Current());

    /// <summary>The occurrences, with the cancelled ones. Some may lie outside the window.</summary>
    public IEnumerable<Occurrence> Occurrences()
    {
        var current = Current();
        var overrides = current.FindAll(entry => entry.Replaces is not null);
        var originals = current.FindAll(entry => entry.Replaces is null);
        var regular = originals.SelectMany(original => OccurrencesOf(original, overrides));
        if (originals.Count > 0 && originals.TrueForAll(original => original.IsCancelled))
        {
            return regular;
        }

        return regular.Concat(overrides.Select(entry => new Occurrence(entry.Start.Clock, entry.Length, entry)));
    }

    /// <summary>Some publishers give different holidays one UID, so all events of the latest revision count.</summary>
    private List<CalendarEvent> Current() =>
        [
            .. events
                .GroupBy(entry => entry.Replaces)
                .SelectMany(versions => versions.GroupBy(entry => entry.Revision).MaxBy(same => same.Key)!),
        ];

    private IEnumerable<Occurrence> OccurrencesOf(CalendarEvent original, List<CalendarEvent> overrides)
    {
        budget.Spend(overrides.Count);
        var replaced = overrides.Select(entry => original.OnOwnClock(entry.Replaces!)).ToHashSet();
        var lasting = overrides.Where(entry => entry.ReplacesLaterOnes);
        var changes = lasting.Select(entry => new Change(original.OnOwnClock(entry.Replaces!), entry)).ToList();
        changes.Sort((one, other) => one.From.CompareTo(other.From));

        var margin = changes.Count > 0 ? LongestShift : ZoneMargin;
        var from = window.Start - original.Length.Total - margin;
        foreach (var occurrence in original.Occurrences(from, window.End + margin, budget))
        {
            budget.Spend(changes.Count);
            if (!replaced.Contains(occurrence.Start))
            {
                yield return changes.FindLast(change => change.From < occurrence.Start)?.Apply(occurrence)
                    ?? occurrence;
            }
        }
    }

    /// <summary>An event that changes all occurrences from one on.</summary>
    private sealed record Change(DateTime From, CalendarEvent Event)
    {
        public Occurrence Apply(Occurrence occurrence)
        {
            // The sum is cut where it is beyond any schedule, so that it stays a date.
            long ticks = Event.Start.Clock.Ticks + (occurrence.Start - From).Ticks;
            return new(new(Math.Min(ticks, WrittenTime.Latest.Ticks)), Event.Length, Event);
        }
    }
}
