namespace Lotwise.Planning;

/// <summary>Whether a scenario has any plan that keeps to its limits and fixed decisions.</summary>
internal enum Feasibility
{
    /// <summary>A plan was found.</summary>
    Feasible,

    /// <summary>It is proven that there is none.</summary>
    Infeasible,

    /// <summary>None was found, but some plans were not ruled out.</summary>
    Unknown,
}
