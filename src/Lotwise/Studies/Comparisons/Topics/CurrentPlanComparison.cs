using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Sets the best plan beside the one that is in use.</summary>
internal sealed class CurrentPlanComparison(Baseline baseline)
{
    public Comparison Make(Result currentPlan)
    {
        var best = baseline.BestAs("Best plan");
        var current = new ComparedOption("Current plan", baseline.Given, currentPlan) { IsGiven = true };
        var finding = Findings.MissingPlan(best, current) ?? Finding(best, current);
        return Findings.Conclude(Topic.Current, "Your current plan against the best", [best, current], finding);
    }

    private Phrase Finding(ComparedOption best, ComparedOption current)
    {
        double extra = current.ExtraOver(best);
        if (extra > 0)
        {
            return $"The best plan saves {baseline.Wording.Saving(best, current)}.";
        }

        if (extra == 0)
        {
            return $"The current plan is as cheap as the best.";
        }

        return $"The current plan is cheaper by {baseline.Wording.Saving(current, best)}.";
    }
}
