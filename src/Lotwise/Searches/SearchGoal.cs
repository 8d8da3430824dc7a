namespace Lotwise.Searches;

/// <summary>
/// What the caller of a search has use for. Only the search for several buyers, whose plan and bound take separate
/// work, saves anything by it.
/// </summary>
internal enum SearchGoal
{
    /// <summary>The cheapest plan that can be found, and the closest bound.</summary>
    PlanAndBound,

    /// <summary>The same plan, with a bound that takes little work.</summary>
    PlanAndRoughBound,

    /// <summary>The same plan. Its bound may be 0.</summary>
    Plan,

    /// <summary>A good plan, as one of many to choose from. It does little harm if none is found.</summary>
    Candidate,
}
