using System.Buffers.Binary;
using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Lotwise.Workspaces.Storage;

/// <summary>The JSON within a workspace's file.</summary>
internal static class StoredJson
{
    private const int BufferBytes = 16_384;

    private static readonly JsonSerializerOptions Options = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { StoredKeys.Apply } },
        Converters =
        {
            StoredWords.Tables,
            StoredWords.Events,
            StoredWords.Batches,
            StoredWords.Problems,
            StoredWords.States,
            StoredWords.Stocks,
            StoredWords.Parts,
        },
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    /// <exception cref="JsonException">The text is damaged.</exception>
    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException();

    public static byte[] Pack<T>(T value)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            JsonSerializer.Serialize(gzip, value, Options);
        }

        return packed.ToArray();
    }

    /// <summary>Checks packed JSON against the checksum and the length at its end, without parsing it.</summary>
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public static void Check(byte[] packed)
    {
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        Span<byte> buffer = stackalloc byte[BufferBytes];
        long length = 0;
        for (int read = gzip.Read(buffer); read > 0; read = gzip.Read(buffer))
        {
            length += read;
        }

        // The stream tests the checksum, but does not mind if it ends before that.
        if (length == 0 || BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^sizeof(uint))) != length)
        {
            throw new InvalidDataException("The packed JSON is cut short.");
        }
    }

    /// <exception cref="JsonException">The JSON is damaged.</exception>
    /// <exception cref="InvalidDataException">Its packing is damaged.</exception>
    public static T Unpack<T>(byte[] packed)
    {
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var json = new MemoryStream();
        gzip.CopyTo(json);
        var bytes = json.GetBuffer().AsSpan(0, (int)json.Length);
        return JsonSerializer.Deserialize<T>(bytes, Options) ?? throw new JsonException();
    }
}
