namespace Lotwise;

/// <summary>How much is known about a result.</summary>
public enum Status
{
    /// <summary>
    /// Proven: no plan that the scenario allows is cheaper by more than one part in 10⁹. Plans with pauses count only
    /// if <see cref="Scenario.IdleTime"/> allows them.
    /// </summary>
    Optimal,

    /// <summary>A plan that works, with a valid lower bound, but no proof that it is the cheapest.</summary>
    Feasible,

    /// <summary>No plan can meet demand. The message says why.</summary>
    Infeasible,

    /// <summary>The input is incomplete, contradicts itself, or has no cheapest plan. The message says why.</summary>
    Invalid,
}
