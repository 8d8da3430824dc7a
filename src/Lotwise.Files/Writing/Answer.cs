namespace Lotwise.Files.Writing;

/// <summary>What came of an item: its plan or why there is none, and whatever else was asked for.</summary>
public readonly record struct Answer(
    Result Result,
    Schedule? Schedule = null,
    Sweep? Sweep = null,
    IReadOnlyList<Influence>? Influences = null,
    IReadOnlyList<Comparison>? Comparisons = null,
    Simulation? Simulation = null
);
