namespace Lotwise.Planning;

/// <summary>The remanufactured rates from <paramref name="Low"/> to <paramref name="High"/>, both included.</summary>
internal sealed record RateInterval(double Low, double High)
{
    public double Middle => (Low + High) / 2;

    public double Width => High - Low;

    /// <summary>Δ: the furthest that a rate of the interval is from its middle.</summary>
    public double Radius => Width / 2;

    public RateInterval LowerHalf => new(Low, Middle);

    public RateInterval UpperHalf => new(Middle, High);

    /// <summary>
    /// 1/min(P, R), where P and R are the line's speeds for the two kinds. On a cycle of length 1, that is the most by
    /// which the time between two events changes with each unit of the remanufactured rate.
    /// </summary>
    public static double TimePerUnit(Scenario scenario) =>
        1 / Math.Min(scenario.ProductionRate ?? 0, scenario.RemanufacturingRate ?? 0);

    /// <summary>A record's own text would list the halves, and their halves, without end.</summary>
    public override string ToString() => FormattableString.Invariant($"{Low} to {High}");
}
