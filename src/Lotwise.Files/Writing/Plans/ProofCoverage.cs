using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// Says which plans a proof or a bound covers. A scenario rules out some plans by default, such as those with pauses,
/// and one of those may be cheaper than the plan that is proven optimal.
/// </summary>
public static class ProofCoverage
{
    /// <summary>What the proofs of a list cover, whatever its items choose.</summary>
    public static Phrase OfList =>
        $"A proof covers plans with equal batches, and pauses only if {Fields.IdleTime} allows them.";

    /// <summary>The verdict on an optimal plan in a few words, such as "proven optimal without pauses".</summary>
    public static string Verdict(Scenario scenario, Result result)
    {
        // A given plan may pause though the scenario does not allow it.
        string claim = Pauses(result) && !scenario.MayPause ? "no dearer than any plan" : "optimal";
        string pauses = scenario.MayPause
            ? $"for up to {Words.Count(scenario.MostRuns, "run", "runs")}"
            : "without pauses";
        string blocks = KeepsBlocks(scenario) ? ", in blocks" : "";
        string decisions = scenario.HasFixedDecisions ? ", given the fixed decisions" : "";
        return $"proven {claim} {pauses}{blocks}{decisions}";
    }

    /// <summary>The subject of a sentence on the bound, such as "no plan without pauses".</summary>
    internal static string NoPlan(Scenario scenario, Result result)
    {
        // The scope names the runs if the line may pause, and the idle time if a given plan pauses though it may not.
        bool scopeTellsOfPauses = scenario.MayPause || Pauses(result);
        string pauses = scopeTellsOfPauses ? "" : " without pauses";
        if (result.ProofScope is { } scope)
        {
            return $"among {scope}, none{pauses}";
        }

        return scenario.HasLimits ? $"no plan within the limits and{pauses}" : $"no plan{pauses}";
    }

    /// <summary>What else all the plans under the bound have in common, as a sentence.</summary>
    internal static string Assumptions(Scenario scenario, Result result)
    {
        string ofBuyer = result.Buyers.Count > 0 ? " for each buyer" : "";
        List<string> traits = [$"have equal batches of each kind{ofBuyer}"];
        if (KeepsBlocks(scenario))
        {
            traits.Add("deliver in blocks");
        }

        bool rateIsChosen = scenario.Remanufacture == Remanufacture.Best || scenario.FixRemanufacturedRate is not null;
        if (result.RemanufacturedRate > 0 && !rateIsChosen)
        {
            traits.Add("remanufacture all that they can");
        }

        return $"That covers the plans that {Words.List(traits, "and")}.";
    }

    /// <summary>Whether a result's plan has a pause between its runs.</summary>
    public static bool Pauses(Result result) =>
        result.HasPlan && result.Plan.ShortSequence.Name.Contains('-', StringComparison.Ordinal);

    private static bool KeepsBlocks(Scenario scenario) =>
        scenario is { DeliveryOrder: DeliveryOrder.Blocks, Buyers.Count: > 1 };
}
