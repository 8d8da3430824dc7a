using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Sets the closed loop beside making everything new, and tells at which unit cost they break even.</summary>
/// <remarks>Without remanufacturing, the returns still come, and are disposed of.</remarks>
internal sealed class RemanufacturingComparison(Baseline baseline)
{
    private const string Title = "The closed loop against the forward chain";

    public Comparison Make()
    {
        var closedLoop = baseline.BestAs("Closed loop");
        var forward = baseline.Option("Forward chain", RemanufacturingRange.At(baseline.Free, 0));
        if (Findings.MissingPlan(closedLoop, forward) is { } missing)
        {
            return Findings.Conclude(Topic.Remanufacturing, Title, [closedLoop, forward], missing, Caveat());
        }

        // The closed loop's advantage is gone once each remanufactured unit costs its share of it more.
        double extra = forward.ExtraOver(closedLoop);
        double breakEven = (baseline.Given.RemanufacturedUnitCost ?? 0) + (extra / baseline.Best.RemanufacturedRate);
        var finding = Findings.Sentences(CostOfAllNew(extra, closedLoop), BreakEven(breakEven));
        var comparison = Findings.Conclude(Topic.Remanufacturing, Title, [closedLoop, forward], finding, Caveat());
        return comparison with { BreakEvenUnitCost = breakEven };
    }

    private Phrase CostOfAllNew(double extra, ComparedOption closedLoop)
    {
        if (extra == 0)
        {
            return $"Both cost the same.";
        }

        return $"Making everything new costs {baseline.Wording.Difference(extra)}, "
            + $"which is {Words.Percent(Math.Abs(extra) / closedLoop.TotalCost)} of the closed loop's total cost.";
    }

    private Phrase BreakEven(double unitCost)
    {
        // Without the cost of a new unit, only the difference between the two has a meaning.
        if (baseline.Given.NewUnitCost is null)
        {
            string difference = Words.Rounded(Math.Abs(unitCost));
            string side = unitCost >= 0 ? "more" : "less";
            return $"They break even if a remanufactured unit costs {difference} {side} than a new one.";
        }

        if (unitCost >= 0)
        {
            return $"They break even at a {Fields.RemanufacturedUnitCost} of {Words.Rounded(unitCost)}.";
        }

        return $"Even free remanufacturing would not pay.";
    }

    private Phrase? Caveat()
    {
        bool lacksNew = baseline.Given.NewUnitCost is null;
        bool lacksRemanufactured = baseline.Given.RemanufacturedUnitCost is null;
        if (lacksNew && lacksRemanufactured)
        {
            return $"{Fields.NewUnitCost} and {Fields.RemanufacturedUnitCost} are not given, and count as 0.";
        }

        if (lacksNew || lacksRemanufactured)
        {
            var missing = lacksNew ? Fields.NewUnitCost : Fields.RemanufacturedUnitCost;
            return $"{missing} is not given, and counts as 0.";
        }

        return null;
    }
}
