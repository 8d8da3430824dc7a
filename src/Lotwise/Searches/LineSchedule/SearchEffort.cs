using Lotwise.Numerics;

namespace Lotwise.Searches.LineSchedule;

/// <summary>How a search for a line's schedule is to work. Only the budget has a bearing on its result.</summary>
/// <param name="Budget">Its steps are those for a line of about 30 runs. More runs get more.</param>
internal sealed record SearchEffort(WorkBudget Budget)
{
    /// <summary>Whether its chains run on threads of their own.</summary>
    public bool IsParallel { get; init; }

    /// <summary>Is told the share of the work that is done, from 0 to 1.</summary>
    public Action<double>? OnProgress { get; init; }

    /// <summary>Ends the search with its best schedule so far.</summary>
    public CancellationToken Stop { get; init; }
}
