using Lotwise.Plans;
using Lotwise.Scenarios;

namespace Lotwise.Results;

/// <summary>Prices the decisions of an existing plan under a scenario, and measures them against that scenario's best.</summary>
internal static class Repricing
{
    public static Result Price(Scenario scenario, Outline outline, Func<Result> solve)
    {
        if (Requirements.Check(scenario) is { } refusal)
        {
            return refusal;
        }

        if (Mismatch(scenario, outline) is { } mismatch)
        {
            return Result.Refused(scenario.Item, Status.Infeasible, $"The plan {mismatch}. Solve the scenario afresh.");
        }

        var priced = Verdict.Replay(scenario, Timeline.Lay(scenario, outline with { TimeUnit = scenario.TimeUnit }));
        if (!priced.HasPlan)
        {
            return priced;
        }

        var best = solve();
        if (!best.HasPlan)
        {
            return priced with { Message = $"There is no best plan to compare it with: {best.Message}" };
        }

        double gap = 1 - (best.Cost * (1 - best.Gap) / priced.Cost);
        bool proven = best.Status == Status.Optimal && gap <= Verdict.RoundingTolerance / 2;
        bool pauses = outline.Runs.Any(run => run.Pause > 0);
        return priced with
        {
            Status = proven ? Status.Optimal : Status.Feasible,
            Gap = proven ? 0 : Math.Max(0, gap),
            ProofScope = pauses ? $"{best.ProofScope ?? "plans"} whose idle time comes last" : best.ProofScope,
            Explanation = best.Explanation,
            Message = proven ? null
                : priced.Cost > best.Cost * (1 + 1e-12) ? $"Solving afresh saves {Words.Rounded(priced.Cost - best.Cost, 6)}, or {Words.Percent(1 - (best.Cost / priced.Cost))} of this plan's cost."
                : best.Message,
        };
    }

    private static string? Mismatch(Scenario scenario, Outline outline)
    {
        double returns = scenario.Returns ?? 0;
        bool makes = outline.Batches(BatchKind.New) > 0, remakes = outline.Batches(BatchKind.Remanufactured) > 0;
        return outline.TimeUnit is { } unit && unit != scenario.TimeUnit
            ? $"counts time in {Fields.TimeUnit.Word(unit)}s, but time_unit is {Fields.TimeUnit.Word(scenario.TimeUnit)}"
            : remakes != returns > 0 ? $"has {(remakes ? "" : "no ")}remanufactured batches, but returns is {Words.Exact(returns)}"
            : makes != returns < scenario.Demand ? $"has {(makes ? "" : "no ")}new batches, but returns cover {Words.Percent(returns / scenario.Demand)} of demand"
            : makes && outline.MaterialOrders == 0 && scenario.MaterialOrderCost + scenario.MaterialHoldingCost > 0
            ? "orders no material, but material_order_cost or material_holding_cost is above 0"
            : null;
    }
}
