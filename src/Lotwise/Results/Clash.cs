using System.Globalization;
using Lotwise.Replay;
using Lotwise.Scenarios;
using Lotwise.Solving;

namespace Lotwise.Results;

/// <summary>Explains a search that found no plan: which limits cannot hold together, and how far each would have to give.</summary>
internal sealed class Clash(Scenario scenario, Brake brake)
{
    /// <summary>The steps for each question of whether some limits leave a plan.</summary>
    private const int Patience = 200_000;

    private readonly Field[] fixedFields = [.. FixedDecisions.Given(scenario)];

    public Result Explain(Search failed)
    {
        var limits = Limit.Of(scenario);
        if (failed.OpenBound < double.PositiveInfinity)
        {
            string remedy = failed.IsExhausted || scenario.Buyers is not null || failed.Chain.HasSetupTimes ? "Loosen a limit, or raise the work limit" : $"A plan may need more than {Words.Count(SizeLimits.Count)} batches. Loosen a limit";
            return Result.Refused(scenario.Item, Status.Invalid, $"No plan was found that keeps to {List(limits, fixedFields, failed.Chain.HasSetupTimes)}, though none is ruled out. {remedy}.");
        }

        if (failed.Choices.FirstOfTwoRuns is not null)
        {
            return Result.Refused(scenario.Item, Status.Infeasible, $"No plan in this order keeps to {List(limits, [])}.");
        }

        // Whatever can be dropped, and still provably leave no plan, is no part of the clash.
        var rest = scenario;
        foreach (var field in fixedFields.Concat(limits.Select(limit => limit.Field)))
        {
            rest = field.Without(rest) is var fewer && HasPlan(fewer) == false ? fewer : rest;
        }

        var withoutTimes = rest with { SetupTime = null, RemanufacturingSetupTime = null };
        bool timeIsNeeded = failed.Chain.HasSetupTimes && HasPlan(withoutTimes) != false;
        var clashing = Limit.Of(rest);
        string[] remedies = [.. clashing.Select(Remedy).OfType<string>()];
        return Result.Refused(
            scenario.Item,
            Status.Infeasible,
            $"No plan keeps to {List(clashing, FixedDecisions.Given(rest), timeIsNeeded)} at once. "
                + (remedies.Length > 0 ? $"There is one with {Words.List(remedies, "or with")}." : "Loosen or clear these; other limits are in the way too."));
    }

    private string List(Limit[] limits, IEnumerable<Field> decisions, bool timeIsNeeded = false) => Words.List(
        [.. limits.Select(limit => limit.Describe(scenario)), .. decisions.Select(field => $"{field.Name} {Words.Quote(field.Text(scenario) ?? "")}"), .. timeIsNeeded ? ["the setup times"] : Array.Empty<string>()], "and");

    /// <summary>The nearest value, to three digits, that leaves a plan with all else as it is. Null if that limit alone cannot help.</summary>
    private string? Remedy(Limit limit)
    {
        double failing = limit.Field.Get(scenario) ?? 0, working = failing;
        if (HasPlan(limit.Field.Without(scenario)) != true)
        {
            return null;
        }

        for (double factor = 2; failing == working || !Works(working); factor *= factor)
        {
            (failing, working) = (working, ThreeDigits(limit.IsMaximum ? working * factor : working / factor));
            if (limit.Field.Objection(working) is not null)
            {
                return $"no {limit.Field.Name}";
            }
        }

        for (double middle; (middle = ThreeDigits(Math.Sqrt(failing * working))) > Math.Min(failing, working) && middle < Math.Max(failing, working);)
        {
            (failing, working) = Works(middle) ? (failing, middle) : (middle, working);
        }

        return $"a {limit.Field.Name} of {limit.Amount(working, scenario)}";

        bool Works(double value) => HasPlan(limit.Field.With(scenario, value)) == true;
    }

    private static double ThreeDigits(double value) => double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Null if that could not be settled.</summary>
    private bool? HasPlan(Scenario trial)
    {
        var chain = new Chain(trial);
        var search = new Search(chain, FixedDecisions.Resolve(trial, chain, out _), workLimit: 0, 1, brake) { Patience = Patience }.Run();
        return search.HasPlan ? true : search.OpenBound < double.PositiveInfinity ? null : false;
    }
}
