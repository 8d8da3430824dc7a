namespace Lotwise.Model;

/// <summary>The sizes past which a scenario is refused.</summary>
internal static class SizeLimits
{
    /// <summary>Batches of a kind per cycle, material orders per cycle, and cycles per material order.</summary>
    public const int Count = 1_000_000;

    public const int Buyers = 200;

    /// <summary>The highest max_runs. The patterns of runs double with each.</summary>
    public const int RunsWithPauses = 12;

    /// <summary>The runs of a fixed sequence with setup times, whose search goes a level deeper for each.</summary>
    public const int RunsWithSetupTimes = 400;

    /// <summary>The smallest amount other than 0. With <see cref="LargestAmount"/>, it keeps products from overflowing.</summary>
    public const double SmallestAmount = 1e-15;

    public const double LargestAmount = 1e15;
}
