namespace Lotwise.Searches.ClosedLoop;

/// <summary>The case of <see cref="StockBound"/> in which both kinds keep up with demand.</summary>
/// <remarks>
/// <para>
/// Finished stock then never falls while the line works, so the returns are the only boundary on the lattice path. The
/// buyer's stock matters at one point: as the first run ends, it must cover the first batch of the second.
/// </para>
/// <para>
/// <b>Claim.</b> No path has a lower cost of further opening stock, less the price of the area under it, plus the cost
/// of material that waits.
/// </para>
/// <para>
/// <b>Argument.</b> <see cref="OneConstraintBound"/> covers the returns. Let the first run make the share ℓ of its
/// kind, and let σ be that kind's surplus over demand. If the buyer's opening stock has a deficit for the second run,
/// it must grow by at least deficit − σ·ℓ. Any weight up to the buyer's holding cost may be put on that inequality.
/// This adds weight·deficit to the bound, provided that a long first run costs at least the weight·σ·ℓ that it saves.
/// </para>
/// <para><b>In the literature.</b> This is a Lagrangian relaxation of that one inequality.</para>
/// </remarks>
internal static class NoSlowKindBound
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
        double underReturns = UnderReturns(geometry, completions.Paths, materialPaths, returns, price);
        if (completions.BuyerSlack < 0)
        {
            return completions.Paths.StartsHorizontal
                ? WithNewRunFirst(geometry, completions, materialPaths, returns, price, underReturns)
                : WithRemanufacturingFirst(geometry, completions, materialPaths, returns, price, underReturns);
        }

        return new AreaBound(underReturns, Weight: 0);
    }

    /// <summary>
    /// The bound from the returns alone. The rebate is the share of the price that a first new run gets back for each
    /// unit of its length.
    /// </summary>
    private static double UnderReturns(
        PathGeometry geometry,
        in LatticePaths paths,
        in LatticePaths? materialPaths,
        in StockConstraint returns,
        double price,
        double rebate = 0
    )
    {
        if (price <= 0)
        {
            // Area has no value, so the lowest path is best. It stays level up to the right edge.
            return -price * paths.Y * paths.Width;
        }

        double costAbove = OneConstraintBound.For(paths, returns, rebate).At(price).Cost;
        if (materialPaths is { } material)
        {
            double costAboveMaterial = OneConstraintBound.For(material, returns, rebate).At(price).Cost;
            double materialShare = Math.Min(1, geometry.WaitingCost / price);
            costAbove += materialShare * Math.Max(0, costAboveMaterial - costAbove);
        }

        // The area under a path is the whole strip to its right, less the area above it.
        return costAbove - (price * paths.Width);
    }

    /// <summary>Adds the buyer's deficit when the first run is new. A long such run loses area.</summary>
    private static AreaBound WithNewRunFirst(
        PathGeometry geometry,
        in Completions completions,
        in LatticePaths? materialPaths,
        in StockConstraint returns,
        double price,
        double underReturns
    )
    {
        var best = new AreaBound(underReturns, Weight: 0);
        double surplus = geometry.Chain.New.Surplus;
        if (surplus == 0 || price <= 0)
        {
            return best;
        }

        // The weight is paid for with all that the run loses in area, or with what the returns' bound leaves of that.
        double deficit = -completions.BuyerSlack;
        ReadOnlySpan<double> costsOfLength = [price, price - (returns.HoldingCost * returns.Inflow)];
        foreach (double costOfLength in costsOfLength)
        {
            double weight = Math.Clamp(costOfLength / surplus, 0, geometry.Chain.BuyerHolding);
            double rebate = Math.Min(1, weight * surplus / price);
            double cost = UnderReturns(geometry, completions.Paths, materialPaths, returns, price, rebate);
            best = AreaBound.Max(best, new AreaBound(cost + (weight * deficit), weight));
        }

        return best;
    }

    /// <summary>
    /// Adds the buyer's deficit when the first run remanufactures. A long such run adds area, which is a cost if the
    /// price is negative, and it needs an opening stock of returns.
    /// </summary>
    private static AreaBound WithRemanufacturingFirst(
        PathGeometry geometry,
        in Completions completions,
        in LatticePaths? materialPaths,
        in StockConstraint returns,
        double price,
        double underReturns
    )
    {
        double surplus = geometry.Chain.Remanufacturing.Surplus;
        if (surplus == 0)
        {
            return new AreaBound(underReturns, Weight: 0);
        }

        double deficit = -completions.BuyerSlack;
        double largestWeight = geometry.Chain.BuyerHolding;
        double weightFromArea = Math.Clamp(-price / surplus, 0, largestWeight);
        var paidByArea = new AreaBound(underReturns + (weightFromArea * deficit), weightFromArea);

        // The part of the returns' holding cost that pays for more weight is lost to their own bound.
        double weightFromReturns = Math.Min(largestWeight - weightFromArea, returns.RaiseCost / surplus);
        double divertedCost = weightFromReturns * surplus / returns.Outflow;
        var cheaperReturns = returns.WithCostReducedBy(divertedCost);
        double underCheaperReturns = UnderReturns(geometry, completions.Paths, materialPaths, cheaperReturns, price);
        double weight = weightFromArea + weightFromReturns;
        double cost = underCheaperReturns - (divertedCost * returns.OpeningStock) + (weight * deficit);
        return AreaBound.Max(paidByArea, new AreaBound(cost, weight));
    }
}
