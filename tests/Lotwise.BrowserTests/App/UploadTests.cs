using System.Text.RegularExpressions;
using ClosedXML.Excel;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.BrowserTests;

/// <summary>A spreadsheet's way through the app, from a file or the clipboard to its plans.</summary>
public sealed class UploadTests(Chromium chromium) : AppTestBase(chromium)
{
    [Fact]
    public async Task A_number_that_a_file_leaves_ambiguous_stays_so_in_the_form()
    {
        await OpenTab("Spreadsheet");
        await Page.FillAsync("#paste", $"{Tool.Header.Replace(',', ';')}\nA;1000;3200;1.200;25;4;5\n");
        await Page.Locator("#items a").First.ClickAsync();

        await Expect(Page.Locator("#setup_cost-error")).ToContainTextAsync("not a number");
    }

    [Fact]
    public async Task A_calendar_file_fills_the_holidays_of_the_schedule()
    {
        await OpenTab("Schedule");
        await Page.FillAsync("#start", "2027-01-04");
        await Page.FillAsync("#until", "2027-12-31");
        await Page.SetInputFilesAsync("#holiday-file", Path.Combine(Example(".."), "cases", "inputs", "cancelled.ics"));

        // The list goes on into the next year, for the look-ahead.
        var thisYear = new Regex("^2027-03-26, 2027-08-02..2027-08-04, 2027-09-10, 2028");
        await Expect(Page.Locator("#holidays")).ToHaveValueAsync(thisYear);
        await Expect(Page.Locator("#holiday-notes")).ToContainTextAsync("cancelled closes nothing");
        await Expect(Page).ToHaveURLAsync(new Regex("holidays=2027-03-26"));
    }

    [Fact]
    public async Task An_upload_is_planned_and_downloaded_and_an_item_opens_with_the_same_cost()
    {
        await Page.SetInputFilesAsync("#file", Example("catalogue.csv"));
        await Expect(Page.Locator("#items .tiles")).ToContainTextAsync("5,709,093.39");
        var download = await Download("Workbook");
        using var file = File.OpenRead(await download.PathAsync());
        using var workbook = new XLWorkbook(file);
        var sheet = workbook.Worksheet(1);
        Assert.Equal("000123", sheet.Cell(2, 1).GetText());
        Assert.Equal(15, sheet.RowsUsed().Count());

        await Page.Locator(".listing").GetByText("000124").ClickAsync();
        await Expect(Cost).ToHaveTextAsync("331,079.77");
        await Page.GoBackAsync();
        await Expect(Page.Locator(".listing")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Pasted_rows_with_foreign_headers_are_matched_by_hand()
    {
        await OpenTab("Spreadsheet");
        string name = Chromium.Hostile.Replace("\"", "", StringComparison.Ordinal);
        string[] rows =
        [
            "Part\tUsage\tCapacity\tChangeover\tLager",
            $"{name}\t250\t9.600\t400\t4,0",
            "bad\tx\t1\t1\t1",
        ];
        await Page.FillAsync("#paste", string.Join('\n', rows));
        await Page.GetByLabel("Field for Usage").SelectOptionAsync("demand");
        await Page.GetByLabel("Field for Capacity").SelectOptionAsync("production_rate");
        await Page.GetByLabel("Field for Changeover").SelectOptionAsync("setup_cost");
        await Page.GetByLabel("Field for Lager").SelectOptionAsync("vendor_holding_cost");
        await Page.GetByLabel("Time unit for Usage").SelectOptionAsync("month");
        await Page.FillAsync("[data-sets=shipment_cost]", "25");
        await Page.FillAsync("[data-sets=buyer_holding_cost]", "5");
        await Page.GetByText("Plan all items").ClickAsync();

        // Three times the demand and the rate of Braglia and Zavanella's example cost √3 times as much.
        await Expect(Page.Locator(".listing tbody tr")).ToContainTextAsync(["3,524.47", "row 3: Demand is 'x'"]);
        await Page.Locator(".listing a").First.ClickAsync();
        await Expect(Cost).ToHaveTextAsync("3,524.47");
        await Expect(Page).ToHaveTitleAsync("Lotwise");
    }
}
