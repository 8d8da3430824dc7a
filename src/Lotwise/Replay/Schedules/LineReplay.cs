namespace Lotwise.Replay.Schedules;

/// <summary>
/// Checks and prices the dated events of all items of a line, as they are written. It shares no formula with the
/// search that made them.
/// </summary>
internal static class LineReplay
{
    /// <summary>What the events of each item lead to, from the start of one day to the end of another.</summary>
    public static IReadOnlyList<ReplayedItem> Walk(
        IReadOnlyList<ItemEvents> items,
        WorkingCalendar calendar,
        DateOnly start,
        DateOnly last
    )
    {
        LineTime time = new(calendar, start, last, LastDayTouched(items, last));
        List<FaultList> faults = [.. items.Select(_ => new FaultList())];
        CheckOverlaps(items, time, faults);
        return [.. items.Select((item, index) => ItemReplay.Walk(item, time, faults[index]))];
    }

    /// <summary>The last day on which a rule needs the calendar. None looks at the end of a firm delivery.</summary>
    private static DateOnly LastDayTouched(IReadOnlyList<ItemEvents> items, DateOnly last)
    {
        var timed = items.SelectMany(item => item.Events).Where(entry => !entry.IsFirm || TakesTheLine(entry));
        return timed.Select(entry => DateOnly.FromDateTime(entry.End)).Append(last).Max();
    }

    private static bool TakesTheLine(ScheduledEvent entry) => entry.Kind is EventKind.Setup or EventKind.Run;

    /// <summary>Notes for both items where a setup or a run shares working time with another.</summary>
    private static void CheckOverlaps(IReadOnlyList<ItemEvents> items, LineTime time, List<FaultList> faults)
    {
        const string Fault = "setups or runs overlap";
        double freeFrom = 0;
        int? lastItem = null;
        foreach (var use in UsesOfTheLine(items, time).OrderBy(use => use.When.Start))
        {
            double sharedFrom = Math.Max(0, use.When.Start);
            double shared = time.Work.Between(sharedFrom, Math.Min(freeFrom, use.When.End));
            if (shared > 0 && lastItem is { } other)
            {
                faults[use.Item].Add(time.Date(sharedFrom), Fault);
                if (other != use.Item)
                {
                    faults[other].Add(time.Date(sharedFrom), Fault);
                }
            }

            if (use.When.End > freeFrom)
            {
                freeFrom = use.When.End;
                lastItem = use.Item;
            }
        }
    }

    private static IEnumerable<LineUse> UsesOfTheLine(IReadOnlyList<ItemEvents> items, LineTime time)
    {
        for (int index = 0; index < items.Count; index++)
        {
            foreach (var entry in items[index].Events.Where(TakesTheLine))
            {
                yield return new(index, time.StretchOf(entry));
            }
        }
    }

    private sealed record LineUse(int Item, Stretch When);
}
