using System.Text.Json;
using System.Text.Json.Nodes;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>JSON scenarios, results, and saved plans.</summary>
public sealed class JsonTests : IDisposable
{
    private const string Fields = """ "demand": 1000, "P": 3200, "S1": "400", "Ob": 25, "hv": 4, "hb": 5 """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData($"{{{Fields}}}", JsonValueKind.Object)]
    [InlineData($"// a comment\n{{{Fields}, \"returns\": null, \"format\": 1,}}", JsonValueKind.Object)]
    [InlineData($"```json\n{{{Fields}}}\n```", JsonValueKind.Object)]
    [InlineData($"[{{{Fields}}}]", JsonValueKind.Array)]
    [InlineData($"{{{Fields}}}\n{{{Fields}}}", JsonValueKind.Array)]
    public void One_scenario_gives_one_result_and_a_list_a_list(string json, JsonValueKind kind)
    {
        var result = Solve(json, "--format", "json").Json;

        Assert.Equal(kind, result.ValueKind);
        Expect.Close(Cost, (kind == JsonValueKind.Array ? result[0] : result).GetProperty("cost").GetDouble());
    }

    [Theory]
    [InlineData("\"retrns\": 5", "'retrns' is not a field. Did you mean returns?")]
    [InlineData("\"D\": 5", "demand is given twice")]
    [InlineData("\"returns\": NaN", "not a finite number")]
    [InlineData("\"returns\": true", "returns is 'true'")]
    [InlineData("\"fix_sequence\": \"RXM\"", "fix_sequence is 'RXM'")]
    [InlineData("\"fix_new_batches\": 2.5", "not a whole number")]
    [InlineData("\"format\": 2", "reads format 1")]
    [InlineData("\"buyers\": []", "one buyer or more")]
    public void A_bad_scenario_is_named_and_the_others_are_solved(string extra, string problem)
    {
        var ran = Solve($"[{{{Fields}}}, {{\"item\": \"NaN\", {Fields}, {extra}}}]", "--format", "json");

        Assert.Equal(
            (1, "optimal", "NaN"),
            (ran.Code, ran.Json[0].GetProperty("status").GetString(), ran.Json[1].GetProperty("item").GetString())
        );
        Expect.Says(ran.Json[1].GetProperty("message").GetString(), "scenario 2: ", problem);
    }

    [Theory]
    [InlineData("{\n\"demand\": 1 \"P\": 2}", "line 2, column 13")]
    [InlineData("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", "depth")]
    [InlineData("{\"item\": \"\\ud800\"}", "half of a character")]
    public void Broken_json_says_where(string json, string problem)
    {
        var ran = Solve(json);

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, problem);
    }

    [Fact]
    public void A_result_has_every_batch_and_costs_that_add_up()
    {
        var result = Run(
            "solve",
            Example("gearbox.json"),
            "--format",
            "json",
            "--set",
            "C1=10",
            "--set",
            "capital_share=30%"
        ).Json;
        var batches = result.GetProperty("plan").GetProperty("batches").EnumerateArray().ToList();
        double Number(string name) => result.GetProperty(name).GetDouble();

        Assert.Equal((1, 7, 5), (Number("format"), batches.Count, result.GetProperty("material_before")[0].GetInt32()));
        Expect.Close(2000 * Number("cycle_time"), batches.Sum(batch => batch.GetProperty("quantity").GetDouble()));
        Expect.Close(Number("cost"), Number("vendor_cost") + Number("buyer_cost"));
        Expect.Close(
            Number("total_cost"),
            result
                .EnumerateObject()
                .Where(field => field.Name.StartsWith("cost_", StringComparison.Ordinal))
                .Sum(field => field.Value.GetDouble())
        );
    }

    [Theory]
    [InlineData("demand=2000", true)]
    [InlineData("fix_new_batches=20000", false)]
    public void Saved_results_price_to_themselves_with_or_without_their_batches(string setting, bool hasBatches)
    {
        string[] command =
        [
            "solve",
            Example("catalogue.csv"),
            "--set",
            setting,
            "--set",
            "returns=",
            "--format",
            "json",
        ];
        var solved = Run(command);
        var plan = solved.Json[0].GetProperty("plan");

        Assert.Equal(
            (hasBatches, !hasBatches),
            (plan.TryGetProperty("batches", out _), plan.TryGetProperty("note", out _))
        );
        Assert.Equal(solved, Run([.. command, "--plan", tool.Save("plans.json", solved.Output)]));
    }

    [Fact]
    public void A_plan_with_pauses_is_priced_with_them()
    {
        string plan = tool.Save(
            "paused.json",
            """
            { "cycle_time": 1, "material_before": [1, 2], "plan": { "batches": [
              { "kind": "new", "start": 0, "end": 0.25, "quantity": 1000 }, { "kind": "new", "start": 0.5, "end": 0.75, "quantity": 1000 } ] } }
            """
        );
        var result = Run(
            "solve",
            Example("gearbox.json"),
            "--set",
            "returns=",
            "--plan",
            plan,
            "--format",
            "json"
        ).Json;

        Expect.Close(
            Formulas.Forward(Examples.Forward with { FixCycleTime = 0.5 }, 1, 1, 1),
            result.GetProperty("cost").GetDouble()
        );
        Expect.Says(result.GetProperty("proof_scope").GetString(), "idle time comes last");
    }

    [Theory]
    [InlineData("sequence", "\"RRRMMMM\"", "its sequence and its plan disagree")]
    [InlineData("material_before", "[2]", "must list new batches")]
    [InlineData("cycle_time", "\"soon\"", "cycle_time is missing, or is not a number")]
    [InlineData("format", "2", "reads format 1")]
    [InlineData("status", "\"invalid\"", "holds no plan")]
    public void A_saved_result_that_contradicts_itself_is_refused(string field, string value, string problem)
    {
        var result = JsonNode.Parse(Run("solve", Example("gearbox.json"), "--format", "json").Output)!;
        result[field] = JsonNode.Parse(value);
        var ran = Run("solve", Example("gearbox.json"), "--plan", tool.Save("edited.json", result.ToJsonString()));

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, "edited.json", problem);
    }

    [Fact]
    public void Saved_plans_find_their_items_by_name()
    {
        string plans = tool.Save(
            "plans.json",
            Solve($"{Header}\na,{Values}\nb,2000,3200,400,25,4,5", "--format", "json").Output
        );
        var rows = Solve(
            $"{Header}\nb,2000,3200,400,25,4,5\nc,{Values}\na,{Values}",
            "--plan",
            plans,
            "--format",
            "csv"
        ).Csv;

        Assert.Equal(["optimal", "invalid", "optimal"], rows.Select(row => row["status"]));
        Expect.Says(rows[1]["message"], "no plan for item 'c'");
    }
}
