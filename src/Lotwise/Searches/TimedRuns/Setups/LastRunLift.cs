namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>
/// What the last run of a cycle adds to the waits of finished units, since it must end at the level E that lasts
/// through the idle time. Levels, amounts and γ are those of <see cref="KindStock"/>.
/// </summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> A last run of the amount y adds <see cref="Waits"/> to the bound of <see cref="SetupStockBound"/>.
/// That never falls as y grows, and is concave in y.
/// </para>
/// <para>
/// <b>Argument.</b> The run goes from E − γ·y to E. So its own units wait above the level up to which their kind is
/// counted. The earlier runs must rise to E − γ·y in place of E, which saves less than that if the run is fast, and
/// costs more if it is slow.
/// </para>
/// <para><b>In the literature.</b> This is a level-crossing argument.</para>
/// </remarks>
/// <param name="Gain">The γ of the last run.</param>
/// <param name="Height">How far E lies above the level up to which the run's kind is counted.</param>
/// <param name="RiseAmount">The amount that makes the rise to E in the bound, or 0 if no rise is counted.</param>
/// <param name="HighestGain">The γ of that rise, which is the higher of the two kinds.</param>
internal readonly record struct LastRunLift(double Gain, double Height, double RiseAmount, double HighestGain)
{
    public double Waits(double amount)
    {
        if (Gain <= 0)
        {
            return amount * (Height - (Gain * RiseAmount));
        }

        double lifted = Math.Min(amount, Height / Gain);
        double own = lifted * (Height - (Gain * lifted / 2));
        double spared = Math.Min(amount * Gain / HighestGain, RiseAmount);
        return own - (HighestGain * spared * (RiseAmount - (spared / 2)));
    }
}
