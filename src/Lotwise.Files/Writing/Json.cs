using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>What all JSON output shares.</summary>
public static class Json
{
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>For JSON on one line.</summary>
    public static JsonSerializerOptions Compact => field ??= new() { Encoder = Options.Encoder };

    public static Utf8JsonWriter To(TextBuffer output) => new(output.Bytes, Options);

    /// <summary>Writes one value, and ends the line.</summary>
    public static void Write(TextBuffer output, Action<Utf8JsonWriter> write)
    {
        using (var json = To(output))
        {
            write(json);
        }

        output.Line();
    }

    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    public static void WriteObject(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<KeyValuePair<string, string>> texts
    )
    {
        json.WriteStartObject(name);
        foreach (var (key, text) in texts)
        {
            json.WriteString(key, text);
        }

        json.WriteEndObject();
    }

    public static void WriteIfGiven(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    /// <summary>The cells of a row, under the names of their columns.</summary>
    public static void WriteRow(this Utf8JsonWriter json, SheetColumn[] columns, object?[] row)
    {
        for (int index = 0; index < row.Length; index++)
        {
            json.WriteValue(columns[index].Name, row[index]);
        }
    }

    /// <summary>A number, a text or null.</summary>
    public static void WriteValue(this Utf8JsonWriter json, string name, object? value)
    {
        if (
            value is double or int or long
            && Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number
            && double.IsFinite(number)
        )
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteString(name, value as string);
        }
    }
}
