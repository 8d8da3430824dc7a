namespace Lotwise.Searches.LineSchedule;

/// <summary>What a search for a line's schedule is asked.</summary>
/// <param name="Clock">When the line works.</param>
/// <param name="Horizon">The calendar time at which demand ends.</param>
/// <param name="Items">The items that share the line.</param>
internal sealed record LineProblem(WorkClock Clock, long Horizon, IReadOnlyList<ItemProblem> Items)
{
    public HoldingTime Holding { get; } = new(Clock, Horizon);

    /// <summary>The worked time before which a run is added only to avoid lateness.</summary>
    public long FrozenUntil { get; init; }

    /// <summary>Whether any item has runs of a previous schedule to stay close to.</summary>
    public bool HasPreviousRuns => Items.Any(item => item.PreviousRuns.Count > 0);

    /// <summary>What a run on this line usually costs.</summary>
    public double TypicalRunCost { get; } = Items.Average(item => item.TypicalRunCost);
}
