using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads a JSON file that holds one object, a list of them, or one on each line.</summary>
public static partial class JsonText
{
    private const int MostCharacters = 100_000_000;

    /// <summary>Whether the text starts as JSON does. A table's title may start with a bracket too.</summary>
    public static bool IsJson(TextSource source) =>
        Unfenced(source.Head) switch
        {
            ['{', ..] or ['/', '/' or '*', ..] => true,
            ['[', .. var rest] => rest.TrimStart() is not [var first, ..] || !char.IsLetter(first),
            _ => false,
        };

    /// <summary>Hands over each entry in turn.</summary>
    /// <returns>Whether the file is a list.</returns>
    public static bool ForEach(TextSource source, Action<JsonElement> take)
    {
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            AllowMultipleValues = true,
            MaxDepth = 32,
        };
        var reader = new Utf8JsonReader(WithQuotedNonNumbers(Utf8(source)), options);
        try
        {
            int values = 0;
            bool isList = false;
            while (reader.Read())
            {
                if (reader is { CurrentDepth: 0, TokenType: JsonTokenType.StartArray or JsonTokenType.EndArray })
                {
                    isList = true;
                    continue;
                }

                using var entry = JsonDocument.ParseValue(ref reader);
                take(entry.RootElement);
                values++;
            }

            return isList || values != 1;
        }
        catch (InvalidOperationException error) when (error.Message.Contains("UTF-16", StringComparison.Ordinal))
        {
            throw new UnreadableException(
                $"{source.Name} has a \\u escape that is only half of a character. Correct or remove it."
            );
        }
        catch (JsonException error)
        {
            string why = error.Message.Split(" LineNumber:")[0];
            throw new UnreadableException(
                $"{source.Name}, line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: this is not valid JSON. {why} "
                    + "Check the commas and brackets, and that names and text are in straight double quotes."
            );
        }
    }

    /// <summary>The text inside the fence that comes along when JSON is copied from Markdown.</summary>
    private static ReadOnlySpan<char> Unfenced(string text) =>
        text.AsSpan().Trim() is var trimmed && trimmed is ['`', '`', '`', ..]
            ? trimmed[(trimmed.IndexOf('\n') + 1)..].TrimEnd('`').Trim()
            : trimmed;

    /// <summary>Python writes NaN and Infinity bare, which is not JSON. In quotes, they spoil their own scenario and no other.</summary>
    private static ReadOnlySpan<byte> WithQuotedNonNumbers(ReadOnlySpan<byte> json) =>
        json.IndexOf("NaN"u8) < 0 && json.IndexOf("Infinity"u8) < 0
            ? json
            : Encoding.UTF8.GetBytes(Quote(Encoding.UTF8.GetString(json)));

    private static string Quote(string json) =>
        StringOrNonNumber().Replace(json, match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\"");

    [GeneratedRegex(@"""(?>[^""\\\n]+|\\.)*""?|-?\bInfinity\b|\bNaN\b")]
    private static partial Regex StringOrNonNumber();

    private static ReadOnlySpan<byte> Utf8(TextSource source)
    {
        if (source.IsWhole)
        {
            return Encoding.UTF8.GetBytes(
                source.Head.StartsWith('`') ? Unfenced(source.Head).ToString() : source.Head.TrimEnd('\0', '\u001A')
            );
        }

        source.Allow(MostCharacters, () =>
            $"{source.Name} is longer than {Words.Count(MostCharacters)} characters, the limit for JSON. Split it; a table of scenarios has no limit."
        );
        var bytes = new ArrayBufferWriter<byte>();
        var encoder = Encoding.UTF8.GetEncoder();
        char[] block = new char[64 * 1024];
        for (int read; (read = source.Read(block, 0, block.Length)) > 0; )
        {
            encoder.Convert(block.AsSpan(0, read), bytes, flush: false, out _, out _);
        }

        return bytes.WrittenSpan;
    }
}
