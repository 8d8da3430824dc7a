using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// An OpenDocument spreadsheet. One stream of XML holds all its sheets, and their styles before them.
/// </summary>
internal sealed class OdsWorkbook : Workbook
{
    private const string ContentPart = "content.xml";
    private const string StylesPart = "styles.xml";
    private const string ManifestPart = "META-INF/manifest.xml";

    private readonly Func<XmlReader> openContent;
    private readonly OdsStyles styles = new();

    private OdsWorkbook(Func<XmlReader> openContent, WorkbookSource source)
        : base(source) => this.openContent = openContent;

    /// <summary>Reads an .ods file, or refuses an archive that is none.</summary>
    public static OdsWorkbook Read(WorkbookArchive archive, WorkbookSource source)
    {
        if (archive.Has(ManifestPart) && archive.VerifyAndSearch(ManifestPart, "encryption-data"u8))
        {
            throw WorkbookFile.Encrypted(source.Name);
        }

        if (!archive.Has(ContentPart))
        {
            throw WorkbookFile.NotAWorkbook(source.Name, "an archive");
        }

        var workbook = new OdsWorkbook(() => archive.OpenPart(ContentPart), source);
        foreach (var xml in archive.Has(StylesPart) ? archive.Elements(StylesPart) : [])
        {
            workbook.styles.Read(xml);
        }

        archive.VerifyAndSearch(ContentPart, sought: []);
        workbook.ListSheets();
        return workbook;
    }

    /// <summary>Reads a spreadsheet that is a single text of XML, as an .fods file is.</summary>
    public static OdsWorkbook ReadFlat(Func<XmlReader> open, WorkbookSource source)
    {
        var workbook = new OdsWorkbook(open, source);
        workbook.ListSheets();
        return workbook;
    }

    internal override IEnumerable<Row> Parse(SheetEntry sheet, RowBuilder builder)
    {
        using var xml = openContent();
        MoveToBody(xml, styles: null);
        foreach (var table in Tables(xml).Skip(sheet.Position).Take(1))
        {
            foreach (var row in new OdsSheetParser(table, styles, builder).Rows())
            {
                yield return row;
            }
        }
    }

    /// <summary>Moves to the element that holds the sheets. Returns false in another kind of document.</summary>
    private static bool MoveToBody(XmlReader xml, OdsStyles? styles)
    {
        xml.MoveToContent();
        foreach (var element in xml.Descendants())
        {
            if (element.LocalName == "spreadsheet")
            {
                return true;
            }

            styles?.Read(element);
        }

        return false;
    }

    /// <summary>The reader, at the start of each sheet in turn.</summary>
    private static IEnumerable<XmlReader> Tables(XmlReader body)
    {
        int depth = body.Depth + 1;
        foreach (var xml in body.Descendants().Where(xml => xml.Depth == depth && xml.LocalName == "table"))
        {
            yield return xml;
        }
    }

    private void ListSheets()
    {
        using var body = openContent();
        if (!MoveToBody(body, styles))
        {
            throw WorkbookFile.NotAWorkbook(Name, "an OpenDocument file, but no spreadsheet");
        }

        foreach (var xml in Tables(body))
        {
            bool isVisible = !styles.HidesSheet(xml.OfTable("style-name"));
            var sheet = new SheetEntry(xml.OfTable("name") ?? "", ContentPart, isVisible) { Position = Sheets.Count };
            AddSheet(sheet, TakeFirstRows(builder => new OdsSheetParser(xml, styles, builder).Rows()));
        }
    }
}
