using System.Xml;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>What the sheets of an .xlsx file share: their list, their texts and their number formats.</summary>
public sealed class Workbook
{
    private readonly List<string> sharedTexts = [];

    /// <summary>The code of each style's number format. A cell gives its style by its place in this list.</summary>
    private readonly List<string> formatCodes = [];

    private readonly Dictionary<int, CellFormat> formatOfStyle = [];
    private bool isFrom1904;

    private Workbook(WorkbookArchive archive) => Archive = archive;

    /// <summary>The sheets with cells, in the order of their tabs.</summary>
    public List<SheetEntry> Sheets { get; } = [];

    internal WorkbookArchive Archive { get; }

    /// <summary>Whether the program that wrote it left its formulas for a spreadsheet to calculate.</summary>
    internal bool AsksForCalculation { get; private set; }

    /// <summary>Reads all but the cells.</summary>
    /// <exception cref="UnreadableException">The archive is damaged, or holds no workbook.</exception>
    public static Workbook Read(WorkbookArchive archive) => archive.Guarded(() => ReadParts(archive));

    /// <summary>The sheet with a name, in any case, or null.</summary>
    internal SheetEntry? Named(string name) =>
        Sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    /// <summary>What to call a sheet in messages.</summary>
    internal string NameOf(SheetEntry sheet) =>
        Sheets.Count > 1 ? $"{Archive.Name}, sheet {Words.Quote(sheet.Name)}" : Archive.Name;

    /// <summary>A text that cells give by its number.</summary>
    internal string SharedText(int index) => sharedTexts[index];

    /// <summary>The number format of a style.</summary>
    internal CellFormat Format(int style)
    {
        if (!formatOfStyle.TryGetValue(style, out var format))
        {
            string code = formatCodes.ElementAtOrDefault(style) ?? CellFormat.General;
            format = CellFormat.Parse(code, isFrom1904);
            formatOfStyle[style] = format;
        }

        return format;
    }

    private static Workbook ReadParts(WorkbookArchive archive)
    {
        string mainPart = FindMainPart(archive) ?? throw new UnreadableException(NotAWorkbook(archive));
        var links = Relationship.ReadAll(archive, mainPart);
        var workbook = new Workbook(archive);
        workbook.ReadMainPart(mainPart, links);

        if (PartOfType(links, "sharedStrings") is { } textsPart && archive.Has(textsPart))
        {
            workbook.ReadSharedTexts(textsPart);
        }

        if (PartOfType(links, "styles") is { } stylesPart && archive.Has(stylesPart))
        {
            workbook.ReadFormatCodes(stylesPart);
        }

        return workbook;
    }

    /// <summary>The part that lists the sheets. Text documents and binary workbooks have none.</summary>
    private static string? FindMainPart(WorkbookArchive archive)
    {
        if (!archive.Has(Relationship.PartFor(Relationship.Root)))
        {
            return null;
        }

        string part = PartOfType(Relationship.ReadAll(archive, Relationship.Root), "officeDocument") ?? "";
        bool isXml = part.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        bool isWorkbook = part.Contains("workbook", StringComparison.OrdinalIgnoreCase);
        return isXml && isWorkbook ? part : null;
    }

    private static string? PartOfType(List<Relationship> links, string type) =>
        links.Find(link => link.Type == type)?.Part;

    private static Diagnostic NotAWorkbook(WorkbookArchive archive)
    {
        string kind = archive.Has("content.xml") ? "an OpenDocument file" : "an archive";
        return new Diagnostic("not-a-workbook", $"{archive.Name} is {kind}, not an .xlsx workbook.")
            .InFile(archive.Name)
            .WithRemedy($"Save the sheet as .xlsx or CSV, and give that file.");
    }

    private static bool IsTrue(string? attribute) => attribute is "1" or "true";

    /// <summary>The attribute's namespace differs between versions of the format, so only its name is asked.</summary>
    private static string ReadLinkId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                break;
            }
        }

        return xml.Value;
    }

    private void ReadMainPart(string part, List<Relationship> links)
    {
        foreach (var xml in Archive.Elements(part))
        {
            switch (xml.LocalName)
            {
                case "workbookPr":
                    isFrom1904 |= IsTrue(xml["date1904"]);
                    break;
                case "calcPr":
                    AsksForCalculation |= IsTrue(xml["fullCalcOnLoad"]);
                    break;
                case "sheet":
                    ReadSheetEntry(xml, links);
                    break;
            }
        }
    }

    private void ReadSheetEntry(XmlReader xml, List<Relationship> links)
    {
        string name = xml["name"] ?? "";
        bool isVisible = xml["state"] is null or "visible";
        string linkId = ReadLinkId(xml);

        // A tab may also hold a chart.
        if (links.Find(link => link.Id == linkId) is { Type: "worksheet" } worksheet)
        {
            Sheets.Add(new SheetEntry(name, worksheet.Part, isVisible));
        }
    }

    private void ReadSharedTexts(string part)
    {
        foreach (var xml in Archive.Elements(part))
        {
            if (xml.LocalName == "si")
            {
                sharedTexts.Add(Cell.Clean(WorkbookXml.ReadText(xml)));
            }
        }
    }

    /// <summary>The list numFmts has the workbook's own formats. The list cellXfs has the styles of cells.</summary>
    private void ReadFormatCodes(string part)
    {
        Dictionary<string, string> customCodes = [];
        string list = "";
        foreach (var xml in Archive.Elements(part))
        {
            if (xml.Depth == 1)
            {
                list = xml.LocalName;
            }

            if (list == "numFmts" && xml.LocalName == "numFmt")
            {
                customCodes[xml["numFmtId"] ?? ""] = xml["formatCode"] ?? CellFormat.General;
            }
            else if (list == "cellXfs" && xml.LocalName == "xf")
            {
                string id = xml["numFmtId"] ?? "0";
                formatCodes.Add(customCodes.GetValueOrDefault(id) ?? CellFormat.BuiltIn(XmlConvert.ToInt32(id)));
            }
        }
    }
}
