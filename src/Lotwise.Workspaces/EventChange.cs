using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces;

/// <summary>A run, shipment or material order whose day or quantity differs from its line's baseline.</summary>
/// <param name="Item">Its item.</param>
/// <param name="Before">The event as it was, or null if it is new.</param>
/// <param name="After">The event as it is, or null if it was dropped.</param>
public sealed record EventChange(PlannedItem Item, PlannedEvent? Before, PlannedEvent? After)
{
    /// <summary>The earlier of its starts.</summary>
    public DateTime Start => new[] { Before, After }.OfType<PlannedEvent>().Min(entry => entry.Start);

    /// <summary>An item's changes, in the days that both schedules cover.</summary>
    public static IEnumerable<EventChange> Of(PlannedItem item)
    {
        var baseline = item.Line.Baseline;
        if (
            item is not { Plan.Refusal: null, Line.Plan: { } plan }
            || baseline?.FindItem(item.Input.Name) is not { } old
        )
        {
            return [];
        }

        var before = old.Events.Where(entry => entry.IsOrder).ToList();
        var after = item.Events.Where(entry => entry.IsOrder).ToList();
        RemoveUnchanged(before, after);

        List<EventChange> changes = [];
        foreach (var entry in after)
        {
            var was = before.Find(each => each.Id == entry.Id);
            before.RemoveAll(each => ReferenceEquals(each, was));
            changes.Add(new(item, was, entry));
        }

        changes.AddRange(before.Select(dropped => new EventChange(item, dropped, After: null)));
        var first = plan.Start.ToDateTime(TimeOnly.MinValue);
        var last = DateOnly.FromDayNumber(Math.Min(plan.Until.DayNumber, baseline.Until.DayNumber));
        return changes.Where(change => IsAhead(change, first) && DateOnly.FromDateTime(change.Start) <= last);
    }

    /// <summary>What was planned for a day that has passed is no change, unless it is now planned for later.</summary>
    private static bool IsAhead(EventChange change, DateTime start) => (change.After ?? change.Before)!.Start >= start;

    /// <summary>An event that was dropped and has come back has another id, and is still no change.</summary>
    private static void RemoveUnchanged(List<PlannedEvent> before, List<PlannedEvent> after)
    {
        for (int index = after.Count - 1; index >= 0; index--)
        {
            var entry = after[index];
            int match = before.FindLastIndex(old => AreAlike(old, entry));
            if (match >= 0)
            {
                before.RemoveAt(match);
                after.RemoveAt(index);
            }
        }
    }

    private static bool AreAlike(PlannedEvent old, PlannedEvent entry) =>
        old.Start.Date == entry.Start.Date
        && old.Quantity == entry.Quantity
        && old.Kind == entry.Kind
        && old.Buyer == entry.Buyer
        && (old.Kind != EventKind.Run || old.BatchKind == entry.BatchKind);
}
