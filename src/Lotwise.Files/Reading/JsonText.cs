using System.Buffers;
using System.Text;
using System.Text.Json;
using Lotwise.Scenarios;

namespace Lotwise.Files.Reading;

/// <summary>Reads a JSON file that holds one object, a list of them, or one on each line.</summary>
internal static class JsonText
{
    private const int MostCharacters = 100_000_000;

    /// <summary>Hands over each entry in turn.</summary>
    /// <returns>Whether the file is a list.</returns>
    public static bool ForEach(TextSource source, Action<JsonElement> take)
    {
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, AllowMultipleValues = true, MaxDepth = 32 };
        var reader = new Utf8JsonReader(Utf8(source), options);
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
            throw new UnreadableException($"{source.Name} has a \\u escape that is only half of a character. Correct or remove it.");
        }
        catch (JsonException error)
        {
            string why = error.Message.Split(" LineNumber:")[0];
            throw new UnreadableException(
                $"{source.Name}, line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}: this is not valid JSON. {why} "
                + "Check the commas and brackets, and that names and text are in straight double quotes.");
        }
    }

    private static ReadOnlySpan<byte> Utf8(TextSource source)
    {
        if (source.IsWhole)
        {
            return Encoding.UTF8.GetBytes(source.Head.TrimEnd('\0', '\u001A'));
        }

        source.Allow(MostCharacters, () => $"{source.Name} is longer than {Words.Count(MostCharacters)} characters, the limit for JSON. Split it; a table of scenarios has no limit.");
        var bytes = new ArrayBufferWriter<byte>();
        var encoder = Encoding.UTF8.GetEncoder();
        char[] block = new char[64 * 1024];
        for (int read; (read = source.Read(block, 0, block.Length)) > 0;)
        {
            encoder.Convert(block.AsSpan(0, read), bytes, flush: false, out _, out _);
        }

        return bytes.WrittenSpan;
    }
}
