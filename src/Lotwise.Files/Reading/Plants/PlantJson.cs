using System.Text.Json;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// A whole plant as one JSON object, with its scenarios under <c>items</c> and its other tables beside.
/// </summary>
internal sealed class PlantJson : PlantParts
{
    private readonly string file;
    private readonly Dictionary<string, JsonElement> parts = new(StringComparer.OrdinalIgnoreCase);

    private PlantJson(string file) => this.file = file;

    /// <summary>The list of scenarios if an entry is a whole plant, and otherwise null.</summary>
    public static JsonElement? ItemsOf(JsonElement entry)
    {
        bool isObject = entry.ValueKind == JsonValueKind.Object;
        return isObject && entry.TryGetProperty("items", out var items) && items.ValueKind == JsonValueKind.Array
            ? items
            : null;
    }

    /// <summary>Keeps all of a plant but its items.</summary>
    /// <exception cref="UnreadableException">It has a key that is not known, or has one twice.</exception>
    public static PlantJson Of(JsonElement plant, string file)
    {
        var json = new PlantJson(file);
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var property in plant.EnumerateObject())
        {
            if (!seen.Add(property.Name))
            {
                throw json.BadKey(property.Name, "twice");
            }

            json.Add(property);
        }

        return json;
    }

    public override string? Describe(string part) =>
        parts.ContainsKey(part) ? $"{file}, {Words.Quote(part.ToLowerInvariant())}" : null;

    public override bool HasEntries(string part) =>
        parts.TryGetValue(part, out var value)
        && (value.ValueKind != JsonValueKind.Array || value.GetArrayLength() > 0);

    public override FactTable? Read(FactLayout layout, Headers headers, Action<Diagnostic> warn) =>
        Describe(layout.Sheet) is { } name ? new FactFile(layout, headers).ReadJson(parts[layout.Sheet], name) : null;

    public override ClosedTimes? ReadHolidays(Action<Diagnostic> warn) =>
        Describe(Holidays) is { } name ? HolidayJson.Read(parts[Holidays], name, warn) : null;

    private void Add(JsonProperty property)
    {
        if (property.Name == "format" && JsonVersion.Check(property.Value) is { } problem)
        {
            throw new UnreadableException(problem.PrefixedWithFile(file));
        }

        if (property.Name is "items" or "format" or "$schema" or "$help")
        {
            return;
        }

        if (!Names.Contains(property.Name, StringComparer.OrdinalIgnoreCase))
        {
            throw BadKey(property.Name, "beside its items");
        }

        if (property.Value.ValueKind != JsonValueKind.Null)
        {
            DecodeTexts(property.Value);
            parts[property.Name] = property.Value.Clone();
        }
    }

    /// <summary>A broken escape shows only when its text is read. Now, <see cref="JsonText"/> can name it.</summary>
    private static void DecodeTexts(JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.String:
                _ = value.GetString();
                break;
            case JsonValueKind.Array:
                foreach (var entry in value.EnumerateArray())
                {
                    DecodeTexts(entry);
                }

                break;
            case JsonValueKind.Object:
                foreach (var property in value.EnumerateObject())
                {
                    _ = property.Name;
                    DecodeTexts(property.Value);
                }

                break;
        }
    }

    private UnreadableException BadKey(string key, string where) =>
        new(
            new Diagnostic("invalid-plant-key", $"{file} has the key {Words.Quote(key)} {where}.")
                .InFile(file)
                .WithValue("value", key)
                .WithRemedy($"A plant has items, forecast, firm, lines, holidays and previous, each once.")
        );
}
