using System.Text.Json;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads JSON scenarios as rows, with a column for each field that any of them gives.</summary>
public static class JsonInput
{
    private const int MostScenarios = 500_000,
        MostProblems = 10;

    public static Input Read(TextSource source, Headers headers, Action<Diagnostic> warn)
    {
        var reader = new Entries(headers);
        List<Entry> entries = [];
        bool isList = JsonText.ForEach(source, entry =>
        {
            entries.Add(reader.Read(entry));
            if (entries.Count > MostScenarios)
            {
                throw new UnreadableException(
                    $"{source.Name} has more than {Words.Count(MostScenarios)} scenarios, the limit for JSON. Split it; a table has no limit."
                );
            }
        });

        headers.CheckMaps(source.Name, reader.Keys.Keys);
        if (
            entries
                .Where(entry =>
                    entry.More.Length == 0
                    && entry.Values.ContainsKey(Fields.Buyer)
                    && entry.Values.ContainsKey(Fields.Item)
                )
                .GroupBy(entry => entry.Values[Fields.Item], entry => entry.Values[Fields.Buyer])
                .FirstOrDefault(item => item.Distinct().Skip(1).Any()) is
            { Key: var shared }
        )
        {
            warn.Say(
                $"{source.Name}: item {Words.Quote(shared)} has a scenario for each of several buyers, and these are planned apart. To plan them together, give it one scenario with a list of buyers."
            );
        }

        var rows = entries.Select((entry, index) => ToRow(entry, index + 1));
        Column[] columns = [.. reader.Named.Select(field => new Column(field.Name, field, NumberStyle.Usual))];
        return new(source.Name, columns, [.. rows.Take(Input.PreviewRows)], rows, isList ? "scenario" : null)
        {
            EstimatedRows = entries.Count,
        };

        Row ToRow(Entry entry, int number) =>
            new(number, [.. reader.Named.Select(field => entry.Values.GetValueOrDefault(field, ""))], PlainText.Of(entry.Problem))
            {
                More = [.. entry.More.Select(buyer => ToRow(buyer, number))],
            };
    }

    /// <summary>Why a saved file's version cannot be read, or null.</summary>
    public static string? FormatProblem(JsonElement format) =>
        format.GetRawText().Trim('"') is "1" or "1.0" or "null"
            ? null
            : $"format is {Words.Quote(format.GetRawText())}, but this version reads format {JsonFormat.Version}. Update Lotwise.";

    /// <summary>A scenario's values, with those of its first buyer, and the same for each further buyer.</summary>
    private sealed record Entry(Dictionary<Field, string> Values, string? Problem, Entry[] More);

    private sealed class Entries(Headers headers)
    {
        private readonly List<string> problems = [];

        /// <summary>In the order in which the file first names them.</summary>
        public List<Field> Named { get; } = [];

        public Dictionary<string, HeaderMatch?> Keys { get; } = [];

        public Entry Read(JsonElement entry)
        {
            if (entry.ValueKind != JsonValueKind.Object)
            {
                return new(
                    [],
                    $"{Words.Quote(entry.GetRawText())} is not a scenario. Write an object such as {{\"demand\": 2000, ...}}.",
                    []
                );
            }

            if (
                entry.TryGetProperty("status", out _)
                && (entry.TryGetProperty("cost", out _) || entry.TryGetProperty("message", out _))
            )
            {
                return new(
                    [],
                    "This is a result, not a scenario. To price its plan, give a scenario and pass this file to --plan.",
                    []
                );
            }

            problems.Clear();
            var values = Values(entry, isBuyer: false);
            var buyers = HasBuyers(entry) ? Buyers([.. entry.EnumerateObject().Where(IsBuyerList)], values) : [values];
            return new(
                buyers[0],
                problems.Count == 0 ? null : string.Join(' ', problems.Distinct().Take(MostProblems)),
                [.. buyers.Skip(1).Select(buyer => new Entry(buyer, null, []))]
            );
        }

        private static bool IsBuyers(string key) => key.Equals("buyers", StringComparison.OrdinalIgnoreCase);

        private static bool IsBuyerList(JsonProperty property) =>
            IsBuyers(property.Name) && property.Value.ValueKind != JsonValueKind.Null;

        /// <summary>A loop, since LINQ over a struct is compiled at every start of the tool.</summary>
        private static bool HasBuyers(JsonElement entry)
        {
            foreach (var property in entry.EnumerateObject())
            {
                if (IsBuyerList(property))
                {
                    return true;
                }
            }

            return false;
        }

