using System.Text.Json;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Recovers a plan's decisions from a saved result, and refuses one whose parts disagree.</summary>
public sealed class SavedPlan(JsonElement result, string place)
{
    /// <summary>Times and sizes that differ by less than this share are taken as equal, so that a rounded result still reads.</summary>
    private const double Rounding = 1e-5;

    private readonly List<string> buyers = [];

    /// <summary>The plan, or null if the result says that there is none.</summary>
    public static PlanDecisions? Read(JsonElement result, string place) =>
        new SavedPlan(result, place).Read() is { } outline ? PlanDecisions.Of(outline) : null;

    private PlanOutline? Read()
    {
        Require(result.ValueKind == JsonValueKind.Object, "this is not a result. Save one with --format json.");
        if (Find(result, "format") is { } format && JsonInput.FormatProblem(format) is { } problem)
        {
            throw new UnreadableException($"{place}: {problem}");
        }

        if (Text(result, "status") is "invalid" or "infeasible")
        {
            return null;
        }

        if (Find(result, "status") is null)
        {
            // It was typed, so a key that is not read is a slip.
            string[] keys = ["format", "item", "time_unit", "currency", "plan", .. ResultColumnNames.All];
            string? unknown = result
                .EnumerateObject()
                .Select(property => property.Name)
                .FirstOrDefault(name => !keys.Contains(name));
            Require(
                unknown is null,
                $"{Words.Quote(unknown ?? "")} is no part of a plan, which has cycle_time, sequence, material_before and cycles_per_material_order."
            );
        }

        double cycle = Number(result, "cycle_time");
        Require(cycle > 0, "cycle_time must be above 0.");
        var plan = Find(result, "plan");
        string? sequence = Text(result, "sequence");
        var runs = (List(plan, "batches") is { Count: > 0 } batches ? Runs(batches, cycle) : null)
            ?? (List(plan, "runs") is { Count: > 0 } listed ? Runs(listed, cycle) : null)
            ?? (sequence is not null && SequenceField.IsSequence(sequence) ? PlanOutline.RunsOf(sequence) : []);
        Require(runs.Length > 0, "it has neither a plan nor a sequence of M and R. Save a result with --format json.");
        Require(
            sequence is null || sequence == PlanOutline.Spell(runs),
            "its sequence and its plan disagree. Correct one, or remove the plan."
        );
        foreach (var kind in Enum.GetValues<BatchKind>())
        {
            int count = PlanOutline.Batches(runs, kind);
            Require(
                Count(result, $"{kind.Word()}_batches", count) == count,
                $"{kind.Word()}_batches and the sequence disagree. Correct or remove it."
            );
        }

        int[] before =
        [
            .. List(result, "material_before")
                .Select(number =>
                    number.ValueKind == JsonValueKind.Number
                    && number.TryGetDouble(out double batch)
                    && double.IsInteger(batch)
                        ? (int)batch
                        : 0
                ),
        ];
        int orders = Count(
            result,
            "material_orders_per_cycle",
            before.Length > 0 ? before.Length : List(plan, "material_orders").Count
        );
        int cycles = Count(result, "cycles_per_material_order", 1);
        CheckMaterial(runs, before, orders, cycles);

        var unit = Text(result, "time_unit") is { } word ? Fields.TimeUnit.Parse<TimeUnit>(word) : null;
        Require(unit is not null || Find(result, "time_unit") is null, $"time_unit must be {Fields.TimeUnit.Accepts}.");
        return new(cycle, runs, orders, cycles, before)
        {
            RemanufacturedRate = Find(result, "remanufactured_rate") is null
                ? null
                : Number(result, "remanufactured_rate"),
            TimeUnit = unit,
            Buyers = buyers.Count > 1 ? [.. buyers] : [],
        };
    }

