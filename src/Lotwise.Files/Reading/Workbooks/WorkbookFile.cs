using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Tells a workbook's format from its content, and opens it.</summary>
public static class WorkbookFile
{
    /// <summary>So many bytes tell a workbook from text. A web page may start with a long comment.</summary>
    internal const int SignatureLength = 2048;

    private const int BlockBytes = 64 * 1024;

    /// <summary>Whether a file's first bytes are those of a workbook, even of one that cannot be read.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> start) =>
        IsZip(start) || IsCompoundFile(start) || IsBeforeExcel5(start) || MarkupFile.IsMarkup(start);

    /// <summary>Reads all but the cells.</summary>
    /// <param name="start">The first bytes, which have been read already.</param>
    /// <param name="rest">The rest of the file. It must stay open.</param>
    /// <param name="name">What to call the file in messages.</param>
    /// <param name="options">What the user said about the file.</param>
    /// <param name="warn">Takes the warnings about its sheets, while these are read.</param>
    /// <exception cref="UnreadableException">It is no workbook, is damaged, or is too large.</exception>
    public static Workbook Open(byte[] start, Stream rest, string name, ReadOptions options, Action<Diagnostic> warn) =>
        WorkbookDamage.Guarded(name, () => Open(start, rest, new WorkbookSource(name, options, warn)));

    /// <summary>Refuses a file of a kind that is known, but is not read.</summary>
    internal static UnreadableException NotAWorkbook(string file, string kind) =>
        new(
            new Diagnostic("not-a-workbook", $"{file} is {kind}, and cannot be read as a workbook.")
                .InFile(file)
                .WithRemedy($"Save the sheet as .xlsx or CSV, and give that file.")
        );

    internal static UnreadableException Encrypted(string file) =>
        new(
            new Diagnostic("encrypted-or-old-workbook", $"{file} is encrypted with a password.")
                .InFile(file)
                .WithRemedy($"Open it in a spreadsheet, and save a copy as .xlsx without a password.")
        );

    private static bool IsZip(ReadOnlySpan<byte> start) => start is [0x50, 0x4B, 3, 4, ..];

    /// <summary>This is the container that .xls files and encrypted workbooks are in.</summary>
    private static bool IsCompoundFile(ReadOnlySpan<byte> start) => start is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>These have no container, and start with their first record's type and length.</summary>
    private static bool IsBeforeExcel5(ReadOnlySpan<byte> start) => start is [9, 0 or 2 or 4 or 8, 4 or 6 or 8, 0, ..];

    private static Workbook Open(byte[] start, Stream rest, WorkbookSource source)
    {
        if (IsBeforeExcel5(start))
        {
            throw NotAWorkbook(source.Name, "in the format of Excel 4 or older");
        }

        if (!IsZip(start) && !IsCompoundFile(start))
        {
            return MarkupFile.Open(start, rest, source);
        }

        var stream = rest.CanSeek ? rest : CopyToMemory(start, rest);
        WorkbookLimits.CheckFile(source.Name, stream.Length);
        stream.Position = 0;
        if (IsZip(start))
        {
            return OpenArchive(WorkbookArchive.Open(stream, source.Name), source);
        }

        return XlsWorkbook.Read(stream, source);
    }

    private static Workbook OpenArchive(WorkbookArchive archive, WorkbookSource source)
    {
        if (WorkbookPackage.Find(archive) is not { } package)
        {
            return OdsWorkbook.Read(archive, source);
        }

        return package.IsBinary ? XlsbWorkbook.Read(package, source) : XlsxWorkbook.Read(package, source);
    }

    /// <summary>A container is not read from start to end, so a pipe is copied, until it is past the limit.</summary>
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
}
