namespace Lotwise;

/// <summary>One line's part of a plant's schedule.</summary>
public sealed record ScheduledLine
{
    internal ScheduledLine() { }

    /// <summary>Its name, or null for the line that an item without one has to itself.</summary>
    public string? Name { get; internal init; }

    /// <summary>When it works.</summary>
    public WorkingCalendar Calendar { get; internal init; } = new();

    /// <summary>The places of its scheduled items in <see cref="PlantSchedule.Items"/>, from 0.</summary>
    public IReadOnlyList<int> ItemIndexes { get; internal init; } = [];

    /// <summary>Its load in each week of the horizon.</summary>
    public IReadOnlyList<WeeklyLoad> Weeks { get; internal init; } = [];

    /// <summary>What needs attention, on the line itself and among its items.</summary>
    public IReadOnlyList<ScheduleProblem> Problems { get; internal init; } = [];
}
