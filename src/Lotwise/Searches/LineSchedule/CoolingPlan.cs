namespace Lotwise.Searches.LineSchedule;

/// <summary>The stages through which the two chains of a search cool.</summary>
/// <remarks>
/// Where a line has time to spare, each item's own best runs are nearly right, and heat would only undo them. Where it
/// is busy, they must be rebuilt together. So one chain starts warm and the other hot. Once the hot one has come down
/// to warm, both cool alike and can be compared.
/// </remarks>
/// <param name="steps">The work of one chain.</param>
/// <param name="heat">From 0 to 1: how far above cold the chains may start.</param>
internal sealed class CoolingPlan(long steps, double heat)
{
    public const int Stages = 40;

    /// <summary>The stages in which the hot chain comes down to warm.</summary>
    private const int StagesApart = 16;

    private const int StagesBetweenSelections = 4;

    // Temperatures are shares of what a typical run costs.
    private const double Hot = 0.12;
    private const double Warm = 0.035;
    private const double Cold = 0.005;

    /// <summary>The part of the penalty on lateness that counts in the first stage.</summary>
    private const double FirstPenaltyShare = 0.0003;

    /// <summary>The stages over which the share of the penalty rises to all of it.</summary>
    private const double StagesOfRisingPenalty = 27;

    /// <summary>Whether the worse chain is to go on from the better one's schedule after a stage.</summary>
    public static bool SelectsAfter(int number) => number > StagesApart && (number + 1) % StagesBetweenSelections == 0;

    /// <param name="number">The stage, from 0.</param>
    /// <param name="startsHot">Whether it is for the hot chain.</param>
    /// <param name="isLate">Whether something is late in the best schedule so far.</param>
    public Stage StageAt(int number, bool startsHot, bool isLate)
    {
        bool mayLeaveCycles = isLate && number >= Stages / 4;
        if (number == Stages - 1)
        {
            return new(steps / Stages, Temperature: 0, PenaltyShare: 1, mayLeaveCycles);
        }

        double penaltyShare = Between(FirstPenaltyShare, 1, Math.Min(1, number / StagesOfRisingPenalty));
        return new(steps / Stages, TemperatureAt(number, startsHot), penaltyShare, mayLeaveCycles);
    }

    /// <summary>
    /// The value at some share of the way from one to another, if each equal step multiplies it alike.
    /// </summary>
    private static double Between(double first, double last, double share) => first * Math.Pow(last / first, share);

    private double TemperatureAt(int number, bool startsHot)
    {
        double warm = Math.Max(Cold, heat * Warm);
        if (number >= StagesApart)
        {
            return Between(warm, Cold, (double)(number - StagesApart) / (Stages - 2 - StagesApart));
        }

        return startsHot ? Between(Math.Max(Cold, heat * Hot), warm, (double)number / StagesApart) : warm;
    }
}
