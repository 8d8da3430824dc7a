using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>
/// A debugging check that follows one known plan through a search. Every bound on a set of plans that holds the known
/// one must stay below its cost: otherwise pruning could cut an optimum.
/// </summary>
internal sealed class PruningAudit(PlanOutline known, double cost)
{
    private bool inFamily = true;

    /// <summary>How many bounds covered the known plan.</summary>
    public int Checks { get; private set; }

    public int Orders => known.MaterialOrders;

    public void Enter(Shape shape) =>
        inFamily =
            shape.First == known.Runs[0].Kind
            && (shape.OrMore ? known.Runs.Length >= shape.Runs : known.Runs.Length == shape.Runs);

    /// <summary>Marks the next bounds as not about the known plan.</summary>
    public void Skip() => inFamily = false;

    public void CheckBox(in CountBox box, double bound)
    {
        if (Holds(box))
        {
            Check(bound, "a box of counts");
        }
    }

    /// <summary>Checks a bound on the plans that start with some runs, and order material only in the runs so marked.</summary>
    public void CheckStart(in CountBox box, ReadOnlySpan<RunOutline> start, ReadOnlySpan<bool> mayOrder, double bound)
    {
        if (!Holds(box) || !known.Runs.AsSpan().StartsWith(start))
        {
            return;
        }

        int ordering = 0;
        for (int run = 0, first = 1; run < known.Runs.Length; first += known.Runs[run++].Batches)
        {
            bool orders = known.MaterialBefore.Any(batch => batch >= first && batch < first + known.Runs[run].Batches);
            if (run < mayOrder.Length && orders && !mayOrder[run])
            {
                return;
            }

            ordering += (run < mayOrder.Length ? mayOrder[run] : orders) ? 1 : 0;
        }

        if (ordering <= Orders || Orders == 0)
        {
            Check(bound, $"the start '{PlanOutline.Spell(start.ToArray())}'");
        }
    }

    private bool Holds(in CountBox box) =>
        inFamily
        && box.New.Contains(known.Batches(BatchKind.New))
        && box.Remanufactured.Contains(known.Batches(BatchKind.Remanufactured))
        && box.Orders.Contains(Orders)
        && box.Cycles.Contains(known.CyclesPerMaterialOrder);

    private void Check(double bound, string plans)
    {
        Checks++;
        if (bound > cost * (1 + 1e-11))
        {
            throw new InvalidOperationException(
                $"The bound {Words.Exact(bound)} on {plans} cuts off {known.Sequence}, which costs {Words.Exact(cost)}."
            );
        }
    }
}
