namespace Lotwise.Searches.ClosedLoop;

/// <summary>The case of <see cref="StockBound"/> in which new production is slower than demand.</summary>
/// <remarks>
/// <para>
/// The lattice path then runs in a corridor. Going up, which is remanufacturing, uses up returns. Going right, which is
/// new production, uses up finished stock.
/// </para>
/// <code>
///   returns run out     /   ___|/
///   above this        / ___|  /
///   boundary        /__|    /     finished stock runs out
///                 /__|    /       below this boundary
/// </code>
/// <para>
/// <b>Claim.</b> No path has a lower cost of further opening stock, less the price of the area w under it, plus the
/// cost of material that waits.
/// </para>
/// <para>
/// <b>Argument.</b> −price·w = −p·w + (p − price)·w for any p ≥ max(0, price). The first part wants a high path, and is
/// bounded under the returns' boundary. The second wants a low path, and is bounded over the buyer's, by swapping the
/// axes. Every p gives a bound. It is concave in p, and bends where moving a boundary starts to pay, so those values of
/// p are tried.
/// </para>
/// <para><b>In the literature.</b> This is a Lagrangian decomposition, with a copy of the path for each stock.</para>
/// </remarks>
internal readonly ref struct SlowProductionBound
{
    private readonly ref readonly OneConstraintBound underReturns;
    private readonly ref readonly OneConstraintBound materialUnderReturns;
    private readonly ref readonly OneConstraintBound overBuyer;
    private readonly double startHeight;
    private readonly double width;
    private readonly double price;
    private readonly double waitingCost;

    /// <summary>Refers to the three bounds and does not copy them, since this is in the innermost loop.</summary>
    private SlowProductionBound(
        in OneConstraintBound underReturns,
        in OneConstraintBound materialUnderReturns,
        in OneConstraintBound overBuyer,
        in LatticePaths paths,
        double price,
        double waitingCost
    )
    {
        this.underReturns = ref underReturns;
        this.materialUnderReturns = ref materialUnderReturns;
        this.overBuyer = ref overBuyer;
        this.price = price;
        this.waitingCost = waitingCost;
        startHeight = paths.Y;
        width = paths.Width;
        LowestReturnsPrice = Math.Max(0, price);
    }

    /// <summary>The least p at which neither part has a negative price.</summary>
    private double LowestReturnsPrice { get; }

    /// <param name="geometry">The chain's costs.</param>
    /// <param name="completions">The paths, and the buyer's stock.</param>
    /// <param name="materialPaths">The paths of the material orders, or null if no waiting is to be charged.</param>
    /// <param name="returns">The constraint that the returns set.</param>
    /// <param name="price">What a unit of area under the path saves.</param>
    public static AreaBound Of(
        PathGeometry geometry,
        in Completions completions,
        in LatticePaths? materialPaths,
        in StockConstraint returns,
        double price
    )
    {
        var chain = geometry.Chain;
        var paths = completions.Paths;
        var mirroredPaths = completions.ForBuyerConstraint(paths.Mirrored());
        var mirroredBuyer = new StockConstraint(
            Inflow: chain.Remanufacturing.Surplus,
            Outflow: -chain.New.Surplus,
            OpeningStock: completions.BuyerSlack,
            HoldingCost: chain.BuyerHolding
        );
        var overBuyer = OneConstraintBound.For(mirroredPaths, mirroredBuyer);
        var underReturns = OneConstraintBound.For(paths, returns);
        if (materialPaths is not { } material)
        {
            return new SlowProductionBound(underReturns, underReturns, overBuyer, paths, price, waitingCost: 0).Best();
        }

        double waitingCost = geometry.WaitingCost;
        var materialUnderReturns = OneConstraintBound.For(material, returns);
        var bound = new SlowProductionBound(underReturns, materialUnderReturns, overBuyer, paths, price, waitingCost);
        var atBendsOfMaterial = AreaBound.Max(bound.At(waitingCost), bound.At(materialUnderReturns.BreakEvenPrice));
        return AreaBound.Max(bound.Best(), atBendsOfMaterial);
    }

    /// <summary>The best bound at the lowest p, at the bend of each boundary, and midway between the bends.</summary>
    private AreaBound Best()
    {
        double returnsBend = underReturns.BreakEvenPrice;
        double buyerBend = price + overBuyer.BreakEvenPrice;
        var offBends = AreaBound.Max(At(LowestReturnsPrice), At((returnsBend + buyerBend) / 2));
        var atBends = AreaBound.Max(At(returnsBend), At(buyerBend));
        return AreaBound.Max(offBends, atBends);
    }

    /// <summary>The bound for one p, which is raised to the lowest if it is below that.</summary>
    private AreaBound At(double trialPrice)
    {
        double returnsPrice = Math.Max(trialPrice, LowestReturnsPrice);
        double costAbove = underReturns.At(returnsPrice).Cost;
        if (waitingCost > 0 && returnsPrice > 0)
        {
            double materialShare = Math.Min(1, waitingCost / returnsPrice);
            costAbove += materialShare * Math.Max(0, materialUnderReturns.At(returnsPrice).Cost - costAbove);
        }

        // For the returns, w is the whole strip less the area above the path. For the buyer, it is the area above the
        // mirrored path plus the rectangle under the start.
        double buyerPrice = returnsPrice - price;
        var buyerBound = overBuyer.At(buyerPrice);
        double cost = costAbove - (returnsPrice * width) + buyerBound.Cost + (buyerPrice * startHeight * width);
        return buyerBound with { Cost = cost };
    }
}
