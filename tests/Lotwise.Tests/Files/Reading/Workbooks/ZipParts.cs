using System.IO.Compression;
using System.Text;

namespace Lotwise.Tests.Files;

/// <summary>Takes a workbook's archive apart, and puts it together again with right checksums.</summary>
internal static class ZipParts
{
    public static Dictionary<string, byte[]> Unpack(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        return zip.Entries.ToDictionary(entry => entry.FullName, BytesOf);
    }

    public static byte[] Pack(Dictionary<string, byte[]> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                using var part = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                part.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>An archive of XML, with a text replaced in the names and the contents of all its parts.</summary>
    public static byte[] Replace(byte[] file, string old, string replacement)
    {
        string Changed(string text) => text.Replace(old, replacement, StringComparison.Ordinal);

        var parts = Unpack(file);
        Assert.Contains(parts.Values, part => Encoding.Latin1.GetString(part).Contains(old, StringComparison.Ordinal));
        return Pack(
            parts.ToDictionary(
                part => Changed(part.Key),
                part => Encoding.Latin1.GetBytes(Changed(Encoding.Latin1.GetString(part.Value)))
            )
        );
    }

    private static byte[] BytesOf(ZipArchiveEntry entry)
    {
        using var content = entry.Open();
        byte[] bytes = new byte[entry.Length];
        content.ReadExactly(bytes);
        return bytes;
    }
}
