namespace Lotwise;

/// <summary>What lowering and raising one input does.</summary>
public sealed record Influence
{
    internal Influence(string field, double value, WhatIf lower, WhatIf higher) =>
        (Field, Value, Lower, Higher) = (field, value, lower, higher);

    /// <summary>The input, such as <c>setup_cost</c>.</summary>
    public string Field { get; }

    /// <summary>Its value today.</summary>
    public double Value { get; }

    /// <summary>With less of it.</summary>
    public WhatIf Lower { get; }

    /// <summary>With more of it.</summary>
    public WhatIf Higher { get; }

    /// <summary>The distance from the lowest to the highest <see cref="Result.Cost"/>, today's included. A side without a plan does not count.</summary>
    /// <remarks>With a carbon price or a chosen remanufactured rate, it is that of <see cref="Result.TotalCost"/>.</remarks>
    public double Swing { get; internal init; }

    /// <summary>Whether the swing is of the total cost.</summary>
    public bool CountsAll { get; internal init; }

    /// <summary>The share by which the input was lowered and raised.</summary>
    public double Change { get; internal init; }

    /// <summary>Whether one of the changes leaves no plan at all.</summary>
    public bool CanLeaveNoPlan => Lower.Best.Status == Status.Infeasible || Higher.Best.Status == Status.Infeasible;
}

/// <summary>The best plan at another value of an input, and today's plan at that value.</summary>
public sealed record WhatIf
{
    internal WhatIf(double value, Result best, Result kept) => (Value, Best, Kept) = (value, best, kept);

    /// <summary>The input's value.</summary>
    public double Value { get; }

    /// <summary>The best plan then, or why there is none.</summary>
    public Result Best { get; }

    /// <summary>Today's cycle time, sequence and orders, with quantities that follow demand; or why they no longer work.</summary>
    public Result Kept { get; }

    /// <summary>What keeping today's plan costs more than the best, per time. Null if either has no plan.</summary>
    public double? Loss =>
        Best.HasPlan && Kept.HasPlan
            ? Kept.Status == Status.Optimal
                ? 0
                : Math.Max(0, Kept.TotalCost - Best.TotalCost)
            : null;

    /// <summary>How far the best plan's cost is from today's.</summary>
    public double Moved { get; internal init; }
}
