using System.Text.Json.Serialization.Metadata;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Storage;

/// <summary>The key of each property that a workspace's file holds. A released key never changes.</summary>
/// <remarks>
/// The keys stand here and not in attributes, because some of the types belong to the library, and the screens get
/// others under other keys.
/// </remarks>
internal static class StoredKeys
{
    private static readonly Dictionary<Type, Dictionary<string, string>> KeysOfType = new()
    {
        [typeof(TableRow)] = new() { [nameof(TableRow.Id)] = "id", [nameof(TableRow.Cells)] = "cells" },
        [typeof(RowChange)] = new()
        {
            [nameof(RowChange.Table)] = "table",
            [nameof(RowChange.Before)] = "before",
            [nameof(RowChange.After)] = "after",
        },
        [typeof(LinePlan)] = new()
        {
            [nameof(LinePlan.Line)] = "line",
            [nameof(LinePlan.Fingerprint)] = "fingerprint",
            [nameof(LinePlan.LotwiseVersion)] = "lotwise_version",
            [nameof(LinePlan.Start)] = "start",
            [nameof(LinePlan.Until)] = "until",
            [nameof(LinePlan.State)] = "state",
            [nameof(LinePlan.Items)] = "items",
            [nameof(LinePlan.Weeks)] = "weeks",
            [nameof(LinePlan.Problems)] = "problems",
            [nameof(LinePlan.Before)] = "before",
        },
        [typeof(ItemPlan)] = new()
        {
            [nameof(ItemPlan.Name)] = "name",
            [nameof(ItemPlan.Refusal)] = "refusal",
            [nameof(ItemPlan.Events)] = "events",
            [nameof(ItemPlan.LastEvents)] = "last_events",
            [nameof(ItemPlan.Stocks)] = "stocks",
            [nameof(ItemPlan.Cost)] = "cost",
            [nameof(ItemPlan.Currency)] = "currency",
            [nameof(ItemPlan.WaitingUnitDays)] = "waiting_unit_days",
            [nameof(ItemPlan.Notes)] = "notes",
        },
        [typeof(PlannedEvent)] = new()
        {
            [nameof(PlannedEvent.Id)] = "id",
            [nameof(PlannedEvent.Kind)] = "kind",
            [nameof(PlannedEvent.BatchKind)] = "batch_kind",
            [nameof(PlannedEvent.Buyer)] = "buyer",
            [nameof(PlannedEvent.Start)] = "start",
            [nameof(PlannedEvent.End)] = "end",
            [nameof(PlannedEvent.Quantity)] = "quantity",
            [nameof(PlannedEvent.Batches)] = "batches",
            [nameof(PlannedEvent.WasFixed)] = "was_fixed",
            [nameof(PlannedEvent.Note)] = "note",
        },
        [typeof(PlannedStock)] = new()
        {
            [nameof(PlannedStock.Kind)] = "kind",
            [nameof(PlannedStock.Minutes)] = "minutes",
            [nameof(PlannedStock.Levels)] = "levels",
            [nameof(PlannedStock.Buyer)] = "buyer",
            [nameof(PlannedStock.Minimum)] = "minimum",
            [nameof(PlannedStock.Maximum)] = "maximum",
        },
        [typeof(WeeklyLoad)] = new()
        {
            [nameof(WeeklyLoad.Monday)] = "monday",
            [nameof(WeeklyLoad.AvailableHours)] = "available_hours",
            [nameof(WeeklyLoad.SetupHours)] = "setup_hours",
            [nameof(WeeklyLoad.RunHours)] = "run_hours",
        },
        [typeof(PlanProblem)] = new()
        {
            [nameof(PlanProblem.Kind)] = "kind",
            [nameof(PlanProblem.Item)] = "item",
            [nameof(PlanProblem.Buyer)] = "buyer",
            [nameof(PlanProblem.Start)] = "start",
            [nameof(PlanProblem.End)] = "end",
            [nameof(PlanProblem.Quantity)] = "quantity",
            [nameof(PlanProblem.Cause)] = "cause",
            [nameof(PlanProblem.Remedies)] = "remedies",
        },
        [typeof(PlanRemedy)] = new()
        {
            [nameof(PlanRemedy.Words)] = "words",
            [nameof(PlanRemedy.RemovesProblem)] = "removes_problem",
            [nameof(PlanRemedy.Values)] = "values",
            [nameof(PlanRemedy.Overtime)] = "overtime",
            [nameof(PlanRemedy.Moves)] = "moves",
            [nameof(PlanRemedy.FrozenDays)] = "frozen_days",
        },
        [typeof(PlanRemedy.NewValue)] = new()
        {
            [nameof(PlanRemedy.NewValue.Item)] = "item",
            [nameof(PlanRemedy.NewValue.Buyer)] = "buyer",
            [nameof(PlanRemedy.NewValue.Field)] = "field",
            [nameof(PlanRemedy.NewValue.Value)] = "value",
        },
        [typeof(PlanRemedy.Move)] = new()
        {
            [nameof(PlanRemedy.Move.Item)] = "item",
            [nameof(PlanRemedy.Move.EventId)] = "event_id",
            [nameof(PlanRemedy.Move.Start)] = "start",
            [nameof(PlanRemedy.Move.End)] = "end",
        },
        [typeof(TimePeriod)] = new() { [nameof(TimePeriod.Start)] = "start", [nameof(TimePeriod.End)] = "end" },
        [typeof(PlanFigures)] = new()
        {
            [nameof(PlanFigures.Cost)] = "cost",
            [nameof(PlanFigures.Currencies)] = "currencies",
            [nameof(PlanFigures.Shortages)] = "shortages",
            [nameof(PlanFigures.WaitingUnitDays)] = "waiting_unit_days",
            [nameof(PlanFigures.Unscheduled)] = "unscheduled",
            [nameof(PlanFigures.UsedHours)] = "used_hours",
            [nameof(PlanFigures.AvailableHours)] = "available_hours",
        },
        [typeof(Sentence)] = new() { [nameof(Sentence.Parts)] = "parts" },
        [typeof(SentencePart)] = new()
        {
            [nameof(SentencePart.Kind)] = "kind",
            [nameof(SentencePart.Text)] = "text",
            [nameof(SentencePart.Number)] = "number",
        },
    };

    /// <summary>Gives a type's properties their keys, and leaves out those that are only computed.</summary>
    /// <exception cref="InvalidOperationException">A property has no key, or an enum has no words.</exception>
    public static void Apply(JsonTypeInfo type)
    {
        if (type.Type.IsEnum && type.Options.Converters.All(converter => converter.Type != type.Type))
        {
            throw new InvalidOperationException($"{type.Type.Name} needs its words in {nameof(StoredWords)}.");
        }

        foreach (var property in type.Properties.ToList())
        {
            if (property.Set is null)
            {
                type.Properties.Remove(property);
            }
            else
            {
                property.Name = KeyOf(type.Type, property.Name);
            }
        }
    }

    private static string KeyOf(Type type, string property) =>
        KeysOfType.GetValueOrDefault(type)?.GetValueOrDefault(property)
        ?? throw new InvalidOperationException($"{type.Name}.{property} needs a key in {nameof(StoredKeys)}.");
}
