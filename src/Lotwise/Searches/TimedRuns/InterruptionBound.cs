namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// The interruption bound: what the runs of a kind that is faster than demand must hold, because the runs of a slow
/// kind keep the line from them.
/// </summary>
/// <remarks>
/// <para>
/// Take a cycle of length 1. The fast kind gets σ ahead of demand, and the slow kind falls κ·σ behind. The <i>lead</i>
/// is how far the fast kind is ahead, as a share of σ. A fast run raises it by the run's share of its kind, and it
/// drops by some z until the next fast run. The triangles of <see cref="Pattern"/> cost Δ·Σx² for the shares x.
/// </para>
/// <para>
/// <b>Claim.</b> Let g of the k fast runs be followed by a slow run, and let κ exceed g/k. Then the finished stock of
/// the fast runs costs at least Δ·(κ²/g + (1 − κ)²/(k − g)).
/// </para>
/// <para>
/// <b>Argument.</b> A run that starts with the lead e costs Δ·((e + x)² − e²). The lead ends the cycle where it began,
/// so the drops add up to 1, and the same sum can be taken over them. No lead is negative, so it is at least Δ·Σz².
/// The g drops that hold the slow runs add up to κ or more. The squares are least if they add up to just that, and if
/// the drops of either sort are equal.
/// </para>
/// <para><b>In the literature.</b> This is a level-crossing argument, followed by Jensen's inequality.</para>
/// </remarks>
internal static class InterruptionBound
{
    /// <summary>The least Σz² of a kind in a pattern. Outside the claim, it is that of equal runs.</summary>
    public static double LeastSquares(Chain chain, BatchKind[] kinds, BatchKind kind)
    {
        int runs = RunKinds.Count(kinds, kind);
        double ahead = chain[kind].Surplus;
        double behind = -chain[kind.Other()].Surplus;
        if (ahead <= 0 || behind <= 0)
        {
            return 1.0 / runs;
        }

        int interrupted = RunKinds.BeforeOtherKind(kinds, kind);
        double longDrops = behind / ahead;
        if (interrupted == runs || longDrops * runs <= interrupted)
        {
            return 1.0 / runs;
        }

        double shortDrops = 1 - longDrops;
        return (longDrops * longDrops / interrupted) + (shortDrops * shortDrops / (runs - interrupted));
    }
}
