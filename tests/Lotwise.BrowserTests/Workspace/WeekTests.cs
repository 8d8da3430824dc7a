using System.Globalization;
using System.Text.RegularExpressions;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;

namespace Lotwise.BrowserTests;

/// <summary>A planner's week, from an empty workspace to the next Monday's export.</summary>
public sealed class WeekTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private const string NextStocks = """
        item;buyer;buyer_stock_on_hand
        SM-12;;340
        SM-24;;280
        AL-90;North;365
        AL-90;South;215
        WM-20;;915
        """;

    [Fact]
    public async Task Nothing_is_lost_in_a_week_and_confirmed_orders_do_not_move()
    {
        await ImportThePlant();
        await FixAShortage();
        await PinARun();
        await GoTo("Today");
        await Page.GetByRole(AriaRole.Button, new() { NameRegex = new Regex(@"^Confirm \d+ orders") }).ClickAsync();
        await Expect(Page.Locator(".orders button")).ToHaveCountAsync(0);
        await Planned();
        var monday = Test.Now;
        var confirmed = ConfirmedOrders(monday);

        await Restart();
        await Page.ReloadAsync();
        await Planned();
        Assert.Empty(Test.Now.Data.ChangesSince(monday.Data));
        Assert.Equal(monday.EventsByItem(), Test.Now.EventsByItem());

        await LoadNextWeeksStocks();
        var stillOpen = confirmed.FindAll(order => order.Event.End > Test.Now.StartTime);
        Assert.Contains(stillOpen, order => order.Item.Input.Name == "WM-20" && order.Event.Quantity == 1500);
        Assert.Contains(stillOpen, order => order.Event.Kind == EventKind.MaterialOrder);
        Assert.Equal(stillOpen.Select(Figures), ConfirmedOrders(Test.Now).Select(Figures));
        Assert.Equal("365", Test.Now.Item("AL-90").Rows[0]["buyer_stock_on_hand"]);

        await ExportTheOrders(stillOpen);
        await ExportThePlant();
    }

    protected override TestWorkspace CreateWorkspace() => new();

    private static List<ItemEvent> ConfirmedOrders(Snapshot snapshot)
    {
        var events = snapshot
            .PlannedItems()
            .SelectMany(item => item.Events.Select(entry => new ItemEvent(item, entry)));
        return [.. events.Where(each => each.Status == OrderStatus.Confirmed).OrderBy(Figures, StringComparer.Ordinal)];
    }

    /// <summary>An order that is on its way is known by its end, and has no start of its own.</summary>
    private static string Figures(ItemEvent order) =>
        $"{order.Item.Input.Name} {order.Event.Id} {order.Event.Quantity} until {order.Event.End:s}";

    private async Task ImportThePlant()
    {
        await Open("");
        await Page.GetByLabel("Import a file").SetInputFilesAsync(Tool.Example("plant.xlsx"));
        await Button("Import").ClickAsync();
        await Expect(Page.GetByText("No buyer runs out")).ToBeVisibleAsync();
    }

    /// <summary>The supplier calls to say that an order is late, and a count finds less material.</summary>
    private async Task FixAShortage()
    {
        await GoTo("Data");
        await Button("Import a file…").ClickAsync();
        await ChooseFile("count.csv", "item,material_on_hand\nST-90,100\n");
        await Button("Import").ClickAsync();
        await Page.GetByRole(AriaRole.Tab, new() { Name = "Open orders" }).ClickAsync();
        await Page.Locator("[aria-rowindex='2'] [tabulator-field='end']").ClickAsync();
        await Page.Keyboard.TypeAsync("19/1/2027\n");
        await Planned();

        await GoTo("Today");
        var shortage = Page.Locator("[data-kind=shortage]");
        await Expect(shortage).ToContainTextAsync("arrives only on Tue 19 Jan");
        await shortage.GetByRole(AriaRole.Button, new() { Name = "Apply: Have the open order" }).ClickAsync();
        await Expect(shortage).ToHaveCountAsync(0);
        await Planned();
    }

    private async Task PinARun()
    {
        await Page.GotoAsync($"{Address}/lines?item=WM-20");
        await Page.GetByLabel("Quantity", new() { Exact = true }).FillAsync("1500");
        await Button("Save").ClickAsync();
        await Expect(Button("Unpin")).ToBeVisibleAsync();
        await Planned();
    }

    private async Task LoadNextWeeksStocks()
    {
        await Button("New day…").ClickAsync();
        await Dialog.GetByLabel("Plan again from").FillAsync("2027-01-11");
        await ChooseFile("stocks.csv", NextStocks);
        await Expect(Dialog).ToContainTextAsync("What it changes");
        await Expect(Dialog.GetByLabel("AL-90: Shipment of 200 to North")).ToHaveValueAsync("done");
        await Button("Move to Mon 11 Jan").ClickAsync();
        await Expect(Page.Locator("h1")).ToContainTextAsync("11 Jan 2027");
        await Planned();
        await Expect(Page.Locator("#changes")).ToContainTextAsync("since the schedule of Mon 4 Jan");
        await Expect(Page.Locator("[data-kind=unscheduled]")).ToHaveCountAsync(0);
    }

    private async Task ExportTheOrders(List<ItemEvent> confirmed)
    {
        await GoTo("Orders");
        await Page.GetByLabel("Period").SelectOptionAsync(new SelectOptionValue { Index = 2 });
        await Expect(Page.GetByRole(AriaRole.Row, new() { Name = "Make 1,500" })).ToContainTextAsync("Confirmed");
        var download = await Page.RunAndWaitForDownloadAsync(() => Button("CSV").ClickAsync());
        string[] lines = await File.ReadAllLinesAsync(await download.PathAsync());
        foreach (var order in confirmed)
        {
            string end = order.Event.End.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
            var ofItem = lines.Where(line => line.StartsWith(order.Item.Input.Name, StringComparison.Ordinal));
            Assert.Contains(ofItem, line => line.Contains($"{end},{order.Event.Quantity},", StringComparison.Ordinal));
        }
    }

    private async Task ExportThePlant()
    {
        await Button("Plant").ClickAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.GetByText("Export as a workbook").ClickAsync());
        using var other = new TestWorkspace();

        var imported = other.Import("export.xlsx", await File.ReadAllBytesAsync(await download.PathAsync()));

        foreach (var table in Enum.GetValues<PlantTable>())
        {
            Assert.Equal(Test.Now.Data[table].Select(row => row.Cells), imported.Data[table].Select(row => row.Cells));
        }
    }
}