    /// <summary>Joins batches, or runs, that follow each other without a pause.</summary>
    private RunOutline[] Runs(List<JsonElement> entries, double cycle)
    {
        List<RunOutline> runs = [];
        double time = 0;
        Dictionary<(BatchKind, int), double> sizes = [];

        // A file with all its digits may hold a very short pause.
        double shortest =
            cycle * (entries.Exists(entry => Find(entry, "end")?.GetRawText().Length > 14) ? 1e-11 : Rounding);
        long total = 0;
        string outOfRange = $"it must have from 1 to {Words.Count(SizeLimits.Count)} batches of a kind.";
        foreach (var entry in entries)
        {
            string name = Text(entry, "buyer") ?? "";
            buyers.AddRange(buyers.Contains(name) ? [] : [name]);
            Require(buyers.Count <= SizeLimits.Buyers, $"it has more than {SizeLimits.Buyers} buyers.");
            int buyer = buyers.IndexOf(name);
            Require(
                Text(entry, "kind") is "new" or "remanufactured",
                "each batch needs a kind: new or remanufactured."
            );
            var kind = Text(entry, "kind") == "new" ? BatchKind.New : BatchKind.Remanufactured;
            int batches = Count(entry, "batches", 1);
            double pause = Number(entry, "start") - time,
                size = Number(entry, Find(entry, "batch_size") is null ? "quantity" : "batch_size");
            Require(batches > 0 && (total += batches) <= 2 * SizeLimits.Count, outOfRange);
            Require(
                pause > -Rounding * cycle,
                "its batches overlap or are out of order. Each must start after the one before it ends."
            );
            Require(
                sizes.TryAdd((kind, buyer), size) || Math.Abs(size - sizes[(kind, buyer)]) <= Rounding * size,
                "its batches of one kind for one buyer differ in size. The model needs them equal."
            );
            runs.Add(new(kind, batches, pause > shortest ? pause : 0, buyer));
            time = Number(entry, "end");
        }

        return PlanOutline.Join(runs);
    }

    private void CheckMaterial(RunOutline[] runs, int[] before, int orders, int cycles)
    {
        Require(
            cycles == 1 || (cycles > 1 && orders == 1),
            "cycles_per_material_order must be 1, or more with one order per cycle."
        );
        if (before.Length == 0)
        {
            Require(
                orders == 0
                    || runs.Index()
                        .All(run => run.Item.Kind == BatchKind.New && (run.Index == 0 || run.Item.Pause == 0)),
                "material_before is missing. List the batches at whose start material arrives."
            );
            return;
        }

        string sequence = PlanOutline.Spell(runs);
        Require(
            orders == before.Length,
            "material_orders_per_cycle and material_before disagree. Correct or remove one."
        );
        Require(
            before[0] == sequence.IndexOf('M', StringComparison.Ordinal) + 1
                && BatchNumbers.Rise(before)
                && before.All(batch => batch >= 1 && batch <= sequence.Length && sequence[batch - 1] == 'M'),
            "material_before must list new batches in rising order, starting with the first new batch."
        );
    }

    private static JsonElement? Find(JsonElement? owner, string name) =>
        owner is { ValueKind: JsonValueKind.Object } parent
        && parent.TryGetProperty(name, out var value)
        && value.ValueKind != JsonValueKind.Null
            ? value
            : null;

    private static string? Text(JsonElement owner, string name) =>
        Find(owner, name) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;

    private List<JsonElement> List(JsonElement? owner, string name)
    {
        var value = Find(owner, name);
        Require(value is null or { ValueKind: JsonValueKind.Array }, $"{name} must be a list.");
        return value is { } list ? [.. list.EnumerateArray()] : [];
    }

    private double Number(JsonElement owner, string name) =>
        Find(owner, name) is { ValueKind: JsonValueKind.Number } value
        && value.TryGetDouble(out double number)
        && number is 0 or (> 1e-60 and < 1e60)
            ? number
            : throw new UnreadableException(
                $"{place}: {name} is missing, or is not a number from 0 up. Give a result saved with --format json."
            );

    private int Count(JsonElement owner, string name, int otherwise)
    {
        double count = Find(owner, name) is null ? otherwise : Number(owner, name);
        Require(
            double.IsInteger(count) && count <= SizeLimits.Count,
            $"{name} must be a whole number up to {Words.Count(SizeLimits.Count)}."
        );
        return (int)count;
    }

    private void Require(bool condition, string problem)
    {
        if (!condition)
        {
            throw new UnreadableException($"{place}: {problem}");
        }
    }
}
