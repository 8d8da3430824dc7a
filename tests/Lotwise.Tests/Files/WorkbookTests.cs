using System.IO.Compression;
using ClosedXML.Excel;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Workbooks in and out. An independent library writes the inputs and reads the results.</summary>
public class WorkbookTests
{
    [Fact]
    public void A_cell_means_what_its_format_shows()
    {
        var scenarios = ReadAll(
            Saved(workbook =>
            {
                var sheet = Items(workbook, "Items", "returns", "transit_time", "line");
                sheet.Cell(3, 1).SetValue(123).Style.NumberFormat.Format = "000000";
                sheet.Cell(3, 8).SetValue(0.07).Style.NumberFormat.NumberFormatId = 9;
                sheet.Cell(3, 9).SetValue(3).Style.NumberFormat.Format = "0 \"days\"";
                sheet.Cell(4, 6).Value = "4,5";
                sheet.Cell(4, 7).Value = 5.125;
                sheet.Range(3, 10, 4, 10).Merge().FirstCell().Value = "Press";
            })
        );

        Assert.Equal(("000123", 70, 3 / 365.0), (scenarios[0].Item, scenarios[0].Returns, scenarios[0].TransitTime));
        Assert.Equal(
            (4.5, 5.125, "Press"),
            (scenarios[1].VendorHoldingCost, scenarios[1].BuyerHoldingCost, scenarios[1].Line)
        );
    }

    [Theory]
    [InlineData("1/0", "#DIV/0!")]
    [InlineData("NOSUCH(1)", "#NAME?")]
    [InlineData(null, "2027-03-04")]
    public void An_error_or_a_date_is_not_taken_for_a_blank_or_a_number(string? formula, string shown)
    {
        var ran = Solve(
            Saved(workbook =>
            {
                var cell = Items(workbook, "Items", "max_shipment").Cell(3, 8);
                _ = formula is null ? cell.SetValue(new DateTime(2027, 3, 4)) : cell.SetFormulaA1(formula);
            })
        );

        Assert.Equal(["invalid", "optimal"], ran.Csv.Select(row => row["status"]));
        Expect.Says(ran.Csv[0]["message"], "row 3", $"max_shipment is '{shown}'");
    }

    [Fact]
    public void Of_several_sheets_with_items_one_must_be_named()
    {
        byte[] file = Saved(workbook =>
        {
            Items(workbook, "North");
            Items(workbook, "South").Cell(3, 1).Value = "southern";
        });

        Expect.Says(Solve(file).Errors, "'North' and 'South'", "--sheet");
        Assert.Equal(
            ("southern", "southern"),
            (Solve(file, "--sheet", "south").Csv[0]["item"], Solve(file, "--sheet", "2").Csv[0]["item"])
        );
        Expect.Says(Solve(file, "--sheet", "West").Errors, "no sheet 'West'");
    }

    [Fact]
    public void A_result_workbook_has_typed_cells_and_its_text_stays_text()
    {
        string[] names = ["=1+1", "+49 30", "-001", "@SUM(A1)", "000123", "a_x0041_b"];
        var ran = Tool.Solve(
            $"{Header},returns,weight\n{string.Concat(names.Select(name => $"{name},{Values},0%,2.5\n"))}",
            "--format",
            "xlsx"
        );
        using var workbook = new XLWorkbook(new MemoryStream(ran.Bytes));
        var sheet = workbook.Worksheet("Plans");
        IXLCell Under(string header) => sheet.Row(1).Cells().Single(cell => cell.GetText() == header).CellBelow();

        Assert.Equal(names.SkipLast(1), sheet.Column(1).CellsUsed().Skip(1).SkipLast(1).Select(cell => cell.GetText()));
        Assert.Equal(names, ReadAll(ran.Bytes).Select(scenario => scenario.Item));
        Assert.DoesNotContain(sheet.CellsUsed(), cell => cell.HasFormula);
        Expect.Close(Cost, Under("cost").Value.GetNumber());
        Assert.Equal(
            ("#,##0.00", "0.0%", 1000, 2.5),
            (
                Under("cost").Style.NumberFormat.Format,
                Under("line_utilisation").Style.NumberFormat.Format,
                Under("demand").Value.GetNumber(),
                Under("weight").Value.GetNumber()
            )
        );
        Assert.Equal(["Plans", "Summary", "Columns"], workbook.Worksheets.Select(each => each.Name));
    }

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text_in_CSV_and_reads_back()
    {
        string[] names = ["=1+1", "+1", "-001", "@x", "-Infinity"];
        string output = Tool.Solve(
            $"{Header}\n{string.Concat(names.Select(name => $"{name},{Values}\n"))}",
            "--format",
            "csv"
        ).Output;

        Assert.All(output.Split('\n')[1..^1], line => Assert.StartsWith("'", line, StringComparison.Ordinal));
        Assert.Equal(names, ReadAll(output).Select(scenario => scenario.Item));
    }

    [Fact]
    public void What_is_no_readable_workbook_is_refused_with_its_cause()
    {
        Expect.Says(Solve([0xD0, 0xCF, 0x11, 0xE0, .. new byte[600]]).Errors, "encrypted with a password");
        Expect.Says(Solve(Saved(workbook => Items(workbook, "Items"))[..^40]).Errors, "damaged");
        Expect.Says(Solve(Zip("content.xml", 1)).Errors, "OpenDocument");
        Expect.Says(Solve(Zip("xl/worksheets/sheet1.xml", 40)).Errors, "unpacks to more than 200 times its size");

        static byte[] Zip(string part, int megabytes)
        {
            using var bytes = new MemoryStream();
            using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
            using (var content = zip.CreateEntry(part).Open())
            {
                content.Write(new byte[megabytes * 1_000_000]);
            }

            return bytes.ToArray();
        }
    }

    private static Ran Solve(byte[] file, params string[] args) => Pipe(file, ["solve", "--format", "csv", .. args]);

    private static byte[] Saved(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        fill(workbook);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>A merged title, the header in row 2, and two items.</summary>
    private static IXLWorksheet Items(XLWorkbook workbook, string name, params string[] moreHeaders)
    {
        var sheet = workbook.AddWorksheet(name);
        sheet.Range(1, 1, 1, 5).Merge().FirstCell().Value = "Items for 2027";
        sheet
            .Cell(2, 1)
            .InsertData(
                new object[][]
                {
                    [.. Header.Split(','), .. moreHeaders],
                    ["a", 1000, 3200, 400, 25, 4, 5],
                    ["b", 1000, 3200, 400, 25, 4, 5],
                }
            );
        return sheet;
    }
}
