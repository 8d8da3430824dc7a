namespace Lotwise.Workspaces.Plans;

/// <summary>A <see cref="ScheduleRemedy"/> as a workspace keeps it, with its items by name.</summary>
public sealed record PlanRemedy
{
    /// <summary>What to do, and what that did in a trial.</summary>
    public required Sentence Words { get; init; }

    public required bool RemovesProblem { get; init; }

    public IReadOnlyList<NewValue> Values { get; init; } = [];

    /// <summary>Further working time for the line.</summary>
    public IReadOnlyList<TimePeriod> Overtime { get; init; } = [];

    public IReadOnlyList<Move> Moves { get; init; } = [];

    /// <inheritdoc cref="ScheduleOptions.FrozenDays"/>
    public int? FrozenDays { get; init; }

    /// <summary>Another value for a field of an item, or of one of its buyers. A null clears the field.</summary>
    public sealed record NewValue(string Item, string? Buyer, string Field, double? Value);

    /// <summary>Other times for a firm event of an item.</summary>
    public sealed record Move(string Item, string EventId, DateTime? Start, DateTime? End);
}
