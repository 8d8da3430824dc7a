namespace Lotwise.Workspaces.Planning;

/// <summary>How far the planning of a workspace has come.</summary>
public sealed record PlanningStatus
{
    /// <summary>Whether a search is under way, or is about to start.</summary>
    public bool IsRunning { get; init; }

    /// <summary>The share of the present work that is done, from 0 to 1.</summary>
    public double Progress { get; init; }

    /// <summary>The lines that have no schedule yet for their rows as they are now.</summary>
    public int OutOfDate { get; init; }

    /// <summary>The lines whose search has not come to its end, those that are out of date included.</summary>
    public int Unfinished { get; init; }

    /// <summary>Why the last schedule could not be saved, or null.</summary>
    public string? SaveFailure { get; init; }
}
