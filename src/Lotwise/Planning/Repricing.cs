using Lotwise.Model;
using Lotwise.Replay;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>Prices the decisions of an existing plan under a scenario, and measures them against that scenario's best.</summary>
internal static class Repricing
{
    public static Result Price(Scenario scenario, PlanOutline outline, Func<Result> solve)
    {
        if (Requirements.Check(scenario) is { } refusal)
        {
            return refusal;
        }

        // A chosen rate is a part of the plan. Otherwise quantities follow the scenario.
        var (range, makes) = (RemanufacturingRange.Of(scenario), outline.Batches(BatchKind.New) > 0);
        double chosen =
            !makes ? range.Highest
            : outline.Batches(BatchKind.Remanufactured) == 0 ? 0
            : outline.RemanufacturedRate ?? range.Highest;
        outline = outline with
        {
            RemanufacturedRate = scenario.ChoosesRemanufacturedRate
                ? Math.Clamp(chosen, range.Lowest, range.Highest)
                : scenario.RemanufacturedRate,
        };
        if (Mismatch(scenario, outline) is { } mismatch)
        {
            return Result.Refused(scenario.Item, Status.Infeasible, $"The plan {mismatch}");
        }

        if (Contradicted(scenario, outline) is { } field)
        {
            return Result.Refused(
                scenario.Item,
                Status.Invalid,
                $"The plan does not keep to {field.Name}. Clear that field to price the plan, or solve without the plan."
            );
        }

        var priced = Proof.Replay(scenario, Timeline.LayOut(scenario, outline = Fitted(scenario, outline)));
        if (!priced.HasPlan)
        {
            return priced;
        }

        var best = solve();
        if (!best.HasPlan)
        {
            return priced with { Message = $"It cannot be compared with a best plan. {best.Message}" };
        }

        double saving = best.SavingOver(priced),
            gap = (saving + (best.Gap * best.Cost)) / priced.Cost;
        bool proven = best.Status == Status.Optimal && gap <= Proof.RoundingTolerance / 2;
        string? scope =
            !scenario.MayPause && outline.Runs.Any(run => run.Pause > 0)
                ? $"{best.ProofScope ?? "plans"} whose idle time comes last"
            : scenario.DeliveryOrder == DeliveryOrder.Blocks && !outline.IsInBlocks
                ? $"{best.ProofScope ?? "plans"} with deliveries in blocks"
            : best.ProofScope;
        return priced with
        {
            Status = proven ? Status.Optimal : Status.Feasible,
            Gap = proven ? 0 : Math.Max(0, gap),
            ProofScope = scope,
            Explanation = best.Explanation,
            Message =
                scope != best.ProofScope && saving < -1e-9 * best.Cost
                    ? $"It goes beyond what {(scenario.MayPause || outline.Runs.All(run => run.Pause == 0) ? "delivery_order" : "idle_time")} allows, and saves {Words.Rounded(-saving, 5)} per {scenario.TimeUnit.Word()} by that."
                : proven ? null
                : saving <= Shortlist.Tie * best.Cost ? best.Message
                : $"Solving afresh saves {Words.Rounded(saving, 5)} per {scenario.TimeUnit.Word()}, "
                    + $"or {Words.Percent(saving / priced.Cost)} of this plan's cost.",
        };
    }

    /// <summary>With the scenario's numbers for its buyers, and without the pauses that are only the scenario's setups.</summary>
    private static PlanOutline Fitted(Scenario scenario, PlanOutline plan)
    {
        string[] names = [.. scenario.Buyers?.Select(buyer => buyer.Name) ?? []];
        return plan with
        {
            TimeUnit = scenario.TimeUnit,
            Buyers = names,
            Runs =
            [
                .. plan.Runs.Select(
                    (run, index) =>
                        run with
                        {
                            Buyer = names.Length == 0 ? 0 : Array.IndexOf(names, plan.Buyers[run.Buyer]),
                            Pause =
                                (index == 0 || run.Kind != plan.Runs[index - 1].Kind)
                                && run.Pause <= scenario.SetupTimeOf(run.Kind) + (1e-11 * plan.CycleTime)
                                    ? 0
                                    : run.Pause,
                        }
                ),
            ],
        };
    }

