using System.Text;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Walks through streamed XML.</summary>
internal static class XmlWalk
{
    /// <summary>A document type could make a few bytes expand without end, or name another file.</summary>
    public static XmlReaderSettings Settings =>
        new()
        {
            CloseInput = true,
            DtdProcessing = DtdProcessing.Prohibit,
            CheckCharacters = false,
        };

    /// <summary>Moves to the next node within the element at some depth. Returns false at that element's end.</summary>
    /// <remarks>The element must not be an empty one, which has no end.</remarks>
    public static bool ReadWithin(this XmlReader xml, int depth) => xml.Read() && xml.Depth > depth;

    /// <summary>The reader, at the start of each element within the current one, however deep it lies.</summary>
    public static IEnumerable<XmlReader> Descendants(this XmlReader xml)
    {
        if (xml.IsEmptyElement)
        {
            yield break;
        }

        int depth = xml.Depth;
        while (xml.ReadWithin(depth))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>Moves to the end of the element at some depth, from its start or from within it.</summary>
    public static void MoveToEnd(this XmlReader xml, int depth)
    {
        bool isAtEnd = xml.Depth == depth && (xml.IsEmptyElement || xml.NodeType == XmlNodeType.EndElement);
        while (!isAtEnd)
        {
            isAtEnd = !xml.ReadWithin(depth);
        }
    }

    /// <summary>All text within the current element. The reader is left at its end.</summary>
    public static string ReadAllText(this XmlReader xml)
    {
        var text = new StringBuilder();
        int depth = xml.Depth;
        bool hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.ReadWithin(depth))
        {
            text.Append(xml.IsText() ? xml.Value : "");
        }

        return text.ToString();
    }

    public static bool IsText(this XmlReader xml) =>
        xml.NodeType
            is XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace;

    /// <summary>An attribute that is a count, or a number for when it is missing.</summary>
    /// <exception cref="FormatException">It is no whole number.</exception>
    /// <exception cref="OverflowException">It is negative or too large.</exception>
    public static int Count(string? attribute, int otherwise) =>
        attribute is null ? otherwise : checked((int)XmlConvert.ToUInt32(attribute));
}
