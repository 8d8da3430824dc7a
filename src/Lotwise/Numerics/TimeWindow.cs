namespace Lotwise.Numerics;

/// <summary>The lengths of time from Shortest to Longest: for a cycle, or for the interval between two batches or orders.</summary>
internal readonly record struct TimeWindow(double Shortest, double Longest)
{
    /// <summary>Limits that miss each other by this share still meet: the difference is rounding.</summary>
    public const double Slack = 1e-12;

    public static TimeWindow Any => new(0, double.PositiveInfinity);

    public bool IsEmpty => Shortest > Longest;

    public bool IsAny => Shortest == 0 && Longest == double.PositiveInfinity;

    /// <summary>What is also in another window. If only rounding keeps them apart, that is the nearest end of this one.</summary>
    public TimeWindow Within(TimeWindow other)
    {
        double shortest = Math.Max(Shortest, other.Shortest),
            longest = Math.Min(Longest, other.Longest);
        return shortest > longest && shortest <= longest * (1 + Slack) && !IsEmpty
            ? new(Nearest(longest), Nearest(longest))
            : new(shortest, longest);
    }

    public TimeWindow From(double shortest) => Within(Any with { Shortest = shortest });

    public TimeWindow UpTo(double longest) => Within(Any with { Longest = longest });

    /// <summary>With room for the slack that a plan may take at each of its limits. Bounds use this.</summary>
    public TimeWindow Widened() => new(Shortest * (1 - (8 * Slack)), Longest * (1 + (8 * Slack)));

    public double Nearest(double time) =>
        time > Longest ? Longest
        : time > Shortest ? time
        : Shortest;

    /// <summary>T = √(A/B), or the nearest end. If both are 0, any length will do.</summary>
    public double Best(double fixedCost, double holding) =>
        IsAny
            ? Math.Sqrt(fixedCost / holding)
            : Nearest(fixedCost == 0 && !(holding > 0) ? 1 : Math.Sqrt(fixedCost / Math.Max(0, holding)));

    /// <summary>The least A/T + B·T, which is 2√(A·B) unless an end is in the way. No real plan has a negative B.</summary>
    public double Cost(double fixedCost, double holding)
    {
        holding = holding > 0 ? holding : 0;
        return IsAny ? 2 * Math.Sqrt(fixedCost * holding)
            : IsEmpty ? double.PositiveInfinity
            : At(Best(fixedCost, holding), fixedCost, holding);
    }

    /// <summary>The B at which fixed costs A lead to a given cost. (cost − A/T)/T is highest at T = 2A/cost.</summary>
    public double HoldingAt(double fixedCost, double cost)
    {
        if (IsEmpty)
        {
            return double.NegativeInfinity;
        }

        double time = IsAny ? 0 : Nearest(2 * fixedCost / cost);
        return time == 0 ? cost * cost / (4 * fixedCost) : (cost - (fixedCost / time)) / time;
    }

    /// <summary>A/T + B·T, in which a cost of 0 stays 0 at a T of 0 or infinity.</summary>
    public static double At(double time, double fixedCost, double holding) =>
        (fixedCost == 0 ? 0 : fixedCost / time) + (holding == 0 ? 0 : holding * time);
}
