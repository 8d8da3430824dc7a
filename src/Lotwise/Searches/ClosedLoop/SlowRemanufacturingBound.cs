namespace Lotwise.Searches.ClosedLoop;

/// <summary>The case of <see cref="StockBound"/> in which remanufacturing is slower than demand.</summary>
/// <remarks>
/// <para>
/// The lattice path goes up during remanufacturing, which then uses up finished stock as well as returns. So both
/// stocks are boundaries above the path, and the buyer's is the steeper.
/// </para>
/// <para>
/// <b>Claim.</b> No path has a lower cost of further opening stock, less the price of the area under it, plus the cost
/// of material that waits.
/// </para>
/// <para>
/// <b>Argument.</b> <see cref="TwoConstraintBound"/> covers one path under both boundaries. The path and its material
/// path share the price of area, and the holding costs of the opening stocks. Any way to share them gives a bound.
/// </para>
/// </remarks>
internal static class SlowRemanufacturingBound
{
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
        var paths = completions.ForBuyerConstraint(completions.Paths);
        if (price <= 0)
        {
            // Area has no value, so the lowest path is best. It stays level up to the right edge.
            return new AreaBound(-price * paths.Y * paths.Width, Weight: 0);
        }

        var chain = geometry.Chain;
        var buyer = new StockConstraint(
            Inflow: chain.New.Surplus,
            Outflow: -chain.Remanufacturing.Surplus,
            OpeningStock: completions.BuyerSlack,
            HoldingCost: chain.BuyerHolding
        );
        double waitingCost = geometry.WaitingCost;
        AreaBound above;
        if (materialPaths is not { } givenMaterial || waitingCost <= 0)
        {
            above = TwoConstraintBound.At(paths, buyer, returns, price);
        }
        else
        {
            var material = completions.ForBuyerConstraint(givenMaterial);
            bool mayBearWholePrice = waitingCost >= price;
            above = mayBearWholePrice
                ? InProportion(paths, material, buyer, returns, price, materialShare: 1)
                : MaterialFirst(paths, material, buyer, returns, price, waitingCost);
            if (completions.DeservesBestBound && !mayBearWholePrice)
            {
                var shared = InProportion(paths, material, buyer, returns, price, materialShare: waitingCost / price);
                above = AreaBound.Max(above, shared);
            }
        }

        // The area under a path is the whole strip to its right, less the area above it.
        double cost = above.Cost - (price * paths.Width);
        return above with { Cost = cost };
    }

    /// <summary>Gives the material paths up to a share of the price, and of the holding costs alike.</summary>
    private static AreaBound InProportion(
        in LatticePaths paths,
        in LatticePaths materialPaths,
        in StockConstraint buyer,
        in StockConstraint returns,
        double price,
        double materialShare
    )
    {
        var abovePaths = TwoConstraintBound.At(paths, buyer, returns, price);
        var aboveMaterial = TwoConstraintBound.At(materialPaths, buyer, returns, price);
        var aboveEither = AreaBound.Max(abovePaths, aboveMaterial);
        return materialShare == 1 ? aboveEither : AreaBound.Mix(abovePaths, aboveEither, materialShare);
    }

    /// <summary>
    /// Gives the material paths all that they can use of the holding costs, and the paths the rest. With their fewer
    /// segments, the material paths often make better use of them.
    /// </summary>
    private static AreaBound MaterialFirst(
        in LatticePaths paths,
        in LatticePaths materialPaths,
        in StockConstraint buyer,
        in StockConstraint returns,
        double price,
        double waitingCost
    )
    {
        var aboveMaterial = TwoConstraintBound.At(materialPaths, buyer, returns, waitingCost);
        var cheaperBuyer = buyer.WithCostReducedBy(aboveMaterial.Weight);
        var cheaperReturns = returns.WithCostReducedBy(aboveMaterial.SecondWeight);
        var abovePaths = TwoConstraintBound.At(paths, cheaperBuyer, cheaperReturns, price - waitingCost);
        return new AreaBound(aboveMaterial.Cost + abovePaths.Cost, aboveMaterial.Weight + abovePaths.Weight);
    }
}
