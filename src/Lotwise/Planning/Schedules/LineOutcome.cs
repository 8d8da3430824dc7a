namespace Lotwise.Planning.Schedules;

/// <summary>What came of a <see cref="LineTask"/>.</summary>
/// <param name="Frame">The time in which the schedule lies, or null if no item has one.</param>
/// <param name="Scheduled">The items that have a schedule.</param>
/// <param name="Refused">Why each of the others has none, by its place in the plant.</param>
internal sealed record LineOutcome(
    LineFrame? Frame,
    IReadOnlyList<ItemOutcome> Scheduled,
    IReadOnlyDictionary<int, Result> Refused
);
