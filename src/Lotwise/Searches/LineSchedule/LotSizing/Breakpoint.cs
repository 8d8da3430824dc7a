namespace Lotwise.Searches.LineSchedule;

/// <summary>A place in an item's demand at which one run may end and the next take over.</summary>
/// <param name="Packs">The packs that each buyer gets before it.</param>
/// <param name="Units">The units in all those packs.</param>
/// <param name="Due">The worked time by which the first batch after it must be finished.</param>
internal sealed record Breakpoint(long[] Packs, double Units, long Due);
