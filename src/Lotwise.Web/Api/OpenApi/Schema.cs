using System.Text.Json.Nodes;

namespace Lotwise.Web.Api.OpenApi;

/// <summary>Makes small JSON Schemas. Each call gives a new node, since a node can have only one parent.</summary>
internal static class Schema
{
    public static JsonObject Text() => OfType("string");

    public static JsonObject Number() => OfType("number");

    public static JsonObject WholeNumber() => OfType("integer");

    public static JsonObject Boolean() => OfType("boolean");

    public static JsonObject TextOrNull() => OfTypes("string", "null");

    public static JsonObject NumberOrNull() => OfTypes("number", "null");

    /// <summary>A value of any of several JSON types.</summary>
    public static JsonObject OfTypes(params string[] types) => new() { ["type"] = ToArray(types) };

    /// <summary>Lets a schema of one type take null too.</summary>
    public static JsonObject OrNull(JsonObject schema)
    {
        schema["type"] = ToArray([(string)schema["type"]!, "null"]);
        return schema;
    }

    /// <summary>One of some texts. The first is the default.</summary>
    public static JsonObject Choice(string[] choices) =>
        new()
        {
            ["type"] = "string",
            ["enum"] = ToArray(choices),
            ["default"] = choices[0],
        };

    public static JsonObject ListOf(JsonObject item) => new() { ["type"] = "array", ["items"] = item };

    /// <summary>An object with any names, whose values are all alike.</summary>
    public static JsonObject MapOf(JsonObject value) => new() { ["type"] = "object", ["additionalProperties"] = value };

    /// <summary>One of the <see cref="NamedSchemas"/>.</summary>
    public static JsonObject Named(string name) => new() { ["$ref"] = $"#/components/schemas/{name}" };

    /// <summary>Either of two named schemas.</summary>
    public static JsonObject AnyOf(string first, string second) =>
        new() { ["anyOf"] = new JsonArray(Named(first), Named(second)) };

    /// <summary>A named schema, or a list of it. Generators of clients cannot deal with a choice of the two.</summary>
    public static JsonObject Named(string name, bool isList) => isList ? ListOf(Named(name)) : Named(name);

    public static JsonObject Diagnostics() => ListOf(Named("Diagnostic"));

    private static JsonObject OfType(string type) => new() { ["type"] = type };

    private static JsonArray ToArray(string[] texts) => [.. texts.Select(text => (JsonNode)text)];
}
