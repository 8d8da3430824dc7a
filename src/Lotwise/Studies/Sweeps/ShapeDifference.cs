using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Tells how two plans differ in shape: in anything but their cycle time and quantities.</summary>
internal static class ShapeDifference
{
    public static ShapeChanges Between(Result one, Result other)
    {
        if (!one.HasPlan || !other.HasPlan)
        {
            return one.HasPlan == other.HasPlan ? ShapeChanges.None : ShapeChanges.Status;
        }

        var changes = ShapeChanges.None;
        if (one.MaterialPolicy != other.MaterialPolicy)
        {
            changes |= ShapeChanges.Policy;
        }

        bool sameCounts = HaveSameCounts(one, other);
        if (!sameCounts)
        {
            changes |= ShapeChanges.Counts;
        }

        // Other counts always give other batches. That alone is no change of sequence.
        var first = one.Plan.Outline;
        var second = other.Plan.Outline;
        if (!HaveSameOrderOfRuns(first, second) || (sameCounts && !HaveSameBatchesAndOrders(first, second)))
        {
            changes |= ShapeChanges.Sequence;
        }

        return changes;
    }

    private static bool HaveSameCounts(Result one, Result other) =>
        one.NewBatches == other.NewBatches
        && one.RemanufacturedBatches == other.RemanufacturedBatches
        && one.MaterialOrdersPerCycle == other.MaterialOrdersPerCycle
        && one.CyclesPerMaterialOrder == other.CyclesPerMaterialOrder;

    private static bool HaveSameOrderOfRuns(PlanOutline first, PlanOutline second) =>
        first.WholeRuns.Length == second.WholeRuns.Length && first.Runs[0].Kind == second.Runs[0].Kind;

    private static bool HaveSameBatchesAndOrders(PlanOutline first, PlanOutline second)
    {
        foreach (var (one, other) in first.WholeRuns.Zip(second.WholeRuns))
        {
            if (one.Kind != other.Kind || one.Batches != other.Batches)
            {
                return false;
            }
        }

        return first.MaterialBefore.AsSpan().SequenceEqual(second.MaterialBefore);
    }
}
