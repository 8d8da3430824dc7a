using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>
/// Reads the holidays of a plant in JSON. Each is a date or a range as text, or an object whose keys are the columns
/// of a table of holidays.
/// </summary>
internal static class HolidayJson
{
    /// <exception cref="UnreadableException">An entry is not understood, or there are too many.</exception>
    public static ClosedTimes Read(JsonElement value, string name, Action<Diagnostic> warn)
    {
        List<JsonElement> entries = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
        if (entries.Count > HolidayLimits.MostRows)
        {
            throw new UnreadableException(HolidayTable.WrongNumberOfDates(name));
        }

        var table = new HolidayTable(name, warn) { RowWord = "entry" };
        var closed = table.Read(RowsOf(entries), mayBeEmpty: true);
        string[][] lists = [.. entries.Select(entry => IsObject(entry) ? [] : Holidays.Entries(TextOf(entry)))];
        var texts = HolidayText.Of(lists.SelectMany(list => list));
        foreach (var (index, list) in lists.Index())
        {
            Phrase place = $"{name}, entry {index + 1}";
            Array.ForEach(list, text => texts.Read(text, place).AddTo(closed, place));
        }

        return closed;
    }

    private static bool IsObject(JsonElement entry) => entry.ValueKind == JsonValueKind.Object;

    private static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.GetString()!.Trim() : value.GetRawText();

    /// <summary>A header with all keys, and a row for each object.</summary>
    private static IEnumerable<Row> RowsOf(List<JsonElement> entries)
    {
        var keys = entries.Where(IsObject).SelectMany(entry => entry.EnumerateObject()).Select(pair => pair.Name);
        string[] header = [.. keys.Prepend("to").Prepend("from").Distinct()];
        yield return new(0, header);
        foreach (var (index, entry) in entries.Index().Where(entry => IsObject(entry.Item)))
        {
            yield return new(index + 1, Array.ConvertAll(header, key => CellOf(entry, key)));
        }
    }

    private static string CellOf(JsonElement entry, string key) =>
        entry.TryGetProperty(key, out var value) && value.ValueKind != JsonValueKind.Null ? TextOf(value) : "";
}
