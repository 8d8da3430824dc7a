using System.Text.Json;
using Json.Schema;
using Lotwise.Benchmarks;
using Lotwise.Model;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

public class TemplateTests
{
    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void A_template_solves_as_it_stands(string format)
    {
        var template = Run("template", "--format", format);
        var ran = Pipe(template.Bytes, ["solve", "--format", "csv"]);

        Assert.Equal((0, "RRRRMMM"), (ran.Code, ran.Csv[^1]["sequence"]));
        Assert.DoesNotContain("lotwise:", ran.Errors, StringComparison.Ordinal);
        Assert.All(Fields.All, field =>
            Assert.True(
                ran.Csv[0].ContainsKey(field.Name)
                    && (format == "xlsx" || template.Output.Contains(field.Help, StringComparison.Ordinal)),
                field.Name
            )
        );
    }

    [Fact]
    public void A_template_does_not_replace_a_file_unasked()
    {
        using var tool = new Tool();
        string path = tool.Save("items.csv", "my work");

        Expect.Says(Run("template", "-o", path).Errors, "exists", "--force");
        Assert.Equal("my work", File.ReadAllText(path));
        Assert.Equal(0, Run("template", "-o", path, "--force").Code);
    }

    [Fact]
    public void The_shipped_schema_is_current_and_tells_good_scenarios_from_bad()
    {
        string text = Run("template", "--format", "schema").Output;
        var schema = JsonSchema.FromText(text);
        bool Accepts(string json) => schema.Evaluate(JsonElement.Parse(json)).IsValid;
        const string Costs = "\"shipment_cost\": 1, \"vendor_holding_cost\": 1, \"buyer_holding_cost\": \"20%\"";

        Assert.True(
            text == File.ReadAllText(Path.Combine(Cases.Root, "docs", "scenario.schema.json")),
            "Run: lotwise template --format schema --force -o docs/scenario.schema.json"
        );
        Assert.All(
            [
                File.ReadAllText(Example("gearbox.json")),
                Run("template", "--format", "json").Output,
                $"[{{\"demand\": \"5/day\", {Costs}}}]",
            ],
            json => Assert.True(Accepts(json), json)
        );
        Assert.All(
            [$"{{{Costs}}}", $"{{\"demand\": 0, {Costs}}}", $"{{\"demand\": 1, \"retruns\": 1, {Costs}}}"],
            json => Assert.False(Accepts(json), json)
        );
    }
}
