using System.Runtime.CompilerServices;
using Lotwise.Model;

namespace Lotwise.Searches.Counts;

/// <summary>
/// The whole numbers from <paramref name="Low"/> to <paramref name="High"/>. They are held as doubles because the high
/// end may be infinite.
/// </summary>
internal readonly record struct CountRange(double Low, double High)
{
    /// <summary>Exactly 0: the count of something that the chain does not have. This range is not empty.</summary>
    public static CountRange None => default;

    /// <summary>All counts from 1 on.</summary>
    public static CountRange Any => From(1);

    public bool IsEmpty => Low > High;

    public bool IsSingle => Low == High;

    public static CountRange Exactly(double count) => new(count, count);

    public static CountRange From(double low) => new(low, double.PositiveInfinity);

    public static CountRange UpTo(double high) => new(0, high);

    /// <summary>The counts that are in both ranges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CountRange operator &(CountRange left, CountRange right)
    {
        // Comparisons are quicker than Math.Max and Math.Min, and every branch of a search comes through here.
        double low = left.Low > right.Low ? left.Low : right.Low;
        double high = left.High < right.High ? left.High : right.High;
        return new(low, high);
    }

    public bool Contains(double count) => count >= Low && count <= High;

    /// <summary>Clamps a count, which may be a fraction, to the range. NaN gives the low end.</summary>
    public double Nearest(double count)
    {
        if (count > High)
        {
            return High;
        }

        return count > Low ? count : Low;
    }

    /// <summary>The count, up to the limit of size, at which a function that falls and then rises is least.</summary>
    /// <remarks>
    /// The answer is usually small. So this is an exponential search from the low end, which turns into a bisection
    /// once it has passed the minimum.
    /// </remarks>
    /// <param name="function">The function. It may be infinite towards one end of the range.</param>
    /// <param name="mayStartInfinite">Whether that is the low end. Otherwise it is the high end.</param>
    public double Least(Func<double, double> function, bool mayStartInfinite)
    {
        double low = Low;
        double high = Math.Min(High, SizeLimits.Count);
        for (double stride = 1; low < high; stride *= 2)
        {
            double middle = Math.Floor((low + high) / 2);
            double probe = Math.Min(low + stride - 1, middle);
            double value = function(probe);
            bool isFalling = function(probe + 1) < value;
            bool isBeforeFiniteValues = mayStartInfinite && double.IsPositiveInfinity(value);
            if (isFalling || isBeforeFiniteValues)
            {
                low = probe + 1;
            }
            else
            {
                high = probe;
            }
        }

        return low;
    }
}
