using System.Text.Encodings.Web;
using System.Text.Json;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>The layout that all JSON output shares, and shorthands for writing its parts.</summary>
public static class Json
{
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",

        // The output is no part of an HTML page, so accents and apostrophes can stay readable.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The options for JSON on one line.</summary>
    public static JsonSerializerOptions Compact => field ??= new() { Encoder = Options.Encoder };

    /// <summary>A writer whose text reaches the buffer when it is disposed of.</summary>
    public static Utf8JsonWriter To(TextBuffer output) => new(output, Options);

    /// <summary>Writes one value, and ends the line.</summary>
    public static void Write(TextBuffer output, Action<Utf8JsonWriter> write)
    {
        using (var json = To(output))
        {
            write(json);
        }

        output.Line();
    }

    /// <summary>Writes a list with an object for each item.</summary>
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

    /// <summary>Writes a list of texts.</summary>
    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    /// <summary>Writes an object whose values are all texts.</summary>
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

    /// <summary>Writes a text, or leaves its key out if it is null.</summary>
    public static void WriteIfGiven(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    /// <summary>Writes the cells of a row, under the names of their columns.</summary>
    public static void WriteRow(this Utf8JsonWriter json, SheetColumn[] columns, object?[] row)
    {
        for (int index = 0; index < row.Length; index++)
        {
            json.WriteValue(columns[index].Name, row[index]);
        }
    }

    /// <summary>Writes a finite number or a text. Anything else is written as null.</summary>
    public static void WriteValue(this Utf8JsonWriter json, string name, object? value)
    {
        if (Cells.NumberIn(value) is { } number && double.IsFinite(number))
        {
            json.WriteNumber(name, number);
        }
        else
        {
            json.WriteString(name, value as string);
        }
    }
}
