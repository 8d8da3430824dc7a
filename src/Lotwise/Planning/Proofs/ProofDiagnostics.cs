using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>What is said beside a plan that a search found. Most of it tells why the plan is not proven.</summary>
internal static class ProofDiagnostics
{
    public static Diagnostic Rounding() =>
        new(
            "unproven-rounding",
            $"The costs are so far apart in size that rounding leaves the last digits of the proof in doubt."
        );

    public static Diagnostic LocalSearchOnly() =>
        new(
            "unproven-several-buyers",
            $"With these buyers a proof is out of reach. The plan is the best that a local search found."
        );

    public static Diagnostic MoreRunsAreOpen(Scenario scenario, int provenRuns) =>
        new Diagnostic(
            "unproven-more-runs",
            $"No plan with up to {provenRuns} runs is cheaper. "
                + $"With setups that take this much of the idle time, longer cycles cannot be ruled out."
        )
            .About(SetupTimeFields(scenario))
            .WithValue("proven_runs", provenRuns);

    public static Diagnostic FullLine() =>
        new Diagnostic(
            "unproven-full-line",
            $"The line has no idle time, so a longer cycle may always save a little more, "
                + $"and no plan can be proven the cheapest."
        )
            .About(Fields.ProductionRate, Fields.RemanufacturingRate)
            .WithRemedy(
                $"Enter a higher {Fields.ProductionRate} or {Fields.RemanufacturingRate}, or fix the batch counts."
            );

    public static Diagnostic WorkLimitReached() =>
        new Diagnostic("unproven-work-limit", $"The search reached its work limit before it had a proof.").WithRemedy(
            RaiseWorkLimit()
        );

    public static Diagnostic PlansTooLarge() =>
        new Diagnostic("unproven-large-plans", $"Some plans are too large to search.").WithRemedy(
            $"Fixing the batch counts may close the gap."
        );

    public static Diagnostic SetupsForceCycle(Scenario scenario, double setupTime)
    {
        double days = setupTime * scenario.TimeUnit.Days();
        return new Diagnostic(
            "setups-force-cycle",
            $"The setup times force a longer cycle: at {Words.Rounded(days)} days, they take all its idle time."
        )
            .About(SetupTimeFields(scenario))
            .WithValue("setup_days", days);
    }

    public static Phrase RaiseWorkLimit() => $"A higher work limit may close the gap.";

    /// <summary>The setup times that a scenario gives.</summary>
    public static List<Field> SetupTimeFields(Scenario scenario)
    {
        List<Field> fields = [];
        if (scenario.SetupTime > 0)
        {
            fields.Add(Fields.SetupTime);
        }

        if (scenario.RemanufacturingSetupTime > 0)
        {
            fields.Add(Fields.RemanufacturingSetupTime);
        }

        return fields;
    }
}
