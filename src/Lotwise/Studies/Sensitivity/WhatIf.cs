namespace Lotwise;

/// <summary>The best plan at another value of an input, and today's plan at that value.</summary>
public sealed record WhatIf
{
    internal WhatIf(double value, Result best, Result kept)
    {
        Value = value;
        Best = best;
        Kept = kept;
    }

    /// <summary>The input's value.</summary>
    public double Value { get; }

    /// <summary>The best plan then, or why there is none.</summary>
    public Result Best { get; }

    /// <summary>
    /// Today's cycle time, sequence and orders, with quantities that follow demand; or why they no longer work.
    /// </summary>
    public Result Kept { get; }

    /// <summary>What keeping today's plan costs more than the best, per time. Null if either has no plan.</summary>
    public double? Loss
    {
        get
        {
            if (!Best.HasPlan || !Kept.HasPlan)
            {
                return null;
            }

            return Kept.Status == Status.Optimal ? 0 : Math.Max(0, Kept.TotalCost - Best.TotalCost);
        }
    }

    /// <summary>The best plan's cost less today's. See <see cref="Influence.IsOfTotalCost"/>.</summary>
    public double CostChange { get; internal init; }
}
