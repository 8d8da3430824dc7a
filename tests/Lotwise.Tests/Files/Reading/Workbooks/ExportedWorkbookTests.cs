using System.Globalization;
using System.Net;
using System.Text;
using Lotwise.Tests.Web;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>
/// Workbooks as other programs save them. LibreOffice and SheetJS wrote those in the folder workbooks.
/// </summary>
public class ExportedWorkbookTests
{
    [Theory]
    [InlineData("padded-format.xlsx", 2, 959.17, "959.17")]
    [InlineData("unit-in-format.xlsx", 2, 48.99, "48.99")]
    [InlineData("time-cells.xlsx", 1, 3174.11, "3,174.11")]
    [InlineData("formatted-codes.xlsx", 12, 2449.49, "PN-0123")]
    [InlineData("other-part-name.xlsx", 1, 2449.49, "2,449.49")]
    [InlineData("html-saved-as.xls", 1, 3174.11, "3,174.11")]
    public async Task An_export_is_planned_as_it_is_shown(string name, int items, double cost, string shownInApp)
    {
        var rows = SolveBytes(Bytes(name)).Csv;
        var uploaded = await Upload.ToApp(Upload.Case(name));

        Assert.Equal(items, rows.Count);
        Assert.All(rows, row => Assert.Equal(cost, double.Parse(row["cost"], CultureInfo.InvariantCulture), 2));
        Assert.Equal(HttpStatusCode.OK, uploaded.Status);
        Expect.Says(uploaded.Text, shownInApp);
    }

    [Fact]
    public void Units_and_times_mean_what_their_texts_would()
    {
        var withUnit = ReadAll(Bytes("unit-in-format.xlsx"));
        var withTimes = ReadAll(Bytes("time-cells.xlsx"))[0];
        byte[] unknownUnit = ZipParts.Replace(Bytes("unit-in-format.xlsx"), " d&quot;", " Tg&quot;");

        Assert.All(withUnit, scenario => Expect.Close(3 / 7.0, scenario.TransitTime!.Value));
        Expect.Close(90, withTimes.SetupTime!.Value * 365 * 24 * 60);
        Expect.Close(2, withTimes.TransitTime!.Value * 365);
        Expect.Says(SolveBytes(unknownUnit).Errors, "row 2", "transit_time is '3 Tg'", "not understood");
    }

    [Fact]
    public void An_item_has_the_code_that_its_cell_shows() =>
        Assert.Equal(
            "000-0123 00000-0123 PN-0123 A123 0123-D 00.001.23 000123 0123H 123.000 0123 D0123 00.01.23".Split(' '),
            ReadAll(Bytes("formatted-codes.xlsx")).Select(scenario => scenario.Item)
        );

    [Fact]
    public async Task Hidden_rows_are_counted_and_can_be_left_out()
    {
        string path = Upload.Case("filtered-rows.xlsx");

        var all = Run("solve", path, "--format", "csv");
        var visible = Run("solve", path, "--format", "csv", "--skip-hidden", "rows");
        var fromApi = await Upload.ToApi(path, "solve?skip_hidden=rows");

        Assert.Equal(["A", "OLD", "B"], all.Csv.Select(row => row["item"]));
        Expect.Says(all.Errors, "1 hidden row is read like the others: row 3", "--skip-hidden rows");
        Assert.Equal(["A", "B"], visible.Csv.Select(row => row["item"]));
        Assert.Equal(2, fromApi.Json.GetArrayLength());
        Expect.Says(string.Concat(fromApi.Notes), "1 hidden row is left out: row 3");
        Expect.Says((await Upload.ToApp(path)).Text, "1 hidden row is read");
        Expect.Says((await Upload.ToApp(path, "skip_hidden=rows")).Text, "1 hidden row is left out");
    }

    [Fact]
    public async Task The_app_offers_to_leave_out_hidden_cells_and_keeps_the_choice()
    {
        using var server = new RunningServer();
        using var body = new ByteArrayContent(File.ReadAllBytes(Upload.Case("filtered-rows.xlsx")));

        using var response = await server.Client.PostAsync("app/columns?name=a.xlsx&skip_hidden=rows", body);

        string? html = (await RunningServer.ReadJson(response)).GetProperty("html").GetString();
        Expect.Says(html, "name=\"skip_hidden\"", "value=\"rows\" selected");
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("xlsb")]
    [InlineData("ods")]
    [InlineData("xml")]
    public async Task Cells_mean_the_same_in_every_format(string format)
    {
        string name = $"workbooks/every-format.{format}";

        var ran = SolveBytes(Bytes(name));
        var visible = SolveBytes(Bytes(name), "--skip-hidden", "all");
        var rows = ran.Csv;

        Assert.Equal(["PN-0123", "000-4567", "old", "10.10"], rows.Select(row => row["item"]));
        Assert.Equal(["1000", "2000", "1000", "5000"], rows.Select(row => row["demand"]));
        Assert.Equal(["3 d", "1.5 hours", "48 hours", ""], rows.Select(row => row["transit_time"]));
        Assert.Equal(["Presse Süd", "Presse Süd", "Линия", "Линия"], rows.Select(row => row["line"]));
        Assert.Equal(["2027-03-04", "Presse Süd!", "", ""], rows.Select(row => row["checked"]));
        Assert.Equal("20%", rows[0]["vendor_holding_cost"]);
        Assert.Equal("5.125", rows[0]["buyer_holding_cost"]);
        Expect.Says(ran.Errors, "hidden sheet 'Last year'", "others: row 4", "others: 'new_unit_cost'", "'#DIV/0!'");
        Expect.Says(visible.Errors, "1 hidden row is left out: row 4", "1 hidden column is left out: H");
        Assert.DoesNotContain("new_unit_cost", visible.Csv[0].Keys);
        Expect.Says((await Upload.ToApp(Upload.Case(name))).Text, "PN-0123", "2,058.23");
    }

