using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>
/// What is said about a given plan: why it does not fit a scenario, or how it compares with the best.
/// </summary>
internal static class PricingDiagnostics
{
    /// <summary>A list of buyers is cut to this many characters.</summary>
    private const int LongestList = 200;

    private const int SavingDigits = 5;

    public static Diagnostic OtherTimeUnit(TimeUnit ofPlan, TimeUnit ofScenario) =>
        Unfit(
                "plan-has-other-time-unit",
                $"counts time in {ofPlan.Word()}s, but {Fields.TimeUnit} is {ofScenario.Word()}"
            )
            .About(Fields.TimeUnit)
            .WithValue("plan_time_unit", ofPlan.Word())
            .WithValue("time_unit", ofScenario.Word());

    public static Diagnostic OtherBuyers(string[] ofPlan, string[] ofScenario) =>
        Unfit("plan-has-other-buyers", $"serves {Named(ofPlan)}, but the scenario has {Named(ofScenario)}")
            .About(Fields.Buyer)
            .WithValue("plan_buyers", ofPlan.ToArray())
            .WithValue("buyers", ofScenario.ToArray());

    public static Diagnostic BuyerLacksKind() => Unfit("plan-skips-a-buyer", $"does not give each buyer both kinds");

    public static Diagnostic OtherRemanufacturing(Scenario scenario, bool hasBatches, double rate)
    {
        string has = hasBatches ? "has" : "has no";
        Phrase scenarioSays = $"the scenario remanufactures";
        if (rate == (scenario.Returns ?? 0))
        {
            scenarioSays = $"{Fields.Returns} is";
        }

        string code = hasBatches ? "plan-has-remanufactured-batches" : "plan-lacks-remanufactured-batches";
        return Unfit(code, $"{has} remanufactured batches, but {scenarioSays} {Words.Exact(rate)}")
            .About(Fields.Returns)
            .WithValue("remanufactured_rate", rate);
    }

    public static Diagnostic OtherProduction(bool hasBatches, double remanufacturedShare)
    {
        string has = hasBatches ? "has" : "has no";
        string code = hasBatches ? "plan-has-new-batches" : "plan-lacks-new-batches";
        return Unfit(code, $"{has} new batches, but returns cover {Words.Percent(remanufacturedShare)} of demand")
            .About(Fields.Returns, Fields.Demand)
            .WithValue("remanufactured_share", remanufacturedShare);
    }

    public static Diagnostic NoMaterialOrders() =>
        new Diagnostic("plan-lacks-material", $"The plan orders no material, but the scenario has material costs.")
            .About(Fields.MaterialOrderCost, Fields.MaterialHoldingCost)
            .WithRemedy($"Give the plan a material_before, or solve the scenario afresh.");

    public static Diagnostic BreaksDecision(Field decision) =>
        new Diagnostic("plan-breaks-decision", $"The plan does not keep to {decision}.")
            .About(decision)
            .WithRemedy($"Clear that field to price the plan, or solve without the plan.");

    /// <param name="fault">What the replay found. Any field that it names is a limit that the plan breaks.</param>
    public static Diagnostic DoesNotWork(Phrase fault)
    {
        bool breaksLimit = fault.Terms.OfType<Field>().Any();
        return Faulty(breaksLimit ? "plan-breaks-limit" : "plan-does-not-work", fault);
    }

    public static Diagnostic CannotHoldFillRate() =>
        Faulty(
            "plan-cannot-hold-fill-rate",
            $"its line has no time, or no returns, to catch up after high demand, "
                + $"so no safety stock holds {Fields.FillRate}"
        );

    public static Diagnostic NoBestPlan() => new("no-best-plan-to-compare", $"It cannot be compared with a best plan.");

    /// <summary>The plan beats the best one that was searched for, since it does what a setting rules out.</summary>
    public static Diagnostic GoesBeyond(Scenario scenario, Field setting, double saving) =>
        new Diagnostic(
            "plan-goes-beyond-setting",
            $"It goes beyond what {setting} allows, and saves {PerTime(scenario, saving)} by that."
        )
            .About(setting)
            .WithValue("saving", saving);

    public static Diagnostic CheaperPlanExists(Scenario scenario, double saving, double share) =>
        new Diagnostic(
            "cheaper-plan-exists",
            $"Solving afresh saves {PerTime(scenario, saving)}, or {Words.Percent(share)} of this plan's cost."
        )
            .WithValue("saving", saving)
            .WithValue("share", share);

    private static Diagnostic Faulty(string code, Phrase fault) =>
        Unfit(code, $"does not work under this scenario: {fault}").About(fault.Terms.OfType<Field>());

    /// <param name="code">The diagnostic's code.</param>
    /// <param name="problem">What is the matter, worded to follow "The plan".</param>
    private static Diagnostic Unfit(string code, Phrase problem) =>
        new Diagnostic(code, $"The plan {problem}.").WithRemedy($"Solve the scenario afresh.");

    private static string PerTime(Scenario scenario, double saving) =>
        $"{Words.Rounded(saving, SavingDigits)} per {scenario.TimeUnit.Word()}";

    private static string Named(string[] buyers)
    {
        if (buyers.Length == 0)
        {
            return "one buyer";
        }

        string[] quoted = Array.ConvertAll(buyers, Words.Quote);
        return Words.Cut(Words.List(quoted, "and"), LongestList);
    }
}
