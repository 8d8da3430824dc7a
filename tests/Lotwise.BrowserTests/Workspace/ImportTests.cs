using ClosedXML.Excel;
using Lotwise.Workspaces.Data;

namespace Lotwise.BrowserTests;

public sealed class ImportTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    [Fact]
    public async Task A_file_with_headers_of_its_own_is_explained_once_and_then_read_by_itself()
    {
        await Open("");
        await Page.GetByLabel("Import a file").SetInputFilesAsync(Tool.Example("export.csv"));
        await Expect(Button("Import")).ToBeDisabledAsync();
        await Button("Take 2 suggestions").ClickAsync();
        await Dialog.GetByRole(AriaRole.Textbox, new() { Name = "Shipment cost" }).FillAsync("90");
        await Page.Keyboard.PressAsync("Tab");
        await Button("Import").ClickAsync();

        await Expect(Page.Locator(".week")).ToContainTextAsync("004711");
        Assert.Equal("1250 per month", Test.Now.Item("004711").Shared("demand"));

        await Planned();
        await Button("New day…").ClickAsync();
        await ChooseFile("stocks.csv", "Article;Monthly usage;buyer_stock_on_hand\n004711;1.300;512,5\n");
        await Dialog.GetByText("values change").ClickAsync();
        await Expect(Dialog.GetByRole(AriaRole.Row, new() { Name = "Buyer stock on hand of 004711" }))
            .ToContainTextAsync("512.5");
        await Dialog.GetByRole(AriaRole.Button, new() { Name = "Move to" }).ClickAsync();

        await Expect(Dialog).ToBeHiddenAsync();
        Assert.Equal("1300 per month", Test.Now.Item("004711").Shared("demand"));
        Assert.Equal("90", Test.Now.Item("004711").Shared("shipment_cost"));
    }

    [Fact]
    public async Task A_sheet_that_is_left_is_offered_after_the_import()
    {
        using var workbook = new XLWorkbook(Tool.Example("plant.xlsx"));
        string[][] rows =
        [
            ["Part", "Qty ordered", "Due date"],
            ["ST-90", "777", "2027-01-20"],
        ];
        workbook.AddWorksheet("Open POs").FirstCell().InsertData(rows);
        using var content = new MemoryStream();
        workbook.SaveAs(content);
        FilePayload file = new()
        {
            Name = "own.xlsx",
            MimeType = "application/zip",
            Buffer = content.ToArray(),
        };

        await Open("");
        await Page.GetByLabel("Import a file").SetInputFilesAsync(file);
        await Expect(Dialog).ToContainTextAsync("“Open POs” is not read yet");
        await Button("Import").ClickAsync();
        await Expect(Dialog.GetByLabel("All rows are")).ToHaveValueAsync("material_order");
        await Dialog.GetByLabel("Qty ordered is read as").SelectOptionAsync("quantity");
        await Button("Import").ClickAsync();

        await Expect(Dialog).ToBeHiddenAsync();
        Assert.Contains(Test.Now.Data[PlantTable.Firm], row => row[Columns.Quantity] == "777");
    }

    [Fact]
    public async Task An_import_is_refused_if_the_plant_has_changed_since_its_preview()
    {
        await Open("");
        await Page.GetByLabel("Import a file").SetInputFilesAsync(Tool.Example("plant.xlsx"));
        await Expect(Dialog.GetByRole(AriaRole.Row, new() { Name = "Items" })).ToContainTextAsync("9");
        Test.Change(editor => editor.SetSetting(Columns.Name, "Renamed elsewhere"));

        await Button("Import").ClickAsync();

        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("changed elsewhere since the preview");
        Assert.Empty(Test.Now.Lines);
        await Button("Import").ClickAsync();
        await Expect(Page.Locator(".week")).ToContainTextAsync("Stator for 90 A");
    }

    [Fact]
    public async Task The_example_has_a_shortage_that_is_worded_in_the_browsers_locale()
    {
        await Open("", new() { Locale = "de-DE", TimezoneId = "America/Los_Angeles" });
        await Button("Open the example plant").ClickAsync();

        var late = Page.Locator("[data-kind=lateFirmEvent]");
        await Expect(late).ToContainTextAsync("The open order of 1.200 units arrives on Di., 19. Jan.");
        await Expect(Page.Locator("[data-kind=shortage]")).ToContainTextAsync("ST-90 Stator for 90 A");

        await Planned();
        await Page.GetByRole(AriaRole.Button, new() { Name = "more of material" }).ClickAsync();
        await Expect(Dialog).ToContainTextAsync("This raises the counted stock of ST-90.");
        Assert.Equal("100", Test.Now.Item("ST-90").Shared("material_on_hand"));
    }

    protected override TestWorkspace CreateWorkspace() => new();
}
