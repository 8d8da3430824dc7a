using System.Text;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A sheet's name, and the part of the archive that holds its cells.</summary>
public sealed record SheetEntry(string Name, string Part, bool IsVisible);

/// <summary>What the sheets of an .xlsx file share: their list, their texts and their number formats.</summary>
public sealed class Workbook
{
    private readonly List<string> formats = [];
    private readonly Dictionary<int, CellFormat> parsed = [];

    public Workbook(WorkbookArchive archive)
    {
        Archive = archive;
        string? main = archive.Has("_rels/.rels") ? Links("").Find(link => link.Type == "officeDocument").Part : null;
        if (
            main?.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) != true
            || !main.Contains("workbook", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new UnreadableException(
                $"{archive.Name} is {(archive.Has("content.xml") ? "an OpenDocument file" : "an archive")}, not an .xlsx workbook. Save the sheet as .xlsx or CSV, and give that file."
            );
        }

        var links = Links(main);
        foreach (var xml in archive.Elements(main))
        {
            IsFrom1904 |= xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true";
            AsksForCalculation |= xml.LocalName == "calcPr" && xml["fullCalcOnLoad"] is "1" or "true";
            if (
                xml.LocalName == "sheet"
                && (xml["name"], xml["state"], LinkId(xml)) is var (name, state, id)
                && links.Find(link => link.Id == id) is { Type: "worksheet" } sheet
            )
            {
                Sheets.Add(new(name ?? "", sheet.Part, state is null or "visible"));
            }
        }

        if (links.Find(link => link.Type == "sharedStrings").Part is { } texts && archive.Has(texts))
        {
            Texts.AddRange(
                archive.Elements(texts).Where(xml => xml.LocalName == "si").Select(xml => Cell.Clean(TextOf(xml)))
            );
        }

        if (links.Find(link => link.Type == "styles").Part is { } styles && archive.Has(styles))
        {
            ReadFormats(styles);
        }
    }

    public static Workbook Read(WorkbookArchive archive) => archive.Guarded(() => new Workbook(archive));

    public WorkbookArchive Archive { get; }

    public List<SheetEntry> Sheets { get; } = [];

    public List<string> Texts { get; } = [];

    public bool IsFrom1904 { get; }

    /// <summary>Whether the program that wrote it left its formulas for a spreadsheet to calculate.</summary>
    public bool AsksForCalculation { get; }

    /// <summary>The text of the element at which the reader stands, without its phonetic guide. The reader is left at the element's end.</summary>
    public static string TextOf(XmlReader xml)
    {
        string first = "";
        StringBuilder? longer = null;
        bool isText = xml.LocalName == "v",
            isGuide = false;
        for (
            int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth;
            depth < int.MaxValue && xml.Read() && xml.Depth > depth;

        )
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                (isText, isGuide) = (opens && xml.LocalName == "t", xml.LocalName == "rPh" ? opens : isGuide);
            }
            else if (isText && !isGuide)
            {
                (first, longer) = first == "" ? (xml.Value, null) : (first, (longer ?? new(first)).Append(xml.Value));
            }
        }

        string text = longer?.ToString() ?? first;
        return text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;
    }

    public CellFormat Format(int style) =>
        parsed.TryGetValue(style, out var format)
            ? format
            : parsed[style] = new(formats.ElementAtOrDefault(style) ?? CellFormat.General, IsFrom1904);

    private static string? LinkId(XmlReader xml)
    {
        while (xml.MoveToNextAttribute() && xml.LocalName != "id") { }

        return xml.Value;
    }

    private List<(string? Id, string? Type, string Part)> Links(string owner)
    {
        int name = owner.LastIndexOf('/') + 1;
        var folder = new Uri("http://archive/" + owner[..name]);
        return
        [
            .. Archive
                .Elements($"{owner[..name]}_rels/{owner[name..]}.rels")
                .Where(xml => xml.LocalName == "Relationship" && xml["TargetMode"] != "External")
                .Select(xml =>
                    (
                        xml["Id"],
                        xml["Type"]?.Split('/')[^1],
                        Uri.UnescapeDataString(new Uri(folder, xml["Target"]).AbsolutePath[1..])
                    )
                ),
        ];
    }

    private void ReadFormats(string part)
    {
        Dictionary<string, string> custom = [];
        string list = "";
        foreach (var xml in Archive.Elements(part))
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            if (list == "numFmts" && xml.LocalName == "numFmt")
            {
                custom[xml["numFmtId"] ?? ""] = xml["formatCode"] ?? CellFormat.General;
            }
            else if (list == "cellXfs" && xml.LocalName == "xf" && (xml["numFmtId"] ?? "0") is var id)
            {
                formats.Add(custom.GetValueOrDefault(id) ?? CellFormat.BuiltIn(XmlConvert.ToInt32(id)));
            }
        }
    }
}
