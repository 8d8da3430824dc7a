using Lotwise.Numerics;

namespace Lotwise.Searches.LineSchedule;

/// <summary>How a search for a line's schedule is to work. Only the budget has a bearing on its result.</summary>
/// <param name="Budget">Its steps set how many each run of the line gets.</param>
internal sealed record SearchEffort(WorkBudget Budget)
{
    /// <summary>The most threads that it may use.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Is told the share of the work that is done, from 0 to 1.</summary>
    public Action<double>? OnProgress { get; init; }

    /// <summary>Ends the search with its best schedule so far.</summary>
    public CancellationToken Stop { get; init; }
}
