using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>
/// Names the input that leaves a chain without a cheapest plan. With free shipments, for example, each further delivery
/// saves a little more. The cause is read from where the search went, because a cost of 0 often leaves an ordinary
/// optimum.
/// </summary>
internal static class NoOptimum
{
    /// <summary>Why a search's best plan runs off to infinity, as <see cref="EndlessPlans"/> has found it to.</summary>
    public static Diagnostic[] Explain(SearchOutcome search, Candidate best)
    {
        var cause = Cause(search, best);

        // With several buyers, only a local search looks for the plans with pauses that could beat endless orders.
        bool pausesAreOpen =
            search.Chain is { MayPause: true, Scenario.Buyers: not null }
            && !EndlessPlans.IsEndlessWithPausesToo(search, best);
        return search.IsExhausted || pausesAreOpen ? [cause, NoOptimumDiagnostics.SmallPlanNotRuledOut()] : [cause];
    }

    /// <summary>
    /// Why a chain with several buyers has no cheapest plan, or null. Their search does not run off to infinity, so the
    /// zeros that would lead there are looked for beforehand.
    /// </summary>
    public static Diagnostic? OfBuyers(Chain chain, AllowedChoices choices)
    {
        if (chain.Scenario.Buyers is not { } buyers || AreBatchCountsFixed(chain, choices))
        {
            return null;
        }

        if (buyers.FirstOrDefault(buyer => GainsByEachDelivery(chain, buyer)) is { } buyer)
        {
            bool isCertain = EndlessPlans.HalvingBatchesPays(chain, choices, buyer.BuyerHoldingCost ?? 0);
            return isCertain
                ? NoOptimumDiagnostics.FreeDeliveriesTo(buyer)
                : NoOptimumDiagnostics.UnlimitedDeliveriesTo(buyer);
        }

        if (!GainsByLongerRun(chain, choices))
        {
            return null;
        }

        var scenario = chain.Scenario;
        if (chain.Idle == 0 && scenario.DeliveryOrder != DeliveryOrder.Blocks && !scenario.HasLimits)
        {
            return NoOptimumDiagnostics.NoIdleTime(chain);
        }

        if (HasFreeBuyerStock(chain) && chain.Triangle(chain.Kinds[0], finished: 0) == 0)
        {
            return NoOptimumDiagnostics.FreeBuyerStock();
        }

        return null;
    }

    private static bool AreBatchCountsFixed(Chain chain, AllowedChoices choices) =>
        chain.Kinds.All(kind => choices.Counts[(CountKind)kind].IsSingle);

    /// <summary>
    /// Whether smaller deliveries to a buyer may save stock, and nothing charges for them or limits them.
    /// </summary>
    private static bool GainsByEachDelivery(Chain chain, Buyer buyer)
    {
        double cappedEmissions = chain.Limits?.Emissions.PerShipment ?? 0;
        bool isFree = buyer.ShipmentCost == 0 && chain.CarbonPerShipment + cappedEmissions == 0;
        bool hasMinimum = buyer.MinShipment is not (null or 0);
        return isFree && !hasMinimum && buyer.BuyerHoldingCost + chain.VendorHolding > 0;
    }

    /// <summary>
    /// Whether a longer single run saves setups, and neither the cycle nor its material holds it back.
    /// </summary>
    private static bool GainsByLongerRun(Chain chain, AllowedChoices choices)
    {
        bool savesSetups = !chain.IsClosedLoop && chain[chain.Kinds[0]].SetupCost > 0;
        bool materialPilesUp = chain.MaterialInUse > 0 && double.IsFinite(choices.Counts.Orders.High);
        return savesSetups && HasNoLongestCycle(chain) && !materialPilesUp;
    }

    private static bool HasNoLongestCycle(Chain chain)
    {
        var cycleTimes = chain.Limits?.Cycle ?? chain.Cycle;
        return double.IsInfinity(cycleTimes.Longest);
    }

    /// <summary>Whether nothing charges for a further material order, and no limit stands in its way.</summary>
    private static bool HasFreeOrders(Chain chain)
    {
        double cappedEmissions = chain.Limits?.Emissions.PerOrder ?? 0;
        return chain.OrderCost + cappedEmissions == 0 && chain.Scenario.MinMaterialOrder is null or 0;
    }

    /// <summary>Whether no buyer pays for stock, and no store holds back a longer cycle.</summary>
    private static bool HasFreeBuyerStock(Chain chain) =>
        Array.TrueForAll(chain.Buyers, buyer => buyer.Holding == 0 && double.IsInfinity(buyer.MaxStock));

    private static Diagnostic Cause(SearchOutcome search, Candidate best)
    {
        var chain = search.Chain;
        if (EndlessPlans.HasEndlessCyclesPerOrder(search, best))
        {
            return CauseOfEndlessCyclesPerOrder(chain, best);
        }

        bool hasEndlessBatches = EndlessPlans.HasEndlessBatches(search, best);
        if (EndlessPlans.HasFreeDeliveries(chain) && hasEndlessBatches)
        {
            return NoOptimumDiagnostics.FreeDeliveries(BatchCountFields(chain, best));
        }

        if (chain.ShipmentCost == 0 && best.Priced.CycleTime is 0 or double.NaN)
        {
            return NoOptimumDiagnostics.FreeCycles("with no other cost per cycle");
        }

        if (EndlessPlans.HasEndlessOrders(search, best) && HasFreeOrders(chain) && !chain.IsClosedLoop)
        {
            return NoOptimumDiagnostics.FreeMaterialOrders();
        }

        if (HasNoLongestCycle(chain) && HasFreeBuyerStock(chain))
        {
            return NoOptimumDiagnostics.FreeBuyerStock();
        }

        if (HasNoLongestCycle(chain) && chain.Idle == 0)
        {
            return NoOptimumDiagnostics.NoIdleTime(chain);
        }

        if (hasEndlessBatches)
        {
            return NoOptimumDiagnostics.TooManyBatches(BatchCountFields(chain, best));
        }

        return NoOptimumDiagnostics.TooManyOrders();
    }

    private static Diagnostic CauseOfEndlessCyclesPerOrder(Chain chain, Candidate best)
    {
        if (chain.MaterialHolding == 0)
        {
            return NoOptimumDiagnostics.FreeMaterialStock();
        }

        if (chain.ShipmentCost == 0 && best.Runs.All(run => chain[run.Kind].SetupCost == 0))
        {
            return NoOptimumDiagnostics.FreeCycles("with free setups too");
        }

        return NoOptimumDiagnostics.TooManyCyclesPerOrder();
    }

    /// <summary>The fields that would fix the chain's batch counts.</summary>
    private static Phrase BatchCountFields(Chain chain, Candidate best)
    {
        if (chain.IsClosedLoop)
        {
            return $"{Fields.FixNewBatches} and {Fields.FixRemanufacturedBatches}";
        }

        var field = best.Runs[0].Kind == BatchKind.New ? Fields.FixNewBatches : Fields.FixRemanufacturedBatches;
        return $"{field}";
    }
}
