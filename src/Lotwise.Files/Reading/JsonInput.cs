using System.Text.Json;
using Lotwise.Files.Writing;
using Lotwise.Scenarios;

namespace Lotwise.Files.Reading;

/// <summary>Reads JSON scenarios as rows, with a column for each field that any of them gives.</summary>
internal static class JsonInput
{
    private const int MostScenarios = 500_000, MostProblems = 10;

    public static Input Read(TextSource source, Headers headers)
    {
        List<Field> fields = [];
        Dictionary<string, HeaderMatch?> keys = [];
        List<Entry> entries = [];
        bool isList = JsonText.ForEach(source, entry =>
        {
            string?[] cells = new string?[Fields.All.Count];
            entries.Add(new(cells, Fill(entry, fields, cells, headers, keys)));
            if (entries.Count > MostScenarios)
            {
                throw new UnreadableException($"{source.Name} has more than {Words.Count(MostScenarios)} scenarios, the limit for JSON. Split it; a table has no limit.");
            }
        });

        headers.CheckMaps(source.Name, keys.Keys);
        var rows = entries.Select((entry, index) => new Row(index + 1, Array.ConvertAll(entry.Cells[..fields.Count], cell => cell ?? ""), entry.Problem));
        Column[] columns = [.. fields.Select(field => new Column(field.Name, field, NumberStyle.Usual))];
        return new(source.Name, columns, [.. rows.Take(Input.PreviewRows)], rows, isList ? "scenario" : null) { EstimatedRows = entries.Count };
    }

    /// <summary>Why a saved file's version cannot be read, or null.</summary>
    public static string? FormatProblem(JsonElement format) => format.GetRawText().Trim('"') is "1" or "1.0" or "null" ? null
        : $"format is {Words.Quote(format.GetRawText())}, but this version reads format {JsonFormat.Version}. Update Lotwise.";

    private static string? Fill(JsonElement entry, List<Field> fields, string?[] cells, Headers headers, Dictionary<string, HeaderMatch?> keys)
    {
        if (entry.ValueKind != JsonValueKind.Object)
        {
            return $"{Words.Quote(entry.GetRawText())} is not a scenario. Write an object such as {{\"demand\": 2000, ...}}.";
        }

        if (entry.TryGetProperty("status", out _) && (entry.TryGetProperty("cost", out _) || entry.TryGetProperty("message", out _)))
        {
            return "This is a result, not a scenario. To price its plan, give a scenario and pass this file to --plan.";
        }

        List<string> problems = [];
        foreach (var property in entry.EnumerateObject())
        {
            string? problem = property.Name switch
            {
                "format" => FormatProblem(property.Value),
                "$schema" or "$help" => null,
                var name when Match(name) is { UnknownUnit: null } match => Set(match.Field, match.Unit, property.Value),
                var name => property.Value.ValueKind == JsonValueKind.Null || headers.Ignores(name) ? null : FieldNames.Unknown(name),
            };
            if (problem is not null)
            {
                problems.Add(problem);
            }

            if (problems.Count == MostProblems)
            {
                break;
            }
        }

        return problems.Count == 0 ? null : string.Join(' ', problems);

        HeaderMatch? Match(string name) => keys.TryGetValue(name, out var match) ? match : keys[name] = headers.Match(name);

        string? Set(Field field, Unit unit, JsonElement value)
        {
            if (!fields.Contains(field))
            {
                fields.Add(field);
            }

            ref string? cell = ref cells[fields.IndexOf(field)];
            if (cell is not null)
            {
                return $"{field.Name} is given twice. Remove one.";
            }

            cell = value.ValueKind switch
            {
                JsonValueKind.Null => "",
                JsonValueKind.String => field is LabelField ? value.GetString() : value.GetString()?.Trim(),
                JsonValueKind.Number => value.GetRawText(),
                JsonValueKind.Array when field is BatchNumbersField => string.Join(' ', value.EnumerateArray().Select(number => number.GetRawText().Trim('"'))),
                _ => null,
            };
            if (unit != default && field is NumberField measured && cell is [.., >= '0' and <= '9'])
            {
                cell += " " + unit.Describe(measured.Measure);
            }

            return cell is null ? field.Refuse(Words.Quote(value.GetRawText()), "which is neither a number nor text") : null;
        }
    }

    /// <summary>A scenario's values, in the order in which the file first names their fields.</summary>
    private sealed record Entry(string?[] Cells, string? Problem);
}
