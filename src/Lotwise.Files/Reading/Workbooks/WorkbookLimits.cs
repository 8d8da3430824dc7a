using System.IO.Compression;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The sizes past which a workbook is refused, so that unpacking cannot fill the memory.</summary>
/// <remarks>
/// The sizes are those that the archive states. Unpacking never gives more than that, so a false size only fails the
/// checksum.
/// </remarks>
internal static class WorkbookLimits
{
    /// <summary>The largest file.</summary>
    public const long MostFileBytes = 200 * Megabyte;

    /// <summary>The longest web page or sheet of plain XML. These are held in memory.</summary>
    public const long MostMarkupCharacters = 100_000_000;

    private const int MostSheets = 1000;

    /// <summary>The first rows of all sheets are held, to find the right sheet.</summary>
    private const long MostCellsOfFirstRows = 5_000_000;

    private const long MostRepeatedCells = 10_000_000;

    /// <summary>A spreadsheet allows some 250 formats and 65,000 styles.</summary>
    private const int MostFormats = 10_000;
    private const int MostStyles = 500_000;

    private const long Megabyte = 1_000_000;
    private const long MostUnpackedBytes = 1000 * Megabyte;

    /// <summary>Texts and styles are held in memory, unlike the sheets.</summary>
    private const long MostHeldBytes = 200 * Megabyte;

    /// <summary>Real sheets pack to a fifth or, at best, a fiftieth. Only a large part is held to this.</summary>
    private const long MostPackingRatio = 200;
    private const long LargePartBytes = 20 * Megabyte;

    private const int MostParts = 10_000;

    /// <summary>False sizes could add up to more than a long holds, so their sum is cut off here.</summary>
    private const double LargestSum = 1e18;

    /// <summary>The size of all parts together.</summary>
    public static long UnpackedBytes(IEnumerable<ZipArchiveEntry> parts) =>
        (long)Math.Min(LargestSum, parts.Sum(part => (double)part.Length));

    public static void CheckFile(string file, long bytes)
    {
        if (bytes > MostFileBytes)
        {
            throw Exceeded("workbook-too-large", file, $"is larger than {Megabytes(MostFileBytes)}");
        }
    }

    public static void CheckParts(string file, IReadOnlyCollection<ZipArchiveEntry> parts)
    {
        if (parts.Count > MostParts)
        {
            throw Exceeded("too-many-workbook-parts", file, $"has more than {Words.Count(MostParts)} parts");
        }

        long unpackedBytes = UnpackedBytes(parts);
        if (unpackedBytes > MostUnpackedBytes)
        {
            string excess = $"unpacks to {Megabytes(unpackedBytes)}, more than {Megabytes(MostUnpackedBytes)}";
            throw Exceeded("workbook-unpacks-too-large", file, excess);
        }

        if (parts.Any(IsPackedTooTightly))
        {
            string excess = $"unpacks to more than {MostPackingRatio} times its size";
            throw Exceeded("workbook-packed-too-tightly", file, excess);
        }
    }

    /// <summary>Checks a part that is to be held in memory.</summary>
    public static void CheckHeldPart(string file, long bytes)
    {
        if (bytes > MostHeldBytes)
        {
            string excess = $"has more than {Megabytes(MostHeldBytes)} of texts or styles";
            throw Exceeded("workbook-texts-too-large", file, excess);
        }
    }

    public static void CheckSheets(string file, int count) =>
        CheckCount("too-many-sheets", file, count, MostSheets, "sheets");

    public static void CheckFirstRows(string file, long cells) =>
        CheckCount("sheets-too-wide", file, cells, MostCellsOfFirstRows, "cells in the first rows of its sheets");

    public static void CheckRepeatedCells(string file, long cells) =>
        CheckCount("too-many-repeated-cells", file, cells, MostRepeatedCells, "repeated cells on a sheet");

    /// <summary>No spreadsheet writes so many number formats, so the file counts as damaged.</summary>
    public static void CheckFormats(int count) => ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostFormats);

    /// <summary>No spreadsheet writes so many styles, so the file counts as damaged.</summary>
    public static void CheckStyles(int count) => ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostStyles);

    public static Diagnostic MarkupTooLong(string file) =>
        Exceeded(
            "workbook-too-large",
            file,
            $"is a web page or XML of more than {Words.Count(MostMarkupCharacters)} characters"
        ).Diagnostics[0];

    private static void CheckCount(string code, string file, long count, long limit, string things)
    {
        if (count > limit)
        {
            throw Exceeded(code, file, $"has more than {Words.Count(limit)} {things}");
        }
    }

    private static bool IsPackedTooTightly(ZipArchiveEntry part) =>
        part.Length > LargePartBytes && part.Length > MostPackingRatio * part.CompressedLength;

    private static string Megabytes(long bytes) => $"{Words.Count(bytes / Megabyte)} MB";

    private static UnreadableException Exceeded(string code, string file, string excess) =>
        new(
            new Diagnostic(code, $"{file} {excess}, which is the limit for a workbook.")
                .InFile(file)
                .WithRemedy($"Save the sheet as CSV, which has no limit.")
        );
}
