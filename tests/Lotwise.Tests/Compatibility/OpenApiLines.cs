using System.Text.Json.Nodes;

namespace Lotwise.Tests.Compatibility;

/// <summary>
/// Lists what a client of the OpenAPI document relies on: operations, parameters, statuses, media types, keys, types
/// and choices. The document's words and limits are left out, since they may change.
/// </summary>
internal sealed class OpenApiLines
{
    private readonly List<string> lines = [];

    public static List<string> Of(JsonObject document)
    {
        var list = new OpenApiLines();
        foreach (var (path, operations) in Members(document["paths"]))
        {
            foreach (var (method, operation) in Members(operations))
            {
                list.AddOperation($"{method.ToUpperInvariant()} {path}", operation!);
            }
        }

        foreach (var (name, schema) in Members(document["components"]!["schemas"]))
        {
            list.AddSchema(name, schema);
        }

        return list.lines;
    }

    private static JsonObject Members(JsonNode? node) => node as JsonObject ?? [];

    private static JsonArray Entries(JsonNode? node) => node as JsonArray ?? [];

    private void AddOperation(string route, JsonNode operation)
    {
        lines.Add($"{route} is {operation["operationId"]}");
        foreach (var parameter in Entries(operation["parameters"]))
        {
            AddSchema($"{route} {parameter!["in"]} {parameter["name"]}", parameter["schema"]);
        }

        AddContent($"{route} takes", operation["requestBody"]);
        foreach (var (status, response) in Members(operation["responses"]))
        {
            AddContent($"{route} {status}", response);
        }
    }

    private void AddContent(string place, JsonNode? body)
    {
        foreach (var (mediaType, content) in Members(body?["content"]))
        {
            if (content!["schema"] is { } schema)
            {
                AddSchema($"{place} {mediaType}", schema);
            }
            else
            {
                lines.Add($"{place} {mediaType}");
            }
        }
    }

    private void AddSchema(string place, JsonNode? node)
    {
        var schema = Members(node);
        if (schema["$ref"] is { } reference)
        {
            lines.Add($"{place}: {reference.ToString().Split('/')[^1]}");
        }

        if (schema["type"] is { } type)
        {
            string types = type is JsonArray several ? string.Join(" or ", several) : type.ToString();
            lines.Add($"{place}: {types}");
        }

        lines.AddRange(Entries(schema["enum"]).OfType<JsonNode>().Select(choice => $"{place} = {choice}"));
        lines.AddRange(Entries(schema["required"]).Select(key => $"{place} requires {key}"));
        AddParts(place, schema);
    }

    private void AddParts(string place, JsonObject schema)
    {
        foreach (var choice in Entries(schema["anyOf"]))
        {
            AddSchema(place, choice);
        }

        foreach (var (key, property) in Members(schema["properties"]))
        {
            AddSchema($"{place}.{key}", property);
        }

        if (schema["items"] is { } entry)
        {
            AddSchema($"{place}[]", entry);
        }
    }
}