        /// <summary>A buyer takes the scenario's values for what it lacks. The scenario's demand can only be the total.</summary>
        private List<Dictionary<Field, string>> Buyers(List<JsonProperty> lists, Dictionary<Field, string> shared)
        {
            var demand = Fields.Demand;
            if (
                lists is not [{ Value: { ValueKind: JsonValueKind.Array } list }]
                || list.GetArrayLength() == 0
                || list.EnumerateArray().Any(buyer => buyer.ValueKind != JsonValueKind.Object)
            )
            {
                problems.Add(
                    "buyers must be one list of one buyer or more, such as [{\"name\": \"A\", \"demand\": 600}]."
                );
                return [shared];
            }

            var buyers = list.EnumerateArray()
                .Take(SizeLimits.Buyers + 1)
                .Select(buyer => Values(buyer, isBuyer: true))
                .ToList();
            double total = buyers.Sum(buyer => NumberStyle.Usual.Read(buyer.GetValueOrDefault(demand, "")).Value);
            if (
                total > 0
                && shared.Remove(demand, out string? given)
                && given != ""
                && Math.Abs(NumberStyle.Usual.Read(given).Value - total) > 1e-9 * total
            )
            {
                problems.Add(
                    $"demand is {Words.Quote(given)}, but the buyers' demands add up to {Words.Exact(total)}. Leave it out: each buyer has its own."
                );
            }

            Named.AddRange(Named.Contains(Fields.Buyer) ? [] : [Fields.Buyer]);
            foreach (var (index, buyer) in buyers.Index())
            {
                buyer.TryAdd(Fields.Buyer, $"Buyer {index + 1}");
                foreach (var (field, value) in shared.Where(value => value.Key != demand || buyers.Count == 1))
                {
                    buyer[field] = buyer.GetValueOrDefault(field) is { Length: > 0 } own ? own : value;
                }
            }

            return buyers;
        }

        private Dictionary<Field, string> Values(JsonElement owner, bool isBuyer)
        {
            Dictionary<Field, string> values = [];
            foreach (var property in owner.EnumerateObject())
            {
                string? problem = (
                    isBuyer && property.Name is "name" or "Name" ? Fields.Buyer.Name : property.Name
                ) switch
                {
                    "format" => FormatProblem(property.Value),
                    "$schema" or "$help" => null,
                    var name when IsBuyers(name) && !isBuyer => null,
                    var name when Match(name) is { UnknownUnit: null } match => !isBuyer
                    || match.Field is NumberField { IsPerBuyer: true }
                    || match.Field == Fields.Buyer
                        ? Set(values, match.Field, match.Unit, property.Value)
                        : $"{match.Field.Name} is one value for all buyers. Move it out of the list of buyers.",
                    var name => property.Value.ValueKind == JsonValueKind.Null || headers.Ignores(name)
                        ? null
                        : FieldNames.Unknown(name).Message,
                };
                problems.AddRange(problem is null ? [] : [problem]);
                if (problems.Count >= MostProblems)
                {
                    break;
                }
            }

            return values;
        }

        private HeaderMatch? Match(string name) =>
            Keys.TryGetValue(name, out var match) ? match : Keys[name] = headers.Match(name);

        private string? Set(Dictionary<Field, string> values, Field field, Unit unit, JsonElement value)
        {
            Named.AddRange(Named.Contains(field) ? [] : [field]);
            string? cell = value.ValueKind switch
            {
                JsonValueKind.Null => "",
                JsonValueKind.String => field is LabelField ? value.GetString() : value.GetString()?.Trim(),
                JsonValueKind.Number => value.GetRawText(),
                JsonValueKind.Array when field is BatchNumbersField => string.Join(
                    ' ',
                    value.EnumerateArray().Select(number => number.GetRawText().Trim('"'))
                ),
                _ => null,
            };
            string suffix =
                unit != default && field is NumberField measured && cell is [.., >= '0' and <= '9']
                    ? " " + unit.Describe(measured.Measure)
                    : "";
            return cell is null
                    ? field.Refuse(Words.Quote(value.GetRawText()), $"which is neither a number nor text").Message
                : values.TryAdd(field, cell + suffix) ? null
                : $"{field.Name} is given twice. Remove one.";
        }
    }
}
