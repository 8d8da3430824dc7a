using System.IO.Compression;
using ClosedXML.Excel;
using OpenMcdf;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Workbooks in and out. An independent library writes the inputs and reads the results.</summary>
public class WorkbookTests
{
    private const int BuiltInPercentFormat = 9;

    [Fact]
    public void A_cell_means_what_its_format_shows()
    {
        using var workbook = new XLWorkbook();
        var sheet = AddItems(workbook, "Items", "returns", "transit_time", "line");
        sheet.Cell("A3").SetValue(123).Style.NumberFormat.Format = "000000";
        sheet.Cell("H3").SetValue(0.07).Style.NumberFormat.NumberFormatId = BuiltInPercentFormat;
        sheet.Cell("I3").SetValue(3).Style.NumberFormat.Format = "0 \"days\"";
        sheet.Cell("F4").Value = "4,5";
        sheet.Cell("G4").Value = 5.125;
        sheet.Range("J3:J4").Merge().FirstCell().Value = "Press";

        var scenarios = ReadAll(Save(workbook));

        Assert.Equal("000123", scenarios[0].Item);
        Assert.Equal(70, scenarios[0].Returns);
        Assert.Equal(3 / 365.0, scenarios[0].TransitTime);
        Assert.Equal(4.5, scenarios[1].VendorHoldingCost);
        Assert.Equal(5.125, scenarios[1].BuyerHoldingCost);
        Assert.Equal("Press", scenarios[1].Line);
    }

    [Theory]
    [InlineData("1/0", "#DIV/0!")]
    [InlineData("NOSUCH(1)", "#NAME?")]
    public void An_error_is_not_taken_for_a_blank(string formula, string shown) =>
        AssertCellIsRefused(cell => cell.SetFormulaA1(formula), shown);

    [Fact]
    public void A_date_is_not_taken_for_a_number() =>
        AssertCellIsRefused(cell => cell.SetValue(new DateTime(2027, 3, 4)), "2027-03-04");

    [Fact]
    public void Of_several_sheets_with_items_one_must_be_named()
    {
        using var workbook = new XLWorkbook();
        AddItems(workbook, "North");
        AddItems(workbook, "South").Cell("A3").Value = "southern";
        byte[] file = Save(workbook);

        Expect.Says(SolveBytes(file).Errors, "'North' and 'South'", "--sheet");
        Assert.Equal("southern", SolveBytes(file, "--sheet", "south").Csv[0]["item"]);
        Assert.Equal("southern", SolveBytes(file, "--sheet", "2").Csv[0]["item"]);
        Expect.Says(SolveBytes(file, "--sheet", "West").Errors, "no sheet 'West'");
    }

    [Fact]
    public void Text_stays_text_in_a_result_workbook()
    {
        string[] names = ["=1+1", "+49 30", "-001", "@SUM(A1)", "000123", "a_x0041_b"];

        byte[] file = ResultWorkbook(names);

        using var workbook = new XLWorkbook(new MemoryStream(file));
        var sheet = workbook.Worksheet("Plans");
        var namesShown = sheet.Column(1).CellsUsed().Skip(1).Select(cell => cell.GetText());

        // The last name looks like an escape in XML. It is checked by reading the file back.
        Assert.Equal(names.SkipLast(1), namesShown.SkipLast(1));
        Assert.Equal(names, ReadAll(file).Select(scenario => scenario.Item));
        Assert.DoesNotContain(sheet.CellsUsed(), cell => cell.HasFormula);
    }

    [Fact]
    public void A_result_workbook_has_typed_cells()
    {
        using var workbook = new XLWorkbook(new MemoryStream(ResultWorkbook(["a", "b"])));
        var sheet = workbook.Worksheet("Plans");
        IXLCell Under(string header) => sheet.Row(1).Cells().Single(cell => cell.GetText() == header).CellBelow();

        Expect.Close(Cost, Under("cost").Value.GetNumber());
        Assert.Equal("#,##0.00", Under("cost").Style.NumberFormat.Format);
        Assert.Equal("0.0%", Under("line_utilisation").Style.NumberFormat.Format);
        Assert.Equal(1000, Under("demand").Value.GetNumber());
        Assert.Equal(2.5, Under("weight").Value.GetNumber());
        Assert.Equal(["Plans", "Summary", "Columns"], workbook.Worksheets.Select(each => each.Name));
    }

