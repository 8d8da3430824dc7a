namespace Lotwise.Replay.Schedules;

/// <summary>Units that enter a stock evenly from one minute to another, or at once if the two are the same.</summary>
/// <param name="Start">The minute at which they start to flow.</param>
/// <param name="End">The minute at which all have flowed.</param>
/// <param name="Units">How many they are. Those that leave the stock are negative.</param>
internal sealed record Flow(double Start, double End, double Units)
{
    public bool IsAtOnce => End <= Start;

    /// <summary>The units per minute, for a flow that takes time.</summary>
    public double Rate => Units / (End - Start);

    public static Flow At(double minute, double units) => new(minute, minute, units);

    public Flow Times(double factor) => this with { Units = Units * factor };

    /// <summary>The units that have flowed by a minute.</summary>
    public double By(double minute) => minute >= End ? Units : Rate * Math.Max(0, minute - Start);
}
