namespace Lotwise;

/// <summary>What a whole plant is to make, ship and buy on which day.</summary>
public sealed record PlantSchedule
{
    internal PlantSchedule() { }

    /// <summary>The first day.</summary>
    public DateOnly Start { get; internal init; }

    /// <summary>The last day.</summary>
    public DateOnly Until { get; internal init; }

    /// <summary>Each item's schedule, in the order of <see cref="Plant.Items"/>.</summary>
    public IReadOnlyList<Schedule> Items { get; internal init; } = [];

    /// <summary>The lines that have a scheduled item, in the order of their first items.</summary>
    public IReadOnlyList<ScheduledLine> Lines { get; internal init; } = [];

    /// <summary>What needs attention on all lines: the gravest kind first, and then by date.</summary>
    public IEnumerable<ScheduleProblem> Problems =>
        Lines.SelectMany(line => line.Problems).OrderBy(problem => problem.Kind).ThenBy(problem => problem.Start);

    /// <summary>Whether the search was stopped before it had used its work limit.</summary>
    public bool WasStopped { get; internal init; }
}
