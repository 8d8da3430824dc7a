using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Studies;

/// <summary>The forward chain without consignment, in which each party minimises its own cost.</summary>
/// <remarks>
/// The buyer orders its economic order quantity q, and bears all the cost of its stock. The vendor makes n such
/// deliveries in a run, and holds them until they are called. It picks the n that suits itself, and buys material in m
/// orders per cycle or in one order per u cycles. Both keep to the limits, and the buyer to its minimum.
/// </remarks>
internal sealed class ChainWithoutAgreement
{
    /// <summary>A limit that is missed, or a cost that is beaten, by this share is only rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly Scenario scenario;
    private readonly Chain chain;

    /// <summary>q: the units in a delivery.</summary>
    private readonly double quantity;

    private ChainWithoutAgreement(Scenario scenario, Chain chain, double quantity)
    {
        this.scenario = scenario;
        this.chain = chain;
        this.quantity = quantity;
    }

    private double MinimumCost => chain.BuyerHolding * (scenario.MinBuyerStock ?? 0);

    /// <summary>What the chain costs once both parties have chosen, or why one of them has no best choice.</summary>
    public static ComparedOption AsOption(string name, Scenario forward)
    {
        if (Requirements.Check(forward) is { } refusal)
        {
            return new(name, forward, costs: null, Diagnostic.Join(refusal.Diagnostics));
        }

        var chain = new Chain(MinimumStock.Above(forward));
        double quantity = EconomicOrderQuantity(chain.Scenario, chain);
        if (quantity is not (> 0 and < double.PositiveInfinity) || quantity < forward.MinShipment)
        {
            return new(name, forward, costs: null, BuyerHasNoOptimum());
        }

        var withoutAgreement = new ChainWithoutAgreement(forward, chain, quantity);
        var best = withoutAgreement.BestForVendor();
        if (Math.Max(best.Deliveries, Math.Max(best.Orders, best.Cycles)) >= SizeLimits.Count)
        {
            return new(name, forward, costs: null, VendorHasNoOptimum());
        }

        return new(name, forward, best.Costs, withoutAgreement.Describe(best));
    }

    /// <summary>The q with the least Ob·D/q + hb·q/2 that the limits allow.</summary>
    private static double EconomicOrderQuantity(Scenario scenario, Chain chain)
    {
        double largest = Math.Min(
            scenario.MaxShipment ?? double.PositiveInfinity,
            scenario.MaxBuyerStock ?? double.PositiveInfinity
        );
        if (scenario.MaxCycleTime is { } longestCycle)
        {
            largest = Math.Min(largest, chain.Demand * longestCycle);
        }

        // A window finds the least A/x + B·x, whether x is a time or a quantity.
        var allowed = new TimeWindow(scenario.MinShipment ?? 0, largest);
        return allowed.Best(chain.Demand * chain.ShipmentCost, chain.BuyerHolding / 2);
    }

    private static Phrase BuyerHasNoOptimum() =>
        $"The buyer has no best order quantity: {Fields.ShipmentCost} or {Fields.BuyerHoldingCost} is 0, "
        + $"or the limits leave none.";

    private static Phrase VendorHasNoOptimum() =>
        $"The vendor has no best plan: a cost of 0, or a line with no idle time, "
        + $"makes each longer run or each further order cheaper.";

    /// <summary>Tries n = 1, 2, 3 and so on, until no larger n can be cheaper.</summary>
    /// <remarks>
    /// Claim: once the cost of setups and finished stock is rising, no later n costs less than that cost plus the least
    /// cost of material. Argument: setups and finished stock are convex in n, so they keep rising. Material never costs
    /// less than with orders of the ideal size, which is the economic order quantity bound 2·√(A·B).
    /// </remarks>
    private VendorChoice BestForVendor()
    {
        double leastMaterialCost = 2 * Math.Sqrt(chain.OrderCost * chain.MaterialInUse);
        double mostDeliveries = MostDeliveries();
        var best = BestWith(deliveries: 1);
        var previous = best;
        for (int deliveries = 2; deliveries <= mostDeliveries; deliveries++)
        {
            var next = BestWith(deliveries);
            bool isRising = next.CostWithoutMaterial >= previous.CostWithoutMaterial;
            if (isRising && next.CostWithoutMaterial + leastMaterialCost >= best.Costs.Vendor)
            {
                break;
            }

            if (next.Costs.Vendor < best.Costs.Vendor * (1 - Rounding))
            {
                best = next;
            }

            previous = next;
        }

        return best;
    }

