using Lotwise.Numerics;

namespace Lotwise.Searches.Counts;

/// <summary>
/// A stretch of cycle times T within which no count meets or leaves an end of its range. The relaxed cost there is
/// A/T + B·T + C: a count that is held at an end adds to A and B, and one that follows T adds to C.
/// </summary>
/// <param name="fixedCost">A, the fixed costs per cycle, before any count is added.</param>
/// <param name="holding">B, the holding cost at T = 1, before any count is added.</param>
/// <param name="start">The shortest T of the stretch.</param>
/// <param name="latestEnd">The longest T that is allowed at all.</param>
internal struct CycleStretch(double fixedCost, double holding, double start, double latestEnd)
{
    /// <summary>C: the cost per time of the counts that follow T.</summary>
    private double constant;

    /// <summary>The longest T of the stretch. Each count that is added may bring it forward.</summary>
    public double End { get; private set; } = latestEnd;

    public void Add(in WindowedCount count)
    {
        var range = count.Range;
        bool isAbsent = range.High == 0;
        if (isAbsent)
        {
            return;
        }

        if (range.IsSingle || start >= count.MeetsHighEndAt)
        {
            AddHeldAt(count, range.High);
        }
        else if (start < count.LeavesLowEndAt)
        {
            AddHeldAt(count, range.Low);
            End = Math.Min(End, count.LeavesLowEndAt);
        }
        else
        {
            constant += (count.Price / count.BestInterval) + (count.Holding * count.BestInterval);
            End = Math.Min(End, count.MeetsHighEndAt);
        }
    }

    /// <summary>The cheapest T within the stretch.</summary>
    public readonly double BestTime()
    {
        var times = new TimeWindow(start, End);
        if (holding > 0)
        {
            return times.Nearest(Math.Sqrt(fixedCost / holding));
        }

        // A level cost is as low at the start as anywhere, if that is a real cycle time. Any other falls as T grows.
        bool isLevel = fixedCost == 0 && holding == 0;
        return times.Nearest(isLevel && start > 0 ? start : double.PositiveInfinity);
    }

    public readonly double CostAt(double time)
    {
        // Where a loose bound on B lets the cost fall without end, that negative B serves as the result.
        if (double.IsInfinity(time) && holding < 0)
        {
            return holding;
        }

        return TimeWindow.At(time, fixedCost, holding) + constant;
    }

    private void AddHeldAt(in WindowedCount count, double value)
    {
        // The value may be 0 or infinite, and a cost of 0 must not then turn into NaN.
        if (count.Price != 0)
        {
            fixedCost += count.Price * value;
        }

        if (count.Holding != 0)
        {
            holding += count.Holding / value;
        }
    }
}