    [Fact]
    public void What_is_no_readable_workbook_is_refused_with_its_cause()
    {
        using var workbook = new XLWorkbook();
        AddItems(workbook, "Items");
        byte[] cutShort = Save(workbook)[..^40];
        byte[] encrypted = CompoundFileWith("EncryptedPackage");
        byte[] archive = ZipOfZeros("items.csv", megabytes: 1);
        byte[] packedTooTightly = ZipOfZeros("xl/worksheets/sheet1.xml", megabytes: 40);

        Expect.Says(SolveBytes(encrypted).Errors, "encrypted with a password");
        Expect.Says(SolveBytes(cutShort).Errors, "damaged");
        Expect.Says(SolveBytes(archive).Errors, "is an archive");
        Expect.Says(SolveBytes(CompoundFileWith("WordDocument")).Errors, "another kind of document");
        Expect.Says(Solve("<html><body>Please log in</body></html>").Errors, "a web page without a table");
        Expect.Says(Solve("MIME-Version: 1.0\n").Errors, "a web page in an archive");
        Expect.Says(SolveBytes([9, 8, 8, 0, 0, 0, 0x10, 0]).Errors, "Excel 4 or older");
        Expect.Says(SolveBytes(packedTooTightly).Errors, "unpacks to more than 200 times its size");
    }

    /// <summary>Fills the first item's max_shipment, and expects that item alone to be refused.</summary>
    private static void AssertCellIsRefused(Action<IXLCell> fill, string shown)
    {
        using var workbook = new XLWorkbook();
        fill(AddItems(workbook, "Items", "max_shipment").Cell("H3"));

        var ran = SolveBytes(Save(workbook));

        Assert.Equal(["invalid", "optimal"], ran.Csv.Select(row => row["status"]));
        Expect.Says(ran.Csv[0]["message"], "row 3", $"max_shipment is '{shown}'");
    }

    private static Ran SolveBytes(byte[] file, params string[] options) =>
        Pipe(file, ["solve", "--format", "csv", .. options]);

    /// <summary>The results for some items, each with a percentage and a column that is carried through.</summary>
    private static byte[] ResultWorkbook(string[] names)
    {
        string rows = string.Concat(names.Select(name => $"{name},{Values},0%,2.5\n"));
        return Solve($"{Header},returns,weight\n{rows}", "--format", "xlsx").Bytes;
    }

    private static byte[] Save(XLWorkbook workbook)
    {
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static byte[] CompoundFileWith(string stream)
    {
        using var bytes = new MemoryStream();
        using (var root = RootStorage.Create(bytes, flags: StorageModeFlags.LeaveOpen))
        using (var content = root.CreateStream(stream))
        {
            content.WriteByte(1);
        }

        return bytes.ToArray();
    }

    private static byte[] ZipOfZeros(string part, int megabytes)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var content = zip.CreateEntry(part).Open())
        {
            content.Write(new byte[megabytes * 1_000_000]);
        }

        return bytes.ToArray();
    }

    /// <summary>A merged title, the header in row 2, and two items. Further headers start in column H.</summary>
    private static IXLWorksheet AddItems(XLWorkbook workbook, string name, params string[] moreHeaders)
    {
        object[][] rows =
        [
            [.. Header.Split(','), .. moreHeaders],
            ["a", 1000, 3200, 400, 25, 4, 5],
            ["b", 1000, 3200, 400, 25, 4, 5],
        ];
        var sheet = workbook.AddWorksheet(name);
        sheet.Range("A1:E1").Merge().FirstCell().Value = "Items for 2027";
        sheet.Cell("A2").InsertData(rows);
        return sheet;
    }
}
