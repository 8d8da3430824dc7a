namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The bound for stairs under two stock lines at once. Where remanufacturing is slower than demand, the buyer's stock (the
/// steep line) holds back its start and the returns (the flat line) its end, and either line alone misses the cost of that.
/// </summary>
/// <remarks>
/// Say the lower of the lines is the steep one over a width u, and reaches the top at width z. The area above it is
/// (κ1 − κ2)·u²/2 + κ2·z²/2. A step under a concave line leaves a tooth of at least (∫√κ dx)²/2, so n steps leave
/// ((√κ1 − √κ2)·u + √κ2·z)²/(2n). The sum is a convex quadratic in the two shortfalls, hence above its tangent planes
/// m1·Z1 + m2·Z2 − Q(m1, m2). The reaches m1 and m2 are limited as in <see cref="LineBound"/>.
/// </remarks>
internal readonly struct TwoLineBound
{
    private readonly double steepShortfall,
        flatShortfall,
        steepCurvature,
        crossCurvature,
        flatCurvature;

    private TwoLineBound(in Stairs stairs, in StockLine steep, in StockLine flat)
    {
        (steepShortfall, flatShortfall) = (steep.Shortfall(stairs.X), flat.Shortfall(stairs.X));
        if (stairs.Steps > 0)
        {
            double steepRoot = Math.Sqrt(steep.Slope),
                flatRoot = Math.Sqrt(flat.Slope);
            double share = 1 / (stairs.Steps + (2 * steepRoot / (steepRoot + flatRoot)));
            steepCurvature = steep.Slope * (1 - share);
            flatCurvature = flat.Slope * (1 - share);
            crossCurvature = flat.Slope - (share * steepRoot * flatRoot);
        }
    }

    public static AreaCost At(in Stairs stairs, in StockLine steep, in StockLine flat, double price)
    {
        var underFlat = new LineBound(stairs, flat).At(price);
        var single = AreaCost.Max(new LineBound(stairs, steep).At(price), new(underFlat.Cost, 0, underFlat.Weight));
        if (stairs.StartsAcross && stairs.EndsUp)
        {
            single = AreaCost.Max(single, UnderMean(stairs, steep, flat, price));
        }

        var both = new TwoLineBound(stairs, steep, flat);
        var most = new Reach(steep.RaiseCost / price, flat.RaiseCost / price);
        var best = stairs.StartsAcross ? both.Best(most, new(steep.Slope, flat.Slope), 1 - stairs.Y) : default;
        if (stairs.EndsUp || !stairs.StartsAcross)
        {
            best = both.Better(best, both.Best(most, new(1, 1), stairs.EndsUp ? 1 - stairs.X : most.Steep + most.Flat));
        }

        return AreaCost.Max(
            single,
            new(price * both.Area(best), price * best.Steep / steep.Drain, price * best.Flat / flat.Drain)
        );
    }

    /// <summary>
    /// Stairs under both lines are under their weighted mean. Weighted by their costs, raising it costs as much as raising both.
    /// That misses the bend between them, but one line is exact about a first tread and a last rise together.
    /// </summary>
    private static AreaCost UnderMean(in Stairs stairs, in StockLine steep, in StockLine flat, double price)
    {
        double raiseCost = steep.RaiseCost + flat.RaiseCost;
        if (raiseCost == 0)
        {
            return default;
        }

        double steepShare = steep.Price / raiseCost,
            flatShare = flat.Price / raiseCost;
        var mean = new StockLine(
            (steepShare * steep.Gain) + (flatShare * flat.Gain),
            1,
            (steepShare * steep.Level) + (flatShare * flat.Level),
            raiseCost
        );
        var (cost, weight, _) = new LineBound(stairs, mean).At(price);
        return new(cost, weight * steepShare, weight * flatShare);
    }

    /// <summary>The best reaches up to <paramref name="most"/> whose weighted sum stays within a limit. Any others would be valid too.</summary>
    private Reach Best(Reach most, Reach weights, double limit)
    {
        double determinant = (steepCurvature * flatCurvature) - (crossCurvature * crossCurvature);
        var peak = new Reach(
            ((flatCurvature * steepShortfall) - (crossCurvature * flatShortfall)) / determinant,
            ((steepCurvature * flatShortfall) - (crossCurvature * steepShortfall)) / determinant
        );
        if (
            peak.Steep >= 0
            && peak.Flat >= 0
            && peak.Steep <= most.Steep
            && peak.Flat <= most.Flat
            && (weights.Steep * peak.Steep) + (weights.Flat * peak.Flat) <= limit
        )
        {
            return peak;
        }

        // The peak is outside, so the best point is on an edge. The two edges along the axes are the one-line bounds.
        double steep = Math.Min(most.Steep, limit / weights.Steep),
            flat = Math.Min(most.Flat, limit / weights.Flat);
        var right = new Reach(steep, Math.Clamp((limit - (weights.Steep * steep)) / weights.Flat, 0, flat));
        var top = new Reach(Math.Clamp((limit - (weights.Flat * flat)) / weights.Steep, 0, steep), flat);
        return Better(Better(Along(new(steep, 0), right), Along(right, top)), Along(top, new(0, flat)));
    }

    private Reach Along(Reach from, Reach to)
    {
        var step = new Reach(to.Steep - from.Steep, to.Flat - from.Flat);
        double rise = (step.Steep * steepShortfall) + (step.Flat * flatShortfall) - Product(from, step),
            bend = Product(step, step);
        double part =
            rise <= 0 ? 0
            : rise >= bend ? 1
            : rise / bend;
        return new(from.Steep + (part * step.Steep), from.Flat + (part * step.Flat));
    }

    private Reach Better(Reach a, Reach b) => Area(b) > Area(a) ? b : a;

    private double Area(Reach reach) =>
        (reach.Steep * steepShortfall) + (reach.Flat * flatShortfall) - (Product(reach, reach) / 2);

    private double Product(Reach a, Reach b) =>
        (steepCurvature * a.Steep * b.Steep)
        + (crossCurvature * ((a.Steep * b.Flat) + (a.Flat * b.Steep)))
        + (flatCurvature * a.Flat * b.Flat);

    private readonly record struct Reach(double Steep, double Flat);
}
