using System.Text.Json;
using Json.Schema;
using Lotwise.Benchmarks;
using Lotwise.Model;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>The files that <c>lotwise template</c> writes, and the schema among them.</summary>
public class TemplateTests
{
    /// <summary>The required fields other than demand, as members of a JSON object.</summary>
    private const string Costs = """ "shipment_cost": 1, "vendor_holding_cost": 1, "buyer_holding_cost": "20%" """;

    private static readonly JsonSchema Schema = JsonSchema.FromText(Template("schema").Output);

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void A_template_has_every_field_and_solves_as_it_stands(string format)
    {
        var ran = Pipe(Template(format).Bytes, ["solve", "--format", "csv"]);
        var rows = ran.Csv;

        Assert.Equal(0, ran.Code);
        Assert.Equal("RRRRMMM", rows[^1]["sequence"]);
        Assert.DoesNotContain("lotwise:", ran.Errors, StringComparison.Ordinal);
        Assert.All(Fields.All, field => Assert.Contains(field.Name, rows[0].Keys));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("tsv")]
    [InlineData("json")]
    public void A_template_in_text_has_the_help_of_every_field(string format)
    {
        string text = Template(format).Output;

        Assert.All(Fields.All, field => Assert.Contains(field.Help, text, StringComparison.Ordinal));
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
    public void The_shipped_schema_is_current()
    {
        string shipped = File.ReadAllText(Path.Combine(Cases.Root, "docs", "scenario.schema.json"));

        Assert.True(
            Template("schema").Output == shipped,
            "Run: lotwise template --format schema --force -o docs/scenario.schema.json"
        );
    }

    [Fact]
    public void The_schema_accepts_good_scenarios()
    {
        Assert.True(IsValid(File.ReadAllText(Example("gearbox.json"))));
        Assert.True(IsValid(Template("json").Output));
        Assert.True(IsValid($$"""[{ "demand": "5/day", {{Costs}} }]"""));
    }

    [Theory]
    [InlineData($$"""{ {{Costs}} }""")]
    [InlineData($$"""{ "demand": 0, {{Costs}} }""")]
    [InlineData($$"""{ "demand": 1, "retruns": 1, {{Costs}} }""")]
    public void The_schema_refuses_a_missing_field_a_bad_value_and_a_misspelt_name(string json) =>
        Assert.False(IsValid(json));

    private static Ran Template(string format) => Run("template", "--format", format);

    private static bool IsValid(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;
}
