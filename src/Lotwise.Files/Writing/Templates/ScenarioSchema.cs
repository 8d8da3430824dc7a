using System.Text.Json.Nodes;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Builds the JSON Schema of a scenario from the declarations of its fields.</summary>
public static class ScenarioSchema
{
    /// <summary>The schema of a file, which holds one scenario or a list of them.</summary>
    public static JsonObject Document()
    {
        var list = new JsonObject { ["type"] = "array", ["items"] = ReferenceToScenario() };
        return new()
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = "Lotwise scenario",
            ["description"] = "One item's supply chain, or a list of them.",
            ["oneOf"] = new JsonArray(ReferenceToScenario(), list),
            ["$defs"] = new JsonObject { ["scenario"] = Scenario() },
        };
    }

    /// <summary>The schema of one scenario.</summary>
    public static JsonObject Scenario()
    {
        JsonObject properties = new()
        {
            ["$schema"] = new JsonObject { ["type"] = "string" },
            ["$help"] = new JsonObject { ["description"] = "Notes, which are not read." },
            ["format"] = new JsonObject
            {
                ["description"] = "The version of a saved scenario.",
                ["const"] = JsonVersion.Current,
            },
        };
        AddFields(properties, Fields.All);
        properties["buyers"] = Buyers();

        // A scenario either has the fields of its one buyer, or a list of buyers.
        string[] costs = [Fields.ShipmentCost.Name, Fields.BuyerHoldingCost.Name];
        var scenario = ObjectWithOnly(properties, required: Fields.VendorHoldingCost.Name);
        scenario["anyOf"] = new JsonArray(
            Requiring([Fields.Demand.Name, .. costs]),
            Requiring([Fields.Forecast.Name, .. costs]),
            Requiring("buyers")
        );
        return scenario;
    }

    private static JsonObject Buyers()
    {
        JsonObject properties = new() { ["name"] = Of(Fields.Buyer) };
        AddFields(properties, Fields.AllPerBuyer);
        var buyer = ObjectWithOnly(properties);
        buyer["anyOf"] = new JsonArray(Requiring(Fields.Demand.Name), Requiring(Fields.Forecast.Name));
        return new()
        {
            ["description"] = "Several buyers. What one lacks is taken from the scenario.",
            ["type"] = "array",
            ["minItems"] = 1,
            ["maxItems"] = SizeLimits.Buyers,
            ["items"] = buyer,
        };
    }

    private static JsonObject Period()
    {
        JsonObject properties = new()
        {
            ["from"] = Day("The first day."),
            ["to"] = Day("The last day, which counts too."),
            [Fields.Demand.Name] = Units("The units that the buyer uses in the whole period."),
            [Fields.Returns.Name] = Units("The units that come back in the whole period."),
        };
        return ObjectWithOnly(properties, "from", "to");

        static JsonObject Day(string meaning) =>
            new()
            {
                ["description"] = meaning,
                ["type"] = "string",
                ["format"] = "date",
            };

        static JsonObject Units(string meaning) =>
            new()
            {
                ["description"] = meaning,
                ["type"] = List("number", "null"),
                ["minimum"] = 0,
            };
    }

    private static JsonObject Requiring(params string[] keys) => new() { ["required"] = List(keys) };

    private static void AddFields(JsonObject properties, IEnumerable<Field> fields)
    {
        foreach (var field in fields)
        {
            properties[field.Name] = Of(field);
        }
    }

    /// <summary>An object that allows no other keys, so that a misspelt field is noticed.</summary>
    private static JsonObject ObjectWithOnly(JsonObject properties, params string[] required) =>
        new()
        {
            ["type"] = "object",
            ["required"] = List(required),
            ["additionalProperties"] = false,
            ["properties"] = properties,
        };

    private static JsonObject Of(Field field)
    {
        JsonObject schema = new() { ["description"] = Template.Help(field) };
        if (field is ChoiceField choice)
        {
            schema["enum"] = List([.. choice.Choices, null]);
            return schema;
        }

        schema["type"] = List(TypesOf(field));
        if (field is NumberField number)
        {
            bool mustBePositive = number.Range is NumberRange.Positive or NumberRange.CountFromOne;
            string lowerLimit = mustBePositive ? "exclusiveMinimum" : "minimum";
            schema[lowerLimit] = number.Range == NumberRange.Any ? -SizeLimits.LargestAmount : 0;
            schema["maximum"] = MaximumOf(number);
        }
        else if (field is ForecastField)
        {
            schema["items"] = Period();
            schema["maxItems"] = SizeLimits.ForecastPeriods;
        }
        else if (field is WeekdaysField or DatesField)
        {
            schema["items"] = new JsonObject { ["type"] = "string" };
        }

        return schema;
    }

    /// <summary>An amount may be a text, since it may carry a unit. A null means not given.</summary>
    private static string[] TypesOf(Field field)
    {
        string[] types = field switch
        {
            NumberField { IsCount: true } => ["integer"],
            NumberField => ["number", "string"],
            BatchNumbersField or WeekdaysField or DatesField or ForecastField => ["array", "string"],
            _ => ["string"],
        };
        return field.IsRequired ? types : [.. types, "null"];
    }

    private static double MaximumOf(NumberField field)
    {
        if (field.Range == NumberRange.Share)
        {
            return 1;
        }

        return field.IsCount ? SizeLimits.Count : SizeLimits.LargestAmount;
    }

    private static JsonObject ReferenceToScenario() => new() { ["$ref"] = "#/$defs/scenario" };

    private static JsonArray List(params IEnumerable<string?> words) => [.. words.Select(word => (JsonNode?)word)];
}
