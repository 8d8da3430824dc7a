using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>What is said about a scenario whose limits leave no plan.</summary>
/// <remarks>
/// Each limit's value is given under the name of its field. A value that would leave a plan has that name after
/// <c>feasible_</c>.
/// </remarks>
internal static class LimitDiagnostics
{
    public const string NoneFoundCode = "no-plan-found";
    public const string NoneInThisOrderCode = "no-plan-in-this-order";
    public const string ConflictCode = "limits-conflict";

    /// <summary>
    /// The least emissions are raised by this share, so that they still leave a plan at seven digits.
    /// </summary>
    private const double RoundingUp = 5e-7;

    public static Diagnostic NoneFound(Scenario scenario, bool mayBeTooLarge)
    {
        var all = Restrictions.Of(scenario);
        Phrase problem = $"No plan was found that keeps to {Describe(scenario, all)}, though none is ruled out.";
        var diagnostic = About(new Diagnostic(NoneFoundCode, problem), scenario, all);
        if (mayBeTooLarge)
        {
            return diagnostic.WithRemedy(
                $"A plan may need more than {Words.Count(SizeLimits.Count)} batches. Loosen a limit."
            );
        }

        return diagnostic.WithRemedy($"Loosen a limit, or raise the work limit.");
    }

    public static Diagnostic NoneInThisOrder(Scenario scenario)
    {
        var limits = new Restrictions(Limit.Of(scenario), Decisions: [], HasSetupTimes: false);
        Phrase problem = $"No plan in this order keeps to {Describe(scenario, limits)}.";
        return About(new Diagnostic(NoneInThisOrderCode, problem), scenario, limits);
    }

    public static Diagnostic Conflict(Scenario scenario, Restrictions conflict)
    {
        bool areSeveral = conflict.Limits.Length > 1 || conflict.Decisions.Length > 0 || conflict.HasSetupTimes;
        string atOnce = areSeveral ? " at once" : "";
        Phrase problem = $"No plan keeps to {Describe(scenario, conflict)}{atOnce}.";
        return About(new Diagnostic(ConflictCode, problem), scenario, conflict);
    }

    public static Diagnostic WithLoosenedLimits(Diagnostic conflict, Scenario scenario, List<LoosenedLimit> loosened)
    {
        foreach (var each in loosened)
        {
            conflict = conflict.WithValue($"feasible_{each.Limit.Field.Name}", each.Value);
        }

        var ways = loosened.ConvertAll(each => Describe(scenario, each));
        return conflict.WithRemedy($"There is one with {Phrase.List(ways, "or with")}.");
    }

    public static Diagnostic WithOtherLimitsInTheWay(Diagnostic conflict) =>
        conflict.WithRemedy($"Loosen or clear these; other limits are in the way too.");

    public static Diagnostic WithLeastEmissions(Diagnostic conflict, Scenario scenario, LeastEmissions least) =>
        conflict.WithValue("least_emissions", least.Value).WithRemedy(Describe(scenario, least));

    /// <summary>A minimum stock restricts plans only by the room that it takes in a store.</summary>
    private static bool MinimumTakesPart(Scenario scenario, Restrictions restrictions) =>
        MinimumStock.IsSetIn(scenario) && restrictions.Limits.Any(limit => limit.Field == Fields.MaxBuyerStock);

    private static Diagnostic About(Diagnostic diagnostic, Scenario scenario, Restrictions restrictions)
    {
        foreach (var limit in restrictions.Limits)
        {
            diagnostic = diagnostic.About(limit.Field).WithValue(limit.Field.Name, limit.Field.Get(scenario));
        }

        if (MinimumTakesPart(scenario, restrictions))
        {
            diagnostic = diagnostic.About(Fields.MinBuyerStock);
        }

        diagnostic = diagnostic.About(restrictions.Decisions);
        return restrictions.HasSetupTimes ? diagnostic.About(ProofDiagnostics.SetupTimeFields(scenario)) : diagnostic;
    }

    private static Phrase Describe(Scenario scenario, Restrictions restrictions)
    {
        List<Phrase> parts = [.. restrictions.Limits.Select(limit => limit.Describe(scenario))];
        foreach (var decision in restrictions.Decisions)
        {
            parts.Add($"{decision} {Words.Quote(decision.Text(scenario) ?? "")}");
        }

        if (MinimumTakesPart(scenario, restrictions))
        {
            double minimum = Fields.MinBuyerStock.Get(scenario) ?? 0;
            string average = Fields.MinBuyerStock.DiffersBetweenBuyers(scenario) ? " on average" : "";
            parts.Add($"{Fields.MinBuyerStock} {Words.Rounded(minimum, 9)}{average}");
        }

        if (restrictions.HasSetupTimes)
        {
            parts.Add($"the setup times");
        }

        return Phrase.List(parts, "and");
    }

    private static Phrase Describe(Scenario scenario, LoosenedLimit loosened)
    {
        var limit = loosened.Limit;
        if (loosened.Value is not { } value)
        {
            return $"no {limit.Field}";
        }

        return $"a {limit.Field} of {limit.Amount(value, scenario)}";
    }

    private static Phrase Describe(Scenario scenario, LeastEmissions least)
    {
        string time = scenario.TimeUnit.Word();
        if (!least.IsFromUnitsAlone)
        {
            string found = least.IsProven ? "" : "that were found ";
            string roundedUp = Words.Rounded(least.Value * (1 + RoundingUp), 7);
            return $"The least emissions {found}within the other limits are {roundedUp} per {time}.";
        }

        Phrase ofUnits = $"The least emissions are {Words.Rounded(least.Value, 9)} per {time}, from the units alone";
        bool cycleEmits =
            scenario.EmissionsPerShipment > 0
            || scenario.EmissionsPerSetup > 0
            || scenario.EmissionsPerMaterialOrder > 0;
        if (cycleEmits)
        {
            return $"{ofUnits}; any cap above that can be met with a long enough cycle.";
        }

        return $"{ofUnits}.";
    }
}
