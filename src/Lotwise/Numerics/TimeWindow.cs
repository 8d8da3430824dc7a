namespace Lotwise.Numerics;

/// <summary>
/// The lengths of time from <paramref name="Shortest"/> to <paramref name="Longest"/> that are allowed for a cycle, or
/// for the interval between two batches or orders.
/// </summary>
/// <remarks>
/// A window also finds its cheapest length. Something that repeats every T costs A/T + B·T per time, where A is its
/// fixed cost and B its holding cost at T = 1. This is the economic order quantity problem with bounds on T.
/// </remarks>
internal readonly record struct TimeWindow(double Shortest, double Longest)
{
    /// <summary>Limits that miss each other by this share still meet, because the difference is rounding.</summary>
    public const double Slack = 1e-12;

    /// <summary>The room that a bound leaves, since a plan may take <see cref="Slack"/> at each limit.</summary>
    public const double BoundSlack = 8 * Slack;

    /// <summary>The window that allows every length.</summary>
    public static TimeWindow Any => new(0, double.PositiveInfinity);

    /// <summary>The window that allows no length.</summary>
    public static TimeWindow Empty => new(double.PositiveInfinity, 0);

    public bool IsEmpty => Shortest > Longest;

    public bool IsAny => Shortest == 0 && Longest == double.PositiveInfinity;

    /// <summary>The cost A/T + B·T. An A or B of 0 adds nothing, even at a T of 0 or infinity.</summary>
    public static double At(double time, double fixedCost, double holding)
    {
        double fixedPart = fixedCost == 0 ? 0 : fixedCost / time;
        double holdingPart = holding == 0 ? 0 : holding * time;
        return fixedPart + holdingPart;
    }

    /// <summary>
    /// The lengths that are also in another window. If only rounding keeps the two apart, that is the nearest end of
    /// this one.
    /// </summary>
    public TimeWindow Within(TimeWindow other)
    {
        double shortest = Math.Max(Shortest, other.Shortest);
        double longest = Math.Min(Longest, other.Longest);
        bool missesByRounding = shortest > longest && shortest <= longest * (1 + Slack);
        if (missesByRounding && !IsEmpty)
        {
            double end = Nearest(longest);
            return new(end, end);
        }

        return new(shortest, longest);
    }

    /// <summary>The part of this window from a length on.</summary>
    public TimeWindow From(double shortest) => Within(new(shortest, double.PositiveInfinity));

    /// <summary>The part of this window up to a length.</summary>
    public TimeWindow UpTo(double longest) => Within(new(0, longest));

    /// <summary>This window with <see cref="BoundSlack"/> at both ends, so that a bound covers every plan.</summary>
    public TimeWindow Widened() => new(Shortest * (1 - BoundSlack), Longest * (1 + BoundSlack));

    /// <summary>The allowed length that is nearest to a time. NaN gives the shortest.</summary>
    public double Nearest(double time)
    {
        if (time > Longest)
        {
            return Longest;
        }

        return time > Shortest ? time : Shortest;
    }

    /// <summary>The cheapest length: T = √(A/B), or the end that is nearest to it.</summary>
    public double Best(double fixedCost, double holding)
    {
        if (IsAny)
        {
            return Math.Sqrt(fixedCost / holding);
        }

        // A B that is negative or NaN counts as 0. Without any cost, every length will do.
        bool hasHolding = holding > 0;
        if (fixedCost == 0 && !hasHolding)
        {
            return Nearest(1);
        }

        return Nearest(Math.Sqrt(fixedCost / Math.Max(0, holding)));
    }

    /// <summary>The least A/T + B·T, which is 2√(A·B) unless an end of the window is in the way.</summary>
    public double Cost(double fixedCost, double holding)
    {
        // No real plan has a negative B, but a loose bound on it may be negative or NaN.
        double realHolding = holding > 0 ? holding : 0;
        if (IsAny)
        {
            return 2 * Math.Sqrt(fixedCost * realHolding);
        }

        if (IsEmpty)
        {
            return double.PositiveInfinity;
        }

        return At(Best(fixedCost, realHolding), fixedCost, realHolding);
    }

    /// <summary>The inverse of <see cref="Cost"/>: the B at which a fixed cost A leads to a given cost.</summary>
    /// <remarks>At a length T that B is (cost − A/T)/T. It is highest at T = 2A/cost, where it is cost²/(4A).</remarks>
    public double HoldingAt(double fixedCost, double cost)
    {
        if (IsEmpty)
        {
            return double.NegativeInfinity;
        }

        if (!IsAny)
        {
            double time = Nearest(2 * fixedCost / cost);
            if (time != 0)
            {
                return (cost - (fixedCost / time)) / time;
            }
        }

        return cost * cost / (4 * fixedCost);
    }
}
