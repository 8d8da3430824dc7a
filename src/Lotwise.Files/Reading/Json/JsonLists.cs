using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Writes JSON lists as the texts that a table's cells would hold.</summary>
internal static class JsonLists
{
    private const string PeriodExample = """{"from": "2027-01-04", "to": "2027-01-10", "demand": 420, "returns": 90}""";

    private static readonly string[] PeriodKeys = ["from", "to", Fields.Demand.Name, Fields.Returns.Name];

    /// <summary>A list of numbers or texts.</summary>
    public static string Join(JsonElement list, char separator)
    {
        List<string> entries = [];
        foreach (var entry in list.EnumerateArray())
        {
            entries.Add(TextOf(entry));
        }

        return string.Join(separator, entries);
    }

    /// <summary>
    /// The periods of a forecast. If one has the wrong shape, the text is empty and there is a problem.
    /// </summary>
    public static string JoinPeriods(JsonElement list, out Diagnostic? problem)
    {
        problem = null;
        List<string> periods = [];
        foreach (var entry in list.EnumerateArray())
        {
            var values = ReadPeriod(entry, out var fault);
            if (fault is not null)
            {
                problem = InvalidPeriod(periods.Count + 1, fault);
                return "";
            }

            var quantities = values.Where(pair => pair.Key is not ("from" or "to"));
            string ofQuantities = string.Concat(quantities.Select(pair => $" {pair.Key} {pair.Value}"));
            periods.Add($"{values["from"]}..{values["to"]}{ofQuantities}");
        }

        return string.Join("; ", periods);
    }

    /// <param name="entry">The period.</param>
    /// <param name="fault">What is wrong with its shape, worded to follow "period 3 of forecast", or null.</param>
    private static OrderedDictionary<string, string> ReadPeriod(JsonElement entry, out Phrase? fault)
    {
        OrderedDictionary<string, string> values = [];
        if (entry.ValueKind != JsonValueKind.Object)
        {
            fault = $"is {Words.Quote(entry.GetRawText())}, which is not a period";
            return values;
        }

        foreach (var property in entry.EnumerateObject())
        {
            string key = FieldNames.Key(property.Name);
            string text = TextOf(property.Value);
            if (!PeriodKeys.Contains(key))
            {
                fault = $"has the unknown key {Words.Quote(property.Name)}";
                return values;
            }

            if (text != "" && !values.TryAdd(key, text))
            {
                fault = $"has {Words.Quote(key)} twice";
                return values;
            }
        }

        fault = null;
        if (!values.ContainsKey("from") || !values.ContainsKey("to"))
        {
            fault = $"needs both 'from' and 'to'";
        }

        return values;
    }

    private static string TextOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!.Trim(),
            _ => value.GetRawText(),
        };

    private static Diagnostic InvalidPeriod(int number, Phrase fault) =>
        new Diagnostic("invalid-forecast-period", $"Period {number} of {Fields.Forecast} {fault}.")
            .About(Fields.Forecast)
            .WithValue("period", number)
            .WithRemedy($"Write it as {PeriodExample}.");
}
