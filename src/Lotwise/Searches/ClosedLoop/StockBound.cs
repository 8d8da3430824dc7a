namespace Lotwise.Searches.ClosedLoop;

/// <summary>The stock bound: hb·I0 + hr·J0 − AreaValue·w + GapCost·(waiting material), with w and the waiting over the remainder.</summary>
/// <remarks>
/// The material staircase turns right only at corners of the path, so it obeys the same upper lines, in fewer steps. Waiting
/// is never negative, so any part of GapCost may be charged for it; that moves as much of the area's price onto the material stairs.
/// </remarks>
internal static class StockBound
{
    /// <summary>The work of one bound, in steps.</summary>
    public static int Steps(Loop loop, bool withMaterial) =>
        (loop.Slow == BatchKind.Remanufactured ? 3 : 2) * (withMaterial ? 4 : 1);

    public static AreaCost Of(Loop loop, in Remainder rest)
    {
        var chain = loop.Chain;
        double width = 1 - rest.Path.X,
            price = loop.AreaValue;
        double settled = (chain.BuyerHolding * rest.BuyerOpening) + (chain.ReturnsHolding * rest.ReturnsOpening);
        var material = rest.Material;
        if (material is { Rises: 1 } last)
        {
            // No order is left, so the material staircase is known and all of GapCost can be charged.
            settled -= loop.GapCost * last.Y * width;
            price -= loop.GapCost;
            material = null;
        }

        var returns = new StockLine(loop.ReturnsGain, loop.ReturnsDrain, rest.ReturnsOpening, chain.ReturnsHolding);
        double buyerLevel = rest.BuyerOpening - rest.BuyerFloor;
        var (made, remade) = (chain.New.Surplus, chain.Remanufacturing.Surplus);
        bool startHasFloor = rest.StartHasFloor;
        var area = loop.Slow switch
        {
            BatchKind.New => BetweenLines(
                loop,
                rest.Path,
                material,
                returns,
                new(Start(rest.Path.Mirrored()), new(remade, -made, buyerLevel, chain.BuyerHolding)),
                price
            ),
            BatchKind.Remanufactured => UnderLines(
                loop,
                Start(rest.Path),
                material is { } stairs ? Start(stairs) : null,
                returns,
                new(made, -remade, buyerLevel, chain.BuyerHolding),
                price
            ),
            _ when buyerLevel < 0 => WithFirstRun(loop, rest.Path, material, returns, -buyerLevel, price),
            _ => UnderReturns(loop, rest.Path, material, returns, price),
        };
        return area with { Cost = settled + area.Cost };

        Stairs Start(in Stairs stairs) => startHasFloor ? stairs : stairs.StartingFree();
    }

    /// <summary>Both kinds keep up with demand, so only the returns limit the path. If area has no value, the lowest path is best.</summary>
    private static AreaCost UnderReturns(
        Loop loop,
        in Stairs path,
        in Stairs? material,
        in StockLine returns,
        double price,
        double treadRebate = 0
    )
    {
        if (price <= 0)
        {
            return new(-price * path.Y * (1 - path.X), 0);
        }

        double above = new LineBound(path, returns, treadRebate).At(price).Cost;
        if (material is { } stairs)
        {
            above +=
                Math.Min(1, loop.GapCost / price)
                * Math.Max(0, new LineBound(stairs, returns, treadRebate).At(price).Cost - above);
        }

        return new(above - (price * (1 - path.X)), 0);
    }

