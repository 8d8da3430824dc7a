using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// Opens the texts that systems export under the name of a workbook: web pages, and sheets as plain XML.
/// </summary>
internal static partial class MarkupFile
{
    /// <summary>Byte-order marks, the zeros of UTF-16, and white space may stand before the first tag.</summary>
    private static ReadOnlySpan<byte> Padding => [0xEF, 0xBB, 0xBF, 0xFF, 0xFE, 0, 9, 10, 13, 32];

    /// <summary>Whether a file starts as a web page, a web archive or XML does.</summary>
    public static bool IsMarkup(ReadOnlySpan<byte> start) =>
        IsWebArchive(start) || (WithoutPadding(start) is [(byte)'<', ..] && HasKnownTag(start));

    public static Workbook Open(byte[] start, Stream rest, WorkbookSource source)
    {
        if (IsWebArchive(start))
        {
            throw WorkbookFile.NotAWorkbook(source.Name, "a web page in an archive (MHTML)");
        }

        string head = AsAscii(start);
        var encoding = source.Options.Encoding ?? DeclaredEncoding(head);
        string text = ReadWhole(TextSource.Open(start, rest, source.Name, encoding, source.Warn));
        if (WebPageTag().IsMatch(head) && !XmlRoot().IsMatch(head))
        {
            return WebPageWorkbook.Read(text, source);
        }

        using var xml = OpenXml();
        xml.MoveToContent();
        return xml.LocalName switch
        {
            "Workbook" => XmlSpreadsheet.Read(OpenXml, source),
            "document" => OdsWorkbook.ReadFlat(OpenXml, source),
            _ => throw WorkbookFile.NotAWorkbook(source.Name, "XML of another kind"),
        };

        XmlReader OpenXml() => XmlReader.Create(new StringReader(text), XmlWalk.Settings);
    }

    private static bool IsWebArchive(ReadOnlySpan<byte> start) => WithoutPadding(start).StartsWith("MIME-Version:"u8);

    /// <summary>Every file comes by here, and the framework's own trimming of bytes is not precompiled.</summary>
    private static ReadOnlySpan<byte> WithoutPadding(ReadOnlySpan<byte> start)
    {
        while (!start.IsEmpty && Padding.IndexOf(start[0]) >= 0)
        {
            start = start[1..];
        }

        return start;
    }

    private static bool HasKnownTag(ReadOnlySpan<byte> start)
    {
        string head = AsAscii(start);
        return WebPageTag().IsMatch(head)
            || XmlRoot().IsMatch(head)
            || head.Contains("<?xml", StringComparison.Ordinal);
    }

    /// <summary>Tags are in ASCII, so dropping the zeros is enough to find them in UTF-16 too.</summary>
    private static string AsAscii(ReadOnlySpan<byte> start) =>
        Encoding.Latin1.GetString(start).Replace("\0", "", StringComparison.Ordinal);

    /// <summary>The code page that the text names, or null. Unicode is told from the bytes.</summary>
    private static Encoding? DeclaredEncoding(string head)
    {
        string name = EncodingName().Match(head).Groups[1].Value;
        return name == "" ? null : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    private static string ReadWhole(TextSource text)
    {
        text.Allow(WorkbookLimits.MostMarkupCharacters, () => WorkbookLimits.MarkupTooLong(text.Name));
        return text.ReadToEnd().Trim();
    }

    [GeneratedRegex(
        @"<(!doctype\s+html|html|head|meta|body|style|div|table)[\s>]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WebPageTag();

    [GeneratedRegex(@"<(\w+:)?(Workbook|document)[\s>]")]
    private static partial Regex XmlRoot();

    [GeneratedRegex("""(?:charset|encoding)=["']?([\w-]+)""")]
    private static partial Regex EncodingName();
}
