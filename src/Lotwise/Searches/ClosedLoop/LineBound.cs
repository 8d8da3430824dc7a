namespace Lotwise.Searches.ClosedLoop;

/// <summary>The bound for stairs under one stock line.</summary>
/// <remarks>
/// Under a line of slope κ that starts Z below the top, stairs with n steps leave the triangle Z²/(2κ) and n teeth,
/// smallest when equal: an area of at least Z²/(2κ')  with κ' = κ·n/(n + 1). That is above its tangent, m·Z − κ'·m²/2,
/// for any reach m. Raising the line, a first tread and a last rise all reduce Z, but none pays while
/// price·m ≤ RaiseCost, κ·m ≤ the height left, and m ≤ the width left. So the tangent at the present Z is a bound.
/// </remarks>
internal readonly struct LineBound
{
    private readonly double shortfall,
        curvature,
        reach,
        raiseCost,
        drain;

    /// <param name="stairs">The stairs.</param>
    /// <param name="line">The line above them.</param>
    /// <param name="treadRebate">The share of the price that is paid back for each unit of the first tread's length.</param>
    public LineBound(in Stairs stairs, in StockLine line, double treadRebate = 0)
    {
        double slope = line.Slope;
        (shortfall, raiseCost, drain) = (line.Shortfall(stairs.X), line.RaiseCost, line.Drain);
        bool hasBothEnds = stairs.StartsAcross && stairs.EndsUp && treadRebate == 0;
        curvature = slope - (slope / (stairs.Steps + (hasBothEnds ? 0 : 1)));
        double limit =
            stairs.StartsAcross ? (1 - stairs.Y - treadRebate) / slope
            : stairs.EndsUp ? 1 - stairs.X
            : double.PositiveInfinity;
        reach =
            !(shortfall > 0) ? 0
            : hasBothEnds ? ReachWithBothEnds(stairs, slope)
            : Math.Min(shortfall / curvature, limit);
    }

    /// <summary>The price of area above which it pays to raise the line.</summary>
    public double BreakEven => reach > 0 ? raiseCost / reach : 0;

    public AreaCost At(double price)
    {
        double length = price * reach <= raiseCost ? reach : raiseCost / price;
        return new(price * length * (shortfall - (curvature * length / 2)), price * length / drain);
    }

    /// <summary>The reach for stairs with both a first tread and a last rise. It holds only if the line cannot be any lower.</summary>
    /// <remarks>
    /// The first tread is a step that starts H below the line, and the last rise one that ends E below it. Each is shorter than
    /// the others by that much, or empty; an E below 0 only leaves out that the line must be raised.
    /// That gives the least area exactly. As Z falls, it is concave until both are empty, and
    /// then follows the curve Z²/(2κ') of the steps between. So it lies above the line that touches that curve from the present Z.
    /// </remarks>
    private double ReachWithBothEnds(in Stairs stairs, double slope)
    {
        double between = stairs.Steps - 1,
            start = 1 - stairs.Y - shortfall,
            end = (slope * (1 - stairs.X)) - shortfall;
        double step = Math.Min(
            Math.Min(shortfall / between, (shortfall + Math.Min(start, end)) / (between + 1)),
            (shortfall + start + end) / (between + 2)
        );
        double first = Math.Max(0, step - start),
            last = Math.Max(0, step - end);
        double area =
            (
                (shortfall * shortfall)
                + (2 * step * shortfall)
                - (between * step * step)
                - (first * first)
                - (last * last)
            ) / (2 * slope);
        return area > 0
            ? 2 * area / (shortfall + Math.Sqrt(Math.Max(0, (shortfall * shortfall) - (2 * curvature * area))))
            : 0;
    }
}
