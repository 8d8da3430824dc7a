namespace Lotwise.Planning.Schedules;

/// <summary>A line's schedule, with what is known of the line as a whole.</summary>
/// <param name="Frame">Its horizon and its calendar.</param>
/// <param name="Items">Its scheduled items.</param>
/// <param name="Overload">The hours that it lacks, or null.</param>
internal sealed record LineFacts(LineFrame Frame, IReadOnlyList<ItemOutcome> Items, Overload? Overload);
