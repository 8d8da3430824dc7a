namespace Lotwise.Solving.ClosedLoop;

/// <summary>A lower bound on (cost of raising the lines) + price·(area above the stairs).</summary>
/// <param name="Cost">The bound.</param>
/// <param name="Weight">It still holds, less Weight per unit, when the first line's level is higher or lower.</param>
internal readonly record struct AreaCost(double Cost, double Weight)
{
    public static AreaCost Max(AreaCost a, AreaCost b) => b.Cost > a.Cost ? b : a;

    /// <summary>The weighted mean of two bounds, with the given share on the second.</summary>
    public static AreaCost Mix(AreaCost a, AreaCost b, double share) =>
        new(a.Cost + (share * (b.Cost - a.Cost)), a.Weight + (share * (b.Weight - a.Weight)));
}

/// <summary>The bound for stairs under one stock line.</summary>
/// <remarks>
/// Under a line of slope κ that starts Z below the top, stairs with n steps leave the triangle Z²/(2κ) and n teeth,
/// smallest when equal: an area of at least Z²/(2κ')  with κ' = κ·n/(n + 1). That is above its tangent, m·Z − κ'·m²/2,
/// for any reach m. Raising the line, a first tread and a last rise all reduce Z, but none pays while
/// price·m ≤ RaiseCost, κ·m ≤ the height left, and m ≤ the width left. So the tangent at the present Z is a bound.
/// </remarks>
internal readonly struct LineBound
{
    private readonly double shortfall, curvature, reach, raiseCost, drain;

    /// <param name="stairs">The stairs.</param>
    /// <param name="line">The line above them.</param>
    /// <param name="treadRebate">The share of the price that is paid back for each unit of the first tread's length.</param>
    public LineBound(in Stairs stairs, in StockLine line, double treadRebate = 0)
    {
        double slope = line.Slope;
        (shortfall, raiseCost, drain) = (line.Shortfall(stairs.X), line.RaiseCost, line.Drain);
        curvature = slope - (slope / (stairs.Steps + 1));
        double byTread = (1 - stairs.Y - treadRebate) / slope, byRise = 1 - stairs.X;
        double limit = stairs.StartsAcross && stairs.EndsUp && treadRebate == 0 ? Math.Max(byTread, byRise)
            : stairs.StartsAcross ? byTread
            : stairs.EndsUp ? byRise
            : double.PositiveInfinity;
        reach = shortfall > 0 ? Math.Min(shortfall / curvature, limit) : 0;
    }

    /// <summary>The price of area above which it pays to raise the line.</summary>
    public double BreakEven => reach > 0 ? raiseCost / reach : 0;

    public AreaCost At(double price)
    {
        double length = price * reach <= raiseCost ? reach : raiseCost / price;
        return new(price * length * (shortfall - (curvature * length / 2)), price * length / drain);
    }
}
