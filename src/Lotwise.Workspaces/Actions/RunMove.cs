namespace Lotwise.Workspaces.Actions;

/// <summary>Where a planner wants a run, and how large. Whatever is null stays as it is.</summary>
/// <param name="Run">The run as the planner saw it.</param>
public sealed record RunMove(SeenEvent Run)
{
    public DateTime? Start { get; init; }

    public double? Quantity { get; init; }

    /// <summary>Without a <see cref="Quantity"/>, the run makes what the line can until this time.</summary>
    public DateTime? End { get; init; }
}