    /// <summary>Both kinds keep up with demand, but the second run needs more stock than I0 has, unless the first builds it up.</summary>
    /// <remarks>
    /// I0 ≥ need − σ·(length of the first run), and any weight up to hb may be put on that. A long first run is not free:
    /// a tread takes away area, a rise adds area and needs J0. The weights tried are those that these costs outweigh.
    /// </remarks>
    private static AreaCost WithFirstRun(
        Loop loop,
        in Stairs path,
        in Stairs? material,
        in StockLine returns,
        double lack,
        double price
    )
    {
        var best = UnderReturns(loop, path, material, returns, price);
        double most = loop.Chain.BuyerHolding,
            surplus = (path.StartsAcross ? loop.Chain.New : loop.Chain.Remanufacturing).Surplus;
        if (surplus == 0 || (path.StartsAcross && price <= 0))
        {
            return best;
        }

        if (path.StartsAcross)
        {
            foreach (double spare in (ReadOnlySpan<double>)[price, price - (returns.Price * returns.Gain)])
            {
                double weight = Math.Clamp(spare / surplus, 0, most);
                double cost = UnderReturns(
                    loop,
                    path,
                    material,
                    returns,
                    price,
                    Math.Min(1, weight * surplus / price)
                ).Cost;
                best = AreaCost.Max(best, new(cost + (weight * lack), weight));
            }

            return best;
        }

        double free = Math.Clamp(-price / surplus, 0, most),
            paid = Math.Min(most - free, returns.RaiseCost / surplus);
        double diverted = paid * surplus / returns.Drain;
        double withReturns = UnderReturns(loop, path, material, returns.Less(diverted), price).Cost;
        return AreaCost.Max(
            new(best.Cost + (free * lack), free),
            new(withReturns - (diverted * returns.Level) + ((free + paid) * lack), free + paid)
        );
    }

    /// <summary>Remanufacturing is slow, so the buyer's stock limits the path from above, as the returns do.</summary>
    private static AreaCost UnderLines(
        Loop loop,
        in Stairs path,
        in Stairs? material,
        in StockLine returns,
        in StockLine buyer,
        double price
    )
    {
        double width = 1 - path.X;
        if (price <= 0)
        {
            return new(-price * path.Y * width, 0);
        }

        var area = TwoLineBound.At(path, buyer, returns, price);
        if (material is { } stairs)
        {
            area = AreaCost.Mix(
                area,
                AreaCost.Max(area, TwoLineBound.At(stairs, buyer, returns, price)),
                Math.Min(1, loop.GapCost / price)
            );
            if (loop.GapCost > 0 && loop.GapCost < price)
            {
                // That shares out the lines' prices in proportion. The material stairs, with fewer steps, often make better use of them.
                var first = TwoLineBound.At(stairs, buyer, returns, loop.GapCost);
                var second = TwoLineBound.At(
                    path,
                    buyer.Less(first.Weight),
                    returns.Less(first.SecondWeight),
                    price - loop.GapCost
                );
                area = AreaCost.Max(area, new(first.Cost + second.Cost, first.Weight + second.Weight));
            }
        }

        return area with
        {
            Cost = area.Cost - (price * width),
        };
    }

    /// <summary>New production is slow, so the returns limit the path from above and the buyer's stock limits it from below.</summary>
    /// <remarks>
    /// −price·w = −p·w + (p − price)·w for any p. The first part is bounded under the returns' line, the second over the
    /// buyer's. Every p gives a bound; the bound is concave in p and bends where raising a line starts to pay.
    /// </remarks>
    private static AreaCost BetweenLines(
        Loop loop,
        in Stairs path,
        in Stairs? material,
        in StockLine returns,
        LineBound below,
        double price
    )
    {
        var above = new LineBound(path, returns);
        var aboveMaterial = material is { } stairs ? new LineBound(stairs, returns) : above;
        double width = 1 - path.X,
            start = path.Y,
            gapCost = material is null ? 0 : loop.GapCost;
        double first = above.BreakEven,
            second = price + below.BreakEven,
            least = Math.Max(0, price);

        var best = AreaCost.Max(AreaCost.Max(At(least), At((first + second) / 2)), AreaCost.Max(At(first), At(second)));
        return material is null ? best : AreaCost.Max(best, AreaCost.Max(At(gapCost), At(aboveMaterial.BreakEven)));

        AreaCost At(double upper)
        {
            upper = Math.Max(upper, least);
            double returnsCost = above.At(upper).Cost;
            if (gapCost > 0 && upper > 0)
            {
                returnsCost += Math.Min(1, gapCost / upper) * Math.Max(0, aboveMaterial.At(upper).Cost - returnsCost);
            }

            var buyerCost = below.At(upper - price);
            return buyerCost with
            {
                Cost = returnsCost - (upper * width) + buyerCost.Cost + ((upper - price) * start * width),
            };
        }
    }
}
