using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>
/// A folder of plants. NAME.json holds the items of one. The index, known.json, has the horizon and the calendar of
/// each, and what its known schedule costs if there is one.
/// </summary>
internal static class CaseFolder
{
    private const string Index = "known.json";

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>The cases in the order of their names, or those of them with some names or families.</summary>
    /// <exception cref="InvalidDataException">No case is chosen, or an item cannot be read.</exception>
    public static List<PlantCase> Read(string folder, IReadOnlyList<string> only)
    {
        var index = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, Index)));
        var chosen = index.EnumerateObject().Where(entry => PlantCase.IsChosen(entry.Name, only));
        List<PlantCase> cases = [.. chosen.Select(entry => ReadCase(folder, entry)).OrderBy(plant => plant.Name)];
        if (cases.Count == 0)
        {
            throw new InvalidDataException($"{Index} in {folder} lists no such case.");
        }

        return cases;
    }

    /// <summary>Writes generated cases, which have the default working week and no known schedule.</summary>
    /// <exception cref="IOException">The folder holds cases already. Their known costs would be lost.</exception>
    public static void Write(string folder, IEnumerable<PlantCase> cases)
    {
        string indexPath = Path.Combine(folder, Index);
        if (File.Exists(indexPath))
        {
            throw new IOException($"{indexPath} exists. Choose another folder.");
        }

        Directory.CreateDirectory(folder);
        JsonObject index = [];
        foreach (var plant in cases)
        {
            var lines = plant.Items.Select(item => ToJson(item).ToJsonString());
            File.WriteAllText(Path.Combine(folder, plant.Name + ".json"), $"[\n{string.Join(",\n", lines)}\n]\n");
            index[plant.Name] = new JsonObject { ["options"] = ToJson(plant.Options) };
        }

        File.WriteAllText(indexPath, index.ToJsonString(Indented));
    }

    private static PlantCase ReadCase(string folder, JsonProperty entry)
    {
        var items = ReadItems(Path.Combine(folder, entry.Name + ".json"));
        PlantCase plant = new(entry.Name, items, ReadOptions(entry.Value.GetProperty("options")));
        if (!entry.Value.TryGetProperty("known_total_cost", out var total))
        {
            return plant;
        }

        return plant with
        {
            Known = new(total.GetDouble(), entry.Value.GetProperty("known_cost").GetDouble()),
        };
    }

    private static List<Scenario> ReadItems(string path)
    {
        using var file = File.OpenRead(path);
        var input = Input.Read(file, path, new(), _ => { });
        var reader = input.CreateReader();
        List<Scenario> items = [];
        foreach (var row in input.Rows)
        {
            var item = reader.Read(row, out var remarks);
            items.Add(item ?? throw new InvalidDataException($"{path}: {string.Join(' ', Remark.Problems(remarks))}"));
        }

        return items;
    }

    private static ScheduleOptions ReadOptions(JsonElement options)
    {
        var text = new CalendarText(Text("start"), Text("until"), Text("working_days"), Text("working_hours"));
        DateOnly[] holidays = Text("holidays") is { } list ? [.. Holidays.FromList(list).AddTo(new()).Holidays] : [];
        return text.Read() with { Holidays = holidays, LookAheadDays = 0 };

        string? Text(string key) => options.TryGetProperty(key, out var value) ? value.GetString() : null;
    }

    private static JsonObject ToJson(ScheduleOptions options) =>
        new()
        {
            ["start"] = Iso(options.Start),
            ["until"] = Iso(options.LastDay),
            ["holidays"] = string.Join(',', options.Holidays.Order().Select(Iso)),
        };

    private static JsonObject ToJson(Scenario item)
    {
        JsonObject json = new()
        {
            [Fields.Item.Name] = item.Item,
            [Fields.Line.Name] = item.Line,
            [Fields.TimeUnit.Name] = Fields.TimeUnit.Text(item),
        };
        foreach (var field in Fields.All.OfType<NumberField>().Where(field => field != Fields.CapitalShare))
        {
            if (field.Get(item) is { } value)
            {
                json[field.Name] = value;
            }
        }

        if (item.Forecast is { } forecast)
        {
            json[Fields.Forecast.Name] = new JsonArray([.. forecast.Select(ToJson)]);
        }

        return json;
    }

    private static JsonObject ToJson(ForecastPeriod period)
    {
        JsonObject json = new()
        {
            ["from"] = Iso(period.From),
            ["to"] = Iso(period.To),
            [Fields.Demand.Name] = period.Demand,
        };
        if (period.Returns is { } returns)
        {
            json[Fields.Returns.Name] = returns;
        }

        return json;
    }

    private static string Iso(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);
}
