using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Reads text in the XML of a workbook.</summary>
internal static partial class WorkbookXml
{
    /// <summary>The text of the element at which the reader stands. The reader is left at the element's end.</summary>
    /// <remarks>
    /// A value, <c>v</c>, holds its text itself. A string has a <c>t</c> for each run of one font. Japanese text may
    /// also have a phonetic guide, <c>rPh</c>, which is left out.
    /// </remarks>
    public static string ReadText(XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            return "";
        }

        // Nearly every text is a single run, and needs no builder.
        string firstRun = "";
        StringBuilder? allRuns = null;
        bool isInText = xml.LocalName == "v";
        bool isInGuide = false;
        int depth = xml.Depth;
        while (xml.ReadWithin(depth))
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                isInText = opens && xml.LocalName == "t";
                if (xml.LocalName == "rPh")
                {
                    isInGuide = opens;
                }

                continue;
            }

            if (!isInText || isInGuide)
            {
                continue;
            }

            if (firstRun == "")
            {
                firstRun = xml.Value;
            }
            else
            {
                allRuns ??= new StringBuilder(firstRun);
                allRuns.Append(xml.Value);
            }
        }

        return Unescaped(allRuns?.ToString() ?? firstRun);
    }

    /// <summary>A character that XML does not allow is written as in <c>_x000D_</c>.</summary>
    public static string Unescaped(string text) =>
        text.Contains("_x", StringComparison.Ordinal) ? Escape().Replace(text, CharacterOf) : text;

    public static bool IsTrue(string? attribute) => attribute is "1" or "true";

    private static string CharacterOf(Match escape) =>
        $"{(char)Convert.ToUInt16(escape.Groups[1].Value, fromBase: 16)}";

    /// <summary>It has exactly four digits (ECMA-376, part 1, 22.9.2.19).</summary>
    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
