using System.Globalization;
using System.Text.Json.Nodes;
using Lotwise.Web.Api.Stored;

namespace Lotwise.Web.Api.OpenApi;

/// <summary>Describes the routes of the <see cref="WorkspaceApi"/> in the OpenAPI document.</summary>
internal static class WorkspacePaths
{
    public static void AddTo(JsonObject paths)
    {
        foreach (var operation in WorkspaceApi.All)
        {
            paths[operation.Path] ??= new JsonObject();
            paths[operation.Path]![operation.Method.ToLowerInvariant()] = Describe(operation);
        }
    }

    /// <summary>A body or an answer that is a file.</summary>
    public static JsonObject FileContent(string mediaType) => new() { [mediaType] = new JsonObject() };

    private static JsonObject Describe(WorkspaceOperation operation)
    {
        var description = new JsonObject
        {
            ["operationId"] = operation.Id,
            ["summary"] = operation.Summary,
            ["parameters"] = ParametersOf(operation),
            ["responses"] = Responses(operation),
        };
        if (operation.Body is not null)
        {
            description["requestBody"] = new JsonObject { ["required"] = true, ["content"] = operation.Body() };
        }

        return description;
    }

    private static JsonArray ParametersOf(WorkspaceOperation operation)
    {
        JsonArray parameters = [.. operation.Parameters.Select(name => QueryParameter(name, operation))];
        if (operation.Suffix != "")
        {
            parameters.Insert(0, IdParameter());
        }

        return parameters;
    }

    private static JsonObject QueryParameter(string name, WorkspaceOperation operation)
    {
        var parameter = OpenApiDocument.QueryParameter(name, operation.Formats);
        if (name == "start")
        {
            parameter["description"] = "A date, or today: moves the plan on to that day. Without it, the plan stays.";
        }

        return parameter;
    }

    private static JsonObject IdParameter() =>
        new()
        {
            ["name"] = WorkspaceOperation.IdParameter,
            ["in"] = "path",
            ["required"] = true,
            ["description"] = "The workspace's id, or its name.",
            ["schema"] = Schema.Text(),
        };

    private static JsonObject Responses(WorkspaceOperation operation)
    {
        JsonObject responses = [];
        foreach (var (status, meaning) in operation.Successes)
        {
            string key = status.ToString(CultureInfo.InvariantCulture);
            responses[key] = OpenApiDocument.Response(meaning, operation.Answer());
        }

        responses["400"] = OpenApiDocument.ProblemResponse("The body or a parameter cannot be read.");
        responses["403"] = OpenApiDocument.ProblemResponse("The request comes from another site.");
        responses["404"] = OpenApiDocument.ProblemResponse("There is no such workspace.");
        responses["413"] = OpenApiDocument.ProblemResponse("The body or the answer is too large.");
        responses["422"] = OpenApiDocument.ProblemResponse("It was refused, or the workspace cannot be opened.");
        responses["429"] = OpenApiDocument.ProblemResponse("Too many heavy requests are waiting or arriving.");
        responses["507"] = OpenApiDocument.ProblemResponse("It could not be saved. All earlier changes are safe.");
        return responses;
    }
}
