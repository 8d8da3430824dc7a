using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads the entries of one JSON file in turn, and notes which keys and fields they use. It judges keys and structure.
/// The values are left to <see cref="ScenarioReader"/>.
/// </summary>
/// <remarks>It walks JSON with plain loops, since LINQ over a struct is compiled at every start of the tool.</remarks>
/// <param name="headers">Tells which field a key stands for.</param>
internal sealed class JsonScenarioReader(Headers headers)
{
    /// <summary>The most problems that are reported for one scenario.</summary>
    private const int MostProblems = 10;

    /// <summary>A stated demand may miss the buyers' total by this share.</summary>
    private const double DemandTolerance = 1e-9;

    private readonly Dictionary<string, HeaderMatch?> matches = [];

    /// <summary>The problems of the entry that is being read.</summary>
    private readonly List<Diagnostic> problems = [];

    /// <summary>The fields that any entry gives, in the order in which the file first names them.</summary>
    public List<Field> FieldsGiven { get; } = [];

    /// <summary>The keys that any entry has in the place of a field.</summary>
    public IReadOnlyCollection<string> Keys => matches.Keys;

    public JsonScenario Read(JsonElement entry)
    {
        if (entry.ValueKind != JsonValueKind.Object)
        {
            return JsonScenario.Refused(JsonScenarioDiagnostics.NotAnObject(entry.GetRawText()));
        }

        if (IsResult(entry))
        {
            return JsonScenario.Refused(JsonScenarioDiagnostics.IsAResult());
        }

        problems.Clear();
        var values = ReadValues(entry, isBuyer: false);
        var buyers = ReadBuyers(entry, values);
        string ofItem = buyers.Count > 1 ? values.GetValueOrDefault(Fields.Forecast, "") : "";
        return new(buyers, [.. problems.Distinct().Take(MostProblems)]) { ItemForecast = ofItem };
    }

    private static bool IsResult(JsonElement entry) =>
        entry.TryGetProperty("status", out _)
        && (entry.TryGetProperty("cost", out _) || entry.TryGetProperty("message", out _));

    private static bool IsBuyersKey(string key) => key.Equals("buyers", StringComparison.OrdinalIgnoreCase);

    private static bool IsListOfObjects(JsonElement list)
    {
        if (list.ValueKind != JsonValueKind.Array)
        {
            return false;
        }

        foreach (var element in list.EnumerateArray())
        {
            if (element.ValueKind != JsonValueKind.Object)
            {
                return false;
            }
        }

        return list.GetArrayLength() > 0;
    }

    /// <summary>The values for each buyer. Without a usable list of buyers, the item's are the only ones.</summary>
    private List<Dictionary<Field, string>> ReadBuyers(JsonElement entry, Dictionary<Field, string> ofItem)
    {
        JsonElement list = default;
        int lists = 0;
        foreach (var property in entry.EnumerateObject())
        {
            if (IsBuyersKey(property.Name) && property.Value.ValueKind != JsonValueKind.Null)
            {
                list = property.Value;
                lists++;
            }
        }

        if (lists == 0)
        {
            return [ofItem];
        }

        if (lists > 1 || !IsListOfObjects(list))
        {
            problems.Add(JsonScenarioDiagnostics.InvalidBuyerList());
            return [ofItem];
        }

        var buyers = ReadBuyerList(list);
        RemoveTotalDemand(ofItem, buyers);
        FillBlanks(buyers, ofItem);
        return buyers;
    }

    private List<Dictionary<Field, string>> ReadBuyerList(JsonElement list)
    {
        List<Dictionary<Field, string>> buyers = [];
        foreach (var buyer in list.EnumerateArray())
        {
            buyers.Add(ReadValues(buyer, isBuyer: true));

            // One buyer past the limit is enough to have the item refused.
            if (buyers.Count > SizeLimits.Buyers)
            {
                break;
            }
        }

        return buyers;
    }

    /// <summary>Where the buyers have demands, the item's own demand can only be their total.</summary>
    private void RemoveTotalDemand(Dictionary<Field, string> ofItem, List<Dictionary<Field, string>> buyers)
    {
        double total = buyers.Sum(DemandOf);
        bool isForecast = buyers.Exists(buyer => DemandOf(buyer) == 0 && buyer.ContainsKey(Fields.Forecast));
        if (isForecast && buyers.Count > 1 && ofItem.GetValueOrDefault(Fields.Demand, "") != "")
        {
            problems.Add(JsonScenarioDiagnostics.DemandBesideForecasts());
        }
        else if (total > 0 && ofItem.Remove(Fields.Demand, out string? stated) && stated != "")
        {
            double difference = Math.Abs(NumberStyle.Usual.Read(stated).Value - total);
            if (difference > DemandTolerance * total)
            {
                problems.Add(JsonScenarioDiagnostics.DemandIsNotTheTotal(stated, total));
            }
        }
    }

