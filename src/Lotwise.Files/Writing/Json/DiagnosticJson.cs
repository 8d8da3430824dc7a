using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Writes a diagnostic as JSON, for a program to act on.</summary>
public static class DiagnosticJson
{
    /// <summary>Writes its members into an object that is already open.</summary>
    /// <param name="json">Where to write.</param>
    /// <param name="diagnostic">The diagnostic.</param>
    /// <param name="word">Words its problem and each of its remedies for the reader.</param>
    public static void WriteMembers(Utf8JsonWriter json, Diagnostic diagnostic, Func<Phrase, string> word)
    {
        json.WriteString("code", diagnostic.Code);
        json.WriteTexts("fields", diagnostic.Fields.Select(field => field.Name));

        json.WriteStartObject("values");
        foreach (var (name, value) in diagnostic.Values)
        {
            if (value is IEnumerable<string> texts)
            {
                json.WriteTexts(name, texts);
            }
            else
            {
                json.WriteValue(name, value);
            }
        }

        json.WriteEndObject();
        json.WriteString("message", word(diagnostic.Problem));
        json.WriteTexts("remedies", diagnostic.Remedies.Select(word));
    }
}
