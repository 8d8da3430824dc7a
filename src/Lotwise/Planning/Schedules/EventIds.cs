using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Gives each of an item's events its <see cref="ScheduledEvent.Id"/>.</summary>
/// <remarks>
/// A firm event keeps the id that it was given. Otherwise an event takes over the id of the previous event that it
/// stands for. Any other is named after its kind and its day, so that neither other items nor the events of other days
/// change its id.
/// </remarks>
internal static class EventIds
{
    /// <summary>A previous schedule that was saved without ids gets those that it would have had by itself.</summary>
    public static PlantItem WithPreviousIds(PlantItem item)
    {
        if (item.PreviousEvents is not { } previous)
        {
            return item;
        }

        return item with
        {
            PreviousEvents = Complete([.. previous.OrderBy(entry => entry.Start)], taken: [], suffix: ""),
        };
    }

    /// <summary>The events in order of time, each with its id.</summary>
    /// <param name="events">The events.</param>
    /// <param name="item">The item, with its previous events and their ids.</param>
    /// <param name="start">When the schedule starts.</param>
    public static List<ScheduledEvent> Assign(IEnumerable<ScheduledEvent> events, LineItem item, DateTime start)
    {
        var previous = item.Given.PreviousEvents ?? [];
        var inOrder = events.OrderBy(entry => entry.Start).ThenBy(entry => entry.Kind);

        // Copies can be told apart by reference, even if the same event was given twice.
        List<ScheduledEvent> current = [.. inOrder.Select(entry => entry with { })];

        // A firm event holds its id even if it is over, or lies beyond the horizon.
        HashSet<string?> held =
        [
            .. item.Given.FirmEvents.Select(firm => firm.Id),
            .. current.Select(entry => entry.Id),
        ];
        HashSet<string?> previousIds = [.. previous.Select(entry => entry.Id)];
        var before = previous.Where(old => !held.Contains(old.Id)).ToLookup(old => ScheduleChanges.SeriesOf(old, item));
        var unpaired = current.Where(entry => !previousIds.Contains(entry.Id));
        var inherited = new Dictionary<ScheduledEvent, string?>(ReferenceEqualityComparer.Instance);
        foreach (var series in unpaired.GroupBy(entry => ScheduleChanges.SeriesOf(entry, item)))
        {
            foreach (var pair in Pair([.. before[series.Key]], [.. series], start))
            {
                inherited[pair.After!] = pair.Before!.Id;
            }
        }

        // An event of an earlier week may have moved away from a day and be over. Its id must not come back.
        string suffix = previous.Count > 0 ? $"-{Day(start)}" : "";
        var named = current.ConvertAll(entry => entry with { Id = entry.Id ?? inherited.GetValueOrDefault(entry) });
        return Complete(named, [.. previousIds, .. held], suffix);
    }

    /// <summary>The id that a firm event has in an item's schedule, or null if it has none and is not shown.</summary>
    public static string? OfFirm(ScheduledEvent firm, ItemOutcome outcome, DateTime start)
    {
        return firm.Id ?? Assign(outcome.Events, outcome.Item, start).Find(IsSame)?.Id;

        bool IsSame(ScheduledEvent entry) =>
            entry.IsFirm
            && entry.Kind == firm.Kind
            && entry.Buyer == firm.Buyer
            && entry.Start == firm.Start
            && entry.End == firm.End
            && entry.Quantity == firm.Quantity;
    }

    /// <summary>The previous and the new events of one series that stand for each other.</summary>
    private static List<ScheduleChange> Pair(List<ScheduledEvent> before, List<ScheduledEvent> after, DateTime start)
    {
        List<ScheduleChange> pairs = [];

        // What is under way may have been given again, with other figures.
        Take(IsUnderWay, ScheduleChanges.EndsAlike);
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
