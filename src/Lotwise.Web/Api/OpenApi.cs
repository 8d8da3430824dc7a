using System.Text.Json.Nodes;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Files.Writing.Studies;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api;

/// <summary>The OpenAPI document, from the same declarations as the routes, the fields and the results.</summary>
internal static class OpenApi
{
    public static JsonObject Document()
    {
        JsonObject paths = new()
        {
            ["/health"] = new JsonObject
            {
                ["get"] = new JsonObject
                {
                    ["operationId"] = "health",
                    ["responses"] = new JsonObject { ["200"] = Described("The server is up.") },
                },
            },
        };
        foreach (var route in ApiRoutes.All)
        {
            paths[$"/api/v1/{route.Name}"] = new JsonObject { ["post"] = Operation(route) };
        }

        return new()
        {
            ["openapi"] = "3.1.1",
            ["info"] = new JsonObject
            {
                ["title"] = "Lotwise",
                ["version"] = "1",
                ["description"] = "Least-cost plans for consignment stock, with proof.",
            },
            ["paths"] = paths,
            ["components"] = new JsonObject { ["schemas"] = Schemas() },
        };
    }

    private static JsonObject Operation(ApiRoute route) =>
        new()
        {
            ["operationId"] = route.Name,
            ["summary"] = route.Summary,
            ["description"] =
                $"Takes one scenario, or a list or table of up to {Words.Count(route.MostItems)}. In a list, each item has its own status.",
            ["parameters"] = new JsonArray([
                .. route
                    .OwnParameters.Concat(Parameters.Common)
                    .Select(name => new JsonObject
                    {
                        ["name"] = name,
                        ["in"] = "query",
                        ["description"] = Parameters.All[name].Help,
                        ["schema"] =
                            name == "format"
                                ? new()
                                {
                                    ["type"] = "string",
                                    ["enum"] = new JsonArray([.. route.Formats.Select(format => (JsonNode)format)]),
                                    ["default"] = route.Formats[0],
                                }
                            : Parameters.All[name].IsList ? List(Type("string"))
                            : Type("string"),
                    }),
            ]),
            ["requestBody"] = new JsonObject
            {
                ["required"] = true,
                ["content"] = Content(["json", "csv", "xlsx"], OneOrList("Scenario")),
            },
            ["responses"] = new JsonObject
            {
                ["200"] = Described(
                    "The answer. A scenario that cannot be met has the status infeasible.",
                    Content(
                        route.Formats,
                        route.Name switch
                        {
                            "sweep" => List(
                                new() { ["anyOf"] = new JsonArray(Named("SweepPoint"), Named("Influence")) }
                            ),
                            "simulate" => OneOrList("Simulation"),
                            "compare" => OneOrList("Comparisons"),
                            _ => OneOrList("Result"),
                        }
                    )
                ),
                ["400"] = Problem("The body or a parameter cannot be read."),
                ["403"] = Problem("The Host or the Origin is foreign."),
                ["413"] = Problem("The body, the list or the answer is too large."),
                ["422"] = Problem($"The one scenario is invalid, or the work took over {RequestLimits.Seconds} s."),
                ["429"] = Problem("Too many heavy requests are waiting."),
            },
        };

