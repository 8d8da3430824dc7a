namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>
/// How high the runs of one kind take a stock. This decides where their tangents are best placed (see
/// <see cref="SetupStockBound"/>). Any place gives a bound.
/// </summary>
/// <param name="Average">The level at which runs of equal length end.</param>
/// <param name="AmountPerLevel">How much more they make in all, for each unit by which that level rises.</param>
/// <param name="Lowest">The level below which it does not pay to place a tangent.</param>
internal readonly record struct RunPeaks(double Average, double AmountPerLevel, double Lowest)
{
    private double Amount => Average * AmountPerLevel;

    /// <summary>The level H at which runs that end there leave just the amount for the rise to the level E.</summary>
    /// <param name="one">The runs of one kind.</param>
    /// <param name="other">Those of the other.</param>
    /// <param name="gain">The higher γ of the two.</param>
    /// <param name="end">E.</param>
    public static double BestLevel(in RunPeaks one, in RunPeaks other, double gain, double end)
    {
        double withOne = Balance(one.Amount, one.AmountPerLevel, gain, end);
        double withOther = Balance(other.Amount, other.AmountPerLevel, gain, end);
        double withBoth = Balance(one.Amount + other.Amount, one.AmountPerLevel + other.AmountPerLevel, gain, end);
        double lowest = Math.Max(one.Lowest, other.Lowest);
        return Math.Max(Math.Max(withOne, withOther), Math.Max(withBoth, lowest));
    }

    private static double Balance(double amount, double amountPerLevel, double gain, double end)
    {
        double spare = (amount * gain) - end;
        if (spare <= 0 || amountPerLevel == 0)
        {
            return 0;
        }

        double runsBesidesRise = (amountPerLevel * gain) - 1;
        return runsBesidesRise > 0 ? spare / runsBesidesRise : double.PositiveInfinity;
    }
}
