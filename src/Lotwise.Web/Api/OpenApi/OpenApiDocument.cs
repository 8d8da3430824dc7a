using System.Text.Json.Nodes;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.Api.Routes;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.OpenApi;

/// <summary>Makes the OpenAPI document from the declarations of the routes and their parameters.</summary>
internal static class OpenApiDocument
{
    private static readonly string[] ListFormats = ["json", "csv", "xlsx"];
    private static readonly string[] ScenarioFormats = ["json"];

    public static JsonObject Create(IEnumerable<ApiRoute> routes, string address) =>
        new()
        {
            ["openapi"] = "3.1.1",
            ["info"] = new JsonObject
            {
                ["title"] = "Lotwise",
                ["version"] = "1",
                ["description"] = "Least-cost plans for consignment stock, with proof.",
            },
            ["servers"] = new JsonArray(new JsonObject { ["url"] = address }),
            ["paths"] = Paths(routes),
            ["components"] = new JsonObject { ["schemas"] = Schemas() },
        };

    public static JsonObject JsonContent(JsonObject schema) => Content(["json"], schema);

    private static JsonObject Schemas()
    {
        var schemas = NamedSchemas.Create();
        WorkspaceSchemas.AddTo(schemas);
        return schemas;
    }

    private static JsonObject Paths(IEnumerable<ApiRoute> routes)
    {
        var paths = new JsonObject { [ApiRoutes.HealthPath] = new JsonObject { ["get"] = HealthOperation() } };
        foreach (var route in routes)
        {
            paths[route.Path] = new JsonObject { ["post"] = Operation(route, isList: false) };
            paths[route.ListPath] = new JsonObject { ["post"] = Operation(route, isList: true) };
        }

        paths[HolidaysRoute.Path] = new JsonObject { ["post"] = HolidaysOperation() };
        WorkspacePaths.AddTo(paths);
        return paths;
    }

    private static JsonObject HolidaysOperation()
    {
        var answer = new ObjectSchema()
            .With("holidays", Schema.ListOf(Schema.Text()))
            .With("warnings", Schema.Diagnostics())
            .Build();
        var parameters = HolidaysRoute.OwnParameters.Select(name => QueryParameter(name, formats: []));
        return new()
        {
            ["operationId"] = "holidays",
            ["summary"] = "Reads a table or an iCalendar file, and gives the holidays parameter of a schedule.",
            ["parameters"] = new JsonArray([.. parameters]),
            ["requestBody"] = new JsonObject
            {
                ["required"] = true,
                ["content"] = WorkspacePaths.FileContent("application/octet-stream"),
            },
            ["responses"] = new JsonObject
            {
                ["200"] = Response("The closed days and hours.", JsonContent(answer)),
                ["400"] = ProblemResponse("The body or a parameter cannot be read."),
                ["403"] = ProblemResponse("The Host or the Origin is foreign."),
                ["413"] = ProblemResponse("The body is too large."),
                ["429"] = ProblemResponse("Too many heavy requests are waiting or arriving."),
            },
        };
    }

    private static JsonObject HealthOperation()
    {
        var isUp = new JsonObject { ["description"] = "The server is up." };
        return new()
        {
            ["operationId"] = "health",
            ["responses"] = new JsonObject { ["200"] = isUp },
        };
    }

    private static JsonObject Operation(ApiRoute route, bool isList) =>
        new()
        {
            ["operationId"] = isList ? $"{route.Name}List" : route.Name,
            ["summary"] = route.Summary,
            ["description"] = Description(route, isList),
            ["parameters"] = QueryParameters(route),
            ["requestBody"] = new JsonObject
            {
                ["required"] = true,
                ["content"] = Content(isList ? ListFormats : ScenarioFormats, Schema.Named("Scenario", isList)),
            },
            ["responses"] = Responses(route, isList),
        };

    private static string Description(ApiRoute route, bool isList)
    {
        if (isList)
        {
            return $"Takes a list or a table of up to {Words.Count(route.MostItems)} items. Each has its own status.";
        }

        return $"Takes one scenario. Given a list or a table, it answers as {route.ListPath} does.";
    }

    private static JsonArray QueryParameters(ApiRoute route)
    {
        string[] names = [.. route.OwnParameters, .. Parameters.Common];
        return [.. names.Select(name => QueryParameter(name, route.Formats))];
    }

    public static JsonObject QueryParameter(string name, string[] formats) =>
        new()
        {
            ["name"] = name,
            ["in"] = "query",
            ["description"] = Parameters.All[name].Help,
            ["schema"] = ParameterSchema(name, formats),
        };

    private static JsonObject ParameterSchema(string name, string[] formats)
    {
        if (name == "format")
        {
            return Schema.Choice(formats);
        }

        if (Parameters.All[name].IsFlag)
        {
            return Schema.Boolean();
        }

        return Parameters.All[name].IsRepeatable ? Schema.ListOf(Schema.Text()) : Schema.Text();
    }

    private static JsonObject Responses(ApiRoute route, bool isList) =>
        new()
        {
            ["200"] = Response(
                "The answer. A scenario that cannot be met has the status infeasible.",
                Content(route.Formats, route.AnswerSchema(isList))
            ),
            ["400"] = ProblemResponse("The body or a parameter cannot be read."),
            ["403"] = ProblemResponse("The Host or the Origin is foreign."),
            ["413"] = ProblemResponse("The body, the list or the answer is too large."),
            ["422"] = ProblemResponse($"The one scenario is invalid, or the work took over {RequestLimits.Seconds} s."),
            ["429"] = ProblemResponse("Too many heavy requests are waiting or arriving."),
        };

    public static JsonObject ProblemResponse(string description)
    {
        var problem = new JsonObject { ["schema"] = Schema.Named("Problem") };
        return Response(description, new JsonObject { [ProblemDocument.MediaType] = problem });
    }

    public static JsonObject Response(string description, JsonObject content) =>
        new() { ["description"] = description, ["content"] = content };

    /// <summary>The media types of some formats. Only JSON has a schema.</summary>
    public static JsonObject Content(string[] formats, JsonObject jsonSchema)
    {
        JsonObject content = [];
        foreach (string format in formats)
        {
            JsonObject body = [];
            if (format == "json")
            {
                body["schema"] = jsonSchema;
            }

            content.Add(Writers.MediaType(format), body);
        }

        return content;
    }
}
