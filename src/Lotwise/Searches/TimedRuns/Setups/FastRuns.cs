using Lotwise.Numerics;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>
/// Runs of one kind whose lengths are still open, and which move a stock away from its lowest level. They are bounded
/// by tangents as in <see cref="KindStock"/> and <see cref="SetupStockBound"/>, but on a cycle of length 1.
/// </summary>
/// <param name="Share">The share of the stock's units that pass in them.</param>
/// <param name="Runs">Their number, which may be 0.</param>
/// <param name="Gain">γ: how far they move the level for each share.</param>
/// <param name="Cover">The lowest level in them.</param>
internal readonly record struct FastRuns(double Share, int Runs, double Gain, double Cover)
{
    private double AmountPerLevel => Runs > 0 ? Runs / Gain : 0;

    private double AveragePeak => Runs > 0 ? Cover + (Gain * Share / Runs) : 0;

    private RunPeaks Peaks => new(AveragePeak, AmountPerLevel, Cover);

    /// <summary>What the runs of two kinds add to the average wait, if they must take the level to a peak.</summary>
    /// <param name="one">The runs of one kind.</param>
    /// <param name="other">Those of the other.</param>
    /// <param name="start">The level from which they start.</param>
    /// <param name="peak">The level that they must reach.</param>
    /// <param name="cycleTime">The cycle time at which the bound is to be closest.</param>
    public static LinearFunction Waits(
        in FastRuns one,
        in FastRuns other,
        double start,
        LinearFunction peak,
        double cycleTime
    )
    {
        if (one.Runs + other.Runs == 0)
        {
            return default;
        }

        double gain = Math.Max(one.Gain, other.Gain);
        double level = RunPeaks.BestLevel(one.Peaks, other.Peaks, gain, peak.At(cycleTime) / cycleTime);
        double oneLevel = one.TangentLevel(level);
        double otherLevel = other.TangentLevel(level);
        var rise = peak - new LinearFunction(Math.Max(start, Math.Max(oneLevel, otherLevel)));

        // The triangle of the rise is replaced by its tangent, which is linear in the cycle time.
        double share = Math.Max(0, rise.At(cycleTime)) / (cycleTime * gain);
        double forRuns = one.Tangents(oneLevel) + other.Tangents(otherLevel);
        return new LinearFunction(forRuns - (gain * share * share / 2)) + (share * rise);
    }

    private double TangentLevel(double highest) => Math.Min(AveragePeak, highest);

    private double Tangents(double level)
    {
        double height = level - Cover;
        return (level * Share) - (AmountPerLevel * height * height / 2);
    }
}
