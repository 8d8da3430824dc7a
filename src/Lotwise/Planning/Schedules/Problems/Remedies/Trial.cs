namespace Lotwise.Planning.Schedules;

/// <summary>A line as it was scheduled again with a remedy.</summary>
/// <param name="Items">Its items in their order, or null if the remedy cannot be had, or does harm.</param>
/// <param name="OtherItems">The number of other items that had a remedy of the same sort in it.</param>
internal sealed record Trial(IReadOnlyList<ItemOutcome>? Items, int OtherItems);
