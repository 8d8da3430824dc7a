namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>What the bounds with setup times know about the runs of a shape.</summary>
/// <remarks>
/// A shape that is open-ended stands for all plans with at least p pairs of runs, either kind first, and perhaps one
/// run more. A plan with more pairs is looked at in a stretch of p average pairs, which takes the place of its cycle.
/// </remarks>
internal readonly struct SetupRuns(Chain chain, Shape shape)
{
    public Shape Shape => shape;

    /// <summary>The least cost of a cycle's setups.</summary>
    public double SetupCost =>
        (Fewest(BatchKind.New) * chain.New.SetupCost)
        + (Fewest(BatchKind.Remanufactured) * chain.Remanufacturing.SetupCost);

    /// <summary>The least time of a cycle's setups.</summary>
    public double SetupTime =>
        (Fewest(BatchKind.New) * chain.New.SetupTime)
        + (Fewest(BatchKind.Remanufactured) * chain.Remanufacturing.SetupTime);

    public int Fewest(BatchKind kind) => shape.OrMore ? shape.Runs / 2 : shape.RunsOf(kind);

    public int Most(BatchKind kind) => shape.OrMore ? (shape.Runs / 2) + 1 : shape.RunsOf(kind);

    /// <summary>Whether a kind may have both the last run of a cycle and the first of the next.</summary>
    public bool MayFollowItself(BatchKind kind) => Most(kind) > Fewest(kind.Other());

    /// <summary>The least idle time that the setups leave in a cycle.</summary>
    public double IdleTime(double cycleTime) => Math.Max(0, (chain.Idle * cycleTime) - SetupTime);
}
