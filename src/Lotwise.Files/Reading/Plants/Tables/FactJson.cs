using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Turns JSON into a table, with a row for each object and a column for each key. In a saved result, the rows are the
/// events under each item's <c>schedule</c>.
/// </summary>
/// <param name="name">What to call the JSON in messages.</param>
/// <param name="layout">The kind of table.</param>
internal sealed class FactJson(string name, FactLayout layout)
{
    private readonly OrderedDictionary<string, int> columnOfKey = [];
    private readonly List<Row> rows = [];
    private long cellCount;

    /// <summary>Adds an object, a list of them, or saved results.</summary>
    /// <exception cref="UnreadableException">The value is none of these, or there are too many.</exception>
    public void Add(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (var entry in value.EnumerateArray())
            {
                Add(entry);
            }
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            AddObject(value);
        }
        else if (value.ValueKind != JsonValueKind.Null)
        {
            throw new UnreadableException(NotAnObject(value.GetRawText()));
        }
    }

    /// <summary>The table, or null if it has no rows.</summary>
    public FactTable? ToTable(Headers headers)
    {
        if (rows.Count == 0)
        {
            return null;
        }

        var header = new Row(1, [.. columnOfKey.Keys]);
        var table = new Table(name, header, rows, ',', rows.Count) { RowWord = "entry" };
        return FactTable.ReadAsItIs(table, layout, headers);
    }

    /// <summary>A value as a table's cell would hold it.</summary>
    private static string ToCell(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!.Trim(),
            JsonValueKind.Array => string.Join(", ", value.EnumerateArray().Select(ToCell)),
            _ => value.GetRawText(),
        };

    private static JsonElement? Property(JsonElement owner, string key, JsonValueKind kind) =>
        owner.TryGetProperty(key, out var value) && value.ValueKind == kind ? value : null;

    private void AddObject(JsonElement entry)
    {
        if (Property(entry, "items", JsonValueKind.Array) is { } results)
        {
            Add(results);
        }
        else if (Property(entry, "schedule", JsonValueKind.Object) is { } schedule)
        {
            AddEvents(schedule, Property(entry, "item", JsonValueKind.String)?.GetString());
        }
        else if (entry.TryGetProperty("status", out _) && entry.TryGetProperty("format", out _))
        {
            RequireRefusal(entry);
        }
        else
        {
            AddRow(entry, item: null);
        }
    }

    /// <summary>
    /// An item that was refused has no events. One that has a plan and no events was never scheduled.
    /// </summary>
    private void RequireRefusal(JsonElement result)
    {
        if (Property(result, "cost", JsonValueKind.Number) is not null)
        {
            throw new UnreadableException(
                new Diagnostic("result-without-schedule", $"{name} has a result without a schedule.")
                    .InFile(name)
                    .WithRemedy($"Give a schedule as it was saved, with its events.")
            );
        }
    }

    private void AddEvents(JsonElement schedule, string? item)
    {
        if (Property(schedule, "events", JsonValueKind.Array) is not { } events)
        {
            return;
        }

        foreach (var entry in events.EnumerateArray())
        {
            if (entry.ValueKind != JsonValueKind.Object)
            {
                throw new UnreadableException(NotAnObject(entry.GetRawText()));
            }

            AddRow(entry, item?.Trim() ?? "");
        }
    }

    private void AddRow(JsonElement entry, string? item)
    {
        Dictionary<int, JsonCell> values = [];
        if (item is not null)
        {
            values[ColumnOf(FactColumn.Item.Name)] = new(item, Stored: null);
        }

        foreach (var property in entry.EnumerateObject())
        {
            // A JSON number has a decimal point, whatever the user says of other files.
            string text = ToCell(property.Value);
            bool isNumber = property.Value.ValueKind == JsonValueKind.Number;
            values[ColumnOf(property.Name)] = new(text, isNumber ? new StoredValue(text, Exact: text) : null);
        }

        cellCount += columnOfKey.Count;
        if (rows.Count >= FactTable.MostRows || cellCount > FactTable.MostCells)
        {
            throw FactTable.TooLarge(name);
        }

        var columns = Enumerable.Range(0, columnOfKey.Count).Select(values.GetValueOrDefault).ToList();
        string[] cells = [.. columns.Select(value => value?.Text ?? "")];
        rows.Add(new Row(rows.Count + 1, cells) { Stored = [.. columns.Select(value => value?.Stored)] });
    }

    private int ColumnOf(string key)
    {
        columnOfKey.TryAdd(key, columnOfKey.Count);
        return columnOfKey[key];
    }

    private Diagnostic NotAnObject(string text) =>
        new Diagnostic("entry-not-an-object", $"{name} has {Words.Quote(text)} where an object belongs.")
            .InFile(name)
            .WithValue("value", text)
            .WithRemedy($"Give a list of objects, with the names of the table's columns as their keys.");

    private sealed record JsonCell(string Text, StoredValue? Stored);
}
