using System.Text.Json;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>One result, or a list of them, at full precision.</summary>
public sealed class JsonFormat(Column[] columns, bool isList) : IResultFormat
{
    public const int Version = Reading.JsonVersion.Current;

    /// <summary>Past this many batches or material orders, they are left out. The runs still say everything.</summary>
    public const int MostEvents = 10_000;

    public void Begin(TextBuffer output) => output.Write(isList ? "[" : "");

    public void Write(TextBuffer output, in Outcome outcome)
    {
        output.Write(
            !isList ? ""
            : outcome.Index == 0 ? "\n"
            : ",\n"
        );
        using var json = Json.To(output);
        var result = outcome.Result;
        json.WriteStartObject();
        json.WriteNumber("format", Version);
        json.WriteString("item", result.Item);
        WriteColumns(json, result);
        if (result.HasPlan && outcome.Scenario is { } scenario)
        {
            json.WriteString(Fields.TimeUnit.Name, scenario.TimeUnit.Word());
            json.WriteIfGiven(Fields.Currency.Name, scenario.Currency);
            WriteBuyers(json, result, outcome.Row);
            WritePlan(json, result, result.Plan);
        }

        if (outcome.Schedule is { } schedule)
        {
            ScheduleJson.Write(json, schedule);
        }

        if (result.Explanation is { } explanation)
        {
            WriteExplanation(json, explanation);
        }

        WriteOtherColumns(json, outcome.Row);
        json.WriteEndObject();
    }

    public void Finish(TextBuffer output, Tally tally) => output.Line(isList ? "\n]" : "");

    public static void WriteColumns(Utf8JsonWriter json, Result result)
    {
        foreach (var column in ResultColumns.All)
        {
            if (!result.HasPlan && !column.IsAlwaysGiven)
            {
                continue;
            }

            if (column.Name == "binding_limits" && (result.BindingLimits.Count > 0 || result.LimitsCost is not null))
            {
                json.WriteTexts(column.Name, result.BindingLimits.Select(limit => limit.Field));
            }
            else if (column.IsRemark)
            {
                json.WriteIfGiven(column.Name, column.Text?.Invoke(result));
            }
            else if (column.Text is { } text)
            {
                json.WriteString(column.Name, text(result));
            }
            else if (column.Number?.Invoke(result) is { } number)
            {
                json.WriteNumber(column.Name, number);
            }
            else if (column.List is { } list)
            {
                json.WritePropertyName(column.Name);
                json.WriteRawValue($"[{string.Join(", ", list(result))}]", skipInputValidation: true);
            }
        }
    }

    private static void WritePlan(Utf8JsonWriter json, Result result, Plan plan)
    {
        json.WriteStartObject("plan");
        json.WriteList("runs", plan.Runs, run =>
        {
            WriteSpan(json, run.Kind, run.Buyer, run.Start, run.End);
            json.WriteNumber("batches", run.Batches);
            json.WriteNumber("batch_size", run.BatchSize);
        });

        bool batches = result.NewBatches + result.RemanufacturedBatches <= MostEvents,
            orders = result.MaterialOrdersPerCycle <= MostEvents;
        if (batches)
        {
            json.WriteList("batches", plan.Batches, batch =>
            {
                WriteSpan(json, batch.Kind, batch.Buyer, batch.Start, batch.End);
                json.WriteNumber("quantity", batch.Quantity);
            });
        }

        if (orders)
        {
            json.WriteList("material_orders", plan.MaterialOrders, order =>
            {
                json.WriteNumber("time", order.Time);
                json.WriteNumber("quantity", order.Quantity);
            });
        }

        string omitted =
            batches ? "material_orders"
            : orders ? "batches"
            : "batches and material_orders";
        json.WriteIfGiven(
            "note",
            batches && orders
                ? null
                : $"{omitted} are left out, as there are more than {Words.Count(MostEvents)}; runs gives the whole timeline."
        );
        json.WriteEndObject();
    }

    private static void WriteExplanation(Utf8JsonWriter json, Explanation explanation)
    {
        json.WriteStartObject("explanation");
        json.WriteNumber("steps", explanation.Steps);
        json.WriteList("families", explanation.Families, family =>
        {
            json.WriteString("plans", family.Plans);
            json.WriteString("closed_by", family.ClosedBy);
            json.WriteNumber("lower_bound", family.LowerBound);
            json.WriteNumber("counts_examined", family.CountsExamined);
            json.WriteNumber("plans_priced", family.PlansPriced);
        });
        json.WriteList("alternatives", explanation.Alternatives, other =>
        {
            json.WriteNumber("extra_cost", other.TotalCost - explanation.Baseline);
            WriteColumns(json, other);
        });
        json.WriteBoolean("alternatives_proven", explanation.AlternativesProven);
        json.WriteEndObject();
    }

    private void WriteBuyers(Utf8JsonWriter json, Result result, Row row)
    {
        if (result.Buyers.Count > 0)
        {
            json.WriteList("buyers", result.Buyers.Zip(row.Buyers), each =>
            {
                json.WriteString("name", each.First.Name);
                Array.ForEach(BuyerColumns.All, column => json.WriteNumber(column.Name, column.Of(each.First)));
                WriteOtherColumns(json, each.Second);
            });
        }
    }

    private void WriteOtherColumns(Utf8JsonWriter json, Row row)
    {
        HashSet<string>? written = null;
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index].Field is null && (columns[index].Name != "" || row.Cells[index] != ""))
            {
                if (written is null)
                {
                    json.WriteStartObject("other_columns");
                }

                string name = columns[index].Name;
                json.WriteString(
                    (written ??= []).Add(name) && name != "" ? name : $"{name} (column {index + 1})".TrimStart(),
                    row.Cells[index]
                );
            }
        }

        if (written is not null)
        {
            json.WriteEndObject();
        }
    }

    private static void WriteSpan(Utf8JsonWriter json, BatchKind kind, string? buyer, double start, double end)
    {
        json.WriteString("kind", kind.Word());
        json.WriteIfGiven("buyer", buyer);
        json.WriteNumber("start", start);
        json.WriteNumber("end", end);
    }
}
