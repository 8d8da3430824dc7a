namespace Lotwise.Planning;

/// <summary>What the runs of one kind cost per time, a/t + b·t, if t is the time from each to the next.</summary>
/// <param name="Setup">a: the fixed cost of a run.</param>
/// <param name="Holding">b: the holding cost of its triangle.</param>
internal readonly record struct RunTerm(double Setup, double Holding)
{
    /// <summary>
    /// Without pauses the kinds alternate, so that neither has more than twice the runs of the other.
    /// </summary>
    private const double HighestRatio = 2;

    /// <summary>Half of the least that the runs of both kinds cost together.</summary>
    public static double HalfOfBoth(RunTerm one, RunTerm other, bool mayPause)
    {
        if (mayPause)
        {
            return Math.Sqrt(one.Setup * one.Holding) + Math.Sqrt(other.Setup * other.Holding);
        }

        // The best ratio is not a number where all ratios cost the same.
        double bestRatio = Math.Sqrt(other.Setup * one.Holding / (one.Setup * other.Holding));
        double ratio = double.IsNaN(bestRatio) ? 1 : Math.Clamp(bestRatio, 1 / HighestRatio, HighestRatio);
        return Math.Sqrt(((one.Setup * ratio) + other.Setup) * ((one.Holding / ratio) + other.Holding));
    }
}