    private static double DemandOf(Dictionary<Field, string> buyer) =>
        NumberStyle.Usual.Read(buyer.GetValueOrDefault(Fields.Demand, "")).Value;

    /// <summary>
    /// Gives each buyer a name and the item's values where it has none. Only a sole buyer gets its demand and
    /// its forecast.
    /// </summary>
    private void FillBlanks(List<Dictionary<Field, string>> buyers, Dictionary<Field, string> ofItem)
    {
        NoteField(Fields.Buyer);
        for (int index = 0; index < buyers.Count; index++)
        {
            var buyer = buyers[index];
            buyer.TryAdd(Fields.Buyer, $"Buyer {index + 1}");
            foreach (var (field, value) in ofItem)
            {
                bool isInherited = buyers.Count == 1 || (field != Fields.Demand && field != Fields.Forecast);
                if (isInherited && buyer.GetValueOrDefault(field, "") == "")
                {
                    buyer[field] = value;
                }
                else if (isInherited && field == Fields.Forecast)
                {
                    buyer[field] += $"; {value}";
                }
            }
        }
    }

    private Dictionary<Field, string> ReadValues(JsonElement owner, bool isBuyer)
    {
        Dictionary<Field, string> values = [];
        foreach (var property in owner.EnumerateObject())
        {
            if (ReadProperty(property, isBuyer, values) is { } problem)
            {
                problems.Add(problem);
            }

            if (problems.Count >= MostProblems)
            {
                break;
            }
        }

        return values;
    }

    /// <summary>Adds a property to the values if it is a field.</summary>
    /// <returns>What is wrong with it, or null.</returns>
    private Diagnostic? ReadProperty(JsonProperty property, bool isBuyer, Dictionary<Field, string> values)
    {
        string key = isBuyer && property.Name is "name" or "Name" ? Fields.Buyer.Name : property.Name;
        if (key == "format")
        {
            return JsonVersion.Check(property.Value);
        }

        if (key is "$schema" or "$help" || (!isBuyer && IsBuyersKey(key)))
        {
            return null;
        }

        if (Match(key) is not { UnknownUnit: null } match)
        {
            bool isHarmless = property.Value.ValueKind == JsonValueKind.Null || headers.Ignores(key);
            return isHarmless ? null : FieldNames.Unknown(key);
        }

        bool isBuyersOwn = match.Field.IsPerBuyer || match.Field == Fields.Buyer;
        if (isBuyer && !isBuyersOwn)
        {
            return JsonScenarioDiagnostics.NotPerBuyer(match.Field);
        }

        return AddValue(values, match, property.Value);
    }

    private HeaderMatch? Match(string key)
    {
        if (!matches.TryGetValue(key, out var match))
        {
            match = headers.Match(key);
            matches.Add(key, match);
        }

        return match;
    }

    /// <returns>Why the value cannot be added, or null.</returns>
    private Diagnostic? AddValue(Dictionary<Field, string> values, HeaderMatch match, JsonElement value)
    {
        var field = match.Field;
        NoteField(field);
        if (field is ForecastField && value.ValueKind == JsonValueKind.Array)
        {
            return AddForecast(values, value);
        }

        if (ToCell(field, value) is not { } cell)
        {
            string text = value.GetRawText();
            string expected = field is ForecastField or WeekdaysField or DatesField ? "a list" : "a number";
            return field.Refuse(Words.Quote(text), $"which is neither {expected} nor text").WithValue("value", text);
        }

        // Scenarios may give one field under keys with different units, so the key's unit goes into the cell.
        bool isBareNumber = cell != "" && char.IsAsciiDigit(cell[^1]);
        if (isBareNumber && match.Unit != default && field is NumberField number)
        {
            cell += " " + match.Unit.Describe(number.Measure);
        }

        return values.TryAdd(field, cell) ? null : JsonScenarioDiagnostics.GivenTwice(field);
    }

    private static Diagnostic? AddForecast(Dictionary<Field, string> values, JsonElement periods)
    {
        bool isFirst = values.TryAdd(Fields.Forecast, JsonLists.JoinPeriods(periods, out var problem));
        return isFirst ? problem : JsonScenarioDiagnostics.GivenTwice(Fields.Forecast);
    }

    /// <summary>A value as a table's cell would hold it, or null if no cell could.</summary>
    private static string? ToCell(Field field, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String when field is LabelField => value.GetString(),
            JsonValueKind.String => value.GetString()?.Trim(),
            JsonValueKind.Number => value.GetRawText(),
            JsonValueKind.Array when field is BatchNumbersField => JsonLists.Join(value, ' '),
            JsonValueKind.Array when field is WeekdaysField or DatesField => JsonLists.Join(value, ','),
            _ => null,
        };

    private void NoteField(Field field)
    {
        if (!FieldsGiven.Contains(field))
        {
            FieldsGiven.Add(field);
        }
    }
}
