using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>What came of an item: its plan or why there is none, and whatever else was asked for.</summary>
/// <param name="Result">Its plan, or why there is none.</param>
/// <param name="Schedule">Its part of the plant's schedule, if it has one.</param>
/// <param name="Sweep">The best plans over some values of its fields.</param>
/// <param name="Influences">How much each field moves its cost.</param>
/// <param name="Comparisons">Other plans and policies, set beside the best.</param>
/// <param name="Simulation">How the plan fares when demand and returns vary at random.</param>
public readonly record struct Answer(
    Result Result,
    Schedule? Schedule = null,
    Sweep? Sweep = null,
    IReadOnlyList<Influence>? Influences = null,
    IReadOnlyList<Comparison>? Comparisons = null,
    Simulation? Simulation = null
)
{
    /// <summary>The line of its <see cref="Schedule"/>, with that line's calendar and load.</summary>
    public ScheduledLine? Line { get; init; }

    /// <summary>What pauses between runs would save, if a search was made for that and found a saving.</summary>
    public Phrase? PauseSaving { get; init; }
}
