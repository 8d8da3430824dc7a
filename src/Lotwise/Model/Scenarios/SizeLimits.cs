namespace Lotwise.Model;

/// <summary>The sizes past which a scenario is refused.</summary>
public static class SizeLimits
{
    /// <summary>
    /// The most batches of a kind per cycle, material orders per cycle, and cycles per material order.
    /// </summary>
    public const int Count = 1_000_000;

    /// <summary>The most buyers of one item.</summary>
    public const int Buyers = 200;

    /// <summary>The most periods in the forecast of one item or buyer.</summary>
    public const int ForecastPeriods = 25_000;

    /// <summary>The smallest amount other than 0. With the largest, it keeps products from overflowing.</summary>
    internal const double SmallestAmount = 1e-15;

    /// <summary>The largest amount.</summary>
    public const double LargestAmount = 1e15;

    /// <summary>The highest max_runs. The patterns of runs double with each.</summary>
    internal const int RunsWithPauses = 12;

    /// <summary>The runs of a fixed sequence with setup times, whose search goes a level deeper for each.</summary>
    internal const int RunsWithSetupTimes = 400;
}
