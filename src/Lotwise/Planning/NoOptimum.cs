using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>
/// Recognises a search whose best plan runs off to infinity, and names the input that causes it. It looks at where the
/// search went, not at the zeros themselves, because a zero that leaves an optimum is ordinary.
/// </summary>
internal static class NoOptimum
{
    public static string Explain(SearchOutcome search, Candidate best) =>
        Cause(search, best)
        + (
            search.IsExhausted
                ? " The search reached its work limit, so it has not ruled out that a small plan is cheaper after all."
                : ""
        );

    /// <summary>The search for several buyers does not run off to infinity, so the zeros that would lead there are named beforehand.</summary>
    public static string? OfBuyers(Chain chain, AllowedChoices choices)
    {
        if (
            chain.Scenario.Buyers is not { } buyers
            || chain.Kinds.All(kind => choices.Counts[(CountKind)kind].IsSingle)
        )
        {
            return null;
        }

        if (
            buyers.FirstOrDefault(buyer =>
                buyer is { ShipmentCost: 0, MinShipment: null or 0 }
                && chain.CarbonPerShipment + (chain.Limits?.Emissions.PerShipment ?? 0) == 0
                && buyer.BuyerHoldingCost + chain.VendorHolding > 0
            ) is
            { } free
        )
        {
            return Free(
                Fields.ShipmentCost,
                $"each further delivery to {Words.Quote(free.Name)} is cheaper",
                "min_shipment"
            );
        }

        bool mayGrow =
            !chain.IsClosedLoop
            && chain[chain.Kinds[0]].SetupCost > 0
            && double.IsInfinity((chain.Limits?.Cycle ?? chain.Cycle).Longest)
            && !(chain.MaterialInUse > 0 && double.IsFinite(choices.Counts.Orders.High));
        return !mayGrow ? null
            : chain.Idle == 0 && chain.Scenario.DeliveryOrder != DeliveryOrder.Blocks && !chain.Scenario.HasLimits
                ? NoIdleTime(chain)
            : buyers.All(buyer => buyer is { BuyerHoldingCost: 0, MaxBuyerStock: null })
            && chain.Triangle(chain.Kinds[0], 0) == 0
                ? FreeStock
            : null;
    }

    private static string FreeStock =>
        Free(Fields.BuyerHoldingCost, "each longer cycle is cheaper", "fix_cycle_time or max_cycle_time");

    private static string NoIdleTime(Chain chain)
    {
        var (field, rate) =
            chain.New.Output > 0
                ? (Fields.ProductionRate, chain.New)
                : (Fields.RemanufacturingRate, chain.Remanufacturing);
        return $"{field.Name} is {Words.Rounded(rate.Output / rate.Time, 10)}, which leaves the line no idle time: each longer run is cheaper, "
            + "and no plan is the cheapest. Enter a higher rate, or set fix_cycle_time or max_cycle_time.";
    }

    private static string Cause(SearchOutcome search, Candidate best)
    {
        var chain = search.Chain;
        if (EndlessPlans.HasEndlessCyclesPerOrder(search, best))
        {
            return chain.MaterialHolding == 0
                    ? Free(
                        Fields.MaterialHoldingCost,
                        "each larger material order is cheaper",
                        "fix_cycles_per_material_order"
                    )
                : chain.ShipmentCost == 0 && best.Runs.All(run => chain[run.Kind].SetupCost == 0)
                    ? Free(Fields.ShipmentCost, "with free setups too, each shorter cycle is cheaper", "fix_cycle_time")
                : TooLarge(
                    "cycles per material order",
                    "material_order_cost and material_holding_cost",
                    "fix_cycles_per_material_order"
                );
        }

        bool batches = EndlessPlans.HasEndlessBatches(search, best),
            orders = EndlessPlans.HasEndlessOrders(search, best);
        string fixBatches = !chain.IsClosedLoop
            ? $"fix_{best.Runs[0].Kind.Word()}_batches"
            : "fix_new_batches and fix_remanufactured_batches";
        if (chain.ShipmentCost == 0 && (batches || best.Priced.CycleTime is 0 or double.NaN))
        {
            return batches
                ? Free(Fields.ShipmentCost, "each further delivery is cheaper", $"{fixBatches} or min_shipment")
                : Free(
                    Fields.ShipmentCost,
                    "with no other cost per cycle, each shorter cycle is cheaper",
                    "fix_cycle_time"
                );
        }

        if (orders && chain.OrderCost == 0 && !chain.IsClosedLoop)
        {
            return Free(
                Fields.MaterialOrderCost,
                "each further material order is cheaper",
                "fix_material_orders_per_cycle or min_material_order"
            );
        }

        bool mayGrow = double.IsInfinity((chain.Limits?.Cycle ?? chain.Cycle).Longest);
        if (mayGrow && (chain.BuyerHolding == 0 || chain.Idle == 0))
        {
            return chain.BuyerHolding == 0 ? FreeStock : NoIdleTime(chain);
        }

        return batches
            ? TooLarge("batches per cycle", "shipment_cost, the setup costs and the holding costs", fixBatches)
            : TooLarge(
                "material orders per cycle",
                "material_order_cost and material_holding_cost",
                "fix_material_orders_per_cycle"
            );
    }

    private static string Free(Field field, string effect, string fix) =>
        $"{field.Name} is 0, so {effect}, and no plan is the cheapest. Enter a cost above 0, or set {fix}.";

    private static string TooLarge(string what, string check, string fix) =>
        $"The cheapest plan has {Words.Count(SizeLimits.Count)} or more {what}, which is the limit. Check the units of {check}, or set {fix}.";
}
