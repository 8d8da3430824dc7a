namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A web page. As in a spreadsheet that opens it, its tables stand below each other on one sheet.</summary>
internal sealed class WebPageWorkbook : Workbook
{
    private readonly string page;

    private WebPageWorkbook(string page, WorkbookSource source)
        : base(source) => this.page = page;

    public static WebPageWorkbook Read(string page, WorkbookSource source)
    {
        var workbook = new WebPageWorkbook(page, source);
        var sheet = new SheetEntry("Page", Part: "", IsVisible: true);
        workbook.AddSheet(sheet);
        if (workbook.FirstRows(sheet).Count == 0)
        {
            throw WorkbookFile.NotAWorkbook(source.Name, "a web page without a table");
        }

        return workbook;
    }

    internal override IEnumerable<Row> Parse(SheetEntry sheet, RowBuilder builder) =>
        new WebPageParser(builder).Rows(page);
}
