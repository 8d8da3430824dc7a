namespace Lotwise.Searches;

/// <summary>What a search found, and how far it got with the proof. Nothing here has been replayed yet.</summary>
/// <param name="Problem">What was asked.</param>
/// <param name="Plans">The cheapest plans that were found, cheapest first.</param>
/// <param name="OpenBound">The lowest bound among the plans that were not ruled out, or infinity if all were.</param>
internal sealed record SearchOutcome(CycleProblem Problem, IReadOnlyList<Candidate> Plans, double OpenBound)
{
    public Chain Chain => Problem.Chain;

    public AllowedChoices Choices => Problem.Choices;

    public bool HasPlan => Plans.Count > 0;

    /// <summary>The work done.</summary>
    public long Steps { get; init; }

    /// <summary>Whether the last stage of the search used up its budget.</summary>
    public bool IsExhausted { get; init; }

    /// <summary>Whether the search for plans without pauses used up its budget, before that for pauses began.</summary>
    public bool WasExhaustedBeforePauses { get; init; }

    /// <summary>How far rounding may have moved a plan's B, its holding cost on a cycle of length 1.</summary>
    public double HoldingError { get; init; }

    /// <summary>
    /// With setup times: the number of runs up to which all plans were searched, if those with more could not be
    /// ruled out.
    /// </summary>
    public int? ProvenRuns { get; init; }

    /// <summary>The families of plans that were searched, if the problem asked for them.</summary>
    public IReadOnlyList<PlanFamily>? Families { get; init; }
}
