namespace Lotwise.Workspaces.Plans;

/// <summary>
/// How far the search for a line's schedule has come. The schedule can be run in any of these states.
/// </summary>
public enum PlanState
{
    /// <summary>It comes from a short search, and a full one is to follow. It is not saved.</summary>
    First,

    /// <summary>The planner stopped the search.</summary>
    Stopped,

    Finished,
}
