namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>What the bounds with setup times know about the runs of a shape.</summary>
/// <remarks>
/// A shape that is open-ended stands for all plans with at least p pairs of runs, either kind first, and perhaps one
/// run more. A plan with more pairs is looked at in a stretch of p average pairs, which takes the place of its cycle.
/// </remarks>
internal readonly struct SetupRuns(Chain chain, Shape shape)
{
    public Shape Shape => shape;

    /// <summary>
    /// Whether the first and the last run of an odd number keep their own triangles, even if only a short stop parts
    /// them. That bounds the stocks less well, but gives the last run a <see cref="ShortRunCost"/>.
    /// </summary>
    public bool KeepsEndsApart { get; init; }

    /// <summary>The new runs, from the first on, whose waiting material counts.</summary>
    public int NewRunsInWaits => KeepsEndsApart ? Fewest(BatchKind.New) : Pairs;

    /// <summary>The least cost of a cycle's setups.</summary>
    public double SetupCost =>
        (Fewest(BatchKind.New) * chain.New.SetupCost)
        + (Fewest(BatchKind.Remanufactured) * chain.Remanufacturing.SetupCost);

    /// <summary>The least time of a cycle's setups.</summary>
    public double SetupTime =>
        (Fewest(BatchKind.New) * chain.New.SetupTime)
        + (Fewest(BatchKind.Remanufactured) * chain.Remanufacturing.SetupTime);

    /// <summary>The pairs of a new and a remanufacturing run. An odd number of runs leaves one over.</summary>
    public int Pairs => shape.Runs / 2;

    public int Fewest(BatchKind kind) => shape.OrMore ? Pairs : shape.RunsOf(kind);

    public int Most(BatchKind kind) => shape.OrMore ? Pairs + 1 : shape.RunsOf(kind);

    /// <summary>Whether a kind may have both the last run of a cycle and the first of the next.</summary>
    public bool MayFollowItself(BatchKind kind) => Most(kind) > Fewest(kind.Other());

    /// <summary>The least idle time that the setups leave in a cycle.</summary>
    public double IdleTime(double cycleTime) => Math.Max(0, (chain.Idle * cycleTime) - SetupTime);

    /// <summary>
    /// The longest stop between a kind's last run and its first of the next cycle. It is infinite if a run of the other
    /// kind always lies between them.
    /// </summary>
    /// <remarks>The idle time of an open-ended shape includes the setup of its one run more.</remarks>
    public double LongestStop(BatchKind kind, in SetupCell cell)
    {
        if (!MayFollowItself(kind) || KeepsEndsApart)
        {
            return double.PositiveInfinity;
        }

        double setupTime = shape.OrMore ? 0 : chain[kind].SetupTime;
        return IdleTime(cell.Cycle.Longest) + setupTime;
    }
}
