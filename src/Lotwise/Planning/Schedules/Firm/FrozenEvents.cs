namespace Lotwise.Planning.Schedules;

/// <summary>Finds the events of a previous schedule that are under way or frozen, and not given as firm.</summary>
internal static class FrozenEvents
{
    /// <summary>The previous events that start before the frozen days end, and that no firm event stands for.</summary>
    /// <param name="item">The item, with the firm events that were given.</param>
    /// <param name="frame">The start and the frozen days.</param>
    /// <param name="past">Firm events that were given and are over. They may have come earlier than planned.</param>
    public static List<ScheduledEvent> Of(LineItem item, LineFrame frame, IEnumerable<ScheduledEvent> past)
    {
        var replaced = ReplacedEvents.Of(item.Given);
        var candidates = (item.Given.PreviousEvents ?? [])
            .Where(entry => entry.Kind.IsDecision())
            .Where(entry => entry.Start < frame.FrozenUntil && !IsOver(entry, frame.Start))
            .Where(entry => !replaced.Contains(entry))
            .ToList();

        // A firm event is what has become of a planned one. The closer matches are settled first.
        List<ScheduledEvent> unmatched = [.. item.FirmEvents.Where(firm => !replaced.Contains(firm))];
        List<ScheduledEvent> unmatchedPast = [.. past.Where(firm => !replaced.Contains(firm))];
        RemoveMatches(candidates, unmatched, (planned, firm) => planned.Start == firm.Start || planned.End == firm.End);
        RemoveMatches(candidates, unmatched, (planned, firm) => planned.End.Date == firm.End.Date);
        RemoveMatches(candidates, unmatched, (planned, firm) => planned.Start.Date == firm.Start.Date);
        RemoveMatches(candidates, unmatched, AreBothUnderWay);
        RemoveMatches(candidates, unmatchedPast, (planned, firm) => planned.Start == firm.Start);
        return candidates;

        bool AreBothUnderWay(ScheduledEvent planned, ScheduledEvent firm) =>
            planned.Start < frame.Start && firm.Start < frame.Start;
    }

    /// <summary>A delivery that arrives just as a schedule starts is not in its stocks yet.</summary>
    public static bool IsOver(ScheduledEvent entry, DateTime start) =>
        entry.Kind == EventKind.Run ? entry.End <= start : entry.End < start;

    private static void RemoveMatches(
        List<ScheduledEvent> planned,
        List<ScheduledEvent> firmEvents,
        Func<ScheduledEvent, ScheduledEvent, bool> isSame
    )
    {
        foreach (var firm in firmEvents.ToList())
        {
            int match = planned.FindIndex(entry =>
                entry.Kind == firm.Kind && entry.Buyer == firm.Buyer && isSame(entry, firm)
            );
            if (match >= 0)
            {
                planned.RemoveAt(match);
                firmEvents.Remove(firm);
            }
        }
    }
}
