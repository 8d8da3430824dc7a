namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// All paths from (X, Y) to (1, 1) that have the same number and order of segments, whatever their lengths.
/// </summary>
/// <remarks>
/// <para>
/// x is the share of new production that is done and y the share of remanufacturing. So a horizontal segment is a run
/// of new batches, and a vertical one is a run of remanufacturing. This path has three vertical segments, starts
/// vertical and ends horizontal. Between its first and its last segment lie two pairs, marked 1 and 2.
/// </para>
/// <code>
///                  ______ (1, 1)
///            __2__|2
///      __1__|1
///     |
///   (X, Y)
/// </code>
/// </remarks>
/// <param name="X">The share of new production that is done where the paths start.</param>
/// <param name="Y">The share of remanufacturing that is done there.</param>
/// <param name="VerticalSegments">The number of vertical segments, or infinity for any number.</param>
/// <param name="StartsHorizontal">Whether the first segment is horizontal.</param>
/// <param name="EndsVertical">Whether the last segment is vertical.</param>
internal readonly record struct LatticePaths(
    double X,
    double Y,
    double VerticalSegments,
    bool StartsHorizontal,
    bool EndsVertical
)
{
    /// <summary>The distance from the start to the right edge of the square.</summary>
    public double Width => 1 - X;

    /// <summary>The distance from the start to the top of the square.</summary>
    public double Height => 1 - Y;

    /// <summary>
    /// Whether the paths both start horizontal and end vertical. The area bounds treat this case apart, because its
    /// least area is not convex in the opening stock.
    /// </summary>
    public bool HasBothEndSegments => StartsHorizontal && EndsVertical;

    /// <summary>
    /// The pairs of a horizontal and a vertical segment between the first vertical and the last horizontal one. Paths
    /// with both end segments are counted as if they had an empty vertical segment before them or an empty horizontal
    /// one after them, which makes one pair more.
    /// </summary>
    public double SegmentPairs => VerticalSegments - (EndsVertical && !StartsHorizontal ? 2 : 1);

    /// <summary>The same paths, for a stock constraint that their start may violate.</summary>
    /// <remarks>
    /// The bounds for paths with both end segments rely on a start that satisfies the constraint. So such paths get a
    /// last horizontal segment. It may be empty, and therefore only adds freedom.
    /// </remarks>
    public LatticePaths WithUnconstrainedStart() => StartsHorizontal ? this with { EndsVertical = false } : this;

    /// <summary>The same paths with x and y swapped, which turns a constraint below them into one above.</summary>
    public LatticePaths Mirrored()
    {
        double horizontalSegments = VerticalSegments - 1;
        if (StartsHorizontal)
        {
            horizontalSegments++;
        }

        if (!EndsVertical)
        {
            horizontalSegments++;
        }

        // Paths with any number of segments have no particular last one, and are always taken to end horizontal.
        bool isFinite = VerticalSegments < double.PositiveInfinity;
        return new LatticePaths(
            X: Y,
            Y: X,
            VerticalSegments: horizontalSegments,
            StartsHorizontal: !StartsHorizontal,
            EndsVertical: !EndsVertical && isFinite
        );
    }
}
