using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Sets the plan for supplier, vendor and buyer beside one that was made without regard to material.</summary>
/// <remarks>
/// The plan that ignores material is shown twice: at the cost that it seems to have, and with its material paid for.
/// It then keeps its cycle and sequence, and buys material as cheaply as these allow.
/// </remarks>
internal sealed class StagesComparison(Baseline baseline)
{
    public Comparison Make()
    {
        var withoutMaterial = baseline.AtBestRate with
        {
            MaterialOrderCost = null,
            MaterialHoldingCost = null,
            MinMaterialOrder = null,
            EmissionsPerMaterialOrder = null,
        };
        var threeStages = baseline.BestAs("Three stages");
        var onPaper = baseline.Option("Two stages, on paper", withoutMaterial);
        var paid = WithMaterialPaid(onPaper.Result!);
        var finding = Findings.MissingPlan(threeStages, paid) ?? Finding(threeStages, paid, onPaper);
        return Findings.Conclude(Topic.Stages, "Three stages against two", [threeStages, paid, onPaper], finding);
    }

    private ComparedOption WithMaterialPaid(Result twoStages)
    {
        const string Name = "Two stages, material paid";
        if (!twoStages.HasPlan)
        {
            return new(Name, baseline.Free, twoStages);
        }

        var sameCycle = baseline.AtBestRate with
        {
            FixSequence = twoStages.Sequence,
            FixCycleTime = Math.Clamp(twoStages.CycleTime, SizeLimits.SmallestAmount, SizeLimits.LargestAmount),
        };
        return baseline.Option(Name, sameCycle);
    }

    private Phrase Finding(ComparedOption threeStages, ComparedOption paid, ComparedOption onPaper)
    {
        string asOrThan = CostWording.IsAllButTheSame(paid, threeStages) ? "as" : "than";
        return $"The plan that ignores material seems to cost {baseline.Wording.Rate(onPaper.TotalCost)}. "
            + $"With material bought as cheaply as its cycle allows, it costs {Words.Money(paid.TotalCost)}: "
            + $"{baseline.Wording.Relative(paid, threeStages)} {asOrThan} the plan for all three stages.";
    }
}
