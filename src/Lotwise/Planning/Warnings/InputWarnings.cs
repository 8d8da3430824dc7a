using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>
/// Warns of input that looks like a mistake. None of it is an error: each may be meant.
/// </summary>
internal static class InputWarnings
{
    /// <summary>
    /// The result with its warnings: at most one on each subject. Without a plan only the units are checked, since a
    /// wrong one may be the cause.
    /// </summary>
    public static Result Add(Scenario scenario, Result result)
    {
        List<Diagnostic> warnings = [];
        if (result.HasPlan)
        {
            AddIfAny(warnings, OfDisposal(scenario, result) ?? OfUnitCosts(scenario));
            AddIfAny(warnings, OfCarbon(scenario));
            AddIfAny(warnings, UncertaintyCheck.Warning(scenario, result));
        }

        UnitCheck.AddTo(warnings, scenario, result);
        return warnings.Count == 0 ? result : result with { Warnings = [.. warnings] };
    }

    private static void AddIfAny(List<Diagnostic> warnings, Diagnostic? warning)
    {
        if (warning is not null)
        {
            warnings.Add(warning);
        }
    }

    /// <summary>Returns are thrown away, and nothing in the scenario shows that its author expects that.</summary>
    private static Diagnostic? OfDisposal(Scenario scenario, Result result)
    {
        bool isUnforeseen =
            scenario is
            { DisposalCost: null, UsableReturnsShare: null, Remanufacture: null, FixRemanufacturedRate: null };
        if (result.DisposedRate is not > 0 || !isUnforeseen)
        {
            return null;
        }

        string bottleneck = result.NewBatches == 0 ? "demand takes" : "the line has time for";
        return new Diagnostic(
            "returns-disposed-of-free",
            $"{Words.Rounded(result.DisposedRate)} returns per {scenario.TimeUnit.Word()} are more than {bottleneck}, "
                + $"and are disposed of at no cost."
        )
            .About(Fields.Returns)
            .WithValue("disposed_rate", result.DisposedRate)
            .WithRemedy($"Check {Fields.Returns} and the rates, or enter a {Fields.DisposalCost}.");
    }

    private static Diagnostic? OfUnitCosts(Scenario scenario)
    {
        bool hasBoth = scenario.NewUnitCost is not null && scenario.RemanufacturedUnitCost is not null;
        if (hasBoth || !scenario.ChoosesRemanufacturedRate)
        {
            return null;
        }

        var missing = scenario.NewUnitCost is null ? Fields.NewUnitCost : Fields.RemanufacturedUnitCost;
        Phrase problem = $"{missing} is not given, and counts as 0 in choosing how much to remanufacture.";
        return new Diagnostic("unit-cost-not-given", problem).About(missing);
    }

    private static Diagnostic? OfCarbon(Scenario scenario)
    {
        bool countsCarbon = scenario.CarbonPrice is not null || scenario.EmissionsCap is not null;
        if (!countsCarbon || scenario.HasEmissions)
        {
            return null;
        }

        Phrase problem =
            $"There is a {Fields.CarbonPrice} or an {Fields.EmissionsCap}, "
            + $"but no {FieldFamily.EmissionsPer} field, so nothing is emitted.";
        var given = scenario.CarbonPrice is null ? Fields.EmissionsCap : Fields.CarbonPrice;
        return new Diagnostic("no-emissions-given", problem).About(given);
    }
}
