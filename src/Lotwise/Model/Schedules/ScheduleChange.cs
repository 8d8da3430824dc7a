namespace Lotwise;

/// <summary>A run, shipment or material order whose day or quantity is not that of the previous schedule.</summary>
public sealed record ScheduleChange
{
    internal ScheduleChange(ScheduledEvent? before, ScheduledEvent? after)
    {
        Before = before;
        After = after;
    }

    /// <summary>The event as it was, or null if it is new.</summary>
    public ScheduledEvent? Before { get; }

    /// <summary>The event as it is, or null if it was dropped.</summary>
    public ScheduledEvent? After { get; }

    /// <summary>The event as it is or, if it was dropped, as it was.</summary>
    public ScheduledEvent Event => After ?? Before!;

    /// <summary>The earlier of its two starts, which is when somebody must know of it.</summary>
    public DateTime FirstStart => Before?.Start < Event.Start ? Before.Start : Event.Start;

    /// <summary>Whether it is in both schedules, and starts on another day.</summary>
    public bool IsMoved => Before is not null && After is not null && Before.Start.Date != After.Start.Date;

    /// <summary>Whether it is in both schedules, and has another quantity.</summary>
    public bool IsResized => Before is not null && After is not null && !Before.HasSameQuantity(After);
}
