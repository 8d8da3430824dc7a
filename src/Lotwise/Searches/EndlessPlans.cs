using Lotwise.Model;

namespace Lotwise.Searches;

/// <summary>
/// Recognises an unbounded problem: one whose best plan runs off to infinity, so that no plan is the cheapest. It
/// looks at where the search went, not at costs of 0, because such a cost often leaves an ordinary optimum.
/// </summary>
internal static class EndlessPlans
{
    /// <summary>With free shipments, an unfinished search that gets this far is taken to have no end.</summary>
    private const int ManyBatches = SizeLimits.Count / 100;

    /// <summary>Whether the plan's cycle time or one of its free counts has run off.</summary>
    public static bool IsEndless(SearchOutcome outcome, Candidate plan) =>
        HasEndlessCycle(plan)
        || HasEndlessBatches(outcome, plan)
        || HasEndlessOrders(outcome, plan)
        || HasEndlessCyclesPerOrder(outcome, plan);

    /// <summary>Whether the best plan without pauses has run off in a way that pauses cannot stop.</summary>
    /// <remarks>
    /// Any plan can have its cycle stretched, its order made to last longer, or its batches halved. Endless orders are
    /// different: with several runs an order holds whole batches, and such a plan may beat every single run. Nor can
    /// batches be halved if the arrivals of material are fixed by their numbers.
    /// </remarks>
    public static bool IsEndlessWithPausesToo(SearchOutcome outcome, Candidate plan)
    {
        if (HasEndlessCycle(plan) || HasEndlessCyclesPerOrder(outcome, plan))
        {
            return true;
        }

        var chain = outcome.Chain;
        bool halvingPays = HalvingBatchesPays(chain, outcome.Choices, chain.BuyerHolding);
        return halvingPays && HasEndlessBatches(outcome, plan);
    }

    /// <summary>Whether every plan holds less if the batches for a buyer are halved, as far as they may be.</summary>
    /// <remarks>
    /// The first half of a batch moves from the vendor to the buyer sooner. In return the buyer needs less opening
    /// stock. With one kind of batch, that is always the greater effect. With two, the opening stock may be set by the
    /// other kind, so that halving is only sure to pay if the move itself costs nothing.
    /// </remarks>
    public static bool HalvingBatchesPays(Chain chain, AllowedChoices choices, double buyerHolding)
    {
        if (choices.MaterialBefore is not null)
        {
            return false;
        }

        if (!chain.IsClosedLoop || chain.VendorHolding > buyerHolding)
        {
            return true;
        }

        bool bothCountsAreFree = !choices.Counts.New.IsSingle && !choices.Counts.Remanufactured.IsSingle;
        return bothCountsAreFree && chain.VendorHolding == buyerHolding;
    }

    /// <summary>Whether nothing charges for a further delivery, and no limit stands in its way.</summary>
    public static bool HasFreeDeliveries(Chain chain)
    {
        double cappedEmissions = chain.Limits?.Emissions.PerShipment ?? 0;
        return chain.ShipmentCost + cappedEmissions == 0 && chain.Scenario.MinShipment is null or 0;
    }

    public static bool HasEndlessBatches(SearchOutcome outcome, Candidate plan)
    {
        // With free shipments, costs near the limit of size differ by less than a tie, and an unfinished search may
        // stop well short of that limit.
        bool mayStopShort = HasFreeDeliveries(outcome.Chain) && outcome.OpenBound < plan.Cost;
        int endlessBatches = mayStopShort ? ManyBatches : SizeLimits.Count;

        // A count that the scenario fixes may be large, but it has not run off.
        var allowed = outcome.Choices.Counts;
        int newBatches = PlanOutline.Batches(plan.Runs, BatchKind.New);
        int remanufacturedBatches = PlanOutline.Batches(plan.Runs, BatchKind.Remanufactured);
        bool newAreEndless = !allowed.New.IsSingle && newBatches >= endlessBatches;
        bool remanufacturedAreEndless = !allowed.Remanufactured.IsSingle && remanufacturedBatches >= endlessBatches;
        return newAreEndless || remanufacturedAreEndless;
    }

    public static bool HasEndlessOrders(SearchOutcome outcome, Candidate plan) =>
        !outcome.Choices.Counts.Orders.IsSingle && plan.Orders >= SizeLimits.Count;

    public static bool HasEndlessCyclesPerOrder(SearchOutcome outcome, Candidate plan) =>
        !outcome.Choices.Counts.Cycles.IsSingle && plan.Priced.Cycles >= SizeLimits.Count;

    private static bool HasEndlessCycle(Candidate plan) =>
        plan.Priced.CycleTime is not (> 0 and < double.PositiveInfinity);
}
