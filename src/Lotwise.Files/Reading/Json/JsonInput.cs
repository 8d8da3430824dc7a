using System.Text.Json;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads JSON scenarios as rows, with a column for each field that any of them gives. From there on, they are treated
/// like the rows of a table.
/// </summary>
public static class JsonInput
{
    /// <summary>The columns are only known after the last scenario, so all are held in memory.</summary>
    private const int MostScenarios = 500_000;

    /// <summary>Reads the whole file.</summary>
    /// <exception cref="UnreadableException">It is not JSON, or is too long.</exception>
    public static Input Read(TextSource source, Headers headers, Action<Diagnostic> warn)
    {
        var reader = new JsonScenarioReader(headers);
        List<JsonScenario> scenarios = [];
        PlantJson? plant = null;
        bool isList = JsonText.ForEach(source, ReadEntry);
        if (isList && plant is not null)
        {
            throw new UnreadableException(PlantInList(source.Name));
        }

        isList |= plant is not null;
        headers.CheckMaps(source.Name, reader.Keys);
        if (FindItemSplitByBuyer(scenarios) is { } item)
        {
            warn(BuyersPlannedApart(source.Name, item));
        }

        var fields = reader.FieldsGiven;
        Column[] columns = [.. fields.Select(field => new Column(field.Name, field, NumberStyle.Usual))];
        var rows = scenarios.Select((scenario, index) => ToRow(scenario, index + 1, fields));
        Row[] preview = [.. rows.Take(Input.PreviewRows)];
        return new(source.Name, columns, preview, rows, isList ? "scenario" : null)
        {
            EstimatedRows = scenarios.Count,
            Parts = plant,
        };

        void ReadEntry(JsonElement entry)
        {
            if (PlantJson.ItemsOf(entry) is not { } items)
            {
                AddScenario(entry);
                return;
            }

            plant = PlantJson.Of(entry, source.Name);
            foreach (var item in items.EnumerateArray())
            {
                AddScenario(item);
            }
        }

        void AddScenario(JsonElement entry)
        {
            scenarios.Add(reader.Read(entry));
            if (scenarios.Count > MostScenarios)
            {
                throw new UnreadableException(TooManyScenarios(source.Name));
            }
        }
    }

    private static Row ToRow(JsonScenario scenario, int number, List<Field> fields)
    {
        var buyers = scenario.Buyers.ConvertAll(values => new Row(number, ToCells(values, fields)));
        var first = buyers[0] with { More = buyers[1..], ItemForecast = scenario.ItemForecast };
        if (scenario.Problems.Length == 0)
        {
            return first;
        }

        return first with
        {
            Problem = scenario.Problems[0],
            FurtherProblems = scenario.Problems[1..],
        };
    }

    private static string[] ToCells(Dictionary<Field, string> values, List<Field> fields) =>
        [.. fields.Select(field => values.GetValueOrDefault(field, ""))];

    /// <summary>The first item that has several scenarios, each for another buyer. A table would join those.</summary>
    private static string? FindItemSplitByBuyer(List<JsonScenario> scenarios)
    {
        var withOneNamedBuyer = scenarios
            .Where(scenario => scenario.Buyers.Count == 1)
            .Select(scenario => scenario.Buyers[0])
            .Where(values => values.ContainsKey(Fields.Item) && values.ContainsKey(Fields.Buyer));
        var buyersByItem = withOneNamedBuyer.GroupBy(values => values[Fields.Item], values => values[Fields.Buyer]);
        return buyersByItem.FirstOrDefault(buyers => buyers.Distinct().Count() > 1)?.Key;
    }

    private static Diagnostic BuyersPlannedApart(string file, string item)
    {
        Phrase finding = $"item {Words.Quote(item)} has a scenario for each of several buyers";
        return new Diagnostic("buyers-planned-apart", $"{file}: {finding}, and these are planned apart.")
            .About(Fields.Buyer)
            .InFile(file)
            .WithValue("item", item)
            .WithRemedy($"To plan them together, give it one scenario with a list of buyers.");
    }

    private static Diagnostic PlantInList(string file) =>
        new Diagnostic("plant-in-list", $"{file} has a whole plant within a list.")
            .InFile(file)
            .WithRemedy($"Give one object, with all scenarios under its key items.");

    private static Diagnostic TooManyScenarios(string file)
    {
        Phrase problem = $"{file} has more than {Words.Count(MostScenarios)} scenarios, the limit for JSON.";
        return new Diagnostic("too-many-scenarios", problem)
            .InFile(file)
            .WithValue("limit", MostScenarios)
            .WithRemedy($"Split it; a table has no limit.");
    }
}