    /// <summary>The first fixed decision that the plan goes against. A bound among plans that keep to it would say nothing about this one.</summary>
    private static Field? Contradicted(Scenario scenario, PlanOutline plan)
    {
        bool hasMaterial = scenario.Demand > plan.RemanufacturedRate;
        var (orders, cycles) = (plan.MaterialOrders, plan.CyclesPerMaterialOrder);
        bool policyFits = scenario.FixMaterialPolicy switch
        {
            MaterialPolicy.OneToOne => orders == 1 && cycles == 1,
            MaterialPolicy.OneToMany => orders == 1,
            MaterialPolicy.ManyToOne => cycles == 1,
            _ => true,
        };
        return Differs(scenario.FixNewBatches, plan.Batches(BatchKind.New)) ? Fields.FixNewBatches
            : Differs(scenario.FixRemanufacturedBatches, plan.Batches(BatchKind.Remanufactured))
                ? Fields.FixRemanufacturedBatches
            : Differs(scenario.FixMaterialOrdersPerCycle, orders) ? Fields.FixMaterialOrdersPerCycle
            : Differs(scenario.FixCyclesPerMaterialOrder, cycles) ? Fields.FixCyclesPerMaterialOrder
            : Differs(scenario.FixCycleTime, plan.CycleTime) ? Fields.FixCycleTime
            : scenario.FixSequence is { } sequence && sequence != plan.Sequence ? Fields.FixSequence
            : scenario.FixMaterialBefore is { } before && !before.SequenceEqual(plan.MaterialBefore)
                ? Fields.FixMaterialBefore
            : hasMaterial && !policyFits ? Fields.FixMaterialPolicy
            : null;

        static bool Differs(double? given, double actual) =>
            given is { } value && Math.Abs(value - actual) > 1e-12 * actual;
    }

    private static string? Mismatch(Scenario scenario, PlanOutline outline)
    {
        double returns = outline.RemanufacturedRate ?? 0;
        bool makes = outline.Batches(BatchKind.New) > 0,
            remakes = outline.Batches(BatchKind.Remanufactured) > 0;
        const string Afresh = "Solve the scenario afresh.";
        string[] buyers = [.. scenario.Buyers?.Select(buyer => buyer.Name) ?? []];
        static string Named(string[] names) =>
            names.Length == 0 ? "one buyer" : Words.Cut(Words.List(Array.ConvertAll(names, Words.Quote), "and"), 200);
        return outline.TimeUnit is { } unit && unit != scenario.TimeUnit
                ? $"counts time in {unit.Word()}s, but time_unit is {scenario.TimeUnit.Word()}. {Afresh}"
            : !outline.Buyers.ToHashSet().SetEquals(buyers)
                ? $"serves {Named(outline.Buyers)}, but the scenario has {Named(buyers)}. {Afresh}"
            : outline.Runs.DistinctBy(run => (run.Kind, run.Buyer)).Count()
            != Math.Max(1, buyers.Length) * (makes && remakes ? 2 : 1)
                ? $"does not give each buyer both kinds. {Afresh}"
            : remakes != returns > 0
                ? $"has {(remakes ? "" : "no ")}remanufactured batches, but {(returns == (scenario.Returns ?? 0) ? "returns is" : "the scenario remanufactures")} {Words.Exact(returns)}. {Afresh}"
            : makes != returns < scenario.Demand
                ? $"has {(makes ? "" : "no ")}new batches, but returns cover {Words.Percent(returns / scenario.Demand)} of demand. {Afresh}"
            : makes
            && outline.MaterialOrders == 0
            && scenario.MaterialOrderCost + scenario.MaterialHoldingCost + (scenario.MinMaterialOrder ?? 0) > 0
                ? "orders no material, but the scenario has material costs. Give the plan a material_before, or solve the scenario afresh."
            : null;
    }
}
