namespace Lotwise.Files.Writing.Schedules;

/// <summary>The differences from a previous schedule in words, which are the same in every format.</summary>
public static class ChangeWords
{
    /// <summary>Quantities that differ by less than this share differ only by rounding.</summary>
    private const double RoundingShare = 1e-9;

    /// <summary>What happened to the event: "added", "dropped", "moved", "resized" or "moved_and_resized".</summary>
    public static string Word(this ScheduleChange change)
    {
        if (change.Before is not { } before)
        {
            return "added";
        }

        if (change.After is not { } after)
        {
            return "dropped";
        }

        if (Math.Abs(after.Quantity - before.Quantity) <= RoundingShare * before.Quantity)
        {
            return "moved";
        }

        return after.Start.Date == before.Start.Date ? "resized" : "moved_and_resized";
    }

    /// <summary>The event as it is or, if it was dropped, as it was.</summary>
    public static ScheduledEvent Event(this ScheduleChange change) => change.After ?? change.Before!;

    /// <summary>The earlier of its two starts, which is when somebody must know of it.</summary>
    public static DateTime FirstTime(this ScheduleChange change)
    {
        var start = change.Event().Start;
        return change.Before is { } before && before.Start < start ? before.Start : start;
    }
}
