using System.Runtime.CompilerServices;

namespace Lotwise.Searches.Counts;

/// <summary>A count n of batches or orders that may be a fraction, as a term of a <see cref="RelaxedCost"/>.</summary>
/// <remarks>
/// On a cycle of length T, it adds Price·n/T + Holding·T/n to the cost per time. That is least at n = Frequency·T, or
/// at the end of its range that is nearest, where it is <i>clamped</i>. A count whose best value is the same at every T
/// is <i>settled</i>.
/// </remarks>
/// <param name="Price">The fixed cost of each batch or order.</param>
/// <param name="Holding">The holding cost that it causes at n = 1 and T = 1.</param>
/// <param name="Frequency">√(Holding/Price): the best number per time. It is 0 for a settled count.</param>
/// <param name="Range">The values that it may take. For a settled count, that is only its best value.</param>
internal readonly record struct RelaxedCount(double Price, double Holding, double Frequency, CountRange Range)
{
    /// <summary>A count that is absent, and adds nothing.</summary>
    public static RelaxedCount None => default;

    public bool IsSettled => Frequency == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RelaxedCount Of(double price, double holding, CountRange range)
    {
        if (holding > 0 && price > 0 && !range.IsSingle)
        {
            return new(price, holding, Math.Sqrt(holding / price), range);
        }

        // There is no trade-off. If a higher count saves holding, it is free or the only one. Otherwise it cannot pay.
        double best = holding > 0 ? range.High : range.Low;
        return new(price, holding, Frequency: 0, CountRange.Exactly(best));
    }

    /// <summary>A settled count whose costs are accounted for elsewhere.</summary>
    public static RelaxedCount Exactly(double count) => new(0, 0, 0, CountRange.Exactly(count));

    /// <summary>Its best value at a cycle time.</summary>
    public double At(double time) => Range.Nearest(Frequency * time);

    /// <summary>
    /// The slope of its cost in T, times T². That is 0 unless the count is clamped, because a count that follows T
    /// costs the same at every T. A settled count gives 0 too, as it is part of the rest of the cost.
    /// </summary>
    public double ScaledSlope(double time)
    {
        double unclamped = Frequency * time;
        double count = Range.Nearest(unclamped);
        if (IsSettled || count == unclamped)
        {
            return 0;
        }

        return (Holding * time * time / count) - (Price * count);
    }
}
