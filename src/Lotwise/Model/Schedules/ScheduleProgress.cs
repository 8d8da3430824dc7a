namespace Lotwise;

/// <summary>Lets a caller watch a search for a schedule, and end it early.</summary>
public sealed record ScheduleProgress
{
    /// <summary>Is told the share of the work that is done, from 0 to 1. It may be called on any thread.</summary>
    public Action<double>? OnProgress { get; init; }

    /// <summary>Ends the search, which then gives its best schedule so far. A cancellation gives none.</summary>
    public CancellationToken Stop { get; init; }
}
