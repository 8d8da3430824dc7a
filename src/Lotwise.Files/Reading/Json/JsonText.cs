using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads a JSON file that holds one object, a list of them, or one on each line. It forgives what people and their
/// tools add: comments, trailing commas, a Markdown fence, and bare NaN or Infinity.
/// </summary>
public static partial class JsonText
{
    /// <summary>Unlike a table, a JSON file is held in memory as a whole.</summary>
    private const int MostCharacters = 100_000_000;

    private const int MostDepth = 32;
    private const int BlockCharacters = 64 * 1024;
    private const string Fence = "```";

    /// <summary>What old programs put at the end of a text file.</summary>
    private const char EndOfFileMark = '\u001A';

    /// <summary>Whether the text starts as JSON does: with an object, a comment or a list.</summary>
    public static bool IsJson(TextSource source) =>
        WithoutFence(source.Head) switch
        {
            ['{', ..] => true,
            ['/', '/' or '*', ..] => true,

            // A table's title may start with a bracket too, as in "[Draft] Plan".
            ['[', .. var rest] => !StartsWithLetter(rest.TrimStart()),
            _ => false,
        };

    /// <summary>Hands over each entry in turn. An entry is only valid until <paramref name="take"/> returns.</summary>
    /// <returns>Whether the file is a list, rather than a single entry.</returns>
    /// <exception cref="UnreadableException">The text is not JSON, or is too long.</exception>
    public static bool ForEach(TextSource source, Action<JsonElement> take)
    {
        var json = WithQuotedNonNumbers(ReadUtf8(source));
        try
        {
            return ReadEntries(json, take);
        }
        catch (InvalidOperationException error) when (error.Message.Contains("UTF-16", StringComparison.Ordinal))
        {
            // System.Text.Json has no exception type for this, and only throws once the string is asked for.
            throw new UnreadableException(HalfCharacter(source.Name));
        }
        catch (JsonException error)
        {
            throw new UnreadableException(InvalidJson(source.Name, error));
        }
    }

    private static bool ReadEntries(ReadOnlySpan<byte> json, Action<JsonElement> take)
    {
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            AllowMultipleValues = true,
            MaxDepth = MostDepth,
        };
        var reader = new Utf8JsonReader(json, options);
        int entries = 0;
        bool hasBrackets = false;
        while (reader.Read())
        {
            if (reader.CurrentDepth == 0 && reader.TokenType is JsonTokenType.StartArray or JsonTokenType.EndArray)
            {
                hasBrackets = true;
                continue;
            }

            using var entry = JsonDocument.ParseValue(ref reader);
            take(entry.RootElement);
            entries++;
        }

        return hasBrackets || entries != 1;
    }

    private static ReadOnlySpan<byte> ReadUtf8(TextSource source)
    {
        if (!source.IsWhole)
        {
            return ReadInBlocks(source);
        }

        if (source.Head.StartsWith('`'))
        {
            return Encoding.UTF8.GetBytes(WithoutFence(source.Head).ToString());
        }

        return Encoding.UTF8.GetBytes(source.Head.TrimEnd('\0', EndOfFileMark));
    }

    private static ReadOnlySpan<byte> ReadInBlocks(TextSource source)
    {
        source.Allow(MostCharacters, () => TooLong(source.Name));
        var bytes = new ArrayBufferWriter<byte>();
        var encoder = Encoding.UTF8.GetEncoder();
        char[] block = new char[BlockCharacters];
        while (true)
        {
            int read = source.Read(block, 0, block.Length);
            if (read == 0)
            {
                return bytes.WrittenSpan;
            }

            encoder.Convert(block.AsSpan(0, read), bytes, flush: false, out _, out _);
        }
    }

    private static bool StartsWithLetter(ReadOnlySpan<char> text) => !text.IsEmpty && char.IsLetter(text[0]);

    /// <summary>The text inside the fence that comes along when JSON is copied from Markdown.</summary>
    private static ReadOnlySpan<char> WithoutFence(string text)
    {
        var trimmed = text.AsSpan().Trim();
        if (!trimmed.StartsWith(Fence, StringComparison.Ordinal))
        {
            return trimmed;
        }

        int secondLine = trimmed.IndexOf('\n') + 1;
        return trimmed[secondLine..].TrimEnd('`').Trim();
    }

    /// <summary>
    /// Python writes NaN and Infinity bare, which is not JSON. In quotes, they spoil their own scenario and no other.
    /// </summary>
    private static ReadOnlySpan<byte> WithQuotedNonNumbers(ReadOnlySpan<byte> json)
    {
        if (json.IndexOf("NaN"u8) < 0 && json.IndexOf("Infinity"u8) < 0)
        {
            return json;
        }

        return Encoding.UTF8.GetBytes(QuoteNonNumbers(Encoding.UTF8.GetString(json)));
    }

    // A method of its own, so that other files are read without loading regular expressions.
    private static string QuoteNonNumbers(string json) =>
        StringOrNonNumber().Replace(json, match => match.Value[0] == '"' ? match.Value : $"\"{match.Value}\"");

    /// <summary>Whole strings are matched too, so that a NaN inside one is passed over.</summary>
    [GeneratedRegex(@"""(?>[^""\\\n]+|\\.)*""?|-?\bInfinity\b|\bNaN\b")]
    private static partial Regex StringOrNonNumber();

    private static Diagnostic HalfCharacter(string file) =>
        new Diagnostic("incomplete-json-escape", $"{file} has a \\u escape that is only half of a character.")
            .InFile(file)
            .WithRemedy($"Correct or remove it.");

    private static Diagnostic InvalidJson(string file, JsonException error)
    {
        // The parser counts from 0, and ends its message with those counts.
        long line = error.LineNumber.GetValueOrDefault() + 1;
        long column = error.BytePositionInLine.GetValueOrDefault() + 1;
        string why = error.Message.Split(" LineNumber:")[0];
        return new Diagnostic("invalid-json", $"{file}, line {line}, column {column}: this is not valid JSON. {why}")
            .InFile(file)
            .WithValue("line", line)
            .WithValue("column", column)
            .WithRemedy($"Check the commas and brackets, and that names and text are in straight double quotes.");
    }

    private static Diagnostic TooLong(string file)
    {
        Phrase problem = $"{file} is longer than {Words.Count(MostCharacters)} characters, the limit for JSON.";
        return new Diagnostic("json-too-long", problem)
            .InFile(file)
            .WithValue("limit", MostCharacters)
            .WithRemedy($"Split it; a table of scenarios has no limit.");
    }
}
