using System.Runtime.CompilerServices;

namespace Lotwise.Searches.Counts;

/// <summary>
/// The cost per time A/T + B·T + C of a cycle of length T, as <see cref="Relaxation"/> builds it up term by term.
/// </summary>
/// <remarks>
/// A count that is held at one value adds to A and B. A count that is free to follow T costs the same at every T, and
/// adds to C. So the least cost is 2√(A·B) + C, once it is known which counts are clamped at the best T. The cost is
/// convex, so its slope at the T where a count meets an end of its range tells on which side the best T lies.
/// </remarks>
/// <param name="Fixed">A: the fixed costs per cycle.</param>
/// <param name="Holding">B: the holding cost at T = 1.</param>
/// <param name="Constant">C: the cost per time of the free counts.</param>
internal readonly record struct RelaxedCost(double Fixed, double Holding, double Constant = 0)
{
    /// <summary>The clamped value of a count that is free. No real count is held at 0.</summary>
    private const double NotClamped = 0;

    /// <summary>Adds a count if it is settled. Any other count is left to <see cref="Minimize"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RelaxedCost PlusSettled(in RelaxedCount count)
    {
        if (!count.IsSettled)
        {
            return this;
        }

        // The value may be infinite if it has no price, and is 0 for something that the chain does not have.
        double value = count.Range.Low;
        double addedFixed = count.Price > 0 ? count.Price * value : 0;
        double addedHolding = value > 0 ? count.Holding / value : 0;
        return new(Fixed + addedFixed, Holding + addedHolding, Constant);
    }

    /// <summary>Adds the holding of material that waits for later cycles, if an order lasts for several.</summary>
    public RelaxedCost PlusLaterCycles(Chain chain, double cycles) =>
        new(Fixed, Holding + (chain.MaterialPerCycle * (cycles - 1)), Constant);

    /// <summary>The least cost over T and three counts. Those that are settled must have been added already.</summary>
    public Minimum Minimize(Chain chain, in RelaxedCount first, in RelaxedCount second, in RelaxedCount third)
    {
        var total = this;
        if (!first.IsSettled)
        {
            total = total.Plus(first, ClampedValue(chain, first, second, third));
        }

        if (!second.IsSettled)
        {
            total = total.Plus(second, ClampedValue(chain, second, first, third));
        }

        if (!third.IsSettled)
        {
            total = total.Plus(third, ClampedValue(chain, third, first, second));
        }

        return total.MinimizeOverTime(chain);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RelaxedCost Plus(in RelaxedCount count, double clampedValue)
    {
        if (clampedValue == NotClamped)
        {
            return new(Fixed, Holding, Constant + (2 * count.Price * count.Frequency));
        }

        return new(Fixed + (count.Price * clampedValue), Holding + (count.Holding / clampedValue), Constant);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Minimum MinimizeOverTime(Chain chain)
    {
        if (chain.FixedCycleTime is { } time)
        {
            return new((Fixed / time) + (Holding * time) + Constant, time);
        }

        // A bound on B may be so loose that it is negative, and the cost then falls without end as T grows. B itself
        // serves as the result: it is below every cost, and still tells a better bound on B from a worse one.
        if (Holding < 0)
        {
            return new(Holding, double.PositiveInfinity);
        }

        return new((2 * Math.Sqrt(Fixed * Holding)) + Constant, Math.Sqrt(Fixed / Holding));
    }

    /// <summary>The end of its range at which a count is held at the best T, or <see cref="NotClamped"/>.</summary>
    private double ClampedValue(Chain chain, in RelaxedCount count, in RelaxedCount other, in RelaxedCount another)
    {
        double low = count.Range.Low;
        if (CompareToBestTime(chain, low / count.Frequency, other, another) >= 0)
        {
            return low;
        }

        double high = count.Range.High;
        if (high < double.PositiveInfinity && CompareToBestTime(chain, high / count.Frequency, other, another) <= 0)
        {
            return high;
        }

        return NotClamped;
    }

    /// <summary>
    /// Positive if a time is above the best T, and negative if it is below. It is asked where one count just meets an
    /// end of its range, so only the other two add to the slope.
    /// </summary>
    private double CompareToBestTime(Chain chain, double time, in RelaxedCount other, in RelaxedCount another)
    {
        if (chain.FixedCycleTime is { } fixedTime)
        {
            return time - fixedTime;
        }

        // The slope of A/T + B·T has the sign of B·T² − A.
        return (Holding * time * time) - Fixed + other.ScaledSlope(time) + another.ScaledSlope(time);
    }

    /// <summary>The least cost, and the T that reaches it.</summary>
    internal readonly record struct Minimum(double Cost, double CycleTime);
}
