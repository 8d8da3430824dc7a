using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// A workbook in the format "XML Spreadsheet 2003", which is one text with its styles before its sheets.
/// </summary>
internal sealed class XmlSpreadsheet : Workbook
{
    private const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    private readonly Func<XmlReader> open;
    private readonly Dictionary<string, string> codeOfStyle = [];
    private readonly FormatCache formats = new();

    private XmlSpreadsheet(Func<XmlReader> open, WorkbookSource source)
        : base(source) => this.open = open;

    public static XmlSpreadsheet Read(Func<XmlReader> open, WorkbookSource source)
    {
        var workbook = new XmlSpreadsheet(open, source);
        using var root = open();
        root.MoveToContent();
        foreach (var xml in root.Descendants())
        {
            if (xml.LocalName == "Style")
            {
                workbook.ReadStyle(xml);
            }
            else if (IsSheet(xml))
            {
                workbook.ReadSheetEntry(xml);
            }
        }

        return workbook;
    }

    /// <summary>An attribute. Some programs leave out its prefix.</summary>
    public static string? Attribute(XmlReader xml, string name) => xml.GetAttribute(name, Namespace) ?? xml[name];

    public CellFormat Format(string? style) =>
        formats.Of(codeOfStyle.GetValueOrDefault(style ?? "Default", CellFormat.General));

    internal override IEnumerable<Row> Parse(SheetEntry sheet, RowBuilder builder)
    {
        using var root = open();
        root.MoveToContent();
        foreach (var xml in root.Descendants().Where(IsSheet).Skip(sheet.Position).Take(1))
        {
            foreach (var row in new XmlSpreadsheetParser(xml, this, builder).Rows())
            {
                yield return row;
            }
        }
    }

    private static bool IsSheet(XmlReader xml) => xml.Depth == 1 && xml.LocalName == "Worksheet";

    /// <summary>A format has a name or a code.</summary>
    private static string CodeOf(string? format) =>
        format switch
        {
            null or "General Number" or "Scientific" or "Currency" or "Euro Currency" => CellFormat.General,
            "Fixed" or "Standard" => "0.00",
            "Percent" => BuiltInFormats.Percent,
            "Short Date" or "Medium Date" or "Long Date" => BuiltInFormats.Date,
            "General Date" => BuiltInFormats.DateAndTime,
            "Short Time" or "Medium Time" or "Long Time" => BuiltInFormats.Time,
            "Yes/No" or "True/False" or "On/Off" => "\"TRUE\";\"TRUE\";\"FALSE\"",
            _ => format,
        };

    private void ReadStyle(XmlReader style)
    {
        string id = Attribute(style, "ID") ?? "";
        codeOfStyle[id] = codeOfStyle.GetValueOrDefault(Attribute(style, "Parent") ?? "", CellFormat.General);
        foreach (var xml in style.Descendants().Where(xml => xml.LocalName == "NumberFormat"))
        {
            codeOfStyle[id] = CodeOf(Attribute(xml, "Format"));
        }
    }

    /// <summary>Whether a sheet is hidden is said after its cells.</summary>
    private void ReadSheetEntry(XmlReader xml)
    {
        string name = Attribute(xml, "Name") ?? "";
        int depth = xml.Depth;
        bool isVisible = true;
        var start = TakeFirstRows(builder => new XmlSpreadsheetParser(xml, this, builder).Rows());
        bool hasMore = xml.Depth > depth;
        while (hasMore && xml.ReadWithin(depth))
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "Visible")
            {
                isVisible = !xml.ReadAllText().Contains("Hidden", StringComparison.Ordinal);
            }
        }

        AddSheet(new SheetEntry(name, Part: "", isVisible) { Position = Sheets.Count }, start);
    }
}
