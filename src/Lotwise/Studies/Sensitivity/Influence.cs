using Lotwise.Model;

namespace Lotwise;

/// <summary>What lowering and raising one input does.</summary>
public sealed record Influence
{
    internal Influence(NumberField target, double value, WhatIf lower, WhatIf higher)
    {
        Target = target;
        Value = value;
        Lower = lower;
        Higher = higher;
    }

    /// <summary>The input's name, such as <c>setup_cost</c>.</summary>
    public string Field => Target.Name;

    /// <summary>The input.</summary>
    public NumberField Target { get; }

    /// <summary>Its value today.</summary>
    public double Value { get; }

    /// <summary>With less of it.</summary>
    public WhatIf Lower { get; }

    /// <summary>With more of it.</summary>
    public WhatIf Higher { get; }

    /// <summary>
    /// The distance from the lowest to the highest <see cref="Result.Cost"/>, today's included. A side without a plan
    /// does not count.
    /// </summary>
    /// <remarks>
    /// With a carbon price or a chosen remanufactured rate, it is that of <see cref="Result.TotalCost"/>.
    /// </remarks>
    public double Swing { get; internal init; }

    /// <summary>Whether the swing and the changes of cost are those of <see cref="Result.TotalCost"/>.</summary>
    public bool IsOfTotalCost { get; internal init; }

    /// <summary>The share by which the input was lowered and raised.</summary>
    public double Change { get; internal init; }

    /// <summary>Whether one of the changes leaves no plan at all.</summary>
    public bool CanLeaveNoPlan => Lower.Best.Status == Status.Infeasible || Higher.Best.Status == Status.Infeasible;
}
