namespace Lotwise;

/// <summary>One combination of values, and its best plan.</summary>
public sealed record SweepPoint
{
    internal SweepPoint(double[] values, Result result)
    {
        Values = values;
        Result = result;
    }

    /// <summary>The value of each varied field.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The plan, or why there is none.</summary>
    public Result Result { get; }

    /// <summary>For each varied field, how the plan differs from that at the field's previous value.</summary>
    public IReadOnlyList<ShapeChanges> Changes { get; internal init; } = [];
}
