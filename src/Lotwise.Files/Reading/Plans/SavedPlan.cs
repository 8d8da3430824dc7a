using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Recovers a plan's decisions from a saved result, or from a few keys typed by hand. A result states some things
/// twice, such as its sequence and its batches, and is refused if these disagree. Whether the decisions make a plan is
/// for <see cref="PlanDecisions.Check"/> to say.
/// </summary>
internal static class SavedPlan
{
    /// <summary>The plan, or null if the result says that there is none.</summary>
    /// <exception cref="UnreadableException">The result lacks a part of its plan, or contradicts itself.</exception>
    public static PlanDecisions? Read(SavedObject result)
    {
        if (result.Json.ValueKind != JsonValueKind.Object)
        {
            throw result.Refusal(SavedPlanDiagnostics.NotAResult());
        }

        if (result.Find("format") is { } format)
        {
            result.RefuseIf(JsonVersion.Check(format));
        }

        if (result.Text("status") is "invalid" or "infeasible")
        {
            return null;
        }

        // Without a status it was typed by hand, so a key that is not read is a mistake.
        if (!result.Has("status"))
        {
            RefuseUnknownKeys(result);
        }

        var decisions = ReadCycle(result);
        RefuseOtherSequence(result, decisions);
        RefuseOtherBatchCounts(result, decisions);

        decisions = WithMaterial(decisions, result);
        result.RefuseIf(decisions.Check());
        return decisions with
        {
            TimeUnit = ReadTimeUnit(result),
            RemanufacturedRate = result.Has("remanufactured_rate") ? result.Number("remanufactured_rate") : null,
        };
    }

    private static void RefuseUnknownKeys(SavedObject result)
    {
        foreach (var property in result.Json.EnumerateObject())
        {
            string key = property.Name;
            bool isKnown =
                key is "format" or "item" or "description" or "time_unit" or "currency" or "plan"
                || ResultColumnNames.All.Contains(key);
            if (!isKnown)
            {
                throw result.Refusal(SavedPlanDiagnostics.UnknownKey(key));
            }
        }
    }

    /// <summary>
    /// The cycle and its runs, from the fullest account that the result has: batches, runs or letters.
    /// </summary>
    private static PlanDecisions ReadCycle(SavedObject result)
    {
        double cycleTime = result.Number("cycle_time");
        result.RefuseIf(PlanRules.CheckCycleTime(cycleTime));

        var plan = result.Part("plan");
        var timeline = plan.List("batches");
        if (timeline.Count == 0)
        {
            timeline = plan.List("runs");
        }

        if (timeline.Count > 0)
        {
            return SavedTimeline.Read(timeline, cycleTime);
        }

        var runs = PlanDecisions.RunsOf(result.Text("sequence") ?? "");
        if (runs.Count == 0)
        {
            throw result.Refusal(SavedPlanDiagnostics.NoRuns());
        }

        return new() { CycleTime = cycleTime, Runs = runs };
    }

    private static void RefuseOtherSequence(SavedObject result, PlanDecisions decisions)
    {
        if (result.Text("sequence") is { } sequence && sequence != decisions.Sequence())
        {
            throw result.Refusal(SavedPlanDiagnostics.SequenceDisagrees());
        }
    }

    private static void RefuseOtherBatchCounts(SavedObject result, PlanDecisions decisions)
    {
        foreach (var kind in Enum.GetValues<BatchKind>())
        {
            string key = $"{kind.Word()}_batches";
            int batches = decisions.Runs.Where(run => run.Kind == kind).Sum(run => run.Batches);
            if (result.Count(key, whenAbsent: batches) != batches)
            {
                throw result.Refusal(SavedPlanDiagnostics.BatchCountDisagrees(key, batches));
            }
        }
    }

    private static PlanDecisions WithMaterial(PlanDecisions decisions, SavedObject result)
    {
        var before = result.List("material_before").ConvertAll(ToBatchNumber);
        int listedOrders = before.Count > 0 ? before.Count : result.Part("plan").List("material_orders").Count;
        return decisions with
        {
            MaterialBefore = before,
            MaterialOrdersPerCycle = result.Count("material_orders_per_cycle", whenAbsent: listedOrders),
            CyclesPerMaterialOrder = result.Count("cycles_per_material_order", whenAbsent: 1),
        };
    }

    /// <summary>Anything but a whole number becomes 0, which is no batch and so fails the plan's check.</summary>
    private static int ToBatchNumber(SavedObject entry) =>
        entry.AsNumber() is { } number && double.IsInteger(number) ? (int)number : 0;

    private static TimeUnit? ReadTimeUnit(SavedObject result)
    {
        if (!result.Has("time_unit"))
        {
            return null;
        }

        if (Fields.TimeUnit.Parse<TimeUnit>(result.Text("time_unit") ?? "") is not { } unit)
        {
            throw result.Refusal(SavedPlanDiagnostics.UnknownTimeUnit());
        }

        return unit;
    }
}
