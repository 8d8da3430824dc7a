namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Estimates what the material of a new lot costs. It takes the lot to be made evenly in calendar time, and leaves out
/// packs and minimum orders. The search later prices it exactly.
/// </summary>
internal readonly struct LotMaterial
{
    private const int MostOrders = 100;

    private readonly MaterialProblem material;
    private readonly Lot lot;
    private readonly double units;

    /// <summary>The cost of holding the material of one unit for a minute.</summary>
    private readonly double holdingCost;

    /// <summary>The minutes from the lot's start to the horizon.</summary>
    private readonly double heldAtStart;

    /// <summary>The calendar minutes for which the lot is being made.</summary>
    private readonly double length;

    /// <summary>The best number of orders for the lot alone, by the formula of the economic order quantity.</summary>
    private readonly int ownOrders;
    private readonly double priceOfOwnOrders;

    public LotMaterial(MaterialProblem material, LineProblem line, in Lot lot, double units)
    {
        this.material = material;
        this.lot = lot;
        this.units = units;
        holdingCost = material.HoldingCost * material.PerUnit;
        heldAtStart = line.Holding.From(line.Clock.StartAfter(lot.Start));
        length = heldAtStart - line.Holding.From(line.Clock.EndOf(lot.End));
        double best = material.OrderCost > 0 ? Math.Sqrt(holdingCost * units * length / (2 * material.OrderCost)) : 1;
        ownOrders = (int)Math.Clamp(Math.Round(best), 1, MostOrders);
        double heldOnAverage = HeldFrom(share: (ownOrders - 1) / (2.0 * ownOrders));
        priceOfOwnOrders = (ownOrders * material.OrderCost) + (holdingCost * units * heldOnAverage);
    }

    /// <summary>
    /// Adds the lot's material to a plan in the cheapest way. Its price is infinite if none comes in time.
    /// </summary>
    /// <param name="plan">The plan, with the lot's other costs.</param>
    /// <param name="stock">The units that can still be made from the material on hand and the open orders.</param>
    public PartialPlan AddTo(in PartialPlan plan, double stock)
    {
        if (stock >= units)
        {
            return plan;
        }

        double shareInStock = Math.Max(0, stock / units);
        if (lot.Start + (shareInStock * (lot.End - lot.Start)) < material.FirstArrival)
        {
            return plan with { Price = double.PositiveInfinity };
        }

        if (stock > 0)
        {
            double held = HeldFrom(shareInStock);
            double priceOfRest = material.OrderCost + (holdingCost * (units - stock) * held);
            return plan with { Price = plan.Price + priceOfRest, LastOrderHeld = held };
        }

        double priceIfShared = holdingCost * units * plan.LastOrderHeld;
        if (priceIfShared < priceOfOwnOrders)
        {
            return plan with { Price = plan.Price + priceIfShared, MaterialOrders = 0 };
        }

        return plan with
        {
            Price = plan.Price + priceOfOwnOrders,
            LastOrderHeld = HeldFrom(share: (ownOrders - 1.0) / ownOrders),
            MaterialOrders = ownOrders,
        };
    }

    /// <summary>The minutes to the horizon from when some share of the lot is made.</summary>
    private double HeldFrom(double share) => heldAtStart - (share * length);
}
