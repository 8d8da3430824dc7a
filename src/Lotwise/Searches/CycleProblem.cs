namespace Lotwise.Searches;

/// <summary>What a search for the cheapest cycle is asked.</summary>
/// <param name="Chain">The costs, rates and limits.</param>
/// <param name="Choices">What the fixed decisions leave open.</param>
internal sealed record CycleProblem(Chain Chain, AllowedChoices Choices)
{
    /// <summary>How many of the cheapest plans to return.</summary>
    public int PlansWanted { get; init; } = 1;

    /// <summary>What the caller has use for.</summary>
    public SearchGoal Goal { get; init; }

    /// <summary>If given, only cheaper plans are of interest, and no work past the budget goes into a bound.</summary>
    public double? CostToBeat { get; init; }

    /// <summary>Whether to record each family of plans and what closed it, for an explanation.</summary>
    public bool RecordsFamilies { get; init; }

    /// <summary>In tests: a known plan that no bound may cut off.</summary>
    public PruningAudit? Audit { get; init; }
}
