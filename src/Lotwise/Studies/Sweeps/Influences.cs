using Lotwise.Results;
using Lotwise.Scenarios;

namespace Lotwise.Studies;

/// <summary>Ranks a scenario's inputs by how far a change in each moves the cost. Those that can leave no plan at all come first.</summary>
internal static class Influences
{
    public const double UsualChange = 0.2;

    public static Influence[] Of(Subject subject, Result today, double change, Workshop workshop)
    {
        if (!today.HasPlan)
        {
            return [];
        }

        NumberField[] inputs = [.. Fields.All.OfType<NumberField>().Where(field => field.Get(subject.Scenario) > 0 && Matters(subject, field))];
        var trials = inputs.SelectMany(field => new[] { 1 - change, 1 + change }.Select(factor =>
        {
            double value = Words.Tidy(factor * field.Get(subject.Scenario).GetValueOrDefault());
            return (Value: value, subject.With(field, value, isShare: false, out string? problem)?.Scenario, Problem: problem ?? "");
        })).ToList();
        var best = workshop.Solve(trials.Count, (solver, index) => trials[index].Scenario is { } scenario ? solver.Best(scenario) : Result.Refused(today.Item, Status.Invalid, trials[index].Problem));
        var sides = trials.Select((trial, index) => new WhatIf(
            trial.Value, best[index], trial.Scenario is null ? best[index] : Repricing.Price(trial.Scenario, today.Plan.Outline, () => best[index]))).ToList();

        return [.. inputs.Select((field, index) =>
        {
            double[] costs = [today.Cost, .. best.Skip(2 * index).Take(2).Where(result => result.HasPlan).Select(result => result.Cost)];
            return new Influence(field.Name, field.Get(subject.Scenario) ?? 0, sides[2 * index], sides[(2 * index) + 1]) { Swing = costs.Max() - costs.Min() };
        }).OrderByDescending(influence => (influence.CanLeaveNoPlan, influence.Swing))];
    }

    /// <summary>Whether a field takes part in the cost of the cycle, itself or through a holding cost that is a percentage of it.</summary>
    private static bool Matters(Subject subject, NumberField field) => subject.Shares.Any(share => Fields.BasisOf(share) == field) || field.Group switch
    {
        FieldGroup.Returns => subject.Scenario.Returns > 0,
        FieldGroup.Line => !field.IsCount,
        FieldGroup.Buyer or FieldGroup.Vendor or FieldGroup.Supplier or FieldGroup.Limits => true,
        _ => false,
    };
}
