using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The zip archive of a workbook, once it is known to be within the limits of size.</summary>
public sealed class WorkbookArchive
{
    private const long MB = 1_000_000,
        MostBytes = 200 * MB,
        MostUnpacked = 1000 * MB;

    /// <summary>Texts and styles are held in memory, unlike the sheets.</summary>
    private const long MostHeld = 200 * MB;

    /// <summary>Real sheets pack to a fifth or, at best, a fiftieth. Only a large part is held to this.</summary>
    private const long MostRatio = 200,
        LargePart = 20 * MB;

    private const int MostParts = 10_000;

    private readonly Stream stream;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    /// <remarks>Unpacking never gives more than the archive states, so a false size only fails the checksum.</remarks>
    public WorkbookArchive(byte[] start, Stream rest, string name)
    {
        Name = name;
        stream =
            start[0] == 0x50
                ? Rewound(start, rest)
                : throw new UnreadableException(
                    $"{name} is encrypted with a password, or is in the old .xls format. Open it in a spreadsheet, and save a copy as .xlsx without a password."
                );
        var entries = Guarded(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true).Entries);
        Unpacked = (long)Math.Min(1e18, entries.Sum(part => (double)part.Length));
        Require(entries.Count <= MostParts, $"has more than {Words.Count(MostParts)} parts");
        Require(
            Unpacked <= MostUnpacked,
            $"unpacks to {Words.Count(Unpacked / MB)} MB, more than {Words.Count(MostUnpacked / MB)} MB"
        );
        Require(
            entries.All(part => part.Length <= LargePart || part.Length <= MostRatio * part.CompressedLength),
            $"unpacks to more than {MostRatio} times its size"
        );
        foreach (var part in entries)
        {
            parts[part.FullName.Replace('\\', '/').TrimStart('/')] = part;
        }
    }

    public static WorkbookArchive Open(byte[] start, Stream rest, string name) => new(start, rest, name);

    public string Name { get; }

    public long Unpacked { get; }

    public bool MayCalculate { get; init; } = true;

    /// <summary>A zip archive, or the container of old and of encrypted workbooks.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> start) => start is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public bool Has(string part) => parts.ContainsKey(part);

    /// <summary>Runs a step that reads the archive, and turns what a broken one throws into a message.</summary>
    public T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or XmlException
                        or NotSupportedException
                        or EndOfStreamException
                        or ArgumentException
                        or FormatException
                        or OverflowException
                        or KeyNotFoundException
                        or InvalidOperationException
            )
        {
            throw new UnreadableException(
                $"{Name} is damaged or incomplete, and cannot be read as a workbook. Copy it again, or open it in a spreadsheet and save it as .xlsx."
            );
        }
    }

    public XmlReader Open(string part) =>
        XmlReader.Create(
            parts[part].Open(),
            new()
            {
                CloseInput = true,
                DtdProcessing = DtdProcessing.Prohibit,
                CheckCharacters = false,
            }
        );

    /// <summary>The start of each element of a part that is to be held in memory.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        Require(parts[part].Length <= MostHeld, $"has more than {MostHeld / MB} MB of texts or styles");
        Verify(part, []);
        using var xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>Compares a part with its checksum, since one wrong digit would still be valid XML. Tells whether some bytes occur in it.</summary>
    public bool Verify(string part, ReadOnlySpan<byte> sought)
    {
        using var content = parts[part].Open();
        var checksum = new Crc32();
        byte[] block = new byte[64 * 1024];
        bool found = false;
        for (
            int read, kept = sought.Length;
            (read = content.Read(block.AsSpan(kept))) > 0;
            block.AsSpan(read, kept).CopyTo(block)
        )
        {
            checksum.Append(block.AsSpan(kept, read));
            found = found || block.AsSpan(0, kept + read).IndexOf(sought) >= 0;
        }

        return checksum.GetCurrentHashAsUInt32() == parts[part].Crc32 ? found : throw new InvalidDataException();
    }

    /// <summary>The whole file, for another reader.</summary>
    public MemoryStream Copy()
    {
        var copy = new MemoryStream();
        stream.Position = 0;
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    private Stream Rewound(byte[] start, Stream rest)
    {
        var whole = rest;
        if (!rest.CanSeek)
        {
            (whole = new MemoryStream()).Write(start);
            byte[] block = new byte[64 * 1024];
            for (int read; whole.Length <= MostBytes && (read = rest.Read(block)) > 0; )
            {
                whole.Write(block, 0, read);
            }
        }

        Require(whole.Length <= MostBytes, $"is larger than {MostBytes / MB} MB");
        whole.Position = 0;
        return whole;
    }

    private void Require(bool condition, string excess)
    {
        if (!condition)
        {
            throw new UnreadableException(
                $"{Name} {excess}, which is the limit for a workbook. Save the sheet as CSV, which has no limit."
            );
        }
    }
}
