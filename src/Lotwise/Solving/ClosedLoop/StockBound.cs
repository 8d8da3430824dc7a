namespace Lotwise.Solving.ClosedLoop;

/// <summary>What is left of a sequence, with three runs or more.</summary>
/// <param name="Path">Its staircase: across is new, up is remanufactured.</param>
/// <param name="BuyerOpening">The least I0 that the runs so far need.</param>
/// <param name="ReturnsOpening">The least J0 that the runs so far need.</param>
/// <param name="BuyerFloor">The least finished stock at the end of a run of the slow kind.</param>
/// <param name="Material">
/// The staircase that results if every new batch is made in the run that orders its material, or null if each new run
/// may order its own. The area between the two staircases is material that waits through remanufacturing.
/// </param>
internal readonly record struct Remainder(Stairs Path, double BuyerOpening, double ReturnsOpening, double BuyerFloor, Stairs? Material);

/// <summary>The stock bound: hb·I0 + hr·J0 − AreaValue·w + GapCost·(waiting material), with w and the waiting over the remainder.</summary>
/// <remarks>
/// The material staircase turns right only at corners of the path, so it obeys the same upper lines, in fewer steps. Waiting
/// is never negative, so any part of GapCost may be charged for it; that moves as much of the area's price onto the material stairs.
/// </remarks>
internal static class StockBound
{
    public static AreaCost Of(Loop loop, in Remainder rest)
    {
        var chain = loop.Chain;
        double width = 1 - rest.Path.X, price = loop.AreaValue;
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
        var area = loop.Slow == BatchKind.New
            ? BetweenLines(loop, rest.Path, material, returns, new(chain.Remanufacturing.Surplus, -chain.New.Surplus, buyerLevel, chain.BuyerHolding), price)
            : UnderLines(loop, rest.Path, material, returns, new(chain.New.Surplus, -chain.Remanufacturing.Surplus, buyerLevel, chain.BuyerHolding), price);
        return area with { Cost = settled + area.Cost };
    }

    /// <summary>New production keeps up with demand, so every stock limits the path from above.</summary>
    private static AreaCost UnderLines(Loop loop, in Stairs path, in Stairs? material, in StockLine returns, in StockLine buyer, double price)
    {
        double width = 1 - path.X;
        if (price <= 0)
        {
            return new(-price * path.Y * width, 0);
        }

        var area = Above(loop, path, returns, buyer, price);
        if (material is { } stairs)
        {
            area = AreaCost.Mix(area, AreaCost.Max(area, Above(loop, stairs, returns, buyer, price)), Math.Min(1, loop.GapCost / price));
        }

        return area with { Cost = area.Cost - (price * width) };
    }

    private static AreaCost Above(Loop loop, in Stairs stairs, in StockLine returns, in StockLine buyer, double price) =>
        loop.Slow is null ? new LineBound(stairs, returns).At(price) with { Weight = 0 } : TwoLineBound.At(stairs, buyer, returns, price);

    /// <summary>New production is slow, so the returns limit the path from above and the buyer's stock limits it from below.</summary>
    /// <remarks>
    /// −price·w = −p·w + (p − price)·w for any p. The first part is bounded under the returns' line, the second over the
    /// buyer's. Every p gives a bound; the bound is concave in p and bends where raising a line starts to pay.
    /// </remarks>
    private static AreaCost BetweenLines(Loop loop, in Stairs path, in Stairs? material, in StockLine returns, in StockLine buyer, double price)
    {
        LineBound above = new(path, returns), below = new(path.Mirrored, buyer);
        var aboveMaterial = material is { } stairs ? new LineBound(stairs, returns) : above;
        double width = 1 - path.X, start = path.Y, gapCost = material is null ? 0 : loop.GapCost;
        double first = above.BreakEven, second = price + below.BreakEven, least = Math.Max(0, price);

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
            return buyerCost with { Cost = returnsCost - (upper * width) + buyerCost.Cost + ((upper - price) * start * width) };
        }
    }
}
