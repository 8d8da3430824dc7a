using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The styles of an OpenDocument spreadsheet, as far as they give a number format or hide a sheet.</summary>
internal sealed class OdsStyles
{
    /// <summary>A style may take its format from its parent. Parents could go round in a circle.</summary>
    private const int MostParents = 20;

    private readonly Dictionary<string, OdsNumberStyle> numberStyles = [];
    private readonly Dictionary<string, CellStyle> cellStyles = [];
    private readonly HashSet<string> hidingStyles = [];
    private readonly Dictionary<string, CellFormat?> formatOfStyle = [];
    private readonly FormatCache formats = new();
    private string latestStyle = "";
    private int count;

    /// <summary>Reads the element at which a reader stands, if it belongs to a style.</summary>
    public void Read(XmlReader xml)
    {
        if (xml.LocalName == "table-properties" && xml.OfTable("display") == "false")
        {
            hidingStyles.Add(latestStyle);
        }

        if (xml.OfStyle("name") is not { } name)
        {
            return;
        }

        count++;
        WorkbookLimits.CheckStyles(count);
        latestStyle = name;
        if (xml.NamespaceURI == OdsNames.NumberNamespace)
        {
            numberStyles[name] = OdsNumberStyle.Read(xml);
        }
        else if (xml.OfStyle("family") == "table-cell")
        {
            cellStyles[name] = new CellStyle(xml.OfStyle("data-style-name"), xml.OfStyle("parent-style-name"));
        }
    }

    public bool HidesSheet(string? style) => style is not null && hidingStyles.Contains(style);

    /// <summary>The number format of a cell's style or, if it has none, the one with a code.</summary>
    public CellFormat Format(string? style, string otherwise)
    {
        if (style is null || !cellStyles.ContainsKey(style))
        {
            return formats.Of(otherwise);
        }

        if (!formatOfStyle.TryGetValue(style, out var format))
        {
            format = CodeOf(style) is { } code and not CellFormat.General ? formats.Of(code) : null;
            formatOfStyle[style] = format;
        }

        return format ?? formats.Of(otherwise);
    }

    private string? CodeOf(string? name)
    {
        for (int parents = 0; parents < MostParents; parents++)
        {
            if (name is null || !cellStyles.TryGetValue(name, out var style))
            {
                return null;
            }

            if (style.NumberStyle is not null)
            {
                return numberStyles.GetValueOrDefault(style.NumberStyle)?.Code(numberStyles);
            }

            name = style.Parent;
        }

        return null;
    }

    private sealed record CellStyle(string? NumberStyle, string? Parent);
}
