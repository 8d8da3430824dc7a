namespace Lotwise.Planning.Schedules;

/// <summary>Gathers an item's firm events: those that were given, and those of the frozen days.</summary>
internal static class FirmEvents
{
    /// <summary>The most firm events of one item.</summary>
    private const int MostEvents = 10_000;

    /// <exception cref="RefusedItemException">An event makes no sense for the item.</exception>
    public static LineItem Add(LineItem item, LineFrame frame, FirmDates dates)
    {
        item = WithDistinctIds(item);
        var given = Complete(item.Given.FirmEvents, item, dates);
        var past = given.FindAll(entry => FrozenEvents.IsOver(entry, frame.Start));
        item = item with { FirmEvents = given.FindAll(entry => !FrozenEvents.IsOver(entry, frame.Start)) };
        if (past.Count > 0)
        {
            item = item.WithNote(FirmDiagnostics.AlreadyOver(past));
        }

        var ofPrevious = FrozenEvents.Of(item, frame, past);
        if (frame.Options.FrozenDays > 0)
        {
            var frozen = ofPrevious.ConvertAll(entry => FirmEvent.Of(entry) with { Source = "the previous schedule" });
            item = item with { FirmEvents = [.. item.FirmEvents, .. Complete(frozen, item, dates)] };
        }
        else if (ofPrevious.Count > 0)
        {
            item = item.WithNote(FirmDiagnostics.UnderWayButNotFirm(ofPrevious));
        }

        var planned = item.FirmEvents.Where(entry => entry.Start < frame.PlannedUntil);
        return item with { FirmEvents = [.. planned.OrderBy(entry => entry.Start)] };
    }

    /// <summary>Of the firm events that share an id, only the first keeps it.</summary>
    private static LineItem WithDistinctIds(LineItem item)
    {
        HashSet<string> ids = [];
        List<FirmEvent> events = [];
        List<FirmEvent> repeats = [];
        foreach (var firm in item.Given.FirmEvents)
        {
            if (firm.Id is null || ids.Add(firm.Id))
            {
                events.Add(firm);
            }
            else
            {
                events.Add(firm with { Id = null });
                repeats.Add(firm);
            }
        }

        if (repeats.Count == 0)
        {
            return item;
        }

        var given = item.Given with { FirmEvents = events };
        return item.WithNote(FirmDiagnostics.RepeatedId(repeats[0])) with { Given = given };
    }

    private static List<ScheduledEvent> Complete(IReadOnlyList<FirmEvent> events, LineItem item, FirmDates dates)
    {
        if (events.Count > MostEvents)
        {
            throw new RefusedItemException(FirmDiagnostics.TooMany(events.Count, MostEvents));
        }

        var facts = events.Where(firm => firm.Kind.IsDecision());
        return [.. facts.Select(firm => dates.Complete(firm, item)).OfType<ScheduledEvent>()];
    }
}
