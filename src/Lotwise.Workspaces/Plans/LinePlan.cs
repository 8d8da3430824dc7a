using Lotwise.Files;

namespace Lotwise.Workspaces.Plans;

/// <summary>A line's schedule as a workspace keeps it.</summary>
/// <remarks>It is saved as JSON, under the <see cref="Storage.StoredKeys"/>.</remarks>
public sealed record LinePlan
{
    /// <summary>The key of its line.</summary>
    public required string Line { get; init; }

    /// <summary>The fingerprint of the rows that it was made from. It is empty for an imported schedule.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>The version of Lotwise that planned it. It is null for an imported schedule.</summary>
    public string? LotwiseVersion { get; init; }

    public required DateOnly Start { get; init; }

    public required DateOnly Until { get; init; }

    public required PlanState State { get; init; }

    public required IReadOnlyList<ItemPlan> Items { get; init; }

    public IReadOnlyList<WeeklyLoad> Weeks { get; init; } = [];

    /// <summary>The gravest kind first, and then by date.</summary>
    public IReadOnlyList<PlanProblem> Problems { get; init; } = [];

    /// <summary>The figures of the schedule that it replaced, if that covered the same days.</summary>
    public PlanFigures? Before { get; init; }

    public ItemPlan? FindItem(string name) =>
        Items.FirstOrDefault(item => item.Name == name)
        ?? Items.FirstOrDefault(item => SameLabel.Comparer.Equals(item.Name, name));
}