    private double MostDeliveries()
    {
        if (scenario.MaxCycleTime is not { } longestCycle)
        {
            return SizeLimits.Count;
        }

        return Math.Min(SizeLimits.Count, Math.Floor(chain.Demand * longestCycle / quantity * (1 + Rounding)));
    }

    /// <summary>The cheapest way to buy material for a run of n deliveries.</summary>
    /// <remarks>
    /// The cost of material is convex in m and in u. So the best of each is next to its best fraction, as far as the
    /// minimum order allows.
    /// </remarks>
    private VendorChoice BestWith(int deliveries)
    {
        double cycleTime = CycleTimeOf(deliveries);
        double cyclesPerSmallestOrder = (chain.Limits?.OrderInterval ?? 0) / cycleTime * (1 - Rounding);

        double idealCycles = Math.Sqrt(chain.OrderCost / chain.MaterialPerCycle) / cycleTime;
        double fewestCycles = Math.Min(SizeLimits.Count, Math.Max(1, Math.Ceiling(cyclesPerSmallestOrder)));
        var allowedCycles = new TimeWindow(fewestCycles, SizeLimits.Count);
        List<VendorChoice> choices =
        [
            Price(deliveries, orders: 1, allowedCycles.Nearest(Math.Floor(idealCycles))),
            Price(deliveries, orders: 1, allowedCycles.Nearest(Math.Ceiling(idealCycles))),
        ];

        double idealOrders = cycleTime * Math.Sqrt(chain.MaterialInUse / chain.OrderCost);
        double mostOrders = Math.Min(SizeLimits.Count, Math.Floor(1 / cyclesPerSmallestOrder));
        var allowedOrders = new TimeWindow(1, mostOrders);
        if (!allowedOrders.IsEmpty)
        {
            choices.Add(Price(deliveries, allowedOrders.Nearest(Math.Floor(idealOrders)), cycles: 1));
            choices.Add(Price(deliveries, allowedOrders.Nearest(Math.Ceiling(idealOrders)), cycles: 1));
        }

        return choices.MinBy(choice => choice.Costs.Vendor)!;
    }

    private double CycleTimeOf(int deliveries) => deliveries * quantity / chain.Demand;

    /// <remarks>
    /// The vendor's finished stock is (q/2)·[(n − 1)·(1 − D/P) + D/P]. Material is held as it is with the agreement.
    /// </remarks>
    private VendorChoice Price(int deliveries, double orders, double cycles)
    {
        double cycleTime = CycleTimeOf(deliveries);
        double vendorStockFactor = ((deliveries - 1) * chain.Idle) + chain.New.Time;
        var costs = new CostBreakdown
        {
            Setups = chain.New.SetupCost / cycleTime,
            Shipments = chain.ShipmentCost * deliveries / cycleTime,
            MaterialOrders = chain.OrderCost * orders / (cycles * cycleTime),
            VendorHolding = chain.VendorHolding * quantity / 2 * vendorStockFactor,
            BuyerHolding = (chain.BuyerHolding * quantity / 2) + MinimumCost,
            MinimumStock = MinimumCost,
            MaterialHolding = cycleTime * ((chain.MaterialInUse / orders) + (chain.MaterialPerCycle * (cycles - 1))),
            Units = chain.Demand * (scenario.NewUnitCost ?? 0),
        };
        return new(deliveries, (int)orders, (int)cycles, costs);
    }

    private Phrase Describe(VendorChoice choice)
    {
        Phrase run = $"{Words.Count(choice.Deliveries, "delivery", "deliveries")} of {Words.Rounded(quantity)} a run";
        bool plansMaterial = chain.OrderCost + chain.MaterialHolding > 0;
        if (!plansMaterial)
        {
            return run;
        }

        return $"{run}, {Words.Orders(choice.Orders, choice.Cycles)}";
    }

    /// <summary>The vendor's n, m and u, and what the chain costs with them.</summary>
    private sealed record VendorChoice(int Deliveries, int Orders, int Cycles, CostBreakdown Costs)
    {
        public double CostWithoutMaterial => Costs.Setups + Costs.VendorHolding;
    }
}
