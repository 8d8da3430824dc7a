using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>An .xlsx file. Its sheets are streamed. Their shared texts and their number formats are held.</summary>
internal sealed class XlsxWorkbook : Workbook
{
    private readonly List<string> sharedTexts = [];

    private XlsxWorkbook(WorkbookArchive archive, WorkbookSource source)
        : base(source) => Archive = archive;

    public WorkbookArchive Archive { get; }

    public CellStyles Styles { get; } = new();

    /// <summary>Whether the program that wrote it left its formulas for a spreadsheet to calculate.</summary>
    public bool AsksForCalculation { get; private set; }

    public static XlsxWorkbook Read(WorkbookPackage package, WorkbookSource source)
    {
        var workbook = new XlsxWorkbook(package.Archive, source);
        workbook.ReadMainPart(package);
        if (package.SharedTextsPart is { } textsPart)
        {
            workbook.ReadSharedTexts(textsPart);
        }

        if (package.StylesPart is { } stylesPart)
        {
            workbook.ReadStyles(stylesPart);
        }

        return workbook;
    }

    /// <summary>A text that cells give by its number.</summary>
    public string SharedText(int index) => sharedTexts[index];

    internal override IEnumerable<Row> Parse(SheetEntry sheet, RowBuilder builder)
    {
        // Merges stand after the cells, so they take a pass of their own. Most sheets have none, and a search of the
        // bytes is much faster than parsing them.
        if (!builder.IsFirstLook && Archive.VerifyAndSearch(sheet.Part, "mergeCell "u8))
        {
            ReadMerges(sheet, builder);
        }

        using var xml = Archive.OpenPart(sheet.Part);
        var parser = new SheetParser(xml, this, sheet, builder);
        while (parser.ReadRow() is { } row)
        {
            yield return row;
        }
    }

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

    private static int FormatId(XmlReader xml) => XmlConvert.ToInt32(xml["numFmtId"] ?? "0");

    private void ReadMainPart(WorkbookPackage package)
    {
        foreach (var xml in Archive.Elements(package.MainPart))
        {
            switch (xml.LocalName)
            {
                case not "workbook" when xml.Depth == 0:
                    throw WorkbookFile.NotAWorkbook(Name, "another kind of document");
                case "workbookPr":
                    Styles.IsFrom1904 |= WorkbookXml.IsTrue(xml["date1904"]);
                    break;
                case "calcPr":
                    AsksForCalculation |= WorkbookXml.IsTrue(xml["fullCalcOnLoad"]);
                    break;
                case "sheet":
                    ReadSheetEntry(xml, package);
                    break;
            }
        }
    }

    private void ReadSheetEntry(XmlReader xml, WorkbookPackage package)
    {
        string name = WorkbookXml.Unescaped(xml["name"] ?? "");
        bool isVisible = xml["state"] is null or "visible";
        if (package.Sheet(name, ReadLinkId(xml), isVisible) is { } sheet)
        {
            AddSheet(sheet);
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
    private void ReadStyles(string part)
    {
        string list = "";
        foreach (var xml in Archive.Elements(part))
        {
            if (xml.Depth == 1)
            {
                list = xml.LocalName;
            }

            if (list == "numFmts" && xml.LocalName == "numFmt")
            {
                Styles.AddFormat(FormatId(xml), WorkbookXml.Unescaped(xml["formatCode"] ?? CellFormat.General));
            }
            else if (list == "cellXfs" && xml.LocalName == "xf")
            {
                Styles.AddStyle(FormatId(xml));
            }
        }
    }

    private void ReadMerges(SheetEntry sheet, RowBuilder builder)
    {
        using var xml = Archive.OpenPart(sheet.Part);
        while (xml.Read())
        {
            if (xml.LocalName == "mergeCell" && xml["ref"]?.Split(':') is [var first, var last])
            {
                var top = CellAddress.Parse(first);
                builder.Merge(top.Column, top.Row, CellAddress.Parse(last).Row);
            }
        }
    }
}
