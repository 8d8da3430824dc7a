using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Finds how an item's runs, shipments and orders differ from those of a previous schedule.</summary>
/// <remarks>
/// Runs are compared kind by kind, and shipments buyer by buyer. Both lists are walked in order of time, and an event
/// is paired with the nearest of the other list. So one new run does not make all later ones look moved. A firm event
/// with the id of a previous one is paired with that one.
/// </remarks>
internal static class ScheduleChanges
{
    /// <summary>Events that are further apart are not taken to be the same: one was dropped, and one is new.</summary>
    private const int LongestMoveInDays = 28;

    /// <summary>
    /// The time that both schedules cover. A previous schedule does not state its last day, so that is taken to be the
    /// last on which an event of any item starts.
    /// </summary>
    public static TimePeriod SharedTime(Plant plant, ScheduleOptions options)
    {
        var shown = Periods.Spanning(options.Start, options.LastDay);
        var starts = plant.Items.SelectMany(item => item.PreviousEvents ?? []).Select(entry => entry.Start);
        var lastStart = starts.DefaultIfEmpty(shown.End).Max();
        return lastStart < shown.End ? shown with { End = lastStart.Date.AddDays(1) } : shown;
    }

    /// <summary>The changes that touch the shared time, by date. Null if there is no previous schedule.</summary>
    public static List<ScheduleChange>? Of(LineItem item, IReadOnlyList<ScheduledEvent> events, TimePeriod shared)
    {
        if (item.Given.PreviousEvents is not { } previous)
        {
            return null;
        }

        var replaced = ReplacedEvents.Of(item.Given);
        var was = previous.Where(entry => !replaced.Contains(entry));
        var now = events.Where(entry => !replaced.Contains(entry)).ToList();
        var before = was.Where(IsAhead).ToLookup(entry => SeriesOf(entry, item));
        var after = now.Where(IsAhead).ToLookup(entry => SeriesOf(entry, item));
        var underWay = now.Where(entry => entry.Start < shared.Start).ToLookup(entry => SeriesOf(entry, item));
        List<ScheduleChange> pairs = [.. PairById(previous.Where(replaced.Contains), events, shared.Start)];
        foreach (var series in before.Concat(after).Select(group => group.Key).Distinct())
        {
            pairs.AddRange(Pair(Without(before[series], underWay[series]), after[series]));
        }

        var changes = pairs.Where(pair => !IsUnchanged(pair) && pair.FirstStart < shared.End);
        return [.. changes.OrderBy(change => change.FirstStart).ThenBy(change => change.Event.Kind)];

        bool IsAhead(ScheduledEvent entry) => entry.Kind.IsDecision() && entry.Start >= shared.Start;
    }

    /// <summary>The events that can stand for one.</summary>
    public static Series SeriesOf(ScheduledEvent entry, LineItem item) =>
        entry.Kind switch
        {
            EventKind.Run or EventKind.Setup => new(entry.Kind, entry.BatchKind ?? BatchKind.New, Buyer: null),
            EventKind.Shipment or EventKind.Shortage => new(entry.Kind, Made: null, item.IndexOfBuyer(entry.Buyer)),
            _ => new(entry.Kind, Made: null, Buyer: null),
        };

    /// <summary>
    /// Pairs previous events with the firm events of their ids. That an event has begun as planned is no change.
    /// </summary>
    private static IEnumerable<ScheduleChange> PairById(
        IEnumerable<ScheduledEvent> replaced,
        IReadOnlyList<ScheduledEvent> events,
        DateTime start
    )
    {
        var byId = events.ToLookup(entry => entry.Id);
        foreach (var old in replaced)
        {
            var firm = byId[old.Id].FirstOrDefault();
            bool isAhead = firm?.Start >= start;
            bool hasBegunAsPlanned = firm is not null && !isAhead && EndsAlike(old, firm);
            if (isAhead || (old.Start >= start && !hasBegunAsPlanned))
            {
                yield return new(old, firm);
            }
        }
    }

    /// <summary>Whether two events end on the same day, with the same quantity.</summary>
    public static bool EndsAlike(ScheduledEvent planned, ScheduledEvent firm) =>
        planned.End.Date == firm.End.Date && planned.HasSameQuantity(firm);

    /// <summary>Leaves out the planned events that are already under way, and still end on their day.</summary>
    private static List<ScheduledEvent> Without(
        IEnumerable<ScheduledEvent> planned,
        IEnumerable<ScheduledEvent> underWay
    )
    {
        List<ScheduledEvent> left = [.. planned];
        foreach (var firm in underWay)
        {
            int match = left.FindIndex(entry => EndsAlike(entry, firm));
            if (match >= 0)
            {
                left.RemoveAt(match);
            }
        }

        return left;
    }

    /// <summary>Pairs the events of one series, with the unchanged ones.</summary>
    public static IEnumerable<ScheduleChange> Pair(IEnumerable<ScheduledEvent> was, IEnumerable<ScheduledEvent> now)
    {
        var before = InOrder(was);
        var after = InOrder(now);
        int old = 0;
        int current = 0;
        while (old < before.Count && current < after.Count)
        {
            if (HasNoPartner(before[old], after[current], before.ElementAtOrDefault(old + 1)))
            {
                yield return new(before[old], after: null);
                old++;
            }
            else if (HasNoPartner(after[current], before[old], after.ElementAtOrDefault(current + 1)))
            {
                yield return new(before: null, after[current]);
                current++;
            }
            else
            {
                yield return new(before[old], after[current]);
                old++;
                current++;
            }
        }

        foreach (var dropped in before.Skip(old))
        {
            yield return new(dropped, after: null);
        }

        foreach (var added in after.Skip(current))
        {
            yield return new(before: null, added);
        }
    }

    private static List<ScheduledEvent> InOrder(IEnumerable<ScheduledEvent> events) =>
        [.. events.OrderBy(entry => entry.Start.Date).ThenBy(entry => entry.Quantity)];

    /// <summary>Whether the other list's first event is too late for an event, or suits the next one better.</summary>
    private static bool HasNoPartner(ScheduledEvent entry, ScheduledEvent other, ScheduledEvent? next)
    {
        if (entry.Start < other.Start && DaysBetween(entry, other) > LongestMoveInDays)
        {
            return true;
        }

        if (next is null)
        {
            return false;
        }

        if (DaysBetween(next, other) != DaysBetween(entry, other))
        {
            return DaysBetween(next, other) < DaysBetween(entry, other);
        }

        return Math.Abs(next.Quantity - other.Quantity) < Math.Abs(entry.Quantity - other.Quantity);
    }

    private static int DaysBetween(ScheduledEvent one, ScheduledEvent other) =>
        Math.Abs((one.Start.Date - other.Start.Date).Days);

    private static bool IsUnchanged(ScheduleChange pair) =>
        pair is { Before: not null, After: not null, IsMoved: false, IsResized: false };

    /// <summary>Events that can stand for each other.</summary>
    public sealed record Series(EventKind Kind, BatchKind? Made, int? Buyer);
}
