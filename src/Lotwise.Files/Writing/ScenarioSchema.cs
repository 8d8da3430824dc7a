using System.Text.Json.Nodes;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>The JSON Schema of a scenario, or of a list of them.</summary>
public static class ScenarioSchema
{
    public static JsonObject Document() =>
        new()
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = "Lotwise scenario",
            ["description"] = "One item's supply chain, or a list of them.",
            ["oneOf"] = new JsonArray(Reference(), new JsonObject { ["type"] = "array", ["items"] = Reference() }),
            ["$defs"] = new JsonObject { ["scenario"] = Scenario() },
        };

    public static JsonObject Scenario()
    {
        JsonObject properties = new()
        {
            ["$schema"] = new JsonObject { ["type"] = "string" },
            ["$help"] = new JsonObject { ["description"] = "Notes, which are not read." },
            ["format"] = new JsonObject
            {
                ["description"] = "The version of a saved scenario.",
                ["const"] = JsonFormat.Version,
            },
        };
        foreach (var field in Fields.All)
        {
            properties[field.Name] = Of(field);
        }

        var buyer = Closed(
            new([
                new("name", Of(Fields.Buyer)),
                .. Fields.PerBuyer.Select(field => KeyValuePair.Create(field.Name, (JsonNode?)Of(field))),
            ]),
            Fields.Demand.Name
        );
        properties["buyers"] = new JsonObject
        {
            ["description"] = "Several buyers. What one lacks is taken from the scenario.",
            ["type"] = "array",
            ["minItems"] = 1,
            ["maxItems"] = SizeLimits.Buyers,
            ["items"] = buyer,
        };
        var scenario = Closed(properties, Fields.VendorHoldingCost.Name);
        scenario["anyOf"] = new JsonArray(
            new JsonObject
            {
                ["required"] = List(Fields.PerBuyer.Where(field => field.Required).Select(field => field.Name)),
            },
            new JsonObject { ["required"] = List("buyers") }
        );
        return scenario;
    }

    private static JsonObject Closed(JsonObject properties, string required) =>
        new()
        {
            ["type"] = "object",
            ["required"] = List(required),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };

    private static JsonObject Reference() => new() { ["$ref"] = "#/$defs/scenario" };

    private static JsonArray List(params IEnumerable<string?> words) => [.. words.Select(word => (JsonNode?)word)];

    private static JsonObject Of(Field field)
    {
        JsonObject schema = new() { ["description"] = Template.Help(field) };
        if (field is ChoiceField choice)
        {
            schema["enum"] = List([.. choice.Choices, null]);
            return schema;
        }

        string[] types = field switch
        {
            NumberField { IsCount: true } => ["integer"],
            NumberField => ["number", "string"],
            BatchNumbersField => ["array", "string"],
            _ => ["string"],
        };
        schema["type"] = List(field.Required ? types : [.. types, "null"]);
        if (field is NumberField number)
        {
            schema[number.Range is NumberRange.Positive or NumberRange.CountFromOne ? "exclusiveMinimum" : "minimum"] =
                0;
            schema["maximum"] =
                number.Range == NumberRange.Share ? 1
                : number.IsCount ? SizeLimits.Count
                : SizeLimits.LargestAmount;
        }

        return schema;
    }
}
