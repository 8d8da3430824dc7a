using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>
/// Lowers and raises each of a scenario's inputs, one at a time, and ranks them by how far that moves the cost. Those
/// that can leave no plan at all come first.
/// </summary>
/// <param name="original">The scenario.</param>
/// <param name="today">Its result, which must have a plan.</param>
/// <param name="change">The share by which each input is lowered and raised.</param>
internal sealed class SensitivityAnalysis(VariedScenario original, Result today, double change)
{
    private Scenario Scenario => original.Scenario;

    /// <summary>Whether the plan can change the unit, disposal or carbon costs, so that they must be counted.</summary>
    private bool IsOfTotalCost => Scenario.ChoosesRemanufacturedRate || Scenario.CarbonPrice > 0;

    /// <exception cref="ArgumentOutOfRangeException">The change is not between 0 and 1.</exception>
    public static void CheckChange(double change)
    {
        if (change is not (> 0 and < 1))
        {
            throw new ArgumentOutOfRangeException(nameof(change), "The change must be above 0 and below 1.");
        }
    }

    public Influence[] Rank(ParallelSolver solvers)
    {
        NumberField[] inputs = [.. Fields.All.OfType<NumberField>().Where(IsInput)];
        List<Trial> trials = [];
        foreach (var input in inputs)
        {
            trials.Add(Vary(input, factor: 1 - change));
            trials.Add(Vary(input, factor: 1 + change));
        }

        var results = solvers.Solve(trials.Count, (solver, index) => Solve(trials[index], solver));
        double[]? safety = TodaysSafetyStocks();
        var sides = solvers.SideBySide(trials.Count, index => BesideTodaysPlan(trials[index], results[index], safety));
        var influences = inputs.Select(
            (input, index) => InfluenceOf(input, lower: sides[2 * index], higher: sides[(2 * index) + 1])
        );
        return [.. influences.OrderByDescending(each => each.CanLeaveNoPlan).ThenByDescending(each => each.Swing)];
    }

    private static double Scaled(NumberField field, double value, double factor)
    {
        if (field == Fields.FillRate)
        {
            // A fill rate is close to 1, so it is the share that is missed that changes, the other way.
            double missed = (2 - factor) * (1 - value);
            return Math.Max(0, 1 - missed);
        }

        return field.Range == NumberRange.Share ? Math.Min(1, factor * value) : factor * value;
    }

    private bool IsInput(NumberField field) => field.Get(Scenario) > 0 && AffectsCost(field);

    /// <summary>Whether a field takes part in the cost of the cycle.</summary>
    private bool AffectsCost(NumberField field)
    {
        // A unit's value counts through a holding cost that is a percentage of it.
        if (original.Shares.Any(share => share.Basis == field))
        {
            return true;
        }

        bool isUnitCost = field == Fields.NewUnitCost || field == Fields.RemanufacturedUnitCost;
        return field.Group switch
        {
            FieldGroup.Returns when field == Fields.DisposalCost => Scenario.Returns > 0
                && Scenario.ChoosesRemanufacturedRate,
            FieldGroup.Returns => Scenario.Returns > 0,
            FieldGroup.Values => isUnitCost && Scenario.ChoosesRemanufacturedRate,
            FieldGroup.Carbon => Scenario.CarbonPrice is not null || Scenario.EmissionsCap is not null,
            FieldGroup.Uncertainty => Scenario.NeedsSafetyStock,
            FieldGroup.Line => !field.IsCount,
            FieldGroup.Buyer or FieldGroup.Vendor or FieldGroup.Supplier or FieldGroup.Limits => true,
            _ => false,
        };
    }

    private Trial Vary(NumberField input, double factor)
    {
        double value = Words.Tidy(Scaled(input, input.Get(Scenario) ?? 0, factor));
        return new(input, value, original.With(input, value, isShare: false));
    }

    private Result Solve(Trial trial, Solver solver)
    {
        if (trial.Varied.Problem is { } problem)
        {
            return Result.Refused(today.Item, Status.Invalid, problem);
        }

        return solver.Best(trial.Varied.Scenario);
    }

    /// <summary>Each buyer's safety stock with today's plan, or null if there is none.</summary>
    private double[]? TodaysSafetyStocks()
    {
        if (!Scenario.NeedsSafetyStock)
        {
            return null;
        }

        // The caller's result may have been found for another fill rate, so its own stocks are not taken.
        var priced = Repricing.Price(Scenario, today.Plan!.Outline, () => today);
        var buyers = Enumerable.Range(0, Scenario.AllBuyers.Count);
        return priced.HasPlan ? [.. buyers.Select(priced.SafetyStockOf)] : null;
    }

    private WhatIf BesideTodaysPlan(Trial trial, Result best, double[]? todaysSafety)
    {
        // Costs take no part in the simulation that sizes a safety stock.
        bool variesCost = trial.Input.Measure is Measure.Money or Measure.Holding;
        double[]? safety = variesCost ? todaysSafety : null;
        bool isRefused = trial.Varied.Problem is not null;
        var kept = isRefused ? best : Repricing.Price(trial.Varied.Scenario, today.Plan!.Outline, () => best, safety);
        double moved = IsOfTotalCost ? today.SavingOver(best) : best.Cost - today.Cost;
        return new(trial.Value, best, kept) { CostChange = moved };
    }

    private Influence InfluenceOf(NumberField input, WhatIf lower, WhatIf higher)
    {
        // Today's cost has moved by 0, and a side without a plan adds nothing to that.
        double[] moves = [0, lower.Best.HasPlan ? lower.CostChange : 0, higher.Best.HasPlan ? higher.CostChange : 0];
        return new(input, input.Get(Scenario) ?? 0, lower, higher)
        {
            Change = change,
            IsOfTotalCost = IsOfTotalCost,
            Swing = moves.Max() - moves.Min(),
        };
    }

    /// <summary>Another value of an input, and the scenario that has it.</summary>
    private sealed record Trial(NumberField Input, double Value, VariedScenario Varied);
}
