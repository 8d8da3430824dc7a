using System.Globalization;
using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Explains a search that found no plan: which limits cannot hold together, and how far each would have to give.</summary>
internal sealed class LimitConflict(Scenario scenario, WorkBudget budget)
{
    /// <summary>The steps for each question of whether some limits leave a plan.</summary>
    private const int Patience = 200_000;

    private readonly Field[] fixedFields = [.. scenario.FixedFields];

    private bool HasSetupTimes => scenario.SetupTime > 0 || scenario.RemanufacturingSetupTime > 0;

    /// <param name="isOpen">Whether the search left plans that it had not ruled out.</param>
    /// <param name="mayBeTooLarge">Whether their size is the only reason that it can have had.</param>
    /// <param name="inTwoRuns">Whether it was only for one order of two runs.</param>
    public Result Explain(bool isOpen, bool mayBeTooLarge, bool inTwoRuns)
    {
        var limits = Limit.Of(scenario);
        if (isOpen)
        {
            string remedy = !mayBeTooLarge
                ? "Loosen a limit, or raise the work limit"
                : $"A plan may need more than {Words.Count(SizeLimits.Count)} batches. Loosen a limit";
            return Result.Refused(
                scenario.Item,
                Status.Invalid,
                $"No plan was found that keeps to {List(limits, fixedFields, HasSetupTimes)}, though none is ruled out. {remedy}.{Least()}"
            );
        }

        if (inTwoRuns)
        {
            return Result.Refused(
                scenario.Item,
                Status.Infeasible,
                $"No plan in this order keeps to {List(limits, [])}."
            );
        }

        // Whatever can be dropped, and still provably leave no plan, is no part of the clash.
        var rest = scenario;
        foreach (var field in fixedFields.Concat(limits.Select(limit => limit.Field)))
        {
            rest = field.Without(rest) is var fewer && HasPlan(fewer) == false ? fewer : rest;
        }

        var withoutTimes = rest with { SetupTime = null, RemanufacturingSetupTime = null };
        bool timeIsNeeded = HasSetupTimes && HasPlan(withoutTimes) != false;
        var clashing = Limit.Of(rest);
        string[] remedies =
        [
            .. clashing.Where(limit => limit.Field != Fields.EmissionsCap).Select(Remedy).OfType<string>(),
        ];
        return Result.Refused(
            scenario.Item,
            Status.Infeasible,
            $"No plan keeps to {List(clashing, rest.FixedFields, timeIsNeeded)}{(clashing.Length > 1 || timeIsNeeded || rest.HasFixedDecisions ? " at once" : "")}."
                + (rest.EmissionsCap is null ? "" : Least())
                + (
                    remedies.Length > 0 ? $" There is one with {Words.List(remedies, "or with")}."
                    : rest.EmissionsCap is null ? " Loosen or clear these; other limits are in the way too."
                    : ""
                )
        );
    }

    /// <summary>Null if that could not be settled.</summary>
    public static bool? HasPlan(Scenario trial, WorkBudget budget)
    {
        if (trial.ChoosesRemanufacturedRate)
        {
            var rates = new RateSearch(trial, 5 * Patience, budget) { StopsAtFirst = true }.Run();
            return (rates.Trials.Best ?? rates.Trials.Endless) is not null ? true
                : rates.OpenBound < double.PositiveInfinity ? null
                : false;
        }

        var chain = new Chain(trial);
        var choices = FixedDecisions.Resolve(trial, chain, out string? conflict);
        var search =
            conflict is null && Requirements.Check(trial) is null
                ? CycleSearch.Solve(new(chain, choices), budget with { Steps = 0, FirstPlanSteps = Patience })
                : null;
        return search?.HasPlan == true ? true
            : search?.OpenBound < double.PositiveInfinity ? null
            : false;
    }

    private string Least() =>
        scenario.EmissionsCap is not null && LeastEmissions.Of(scenario, budget) is { } least
            ? " " + least.Describe(scenario)
            : "";

    private string List(Limit[] limits, IEnumerable<Field> decisions, bool timeIsNeeded = false) =>
        Words.List(
            [
                .. limits.Select(limit => limit.Describe(scenario).ToString()),
                .. decisions.Select(field => $"{field.Name} {Words.Quote(field.Text(scenario) ?? "")}"),
                .. timeIsNeeded ? ["the setup times"] : Array.Empty<string>(),
            ],
            "and"
        );

    /// <summary>The nearest value, to three digits, that leaves a plan with all else as it is. Null if that limit alone cannot help.</summary>
    private string? Remedy(Limit limit)
    {
        double failing = limit.Field.Get(scenario) ?? 0,
            working = failing;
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

        for (
            double middle;
            (middle = ThreeDigits(Math.Sqrt(failing * working))) > Math.Min(failing, working)
                && middle < Math.Max(failing, working);

        )
        {
            (failing, working) = Works(middle) ? (failing, middle) : (middle, working);
        }

        return $"a {limit.Field.Name} of {limit.Amount(working, scenario)}";

        bool Works(double value) => HasPlan(limit.Field.With(scenario, value)) == true;
    }

    private static double ThreeDigits(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private bool? HasPlan(Scenario trial) => HasPlan(trial, budget);
}
