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
    public static bool IsEndless(SearchOutcome outcome, Candidate plan)
    {
        bool hasFiniteCycle = plan.Priced.CycleTime is > 0 and < double.PositiveInfinity;
        return !hasFiniteCycle
            || HasEndlessBatches(outcome, plan)
            || HasEndlessOrders(outcome, plan)
            || HasEndlessCyclesPerOrder(outcome, plan);
    }

    public static bool HasEndlessBatches(SearchOutcome outcome, Candidate plan)
    {
        // With free shipments, costs near the limit of size differ by less than a tie, and an unfinished search may
        // stop well short of that limit.
        bool mayStopShort = outcome.Chain.ShipmentCost == 0 && outcome.OpenBound < plan.Cost;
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
}