    [Theory]
    [InlineData("xls")]
    [InlineData("xlsb")]
    [InlineData("ods")]
    public void A_whole_plant_has_the_same_schedule_in_every_format(string format)
    {
        string[] command = "schedule - --start 2027-01-11 --until 2027-01-24 --work-limit 1e4 --format csv".Split(' ');

        var expected = Pipe(File.ReadAllBytes(Example("plant-week-2.xlsx")), command);

        Assert.NotEmpty(expected.Csv);
        Assert.Equal(expected, Pipe(Bytes($"workbooks/plant-week-2.{format}"), command));
    }

    [Fact]
    public void Texts_of_an_xls_file_go_on_across_records()
    {
        string Text(int index) =>
            $"{index} {string.Concat(Enumerable.Repeat(index % 3 == 0 ? "Шестерня " : "Zahnrad ", 30))}end";

        var scenarios = ReadAll(Bytes("workbooks/long-texts.xls"));

        Assert.Equal(Enumerable.Range(0, 60).Select(Text), scenarios.Select(scenario => scenario.Description));
    }

    [Fact]
    public void A_file_of_Excel_95_is_read() =>
        Assert.Equal("3 d", SolveBytes(Bytes("workbooks/excel-95.xls")).Csv[0]["transit_time"]);

    [Theory]
    [InlineData("sheet1.xml", "my%20sheet.xml")]
    [InlineData("\"worksheets/", "\"/xl/worksheets/")]
    [InlineData("\"worksheets/", "\"../xl/./worksheets/")]
    [InlineData("http://schemas.openxmlformats.org/officeDocument/2006/", "http://purl.oclc.org/ooxml/officeDocument/")]
    public void Parts_are_found_through_their_links(string usual, string other) =>
        Assert.Equal("a", Assert.Single(ReadAll(ZipParts.Replace(Bytes("other-part-name.xlsx"), usual, other))).Item);

    [Fact]
    public void A_text_that_reads_in_two_ways_is_refused_until_the_decimal_mark_is_named()
    {
        byte[] file = ZipParts.Replace(Bytes("other-part-name.xlsx"), "s=\"0\"><v>2000<", "t=\"str\"><v>1.000<");

        Expect.Says(SolveBytes(file).Errors, "demand is '1.000'", "could be 1 or 1000");
        Assert.Equal("1000", SolveBytes(file, "--decimal", "comma").Csv[0]["demand"]);
    }

    [Fact]
    public void A_format_that_disguises_a_number_gets_a_warning()
    {
        byte[] file = ZipParts.Replace(Bytes("unit-in-format.xlsx"), "0&quot; d&quot;", "0.000,");

        Expect.Says(SolveBytes(file).Errors, "row 2", "'transit_time' shows '0.003', but holds '3'");
    }

    [Fact]
    public void A_date_cell_of_ISO_8601_is_a_holiday()
    {
        string[] command =
        [
            "schedule",
            Example("gearbox.json"),
            "--start",
            "2027-03-01",
            "--until",
            "2 weeks",
            "--work-limit",
            "1e4",
            "--holidays",
        ];

        var ran = Run([.. command, Upload.Case("holidays-iso-cell.xlsx")]);

        Assert.Equal(Run([.. command, "2027-03-03"]).Output, ran.Output);
        Assert.NotEqual(Run(command[..^1]).Output, ran.Output);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_web_page_is_read_as_a_browser_shows_it(string encoding)
    {
        static string Cells(string list) => "<TD>" + list.Replace(",", "<TD class='a>b'>", StringComparison.Ordinal);
        string page = $"""
            <!-- <tr><td>no --><HTML><script>a = "<td>no"</script><TABLE>
            <TR>{Cells("line," + Header)}
            <TR><TD ROWSPAN=2>Süd<TD><b>R&amp;D</b><br>  kit&nbsp;{Cells(Values)}
            <TR style="display:none"><TD>a < b{Cells(Values)}</TABLE>
            """;

        var ran = SolveBytes(Encoding.GetEncoding(encoding).GetBytes(page));

        Assert.Equal(["R&D kit", "a < b"], ran.Csv.Select(row => row["item"]));
        Assert.All(ran.Csv, row => Assert.Equal("Süd", row["line"]));
        Expect.Says(ran.Errors, "1 hidden row");
    }

    [Fact]
    public void A_row_that_is_repeated_without_end_is_refused()
    {
        string repeated = "<table:table-row table:number-rows-repeated=\"900000000\" table:visibility=\"collapse\"";
        byte[] file = Bytes("workbooks/every-format.ods");
        file = ZipParts.Replace(
            file,
            "<table:table-row table:style-name=\"ro1\" table:visibility=\"collapse\"",
            repeated
        );

        Expect.Says(SolveBytes(file).Errors, "more than 10,000,000 repeated cells");
    }

    private static byte[] Bytes(string name) => File.ReadAllBytes(Upload.Case(name));

    private static Ran SolveBytes(byte[] file, params string[] options) =>
        Pipe(file, ["solve", "-", "--format", "csv", .. options]);
}
