using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Studies;

/// <summary>
/// The forward chain without consignment. The buyer orders its own economic quantity q and bears all of its stock. The vendor
/// makes n such orders in a run, holds them until they are called, and picks the n and the material orders that suit itself.
/// Both keep to the limits.
/// </summary>
internal sealed class NoAgreement
{
    private const string Name = "Without it";

    private readonly Scenario scenario;
    private readonly Chain chain;
    private readonly double quantity;

    private NoAgreement(Scenario scenario)
    {
        (this.scenario, chain) = (scenario, new(scenario));
        double most = Math.Min(
            scenario.MaxShipment ?? double.PositiveInfinity,
            scenario.MaxBuyerStock ?? double.PositiveInfinity
        );
        quantity = new TimeWindow(
            scenario.MinShipment ?? 0,
            Math.Min(most, chain.Demand * scenario.MaxCycleTime ?? most)
        ).Best(chain.Demand * chain.ShipmentCost, chain.BuyerHolding / 2);
    }

    public static ComparedOption Of(Scenario forward) =>
        Requirements.Check(forward) is { } refusal
            ? new(Name, forward, null) { Description = refusal.Message ?? "" }
            : new NoAgreement(forward).Best();

    private ComparedOption Best()
    {
        if (quantity is not (> 0 and < double.PositiveInfinity) || quantity < scenario.MinShipment)
        {
            return new(Name, scenario, null)
            {
                Description =
                    "The buyer has no best order quantity: shipment_cost or buyer_holding_cost is 0, or the limits leave none.",
            };
        }

        // Setups and finished stock are convex in n, and material never costs less than with orders of the ideal size. So the
        // walk can end where those two together reach the best cost, once they are rising.
        double materialFloor = 2 * Math.Sqrt(chain.OrderCost * chain.MaterialInUse);
        double most = Math.Min(
            SizeLimits.Count,
            Math.Floor((chain.Demand * scenario.MaxCycleTime / quantity * (1 + 1e-12)) ?? SizeLimits.Count)
        );
        var best = At(1);
        double previous = best.Costs.Setups + best.Costs.VendorHolding;
        for (int deliveries = 2; deliveries <= most; deliveries++)
        {
            var next = At(deliveries);
            double own = next.Costs.Setups + next.Costs.VendorHolding;
            if (own >= previous && own + materialFloor >= best.Costs.Vendor)
            {
                break;
            }

            (best, previous) = (next.Costs.Vendor < best.Costs.Vendor * (1 - 1e-12) ? next : best, own);
        }

        return Math.Max(best.Deliveries, Math.Max(best.Orders, best.Cycles)) >= SizeLimits.Count
            ? new(Name, scenario, null)
            {
                Description =
                    "The vendor has no best plan: a cost of 0, or a line with no idle time, makes each longer run or each further order cheaper.",
            }
            : new(Name, scenario, null)
            {
                Costs = best.Costs,
                Description =
                    $"{Words.Count(best.Deliveries, "delivery", "deliveries")} of {Words.Rounded(quantity)} a run"
                    + (
                        chain.OrderCost + chain.MaterialHolding > 0 ? ", " + Words.Orders(best.Orders, best.Cycles) : ""
                    ),
            };
    }

    /// <summary>The cost of material is convex in m and in u, so the best of each is next to its best fraction within the minimum order.</summary>
    private Choice At(int deliveries)
    {
        double cycle = deliveries * quantity / chain.Demand,
            least = (chain.Limits?.OrderInterval ?? 0) / cycle * (1 - 1e-12);
        double orders = cycle * Math.Sqrt(chain.MaterialInUse / chain.OrderCost),
            cycles = Math.Sqrt(chain.OrderCost / chain.MaterialPerCycle) / cycle;
        var (mostOrders, fewestCycles) = (
            Math.Min(SizeLimits.Count, Math.Floor(1 / least)),
            Math.Min(SizeLimits.Count, Math.Max(1, Math.Ceiling(least)))
        );
        TimeWindow ofOrders = new(1, mostOrders),
            ofCycles = new(fewestCycles, SizeLimits.Count);
        Choice[] choices =
        [
            Price(1, ofCycles.Nearest(Math.Floor(cycles))),
            Price(1, ofCycles.Nearest(Math.Ceiling(cycles))),
            .. ofOrders.IsEmpty
                ? []
                : new[]
                {
                    Price(ofOrders.Nearest(Math.Floor(orders)), 1),
                    Price(ofOrders.Nearest(Math.Ceiling(orders)), 1),
                },
        ];
        return choices.MinBy(choice => choice.Costs.Vendor)!;

        // Finished stock is (q/2)·[(n − 1)·(1 − D/P) + D/P]. Material is as with the agreement.
        Choice Price(double m, double u) =>
            new(
                deliveries,
                (int)m,
                (int)u,
                new()
                {
                    Setups = chain.New.SetupCost / cycle,
                    Shipments = chain.ShipmentCost * deliveries / cycle,
                    MaterialOrders = chain.OrderCost * m / (u * cycle),
                    VendorHolding =
                        chain.VendorHolding * quantity / 2 * (((deliveries - 1) * chain.Idle) + chain.New.Time),
                    BuyerHolding = chain.BuyerHolding * quantity / 2,
                    MaterialHolding = cycle * ((chain.MaterialInUse / m) + (chain.MaterialPerCycle * (u - 1))),
                    Units = chain.Demand * (scenario.NewUnitCost ?? 0),
                }
            );
    }

    private sealed record Choice(int Deliveries, int Orders, int Cycles, CostBreakdown Costs);
}
