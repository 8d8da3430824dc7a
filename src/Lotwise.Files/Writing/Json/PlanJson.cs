using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Writes a plan's timeline, as the part of its result's JSON under <c>plan</c>.</summary>
internal static class PlanJson
{
    /// <summary>Past this many batches or material orders, they are left out. The runs still say everything.</summary>
    private const int MostEvents = 10_000;

    /// <summary>Whether a plan has few enough batches to list them one by one.</summary>
    public static bool ListsBatches(Result result) => result.NewBatches + result.RemanufacturedBatches <= MostEvents;

    public static void Write(Utf8JsonWriter json, Result result, Plan plan)
    {
        json.WriteStartObject("plan");
        json.WriteList("runs", plan.Runs, run => WriteRun(json, run));

        List<string> leftOut = [];
        if (ListsBatches(result))
        {
            json.WriteList("batches", plan.Batches, batch => WriteBatch(json, batch));
        }
        else
        {
            leftOut.Add("batches");
        }

        if (result.MaterialOrdersPerCycle <= MostEvents)
        {
            json.WriteList("material_orders", plan.MaterialOrders, order => WriteOrder(json, order));
        }
        else
        {
            leftOut.Add("material_orders");
        }

        if (leftOut.Count > 0)
        {
            json.WriteString("note", NoteOn(leftOut));
        }

        json.WriteEndObject();
    }

    private static string NoteOn(List<string> leftOut) =>
        $"{Words.List(leftOut, "and")} are left out, as there are more than {Words.Count(MostEvents)}; "
        + "runs gives the whole timeline.";

    private static void WriteRun(Utf8JsonWriter json, Run run)
    {
        WriteWork(json, run.Kind, run.Buyer, run.Start, run.End);
        json.WriteNumber("batches", run.Batches);
        json.WriteNumber("batch_size", run.BatchSize);
    }

    private static void WriteBatch(Utf8JsonWriter json, Batch batch)
    {
        WriteWork(json, batch.Kind, batch.Buyer, batch.Start, batch.End);
        json.WriteNumber("quantity", batch.Quantity);
    }

    private static void WriteOrder(Utf8JsonWriter json, MaterialOrder order)
    {
        json.WriteNumber("time", order.Time);
        json.WriteNumber("quantity", order.Quantity);
    }

    /// <summary>Writes what runs and batches have in common: what the line makes, for whom and when.</summary>
    private static void WriteWork(Utf8JsonWriter json, BatchKind kind, string? buyer, double start, double end)
    {
        json.WriteString("kind", kind.Word());
        json.WriteIfGiven("buyer", buyer);
        json.WriteNumber("start", start);
        json.WriteNumber("end", end);
    }
}
