namespace Lotwise.Planning;

/// <summary>How much work goes into the searches around a <see cref="SafetySearch"/>.</summary>
/// <remarks>
/// The annealing for several buyers takes all the work that it is given, mostly for its last tenth of a percent. That
/// is lost on a plan whose safety stock is yet to be added. So its work is capped by the size of the plan.
/// </remarks>
internal static class SafetyWork
{
    /// <summary>A work limit below this leaves time for few simulations.</summary>
    private const long QuickWorkLimit = 1_000_000;

    /// <summary>Each search for a candidate gets the work limit divided by this.</summary>
    private const int CandidateDivisor = 24;

    /// <summary>Both the trials that the annealing needs and the steps of each grow with the batches.</summary>
    private const long StepsPerSquaredBatch = 20_000;

    /// <summary>Whether a search with this work limit is to simulate only a few plans.</summary>
    public static bool IsQuick(long workLimit) => workLimit < QuickWorkLimit;

    /// <summary>The work limit of a search for a plan that may suit a safety stock.</summary>
    /// <inheritdoc cref="ForAlternative"/>
    public static long ForCandidate(Scenario scenario, Result similar, long workLimit) =>
        ForAlternative(scenario, similar, workLimit) / CandidateDivisor;

    /// <summary>The work limit for a scenario whose plan is only set beside another.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="similar">A result for nearly the same chain.</param>
    /// <param name="workLimit">The whole work limit.</param>
    public static long ForAlternative(Scenario scenario, Result similar, long workLimit)
    {
        if (scenario.Buyers is null || !scenario.NeedsSafetyStock || !similar.HasPlan)
        {
            return workLimit;
        }

        long batches = similar.Plan.BatchCount;
        long useful = Math.Max(QuickWorkLimit, StepsPerSquaredBatch * batches * batches);
        return Math.Min(workLimit, useful);
    }
}