    private static JsonObject Schemas() =>
        new()
        {
            ["Scenario"] = ScenarioSchema.Scenario(),
            ["Result"] = Object([
                ("format", Type("integer")),
                ("item", Type("string", "null")),
                .. ResultFields(),
                ("time_unit", Type("string")),
                ("currency", Type("string")),
                ("buyers", List(Flat("name", string.Join(' ', BuyerColumns.All.Select(column => column.Name))))),
                (
                    "plan",
                    Object(
                        ("runs", List(Flat("kind buyer", "start end batches batch_size"))),
                        ("batches", List(Flat("kind buyer", "start end quantity"))),
                        ("material_orders", List(Flat("", "time quantity"))),
                        ("note", Type("string"))
                    )
                ),
                (
                    "schedule",
                    Object([
                        ("start", Type("string")),
                        ("until", Type("string")),
                        .. Of(ScheduleSummary.Figures.Select(figure => figure.Column)),
                        ("buyers", List(Flat("name", "stock_on_hand maximum_stock"))),
                        ("notes", List(Type("string"))),
                        ("events", List(Flat("event kind buyer start end note", "quantity batches"))),
                    ])
                ),
            ]),
            ["SweepPoint"] = Object([
                ("item", Type("string", "null")),
                ("shape", Type("string", "null")),
                ("shape_change", Type("string", "null")),
                .. ResultFields(),
            ]),
            ["Simulation"] = Object([
                .. Of(SimulationFormat.OfItem),
                .. Of(SimulationFormat.OfBuyer[1..]),
                ("buyers", List(Object([.. Of(SimulationFormat.OfBuyer)]))),
            ]),
            ["Influence"] = Object([.. Of(new SensitivityFormat().Columns)]),
            ["Comparisons"] = Object(
                ("item", Type("string", "null")),
                ("status", Type("string")),
                ("message", Type("string")),
                (
                    "comparisons",
                    List(
                        Object([
                            ("comparison", Type("string")),
                            ("title", Type("string")),
                            .. Of(ComparisonFormat.OfComparison),
                            ("options", List(Object([.. Of(ComparisonFormat.OfOption)]))),
                        ])
                    )
                )
            ),
            ["Problem"] = Object(
                ("title", Type("string")),
                ("status", Type("integer")),
                ("detail", Type("string")),
                ("errors", new() { ["type"] = "object", ["additionalProperties"] = List(Type("string")) })
            ),
        };

    private static IEnumerable<(string, JsonObject)> ResultFields() =>
        ResultColumns.All.Select(column =>
        {
            var schema =
                column.Number is not null ? Type("number")
                : column.List is not null ? List(Type("integer"))
                : column.Name == "binding_limits" ? List(Type("string"))
                : Type("string", "null");
            schema["description"] = column.Help;
            return (column.Name, schema);
        });

    private static IEnumerable<(string, JsonObject)> Of(IEnumerable<SheetColumn> columns) =>
        columns.Select(column => (column.Name, Type(column.Look == Look.Text ? "string" : "number", "null")));

    private static JsonObject Flat(string texts, string numbers) =>
        Object([
            .. texts.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => (name, Type("string"))),
            .. numbers.Split(' ').Select(name => (name, Type("number"))),
        ]);

    private static JsonObject Object(params (string Name, JsonObject Schema)[] properties) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                properties.Select(property => KeyValuePair.Create(property.Name, (JsonNode?)property.Schema))
            ),
        };

    private static JsonObject Type(params string[] types) =>
        new() { ["type"] = types is [var only] ? only : new JsonArray([.. types.Select(type => (JsonNode)type)]) };

    private static JsonObject List(JsonObject items) => new() { ["type"] = "array", ["items"] = items };

    private static JsonObject Named(string schema) => new() { ["$ref"] = $"#/components/schemas/{schema}" };

    private static JsonObject OneOrList(string schema) =>
        new() { ["oneOf"] = new JsonArray(Named(schema), List(Named(schema))) };

    private static JsonObject Content(string[] formats, JsonObject json) =>
        new(
            formats.Select(format =>
                KeyValuePair.Create(
                    Writers.MediaType(format),
                    (JsonNode?)(format == "json" ? new JsonObject { ["schema"] = json } : [])
                )
            )
        );

    private static JsonObject Described(string description, JsonObject? content = null) =>
        content is null
            ? new() { ["description"] = description }
            : new() { ["description"] = description, ["content"] = content };

    private static JsonObject Problem(string description) =>
        Described(
            description,
            new() { ["application/problem+json"] = new JsonObject { ["schema"] = Named("Problem") } }
        );
}
