using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>
/// A debugging check that follows one known plan through a search. Every bound on a set of plans that holds the known
/// one must stay below its cost: otherwise pruning could cut an optimum.
/// </summary>
/// <param name="known">The plan to follow.</param>
/// <param name="cost">Its cost.</param>
internal sealed class PruningAudit(PlanOutline known, double cost)
{
    /// <summary>The share by which rounding may lift a bound above the known cost.</summary>
    private const double Rounding = 1e-11;

    /// <summary>Whether the family that is being searched holds the known plan.</summary>
    private bool isInFamily = true;

    /// <summary>How many bounds covered the known plan.</summary>
    public int Checks { get; private set; }

    /// <summary>The known plan's material orders per cycle.</summary>
    public int Orders => known.MaterialOrders;

    /// <summary>Notes that the next bounds are about the plans of a shape.</summary>
    public void Enter(Shape shape)
    {
        int runs = known.Runs.Length;
        bool runsMatch = runs >= shape.Runs && (shape.OrMore || runs <= shape.Longest.Runs);
        isInFamily = shape.First == known.Runs[0].Kind && runsMatch;
    }

    /// <summary>Notes that the next bounds are not about the known plan.</summary>
    public void Skip() => isInFamily = false;

    /// <summary>Checks a bound on the plans whose counts are in a box.</summary>
    public void CheckBox(in CountBox box, double bound)
    {
        if (HoldsKnownPlan(box))
        {
            Check(bound, "a box of counts");
        }
    }

    /// <summary>Checks a bound on the plans of a box that start with some runs.</summary>
    /// <param name="box">Their counts.</param>
    /// <param name="start">Their first runs.</param>
    /// <param name="mayOrder">For each of the first runs, whether it may order material.</param>
    /// <param name="bound">The bound on their cost.</param>
    public void CheckStart(in CountBox box, ReadOnlySpan<RunOutline> start, ReadOnlySpan<bool> mayOrder, double bound)
    {
        if (HoldsKnownPlan(box) && known.Runs.AsSpan().StartsWith(start) && OrdersFit(mayOrder))
        {
            Check(bound, $"the start '{PlanOutline.Spell(start.ToArray())}'");
        }
    }

    private bool HoldsKnownPlan(in CountBox box) =>
        isInFamily
        && box.New.Contains(known.Batches(BatchKind.New))
        && box.Remanufactured.Contains(known.Batches(BatchKind.Remanufactured))
        && box.Orders.Contains(Orders)
        && box.Cycles.Contains(known.CyclesPerMaterialOrder);

    /// <summary>
    /// Whether the known plan orders in none of the first runs that may not, and has enough orders to give one to each
    /// of those that may as well as to its later runs.
    /// </summary>
    private bool OrdersFit(ReadOnlySpan<bool> mayOrder)
    {
        int ordersNeeded = 0;
        int firstBatch = 1;
        for (int run = 0; run < known.Runs.Length; run++)
        {
            int batches = known.Runs[run].Batches;
            bool knownPlanOrders = HasArrival(firstBatch, batches);
            bool isOrderingRun = run < mayOrder.Length ? mayOrder[run] : knownPlanOrders;
            if (knownPlanOrders && !isOrderingRun)
            {
                return false;
            }

            if (isOrderingRun)
            {
                ordersNeeded++;
            }

            firstBatch += batches;
        }

        return ordersNeeded <= Orders || Orders == 0;
    }

    private bool HasArrival(int firstBatch, int batches) =>
        known.MaterialBefore.Any(batch => batch >= firstBatch && batch < firstBatch + batches);

    private void Check(double bound, string plans)
    {
        Checks++;
        if (bound > cost * (1 + Rounding))
        {
            string knownPlan = $"{known.Sequence}, which costs {Words.Exact(cost)}";
            throw new InvalidOperationException($"The bound {Words.Exact(bound)} on {plans} cuts off {knownPlan}.");
        }
    }
}
