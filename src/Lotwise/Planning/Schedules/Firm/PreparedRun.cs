using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>
/// A run of the previous schedule that has not started, although its setup began before the new start. To plan it
/// afresh would take a second setup, and so make it late.
/// </summary>
internal static class PreparedRun
{
    /// <summary>
    /// The item with such a run among its firm events, unless it has none or that run is firm already.
    /// </summary>
    public static LineItem Pin(LineItem item, LineFrame frame, FirmDates dates)
    {
        var previous = item.Given.PreviousEvents ?? [];
        var setup = previous
            .Where(entry => entry.Kind == EventKind.Setup && entry.Start < frame.Start)
            .MaxBy(entry => entry.Start);
        var run = previous
            .Where(entry => entry.Kind == EventKind.Run && entry.Start >= setup?.End)
            .MinBy(entry => entry.Start);
        if (run is null || run.Start < frame.Start || IsFirmAlready(run, item))
        {
            return item;
        }

        if (dates.Complete(FirmEvent.Of(run), item) is not { } pinned)
        {
            return item;
        }

        Diagnostic note = new("setup-begun", $"Its setup began before the start, so it keeps its time.");
        var events = item.FirmEvents.Append(pinned with { Diagnostic = note });
        return item with { FirmEvents = [.. events.OrderBy(entry => entry.Start)] };
    }

    private static bool IsFirmAlready(ScheduledEvent run, LineItem item)
    {
        var replaced = ReplacedEvents.Of(item.Given);
        return replaced.Contains(run) || item.FirmEvents.Any(firm => !replaced.Contains(firm) && IsSameRun(firm, run));
    }

    private static bool IsSameRun(ScheduledEvent firm, ScheduledEvent run) =>
        firm.Kind == EventKind.Run && firm.Start.Date == run.Start.Date;
}
