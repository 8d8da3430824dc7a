namespace Lotwise.Benchmarks.Peers;

/// <summary>The costs of a peer's plan, which come to A/T + B·T per time at the cycle time T.</summary>
/// <param name="Fixed">A, its fixed cost per cycle.</param>
/// <param name="Holding">B, its holding cost in a cycle of length 1.</param>
internal readonly record struct PeerPlan(double Fixed, double Holding)
{
    /// <summary>Its best cycle time.</summary>
    public double CycleTime => Math.Sqrt(Fixed / Holding);

    /// <summary>Its cost per time at that cycle time.</summary>
    public double Cost => 2 * Math.Sqrt(Fixed * Holding);
}
