using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>Ranks a scenario's inputs by how far a change in each moves the cost. Those that can leave no plan at all come first.</summary>
internal static class Influences
{
    public const double UsualChange = 0.2;

    public static Influence[] Of(VariedScenario subject, Result today, double change, ParallelSolver workshop)
    {
        if (!today.HasPlan)
        {
            return [];
        }

        bool countsAll = subject.Scenario.ChoosesRemanufacturedRate || subject.Scenario.CarbonPrice > 0;
        NumberField[] inputs =
        [
            .. Fields
                .All.OfType<NumberField>()
                .Where(field => field.Get(subject.Scenario) > 0 && Matters(subject, field)),
        ];
        var trials = inputs
            .SelectMany(field =>
                new[] { 1 - change, 1 + change }.Select(factor =>
                {
                    // A fill rate is changed by what it lacks of 1, and a share stops at the whole.
                    double given = field.Get(subject.Scenario).GetValueOrDefault();
                    double value = Words.Tidy(
                        field == Fields.FillRate ? Math.Max(0, 1 - ((2 - factor) * (1 - given)))
                        : field.Range == NumberRange.Share ? Math.Min(1, factor * given)
                        : factor * given
                    );
                    return (
                        Value: value,
                        subject.With(field, value, isShare: false, out string? problem)?.Scenario,
                        Problem: problem ?? ""
                    );
                })
            )
            .ToList();
        var best = workshop.Solve(trials.Count, (solver, index) =>
            trials[index].Scenario is { } scenario
                ? solver.Best(scenario)
                : Result.Refused(today.Item, Status.Invalid, trials[index].Problem)
        );
        var sides = trials
            .Select(
                (trial, index) =>
                    new WhatIf(
                        trial.Value,
                        best[index],
                        trial.Scenario is null
                            ? best[index]
                            : Repricing.Price(trial.Scenario, today.Plan.Outline, () => best[index])
                    )
                    {
                        Moved = countsAll ? today.SavingOver(best[index]) : best[index].Cost - today.Cost,
                    }
            )
            .ToList();

        return
        [
            .. inputs
                .Select(
                    (field, index) =>
                    {
                        double[] costs =
                        [
                            0,
                            .. sides
                                .Skip(2 * index)
                                .Take(2)
                                .Where(side => side.Best.HasPlan)
                                .Select(side => side.Moved),
                        ];
                        return new Influence(
                            field.Name,
                            field.Get(subject.Scenario) ?? 0,
                            sides[2 * index],
                            sides[(2 * index) + 1]
                        )
                        {
                            Change = change,
                            CountsAll = countsAll,
                            Swing = costs.Max() - costs.Min(),
                        };
                    }
                )
                .OrderByDescending(influence => (influence.CanLeaveNoPlan, influence.Swing)),
        ];
    }

    /// <summary>Whether a field takes part in the cost of the cycle, itself or through a holding cost that is a percentage of it.</summary>
    private static bool Matters(VariedScenario subject, NumberField field) =>
        subject.Shares.Any(share => share.Basis == field)
        || field.Group switch
        {
            FieldGroup.Returns => subject.Scenario.Returns > 0
                && (field != Fields.DisposalCost || subject.Scenario.ChoosesRemanufacturedRate),
            FieldGroup.Values => subject.Scenario.ChoosesRemanufacturedRate
                && (field == Fields.NewUnitCost || field == Fields.RemanufacturedUnitCost),
            FieldGroup.Carbon => (subject.Scenario.CarbonPrice ?? subject.Scenario.EmissionsCap) is not null,
            FieldGroup.Uncertainty => subject.Scenario.NeedsSafetyStock,
            FieldGroup.Line => !field.IsCount,
            FieldGroup.Buyer or FieldGroup.Vendor or FieldGroup.Supplier or FieldGroup.Limits => true,
            _ => false,
        };
}
