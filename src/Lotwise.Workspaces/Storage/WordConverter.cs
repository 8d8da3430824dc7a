using System.Text.Json;
using System.Text.Json.Serialization;

namespace Lotwise.Workspaces.Storage;

/// <summary>Saves the values of an enum as fixed words, whatever their names and numbers are in C#.</summary>
/// <param name="wordOf">Gives the word of a value.</param>
internal sealed class WordConverter<T>(Func<T, string> wordOf) : JsonConverter<T>
    where T : struct, Enum
{
    private readonly T[] values = Enum.GetValues<T>();

    public string WordOf(T value) => wordOf(value);

    /// <exception cref="JsonException">No value has that word.</exception>
    public T Parse(string? word)
    {
        foreach (var value in values)
        {
            if (wordOf(value) == word)
            {
                return value;
            }
        }

        throw new JsonException($"The word '{word}' is not known.");
    }

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse(reader.GetString());

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(wordOf(value));
}
