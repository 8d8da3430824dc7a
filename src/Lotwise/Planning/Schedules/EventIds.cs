using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Gives each of an item's events its <see cref="ScheduledEvent.Id"/>.</summary>
/// <remarks>
/// An event takes over the id of the previous event that it stands for. Any other is named after its kind and its day,
/// so that neither other items nor the events of other days change its id.
/// </remarks>
internal static class EventIds
{
    /// <summary>The same events in the same order, each with its id.</summary>
    /// <param name="events">The events, in order of time.</param>
    /// <param name="item">The item, with its previous events.</param>
    /// <param name="start">When the schedule starts.</param>
    public static List<ScheduledEvent> Assign(List<ScheduledEvent> events, LineItem item, DateTime start)
    {
        // A previous schedule that was saved without ids gets those that it would have had by itself.
        var given = (item.Given.PreviousEvents ?? []).OrderBy(entry => entry.Start).ToList();
        var previous = Complete(given, taken: [], suffix: "");

        // Copies can be told apart by reference, even if the same event was given twice.
        var current = events.ConvertAll(entry => entry with { });
        var inherited = new Dictionary<ScheduledEvent, string?>(ReferenceEqualityComparer.Instance);
        var before = previous.ToLookup(entry => ScheduleChanges.SeriesOf(entry, item));
        foreach (var series in current.GroupBy(entry => ScheduleChanges.SeriesOf(entry, item)))
        {
            foreach (var pair in Pair([.. before[series.Key]], [.. series], start))
            {
                inherited[pair.After!] = pair.Before!.Id;
            }
        }

        // An event of an earlier week may have moved away from a day and be over. Its id must not come back.
        string suffix = previous.Count > 0 ? $"-{Day(start)}" : "";
        var withInherited = current.ConvertAll(entry => entry with { Id = inherited.GetValueOrDefault(entry) });
        return Complete(withInherited, [.. previous.Select(entry => entry.Id)], suffix);
    }

    /// <summary>The previous and the new events of one series that stand for each other.</summary>
    private static List<ScheduleChange> Pair(List<ScheduledEvent> before, List<ScheduledEvent> after, DateTime start)
    {
        List<ScheduleChange> pairs = [];

        // A frozen event is the previous one itself. What is under way may have been given again, with other figures.
        Take(entry => entry.Id is not null, (old, entry) => old.Id == entry.Id);
        Take(IsUnderWay, (old, entry) => old.End.Date == entry.End.Date && ScheduleChanges.HasSameQuantity(old, entry));
        Take(IsUnderWay, (old, entry) => old.Start == entry.Start);
        Take(IsUnderWay, (old, entry) => IsUnderWay(old) && old.End.Date == entry.End.Date);
        Take(IsUnderWay, (old, _) => IsUnderWay(old));

        // A shortage or a setup that goes on is shown from the start.
        var ahead = before.Where(old => old.Start >= start || (GoesOn(old) && IsUnderWay(old)));
        var moves = ScheduleChanges.Pair(ahead, after.Where(entry => entry.Start >= start));
        pairs.AddRange(moves.Where(pair => pair is { Before: not null, After: not null }));
        return pairs;

        bool IsUnderWay(ScheduledEvent entry) => entry.Start < start && !FrozenEvents.IsOver(entry, start);

        void Take(Predicate<ScheduledEvent> isCandidate, Func<ScheduledEvent, ScheduledEvent, bool> isSame)
        {
            foreach (var entry in after.FindAll(isCandidate))
            {
                int match = before.FindIndex(old => isSame(old, entry));
                if (match >= 0)
                {
                    pairs.Add(new(before[match], entry));
                    before.RemoveAt(match);
                    after.RemoveAt(after.FindIndex(other => ReferenceEquals(other, entry)));
                }
            }
        }
    }

    private static bool GoesOn(ScheduledEvent entry) => entry.Kind is EventKind.Setup or EventKind.Shortage;

    /// <summary>Names the events that have no id, or have that of an earlier one.</summary>
    private static List<ScheduledEvent> Complete(List<ScheduledEvent> events, HashSet<string?> taken, string suffix)
    {
        taken.UnionWith(events.Select(entry => entry.Id));
        HashSet<string> kept = [];
        Dictionary<string, int> counts = [];
        return events.ConvertAll(entry =>
            entry.Id is { } id && kept.Add(id) ? entry : entry with { Id = NewId(entry) }
        );

        string NewId(ScheduledEvent entry)
        {
            string stem = $"{NameOf(entry)}-{Day(entry.Start)}";
            string id;
            do
            {
                counts[stem] = counts.GetValueOrDefault(stem) + 1;
                id = string.Create(CultureInfo.InvariantCulture, $"{stem}-{counts[stem]}{suffix}");
            } while (!taken.Add(id));

            return id;
        }
    }

    private static string NameOf(ScheduledEvent entry)
    {
        string made = (entry.BatchKind ?? BatchKind.New).Word();
        string buyer = entry.Buyer is null ? "" : $"-{entry.Buyer}";
        return entry.Kind switch
        {
            EventKind.Setup => $"setup-{made}",
            EventKind.Run => $"run-{made}",
            EventKind.Shipment => $"shipment{buyer}",
            EventKind.Shortage => $"shortage{buyer}",
            _ => "order",
        };
    }

    private static string Day(DateTime time) => time.ToString("yyyyMMdd", CultureInfo.InvariantCulture);
}
