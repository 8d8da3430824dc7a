using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The zip archive of a workbook, once it is known to be within <see cref="WorkbookLimits"/>.</summary>
/// <remarks>The files within the archive are called its parts.</remarks>
public sealed class WorkbookArchive
{
    /// <summary>So many bytes tell a workbook from text.</summary>
    internal const int SignatureLength = 4;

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
        }
    }

    /// <summary>What to call the file in messages.</summary>
    public string Name { get; }

    internal long UnpackedBytes { get; private init; }

    /// <summary>Whether formulas without saved results may be calculated.</summary>
    internal bool MayCalculate { get; private init; }

    private static ReadOnlySpan<byte> ZipSignature => [0x50, 0x4B, 3, 4];

    /// <summary>The start of the container that old and encrypted workbooks are in.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Whether a file's first bytes are those of a workbook, even of one that cannot be read.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> start) =>
        start.SequenceEqual(ZipSignature) || start.SequenceEqual(CompoundFileSignature);

    /// <summary>Reads the list of parts.</summary>
    /// <param name="start">The first bytes, which have been read already.</param>
    /// <param name="rest">The rest of the file. It must stay open.</param>
    /// <param name="name">What to call the file in messages.</param>
    /// <param name="mayCalculate">Whether formulas without saved results may be calculated.</param>
    /// <exception cref="UnreadableException">It is no zip archive, is damaged, or is too large.</exception>
    public static WorkbookArchive Open(byte[] start, Stream rest, string name, bool mayCalculate = true)
    {
        if (!ZipSignature.SequenceEqual(start))
        {
            throw new UnreadableException(EncryptedOrOld(name));
        }

        var stream = rest.CanSeek ? rest : CopyToMemory(start, rest);
        WorkbookLimits.CheckFile(name, stream.Length);
        stream.Position = 0;

        var entries = Guarded(name, () => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true).Entries);
        WorkbookLimits.CheckParts(name, entries);
        return new WorkbookArchive(name, stream, entries)
        {
            UnpackedBytes = WorkbookLimits.UnpackedBytes(entries),
            MayCalculate = mayCalculate,
        };
    }

    internal bool Has(string part) => parts.ContainsKey(part);

    /// <summary>Runs a step that reads the archive, and turns what a broken one throws into a diagnostic.</summary>
    internal T Guarded<T>(Func<T> read) => Guarded(Name, read);

    internal XmlReader OpenPart(string part)
    {
        var settings = new XmlReaderSettings
        {
            CloseInput = true,
            DtdProcessing = DtdProcessing.Prohibit,
            CheckCharacters = false,
        };
        return XmlReader.Create(parts[part].Open(), settings);
    }

    /// <summary>One reader, at the start of each element in turn, for a part that is to be held in memory.</summary>
    internal IEnumerable<XmlReader> Elements(string part)
    {
        WorkbookLimits.CheckHeldPart(Name, parts[part].Length);
        VerifyAndSearch(part, sought: []);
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
    internal bool VerifyAndSearch(string part, ReadOnlySpan<byte> sought)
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
    internal MemoryStream Copy()
    {
        var copy = new MemoryStream();
        stream.Position = 0;
        stream.CopyTo(copy);
        copy.Position = 0;
        return copy;
    }

    /// <summary>A zip archive lists its parts at its end, so a pipe is copied, until it is past the limit.</summary>
    private static MemoryStream CopyToMemory(byte[] start, Stream rest)
    {
        var whole = new MemoryStream();
        whole.Write(start);
        byte[] block = new byte[BlockBytes];
        while (whole.Length <= WorkbookLimits.MostFileBytes)
        {
            int bytesRead = rest.Read(block);
            if (bytesRead == 0)
            {
                break;
            }

            whole.Write(block, 0, bytesRead);
        }

        return whole;
    }

    private static T Guarded<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsSignOfDamage(error))
        {
            throw new UnreadableException(Damaged(file));
        }
    }

    private static bool IsSignOfDamage(Exception error) =>
        error
            is InvalidDataException
                or XmlException
                or NotSupportedException
                or EndOfStreamException
                or ArgumentException
                or FormatException
                or OverflowException
                or KeyNotFoundException
                or InvalidOperationException;

    private static Diagnostic Damaged(string file) =>
        new Diagnostic("damaged-workbook", $"{file} is damaged or incomplete, and cannot be read as a workbook.")
            .InFile(file)
            .WithRemedy($"Copy it again, or open it in a spreadsheet and save it as .xlsx.");

    private static Diagnostic EncryptedOrOld(string file)
    {
        Phrase problem = $"{file} is encrypted with a password, or is in the old .xls format.";
        return new Diagnostic("encrypted-or-old-workbook", problem)
            .InFile(file)
            .WithRemedy($"Open it in a spreadsheet, and save a copy as .xlsx without a password.");
    }
}
