namespace Lotwise.Workspaces.Plans;

/// <summary>A <see cref="ScheduleProblem"/> as a workspace keeps it.</summary>
public sealed record PlanProblem
{
    public required ProblemKind Kind { get; init; }

    /// <summary>The item's name, or null for a problem of the whole line.</summary>
    public string? Item { get; init; }

    /// <inheritdoc cref="ScheduleProblem.Buyer"/>
    public string? Buyer { get; init; }

    public required DateTime Start { get; init; }

    public required DateTime End { get; init; }

    /// <inheritdoc cref="ScheduleProblem.Quantity"/>
    public required double Quantity { get; init; }

    /// <summary>What is wrong, and why.</summary>
    public required Sentence Cause { get; init; }

    public IReadOnlyList<PlanRemedy> Remedies { get; init; } = [];
}
