using Lotwise.Studies;

namespace Lotwise;

/// <summary>A scenario's best plans over a grid of values.</summary>
public sealed class Sweep
{
    internal Sweep(IReadOnlyList<Variation> variations, SweepPoint[] points) =>
        (Variations, Points) = (variations, Array.AsReadOnly(points));

    /// <summary>The fields that were varied.</summary>
    public IReadOnlyList<Variation> Variations { get; }

    /// <summary>A point for each combination of their values. The last field changes fastest.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>How the plans of two results differ, other than in their cycle time and quantities.</summary>
    public static ShapeChanges ChangesBetween(Result one, Result other) => Sweeper.Between(one, other);
}

/// <summary>One combination of values, and its best plan.</summary>
public sealed record SweepPoint
{
    internal SweepPoint(double[] values, Result result) => (Values, Result) = (values, result);

    /// <summary>The value of each varied field.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The plan, or why there is none.</summary>
    public Result Result { get; }

    /// <summary>For each varied field, how the plan differs from that at the field's previous value.</summary>
    public IReadOnlyList<ShapeChanges> Changes { get; internal init; } = [];
}

/// <summary>The ways in which two plans differ, other than in their cycle time and quantities.</summary>
[Flags]
public enum ShapeChanges
{
    /// <summary>They have the same shape.</summary>
    None = 0,

    /// <summary>The material policy.</summary>
    Policy = 1,

    /// <summary>The number of batches of a kind, of orders in a cycle, or of cycles that an order lasts.</summary>
    Counts = 2,

    /// <summary>The order of the runs or, with the same counts, of the batches and orders.</summary>
    Sequence = 4,

    /// <summary>Only one of the two points has a plan.</summary>
    Status = 8,
}
