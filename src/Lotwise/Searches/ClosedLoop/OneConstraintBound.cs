namespace Lotwise.Searches.ClosedLoop;

/// <summary>The least cost of lattice paths that must stay under the boundary of one stock constraint.</summary>
/// <remarks>
/// <para>
/// A path pays a price for each unit of area above it, so it would like to reach the top of the square early. The
/// boundary holds it back. That has the slope κ and starts Z below the top, and it can be raised at a cost.
/// </para>
/// <code>
///    +-----------------+---- top
///    |  large        / |
///    |  triangle   /   |
///    |           +-----+      The path touches the boundary at its corners.
///    Z         / |            Each of its n pairs of segments leaves a small
///    |       /   |            triangle between itself and the boundary.
///    |     +-----+
///    |   / |
///    | /   |
///    +-----+
/// </code>
/// <para>
/// <b>Claim.</b> Area and raising together cost at least price·(a·Z − κ'·a²/2), where κ' = κ·n/(n + 1). This holds for
/// every multiplier a ≥ 0 within the three limits below.
/// </para>
/// <para>
/// <b>Argument.</b> The large triangle has the area Z²/(2κ), and the small ones are least when they are equal. Together
/// that is Z²/(2κ'), which is convex in Z and so lies above its tangent of slope a. Three things reduce Z. Raising the
/// boundary does not pay while price·a is at most the cost of raising it by 1. A first horizontal segment does not pay
/// while κ·a is at most the height that is left. A last vertical segment does not pay while a is at most the width that
/// is left. So the tangent at the present Z is a bound.
/// </para>
/// <para>
/// <b>In the literature.</b> This is a continuous relaxation, as segments may have any length. The tangent is a
/// supporting line of a convex function.
/// </para>
/// </remarks>
internal readonly struct OneConstraintBound
{
    /// <summary>Z.</summary>
    private readonly double shortfall;

    /// <summary>κ'.</summary>
    private readonly double effectiveSlope;

    /// <summary>The best multiplier a, if the price of area is too low for raising the boundary to pay.</summary>
    private readonly double bestMultiplier;

    private readonly double raiseCost;
    private readonly double outflow;

    private OneConstraintBound(in StockConstraint stock, double shortfall, double effectiveSlope, double bestMultiplier)
    {
        this.shortfall = shortfall;
        this.effectiveSlope = effectiveSlope;
        this.bestMultiplier = bestMultiplier;
        raiseCost = stock.RaiseCost;
        outflow = stock.Outflow;
    }

    /// <summary>The price of area above which it pays to raise the boundary.</summary>
    public double BreakEvenPrice => bestMultiplier > 0 ? raiseCost / bestMultiplier : 0;

    /// <summary>Prepares the bound, which can then be taken at any price of area.</summary>
    /// <param name="paths">The paths.</param>
    /// <param name="stock">The constraint above them.</param>
    /// <param name="rebate">
    /// The share of the price that is paid back for each unit of length of a first horizontal segment.
    /// </param>
    public static OneConstraintBound For(in LatticePaths paths, in StockConstraint stock, double rebate = 0)
    {
        double slope = stock.Slope;
        double shortfall = stock.Shortfall(paths.X);
        bool usesBothEnds = paths.HasBothEndSegments && rebate == 0;

        // With both end segments, SegmentPairs already counts one pair more than lie between them.
        double pairsPlusOne = usesBothEnds ? paths.SegmentPairs : paths.SegmentPairs + 1;
        double effectiveSlope = slope - (slope / pairsPlusOne);

        // A boundary that starts above the square costs nothing. Nor does one whose shortfall is NaN.
        double multiplier = 0;
        if (shortfall > 0)
        {
            multiplier = usesBothEnds
                ? MultiplierWithBothEnds(paths, slope, effectiveSlope, shortfall)
                : Math.Min(shortfall / effectiveSlope, MultiplierLimit(paths, slope, rebate));
        }

        return new OneConstraintBound(stock, shortfall, effectiveSlope, multiplier);
    }

    /// <summary>The bound at a given price for each unit of area above the path.</summary>
    public AreaBound At(double price)
    {
        double multiplier = price * bestMultiplier <= raiseCost ? bestMultiplier : raiseCost / price;
        double cost = price * multiplier * (shortfall - (effectiveSlope * multiplier / 2));
        double weight = price * multiplier / outflow;
        return new AreaBound(cost, weight);
    }

    /// <summary>The largest multiplier at which a first horizontal or a last vertical segment does not pay.</summary>
    private static double MultiplierLimit(in LatticePaths paths, double slope, double rebate)
    {
        if (paths.StartsHorizontal)
        {
            return (paths.Height - rebate) / slope;
        }

        return paths.EndsVertical ? paths.Width : double.PositiveInfinity;
    }

    /// <summary>
    /// The multiplier for paths that both start horizontal and end vertical. It holds only if the boundary cannot be
    /// any lower.
    /// </summary>
    /// <remarks>
    /// The least area of such paths is not convex in Z. As Z falls, it is concave until both end segments are empty,
    /// and then follows the curve Z²/(2κ') of the pairs between them. So it lies above the straight line that starts
    /// from the least area at the present Z and touches that curve. The multiplier is the slope of that line: the
    /// smaller root a of a·Z − κ'·a²/2 = area.
    /// </remarks>
    private static double MultiplierWithBothEnds(
        in LatticePaths paths,
        double slope,
        double effectiveSlope,
        double shortfall
    )
    {
        double area = LeastAreaWithBothEnds(paths, slope, shortfall);
        if (area > 0)
        {
            double discriminant = (shortfall * shortfall) - (2 * effectiveSlope * area);
            return 2 * area / (shortfall + Math.Sqrt(Math.Max(0, discriminant)));
        }

        return 0;
    }

    /// <summary>The exact least area above paths that both start horizontal and end vertical.</summary>
    /// <remarks>
    /// The inner pairs all climb the same height along the boundary. The first pair starts some way below the boundary,
    /// and the last one ends some way below it. Each of these two climbs less than the others by that slack, or is
    /// empty. A negative slack at the end only leaves out that the boundary must be raised.
    /// </remarks>
    private static double LeastAreaWithBothEnds(in LatticePaths paths, double slope, double shortfall)
    {
        double innerPairs = paths.SegmentPairs - 1;
        double startSlack = paths.Height - shortfall;
        double endSlack = (slope * paths.Width) - shortfall;

        double climbWithNoEnd = shortfall / innerPairs;
        double climbWithOneEnd = (shortfall + Math.Min(startSlack, endSlack)) / (innerPairs + 1);
        double climbWithBothEnds = (shortfall + startSlack + endSlack) / (innerPairs + 2);
        double climb = Math.Min(Math.Min(climbWithNoEnd, climbWithOneEnd), climbWithBothEnds);
        double firstClimb = Math.Max(0, climb - startSlack);
        double lastClimb = Math.Max(0, climb - endSlack);

        double squares =
            (shortfall * shortfall)
            + (2 * climb * shortfall)
            - (innerPairs * climb * climb)
            - (firstClimb * firstClimb)
            - (lastClimb * lastClimb);
        return squares / (2 * slope);
    }
}
