using Lotwise.Studies;

namespace Lotwise;

/// <summary>A scenario's best plans over a grid of values.</summary>
public sealed class Sweep
{
    internal Sweep(IReadOnlyList<Variation> variations, SweepPoint[] points)
    {
        Variations = variations;
        Points = Array.AsReadOnly(points);
    }

    /// <summary>The fields that were varied.</summary>
    public IReadOnlyList<Variation> Variations { get; }

    /// <summary>A point for each combination of their values. The last field changes fastest.</summary>
    public IReadOnlyList<SweepPoint> Points { get; }

    /// <summary>How the plans of two results differ, other than in their cycle time and quantities.</summary>
    public static ShapeChanges ChangesBetween(Result one, Result other) => ShapeDifference.Between(one, other);
}
