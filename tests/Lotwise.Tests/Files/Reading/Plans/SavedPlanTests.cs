using System.Text.Json.Nodes;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Results that are saved as JSON, and priced again with <c>--plan</c>.</summary>
public sealed class SavedPlanTests : IDisposable
{
    private static readonly string Gearbox = Example("gearbox.json");

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("demand=2000", true)]
    [InlineData("fix_new_batches=20000", false)]
    public void Saved_results_price_to_themselves_with_or_without_their_batches(string setting, bool hasBatches)
    {
        string catalogue = Example("catalogue.csv");
        string[] command = ["solve", catalogue, "--set", setting, "--set", "returns=", "--format", "json"];
        var solved = Run(command);
        var plan = solved.Json[0].GetProperty("plan");

        var priced = Run([.. command, "--plan", tool.Save("plans.json", solved.Output)]);

        Assert.Equal(hasBatches, plan.TryGetProperty("batches", out _));
        Assert.Equal(!hasBatches, plan.TryGetProperty("note", out _));
        Assert.Equal(solved, priced);
    }

    [Fact]
    public void A_plan_with_pauses_is_priced_with_them()
    {
        const string TwoEqualHalves = """
            { "cycle_time": 1, "material_before": [1, 2], "plan": { "batches": [
              { "kind": "new", "start": 0, "end": 0.25, "quantity": 1000 },
              { "kind": "new", "start": 0.5, "end": 0.75, "quantity": 1000 } ] } }
            """;
        string plan = tool.Save("paused.json", TwoEqualHalves);
        double costOfOneHalf = Formulas.Forward(Examples.Forward with { FixCycleTime = 0.5 }, 1, 1, 1);

        var result = Run("solve", Gearbox, "--set", "returns=", "--plan", plan, "--format", "json").Json;

        Expect.Close(costOfOneHalf, result.GetProperty("cost").GetDouble());
        Expect.Says(result.GetProperty("proof_scope").GetString(), "idle time comes last");
    }

    [Theory]
    [InlineData("sequence", "\"RRRMMMM\"", "its sequence and its plan disagree")]
    [InlineData("material_before", "[2]", "must list new batches")]
    [InlineData("cycle_time", "\"soon\"", "cycle_time is missing, or is not a number")]
    [InlineData("cycle_time", "0", "cycle_time must be above 0")]
    [InlineData("format", "2", "reads format 1")]
    [InlineData("status", "\"invalid\"", "holds no plan")]
    public void A_saved_result_that_contradicts_itself_is_refused(string key, string value, string problem)
    {
        var result = JsonNode.Parse(Run("solve", Gearbox, "--format", "json").Output)!;
        result[key] = JsonNode.Parse(value);
        string edited = tool.Save("edited.json", result.ToJsonString());

        var ran = Run("solve", Gearbox, "--plan", edited);

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, "edited.json", problem);
    }

    [Fact]
    public void Saved_plans_find_their_items_by_name()
    {
        const string A = $"a,{Values}";
        const string B = "b,2000,3200,400,25,4,5";
        const string C = $"c,{Values}";
        string plans = tool.Save("plans.json", Solve($"{Header}\n{A}\n{B}", "--format", "json").Output);

        var rows = Solve($"{Header}\n{B}\n{C}\n{A}", "--plan", plans, "--format", "csv").Csv;

        Assert.Equal(["optimal", "invalid", "optimal"], rows.Select(row => row["status"]));
        Expect.Says(rows[1]["message"], "no plan for item 'c'");
    }
}
