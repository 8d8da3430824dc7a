namespace Lotwise.Searches.ClosedLoop;

/// <summary>The least cost of lattice paths that must stay under the boundaries of two stock constraints.</summary>
/// <remarks>
/// <para>
/// A sequence of runs is a path across the unit square: a new run goes right, and a remanufacturing run goes up. The
/// path pays a price for each unit of area above it. A stock that must not run out is a straight boundary above the
/// path, and paying for more opening stock raises that boundary.
/// </para>
/// <para>
/// Where remanufacturing is slower than demand, the buyer's stock holds back the start of the path and the returns hold
/// back its end. Either boundary alone could be followed closely all the way, so a bound from one of them misses the
/// cost of the bend.
/// </para>
/// <code>
///   +-------------------_.-'---- top
///   |             _.-'
///   |       _.-'     flat boundary (returns), of slope κ2
///   |     /
///   |   /            steep boundary (buyer), of slope κ1
///   | /
///   +-----v-------------z
/// </code>
/// <para>
/// <b>Claim.</b> Let the boundaries start Z1 and Z2 below the top; these are their shortfalls. Let the path have n
/// pairs of a horizontal and a vertical segment. Area and the raising of boundaries together cost at least
/// </para>
/// <code>
/// price·(a1·Z1 + a2·Z2 − Q(a1, a2)/2), where
/// Q(a1, a2) = κ1·a1² + 2·κ2·a1·a2 + κ2·a2² − s·(√κ1·a1 + √κ2·a2)²
/// s         = 1/(n + 2·√κ1/(√κ1 + √κ2))
/// </code>
/// <para>This holds for all multipliers a1, a2 ≥ 0 that are so small that none of these pays:</para>
/// <code>
/// raising a boundary           price·a ≤ the cost of raising it by 1, for each of the two
/// a first horizontal segment   κ1·a1 + κ2·a2 ≤ the height that is left
/// a last vertical segment      a1 + a2 ≤ the width that is left
/// </code>
/// <para>
/// <b>Argument.</b> Say that the steep boundary is the lower over a width v, and that the top is reached at width z.
/// The area above both is (κ1 − κ2)·v²/2 + κ2·z²/2. Under a concave boundary of slope κ(x), a horizontal and a vertical
/// segment leave an area of at least (∫√κ dx)²/2, so n such pairs leave ((√κ1 − √κ2)·v + √κ2·z)²/(2n). The sum is a
/// convex quadratic in Z1 and Z2, and so lies above its tangent planes. The multipliers are the slopes of such a plane,
/// and −Q/2 is its height at Z1 = Z2 = 0. Within the three limits, whatever reduces Z1 or Z2 costs at least as much as
/// it lowers the plane. <see cref="OneConstraintBound"/> has the same argument for a single boundary.
/// </para>
/// <para>
/// <b>In the literature.</b> This is a continuous relaxation, bounded by a supporting hyperplane. Finding the best
/// multipliers is a concave quadratic program in two variables.
/// </para>
/// </remarks>
internal readonly struct TwoConstraintBound
{
    private readonly double steepShortfall;
    private readonly double flatShortfall;

    // Q(a1, a2) = steepCoefficient·a1² + 2·crossCoefficient·a1·a2 + flatCoefficient·a2².
    private readonly double steepCoefficient;
    private readonly double crossCoefficient;
    private readonly double flatCoefficient;

    private TwoConstraintBound(in LatticePaths paths, in StockConstraint steep, in StockConstraint flat)
    {
        steepShortfall = steep.Shortfall(paths.X);
        flatShortfall = flat.Shortfall(paths.X);

        // With no pair of segments the path cannot follow a boundary at all, and Q is 0.
        if (paths.SegmentPairs > 0)
        {
            double steepRoot = Math.Sqrt(steep.Slope);
            double flatRoot = Math.Sqrt(flat.Slope);

            // This is s in the claim. It falls to 0 as more pairs let the path follow the boundaries more closely.
            double share = 1 / (paths.SegmentPairs + (2 * steepRoot / (steepRoot + flatRoot)));
            steepCoefficient = steep.Slope * (1 - share);
            flatCoefficient = flat.Slope * (1 - share);
            crossCoefficient = flat.Slope - (share * steepRoot * flatRoot);
        }
    }

    /// <summary>The bound at a given price of area.</summary>
    /// <returns>
    /// The cost, and a weight for each constraint, the steep one first. A weight is what the bound falls by for each
    /// further unit of that opening stock.
    /// </returns>
    public static AreaBound At(in LatticePaths paths, in StockConstraint steep, in StockConstraint flat, double price)
    {
        var underOne = UnderOneBoundary(paths, steep, flat, price);
        if (paths.HasBothEndSegments)
        {
            // The bound for two boundaries would have to give these paths a further segment, and is then seldom higher.
            return AreaBound.Max(underOne, UnderMean(paths, steep, flat, price));
        }

        var both = new TwoConstraintBound(paths, steep, flat);
        var multipliers = both.BestForPaths(paths, steep, flat, price);
        var underBoth = new AreaBound(
            Cost: price * both.Area(multipliers),
            Weight: price * multipliers.Steep / steep.Outflow,
            SecondWeight: price * multipliers.Flat / flat.Outflow
        );
        return AreaBound.Max(underOne, underBoth);
    }

    /// <summary>The better of the bounds that see one of the boundaries alone.</summary>
    private static AreaBound UnderOneBoundary(
        in LatticePaths paths,
        in StockConstraint steep,
        in StockConstraint flat,
        double price
    )
    {
        var underSteep = OneConstraintBound.For(paths, steep).At(price);
        var underFlat = OneConstraintBound.For(paths, flat).At(price);
        return AreaBound.Max(underSteep, new AreaBound(underFlat.Cost, Weight: 0, SecondWeight: underFlat.Weight));
    }

    /// <summary>The bound under a weighted mean of the two boundaries, which is a surrogate constraint.</summary>
    /// <remarks>
    /// A path under both boundaries is under their mean. If they are weighted by their costs, raising the mean costs as
    /// much as raising both. This misses the bend, but the bound for one boundary is exact about paths that both start
    /// horizontal and end vertical, which the bound for two is not.
    /// </remarks>
    private static AreaBound UnderMean(
        in LatticePaths paths,
        in StockConstraint steep,
        in StockConstraint flat,
        double price
    )
    {
        double raiseCost = steep.RaiseCost + flat.RaiseCost;
        if (raiseCost == 0)
        {
            return new AreaBound(Cost: 0, Weight: 0);
        }

        // The mean is scaled to an outflow of 1, so that a unit of its opening stock raises its boundary by 1.
        double steepShare = steep.HoldingCost / raiseCost;
        double flatShare = flat.HoldingCost / raiseCost;
        var mean = new StockConstraint(
            Inflow: (steepShare * steep.Inflow) + (flatShare * flat.Inflow),
            Outflow: 1,
            OpeningStock: (steepShare * steep.OpeningStock) + (flatShare * flat.OpeningStock),
            HoldingCost: raiseCost
        );
        var bound = OneConstraintBound.For(paths, mean).At(price);
        return new AreaBound(bound.Cost, bound.Weight * steepShare, bound.Weight * flatShare);
    }

    /// <summary>The best multipliers within the limit that a first horizontal or last vertical segment sets.</summary>
    private Multipliers BestForPaths(
        in LatticePaths paths,
        in StockConstraint steep,
        in StockConstraint flat,
        double price
    )
    {
        // Above these, it would pay to raise a boundary.
        var largest = new Multipliers(steep.RaiseCost / price, flat.RaiseCost / price);
        if (paths.StartsHorizontal)
        {
            return BestWithin(largest, factors: new(steep.Slope, flat.Slope), limit: paths.Height);
        }

        // Without a last vertical segment the sum has no limit, so it gets one that cannot bind.
        double limitOfSum = paths.EndsVertical ? paths.Width : largest.Steep + largest.Flat;
        return BestWithin(largest, factors: new(1, 1), limitOfSum);
    }

    /// <summary>
    /// The best multipliers from 0 to <paramref name="largest"/> whose sum, each taken times its factor, is at most the
    /// limit. Any others in that polygon would give a valid bound too.
    /// </summary>
    private Multipliers BestWithin(Multipliers largest, Multipliers factors, double limit)
    {
        var optimum = UnconstrainedOptimum();
        bool isSteepInRange = optimum.Steep >= 0 && optimum.Steep <= largest.Steep;
        bool isFlatInRange = optimum.Flat >= 0 && optimum.Flat <= largest.Flat;
        double weightedSum = (factors.Steep * optimum.Steep) + (factors.Flat * optimum.Flat);
        if (isSteepInRange && isFlatInRange && weightedSum <= limit)
        {
            return optimum;
        }

        // The best point is then on an edge of the polygon. The two edges along the axes are the bounds for a single
        // boundary, which leaves three: the right edge, the slanted one of the limit, and the top edge.
        double mostSteep = Math.Min(largest.Steep, limit / factors.Steep);
        double mostFlat = Math.Min(largest.Flat, limit / factors.Flat);
        double flatAtRight = Math.Clamp((limit - (factors.Steep * mostSteep)) / factors.Flat, 0, mostFlat);
        double steepAtTop = Math.Clamp((limit - (factors.Flat * mostFlat)) / factors.Steep, 0, mostSteep);
        var rightCorner = new Multipliers(mostSteep, flatAtRight);
        var topCorner = new Multipliers(steepAtTop, mostFlat);

        var onRightEdge = BestOnEdge(new(mostSteep, 0), rightCorner);
        var onSlantedEdge = BestOnEdge(rightCorner, topCorner);
        var onTopEdge = BestOnEdge(topCorner, new(0, mostFlat));
        return Better(Better(onRightEdge, onSlantedEdge), onTopEdge);
    }

    /// <summary>Where the gradient of <see cref="Area"/> is zero, by Cramer's rule.</summary>
    private Multipliers UnconstrainedOptimum()
    {
        double determinant = (steepCoefficient * flatCoefficient) - (crossCoefficient * crossCoefficient);
        return new Multipliers(
            ((flatCoefficient * steepShortfall) - (crossCoefficient * flatShortfall)) / determinant,
            ((steepCoefficient * flatShortfall) - (crossCoefficient * steepShortfall)) / determinant
        );
    }

    /// <summary>The best point between two corners. Along an edge, <see cref="Area"/> is a parabola.</summary>
    private Multipliers BestOnEdge(Multipliers from, Multipliers to)
    {
        var edge = new Multipliers(to.Steep - from.Steep, to.Flat - from.Flat);
        double slope = (edge.Steep * steepShortfall) + (edge.Flat * flatShortfall) - BilinearForm(from, edge);
        double curvature = BilinearForm(edge, edge);
        double share = TopOfParabola(slope, curvature);
        return new Multipliers(from.Steep + (share * edge.Steep), from.Flat + (share * edge.Flat));
    }

    /// <summary>The t from 0 to 1 at which slope·t − curvature·t²/2 is highest. The curvature may be 0.</summary>
    private static double TopOfParabola(double slope, double curvature)
    {
        if (slope <= 0)
        {
            return 0;
        }

        return slope >= curvature ? 1 : slope / curvature;
    }

    private Multipliers Better(Multipliers first, Multipliers second) => Area(second) > Area(first) ? second : first;

    /// <summary>The bound on the area that some multipliers give: a1·Z1 + a2·Z2 − Q(a1, a2)/2.</summary>
    private double Area(Multipliers multipliers) =>
        (multipliers.Steep * steepShortfall)
        + (multipliers.Flat * flatShortfall)
        - (BilinearForm(multipliers, multipliers) / 2);

    /// <summary>The symmetric form that gives Q when both arguments are the same.</summary>
    private double BilinearForm(Multipliers left, Multipliers right) =>
        (steepCoefficient * left.Steep * right.Steep)
        + (crossCoefficient * ((left.Steep * right.Flat) + (left.Flat * right.Steep)))
        + (flatCoefficient * left.Flat * right.Flat);

    /// <summary>A point or a direction in the plane of a1 and a2.</summary>
    private readonly record struct Multipliers(double Steep, double Flat);
}
