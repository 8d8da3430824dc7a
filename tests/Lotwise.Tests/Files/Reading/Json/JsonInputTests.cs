using System.Text.Json;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Scenarios in JSON: the forms that are read, and the messages for those that are not.</summary>
public class JsonInputTests
{
    /// <summary>The properties of a scenario whose best plan costs <see cref="Cost"/>.</summary>
    private const string Properties = """ "demand": 1000, "P": 3200, "S1": "400", "Ob": 25, "hv": 4, "hb": 5 """;

    private const string Valid = "{" + Properties + "}";

    [Theory]
    [InlineData(Valid, JsonValueKind.Object)]
    [InlineData("// a comment\n{" + Properties + """, "returns": null, "format": 1,}""", JsonValueKind.Object)]
    [InlineData($"```json\n{Valid}\n```", JsonValueKind.Object)]
    [InlineData($"[{Valid}]", JsonValueKind.Array)]
    [InlineData($"{Valid}\n{Valid}", JsonValueKind.Array)]
    public void One_scenario_gives_one_result_and_a_list_a_list(string json, JsonValueKind kind)
    {
        var output = Solve(json, "--format", "json").Json;

        Assert.Equal(kind, output.ValueKind);
        var result = kind == JsonValueKind.Array ? output[0] : output;
        Expect.Close(Cost, result.GetProperty("cost").GetDouble());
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
    public void A_bad_scenario_is_named_and_the_others_are_solved(string badProperty, string problem)
    {
        // The item's name shows that a NaN within a text is left as it is.
        string bad = $$"""{"item": "NaN", {{Properties}}, {{badProperty}}}""";

        var ran = Solve($"[{Valid}, {bad}]", "--format", "json");

        Assert.Equal(1, ran.Code);
        Assert.Equal("optimal", ran.Json[0].GetProperty("status").GetString());
        Assert.Equal("NaN", ran.Json[1].GetProperty("item").GetString());
        Expect.Says(ran.Json[1].GetProperty("message").GetString(), "scenario 2: ", problem);
    }

    [Theory]
    [InlineData("{\n\"demand\": 1 \"P\": 2}", "line 2, column 13")]
    [InlineData("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", "depth")]
    [InlineData("{\"item\": \"\\ud800\"}", "half of a character")]
    [InlineData("{\"items\": [], \"forecast\": [{\"week\": \"\\ud800\"}]}", "half of a character")]
    public void Broken_json_says_where(string json, string problem)
    {
        var ran = Solve(json);

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, problem);
    }
}
