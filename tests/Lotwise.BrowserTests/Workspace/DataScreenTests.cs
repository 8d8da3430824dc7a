using System.Text.RegularExpressions;
using Lotwise.Workspaces.Data;

namespace Lotwise.BrowserTests;

/// <summary>Editing the plant's tables in grids.</summary>
public sealed class DataScreenTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private const string SetupCost = "setup_cost";

    private ILocator Grid => Page.GetByRole(AriaRole.Grid);

    [Fact]
    public async Task A_mistake_is_marked_and_found_and_the_keyboard_can_leave()
    {
        await Open("data");
        await Cell(0, SetupCost).ClickAsync();
        await Page.Keyboard.TypeAsync("much\n");
        await Expect(Tab("Items, 1 problem")).ToBeVisibleAsync();
        await Page.GetByLabel("Only rows with problems").CheckAsync();
        await Expect(Page.GetByText("1 of 3 rows")).ToBeVisibleAsync();
        await Button("Next problem").ClickAsync();
        await Expect(Page.GetByLabel("Problems of the cell")).ToContainTextAsync("Setup cost is 'much'");

        await Page.Keyboard.TypeAsync("1,250.5\n");
        await Expect(Tab("Items")).ToBeVisibleAsync();
        Assert.Equal("1250.5", Saved(PlantTable.Items, 0, SetupCost));

        await Press("Escape", "Tab");
        await Expect(Grid).Not.ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_pasted_block_adds_rows_and_is_undone_in_one_step()
    {
        await Open("data?table=firm");
        await Cell(0, Columns.Item).ClickAsync();
        await Paste(
            "A\tRun\tNew\t13/01/2027\t\t40\t\tNo\t\"Two\r\n\"\"lines\"\"\"\r\n"
                + "B\tShipment\t\t\t14/01/2027\t1,200\tNorth\tYes\t12\" pipe\r\n"
        );
        await AllSaved();
        Assert.Equal("Two\n\"lines\"", Saved(PlantTable.Firm, 0, Columns.Note));
        string[] columns = [Columns.Event, Columns.End, Columns.Quantity, Columns.Done, Columns.Note];
        var added = columns.Select(column => Saved(PlantTable.Firm, 1, column));
        Assert.Equal(["shipment", "2027-01-14", "1200", "yes", "12\" pipe"], added);

        await Expect(Button("Undo")).ToHaveAttributeAsync("title", new Regex("1 row"));
        await Press("Control+z");
        await Expect(Cell(0, Columns.Quantity)).ToHaveTextAsync("1,500.125");
        Assert.Equal(1, Test.Now.Data.Count(PlantTable.Firm));
    }

    [Theory]
    [InlineData("de-DE", "12.01.2027 08:00")]
    [InlineData("en-US", "01/12/2027 08:00")]
    [InlineData("ar-EG", "2027-01-12 08:00")]
    public async Task A_copied_row_is_pasted_with_the_same_values(string locale, string start)
    {
        await Open("data?table=firm", new() { Locale = locale });
        await Expect(Cell(0, Columns.Start)).ToHaveTextAsync(start);
        await Cell(0, Columns.Item).ClickAsync();
        await Press("Shift+End", "Control+c", "ArrowDown", "Control+v");
        await Expect(Cell(1, Columns.Event)).ToHaveTextAsync("Run");
        await AllSaved();

        var rows = Test.Now.Data[PlantTable.Firm].ToList();
        Assert.Equal([Columns.EventId], rows[0].ColumnsThatDiffer(rows[1]));
    }

    [Fact]
    public async Task Edits_without_a_connection_stay_on_show_and_are_all_saved()
    {
        await Open("data", new() { Locale = "de-DE" });
        await Cell(0, SetupCost).ClickAsync();
        await Page.Context.SetOfflineAsync(true);
        await Page.Keyboard.TypeAsync("1.200,5\n");
        await Press("ArrowUp");
        await Page.Keyboard.TypeAsync("7,5\n");
        await Button("Add a row").ClickAsync();
        await Press("C", "Tab", "C", "o", "g", "Enter");
        await Expect(Page.Locator(".unsent")).ToHaveTextAsync(["7,5", "C", "Cog"]);

        await Page.Context.SetOfflineAsync(false);
        await AllSaved();
        Assert.Equal("7.5", Saved(PlantTable.Items, 0, SetupCost));
        Assert.Equal("Cog", Test.Now.Item("C").Description);
    }

    [Fact]
    public async Task A_change_from_elsewhere_leaves_the_editor_open_and_is_not_overwritten()
    {
        await Open("data");
        await Cell(0, SetupCost).ClickAsync();
        await Page.Keyboard.TypeAsync("12");
        Test.Edit("A", SetupCost, "333");
        Test.Change(editor => editor.Add(PlantTable.Items, SmallPlant.Cells("item=C;currency=EUR")));
        await Expect(Cell(3, "currency")).ToHaveTextAsync("EUR");

        await Page.Keyboard.TypeAsync("3");
        await Expect(Page.GetByRole(AriaRole.Textbox, new() { Name = "Setup cost" })).ToHaveValueAsync("123");
        await Press("Enter");
        await Expect(Page.GetByText("changed elsewhere, and is now '333'")).ToBeVisibleAsync();
        await Expect(Cell(0, SetupCost)).ToHaveTextAsync("333");
    }

    [Fact]
    public async Task Periods_are_added_and_a_bad_setting_is_refused_at_its_box()
    {
        await Open("data?table=forecast&find=bolt");
        await Expect(Page.GetByText("Week 1, 4 Jan")).ToBeVisibleAsync();
        await Button("Add periods…").ClickAsync();
        await Page.GetByLabel("Length").SelectOptionAsync("months");
        await Button("Add").ClickAsync();
        await Expect(Grid).ToBeFocusedAsync();
        await Expect(Page.GetByText("Feb 2027", new() { Exact = true })).ToBeVisibleAsync();
        await Press("4", "0", "Tab", "9", "0", "Enter");
        await AllSaved();
        Assert.Equal("40", Saved(PlantTable.Forecast, 1, "2027-01-18..2027-01-31"));
        Assert.Equal("90", Saved(PlantTable.Forecast, 1, "2027-02-01..2027-02-28"));

        await Tab("Settings").ClickAsync();
        var horizon = Page.GetByLabel("Horizon");
        await horizon.FillAsync("soon");
        await Press("Enter");
        await Expect(Page.Locator("#refusal-until")).ToContainTextAsync("Horizon: 'soon' is neither");
        await horizon.FillAsync("01/02/2027");
        await Press("Enter");
        await AllSaved();
        Assert.Equal("2027-02-01", Saved(PlantTable.Settings, 0, Columns.Until));
    }

    [Fact]
    public async Task An_item_goes_only_with_the_orders_that_the_planner_was_told_of()
    {
        await Open("data");
        var agree = Button("Remove them too");
        await Cell(0, Columns.Item).ClickAsync();
        await Button("Remove the row").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("1 open order of 'A'");
        await Button("Cancel").ClickAsync();
        await Expect(Cell(0, Columns.Item)).ToHaveTextAsync("A");

        await Cell(0, Columns.Item).ClickAsync();
        await Button("Remove the row").ClickAsync();
        await Expect(agree).ToBeVisibleAsync();
        var order = SmallPlant.Cells("item=A;event=shipment;end=2027-01-20;quantity=5");
        Test.Change(editor => editor.Add(PlantTable.Firm, order));
        await agree.ClickAsync();
        await Expect(Dialog).ToContainTextAsync("2 open orders of 'A'");
        await agree.ClickAsync();

        await Expect(Page.GetByText("Removed 1 row.")).ToBeVisibleAsync();
        Assert.Empty(Test.Now.Data[PlantTable.Firm]);
    }

    protected override TestWorkspace CreateWorkspace() => SmallPlant.Create();

    /// <summary>The headings are the first row, and rows are counted from 1.</summary>
    private ILocator Cell(int row, string column) =>
        Page.Locator($"[aria-rowindex='{row + 2}'] [tabulator-field='{column}']");

    private ILocator Tab(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name, Exact = true });

    private string Saved(PlantTable table, int row, string column) => Test.Now.Data[table].ElementAt(row)[column];

    private Task AllSaved() => Expect(Page.Locator(".unsent")).ToHaveCountAsync(0);

    private async Task Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    private async Task Paste(string text)
    {
        const string Script = """
            (text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
            }
            """;
        await Page.EvaluateAsync(Script, text);
    }
}
