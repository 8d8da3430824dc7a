using System.Text.Json.Nodes;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Web.Api.OpenApi;

/// <summary>Builds the JSON Schema of an object, property by property.</summary>
internal sealed class ObjectSchema
{
    private readonly JsonObject properties = [];

    public ObjectSchema With(string name, JsonObject schema)
    {
        properties.Add(name, schema);
        return this;
    }

    /// <summary>Adds a property that is a list of objects.</summary>
    public ObjectSchema WithList(string name, ObjectSchema item) => With(name, Schema.ListOf(item.Build()));

    public ObjectSchema WithTexts(params IEnumerable<string> names) => WithEach(names, Schema.Text);

    public ObjectSchema WithNumbers(params IEnumerable<string> names) => WithEach(names, Schema.Number);

    public ObjectSchema WithWholeNumbers(params IEnumerable<string> names) => WithEach(names, Schema.WholeNumber);

    /// <summary>Adds a property for each column of a table. An empty cell is null.</summary>
    public ObjectSchema WithColumns(IEnumerable<SheetColumn> columns)
    {
        foreach (var column in columns)
        {
            With(column.Name, column.Look == Look.Text ? Schema.TextOrNull() : Schema.NumberOrNull());
        }

        return this;
    }

    /// <summary>The schema. It can be built only once.</summary>
    public JsonObject Build() => new() { ["type"] = "object", ["properties"] = properties };

    private ObjectSchema WithEach(IEnumerable<string> names, Func<JsonObject> createSchema)
    {
        foreach (string name in names)
        {
            With(name, createSchema());
        }

        return this;
    }
}
