using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The zip archive of a workbook, once it is known to be within <see cref="WorkbookLimits"/>.</summary>
/// <remarks>The files within the archive are called its parts.</remarks>
internal sealed class WorkbookArchive
{
    private const int BlockBytes = 64 * 1024;

    private readonly Stream stream;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);

    private WorkbookArchive(string name, Stream stream, IEnumerable<ZipArchiveEntry> entries)
    {
        Name = name;
        this.stream = stream;
        foreach (var entry in entries)
        {
            // Some programs write paths with backslashes, or from the root.
            string path = entry.FullName.Replace('\\', '/').TrimStart('/');
            parts[path] = entry;

            // A part's name is a URI, so a space in it may be written as %20.
            parts.TryAdd(Uri.UnescapeDataString(path), entry);
        }
    }

    /// <summary>What to call the file in messages.</summary>
    public string Name { get; }

    public long UnpackedBytes { get; private init; }

    /// <summary>Reads the list of parts.</summary>
    /// <param name="stream">The file. It must stay open.</param>
    /// <param name="name">What to call the file in messages.</param>
    /// <exception cref="UnreadableException">It is too large.</exception>
    public static WorkbookArchive Open(Stream stream, string name)
    {
        var entries = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true).Entries;
        WorkbookLimits.CheckParts(name, entries);
        return new WorkbookArchive(name, stream, entries) { UnpackedBytes = WorkbookLimits.UnpackedBytes(entries) };
    }

    public bool Has(string part) => parts.ContainsKey(part);

    public Stream OpenBytes(string part) => parts[part].Open();

    public XmlReader OpenPart(string part) => XmlReader.Create(OpenBytes(part), XmlWalk.Settings);

    /// <summary>Checks the size and the checksum of a part that is to be held in memory.</summary>
    public void VerifyHeld(string part)
    {
        WorkbookLimits.CheckHeldPart(Name, parts[part].Length);
        VerifyAndSearch(part, sought: []);
    }

    /// <summary>One reader, at the start of each element in turn, for a part that is to be held in memory.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        VerifyHeld(part);
        using var xml = OpenPart(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>
    /// Compares a part with its checksum, since one wrong digit would still be valid XML. The same pass tells whether
    /// some bytes occur in the part.
    /// </summary>
    /// <exception cref="InvalidDataException">The checksum differs.</exception>
    public bool VerifyAndSearch(string part, ReadOnlySpan<byte> sought)
    {
        using var content = parts[part].Open();
        var checksum = new Crc32();
        bool isFound = false;

        // The sought bytes may span two blocks, so each block starts with the end of the one before.
        byte[] block = new byte[BlockBytes];
        int overlap = sought.Length;
        int bytesRead = content.Read(block.AsSpan(overlap));
        while (bytesRead > 0)
        {
            checksum.Append(block.AsSpan(overlap, bytesRead));
            isFound = isFound || block.AsSpan(0, overlap + bytesRead).IndexOf(sought) >= 0;
            block.AsSpan(bytesRead, overlap).CopyTo(block);
            bytesRead = content.Read(block.AsSpan(overlap));
        }

        if (checksum.GetCurrentHashAsUInt32() != parts[part].Crc32)
        {
            throw new InvalidDataException($"{part} does not match its checksum.");
        }

        return isFound;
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
}
