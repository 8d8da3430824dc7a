namespace Lotwise.Searches.ClosedLoop;

/// <summary>A stock that must not run out, as a straight boundary that a lattice path must stay under.</summary>
/// <remarks>
/// <para>
/// The path goes right, along x, while the stock fills, and up, along y, while it empties. At (x, y) the stock is
/// OpeningStock + Inflow·x − Outflow·y, so it is zero on a boundary of slope Inflow/Outflow. Paying for more opening
/// stock raises the boundary, and lets the path go up sooner.
/// </para>
/// <code>
///   y = 1 +---------------/--+
///         |  :         /     |
///         |  Z      /        |     Above the boundary, the stock would be negative.
///         |  :   /           |     Z is the shortfall at x.
///         |  :/              |
///   y = 0 +--x---------------+
/// </code>
/// </remarks>
/// <param name="Inflow">What the stock gains from x = 0 to x = 1.</param>
/// <param name="Outflow">What it loses from y = 0 to y = 1.</param>
/// <param name="OpeningStock">The opening stock that is paid for already.</param>
/// <param name="HoldingCost">The cost of each further unit of opening stock.</param>
internal readonly record struct StockConstraint(double Inflow, double Outflow, double OpeningStock, double HoldingCost)
{
    /// <summary>The slope of the boundary.</summary>
    public double Slope => Inflow / Outflow;

    /// <summary>The cost of raising the boundary by 1, which is the height of the square.</summary>
    public double RaiseCost => HoldingCost * Outflow;

    /// <summary>The constraint once another bound has used a part of its holding cost.</summary>
    public StockConstraint WithCostReducedBy(double used) =>
        this with
        {
            HoldingCost = Math.Max(0, HoldingCost - used),
        };

    /// <summary>Z: how far the boundary is below the top of the square at x.</summary>
    public double Shortfall(double x) => 1 - (((Inflow * x) + OpeningStock) / Outflow);
}
