namespace Lotwise.BrowserTests;

public sealed class ItemTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private const string Items = """
        item,description,line,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost
        A-1,Axle,L1,1000,3200,400,25,4.125,5
        B-2,Brake disc,L2,2000,4000,200,100,3,4
        """;

    private ILocator SetupCost => Page.Locator("#setup_cost");

    private ILocator Cost => Page.Locator("#results .tiles b").First;

    [Fact]
    public async Task AnItemIsFoundAndItsFirstEventConfirmed()
    {
        await Open("item", new() { TimezoneId = "America/Los_Angeles" });
        await Page.GetByLabel("Find an item").FillAsync("brake");
        await Expect(Page.Locator(".item-list tbody tr")).ToHaveCountAsync(1);
        await Page.GetByText("Brake disc").ClickAsync();

        await Expect(Page.Locator(".item-plot .xtick").First).ToHaveTextAsync("4 Jan");
        await Expect(Page.GetByText("Levels to agree")).ToBeVisibleAsync();
        await Page.Locator(".item-events button").First.ClickAsync();
        await Expect(Page.Locator(".item-events .confirmed").First).ToBeVisibleAsync();

        await Page.GetByText("Previous", new() { Exact = true }).ClickAsync();
        await Expect(Page.Locator("h1")).ToHaveTextAsync("A-1 Axle");
    }

    [Fact]
    public async Task TheTabsFollowTypingAndEnterSavesOneStep()
    {
        await Open("item?name=A-1&view=plan", new() { Locale = "de-DE" });
        await Expect(Page.Locator("#vendor_holding_cost")).ToHaveValueAsync("4,125");
        string before = await Cost.InnerTextAsync();

        await SetupCost.FillAsync("1.500");
        await Expect(Cost).Not.ToHaveTextAsync(before);
        Assert.Equal("400", Saved("setup_cost"));

        await SetupCost.PressAsync("Enter");
        await Expect(SetupCost).ToHaveValueAsync("1500");
        Assert.Equal("1500", Saved("setup_cost"));

        await Page.Locator(".tools").GetByText("Undo").ClickAsync();
        await Expect(SetupCost).ToHaveValueAsync("400");
        await Expect(Cost).ToHaveTextAsync(before);

        var report = await Page.RunAndWaitForDownloadAsync(() => Button("Report").ClickAsync());
        Assert.Contains(before, await File.ReadAllTextAsync(await report.PathAsync()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task AnEditFromElsewhereReplacesNoTypingAndIsNotOverwritten()
    {
        await Open("item?name=A-1");
        await SetupCost.FillAsync("450");

        Test.Edit("A-1", "setup_cost", "500");
        Test.Edit("A-1", "shipment_cost", "30");
        await Expect(Page.Locator("#shipment_cost")).ToHaveValueAsync("30");
        await Expect(SetupCost).ToHaveValueAsync("450");

        await SetupCost.BlurAsync();
        await Expect(Page.Locator("#setup_cost-error")).ToContainTextAsync("changed elsewhere, and is now '500'");
        await Expect(SetupCost).ToHaveValueAsync("450");
        Assert.Equal("500", Saved("setup_cost"));
    }

    [Fact]
    public async Task BuyersComeAndGoAndTheItemIsRenamed()
    {
        await Open("item?name=A-1");
        await Button("Add a buyer").ClickAsync();
        await Page.Locator("#demand_2").FillAsync("300");
        await Page.Locator("#demand_2").PressAsync("Enter");
        await Expect(Page.GetByText("units at Buyer 2")).ToBeVisibleAsync();

        await Button("Remove buyer 2").ClickAsync();
        await Page.GetByText("Name, line, time unit and currency").ClickAsync();
        await Page.Locator("#item").FillAsync("A-9");
        await Page.Locator("#item").PressAsync("Enter");

        await Expect(Page.Locator("h1")).ToHaveTextAsync("A-9 Axle");
        Assert.Contains("name=A-9", Page.Url, StringComparison.Ordinal);
        Assert.Single(Test.Now.Item("A-9").Rows);
    }

    [Fact]
    public async Task TheCalculatorStoresNothingAndLeadsToTheWorkspace()
    {
        long revision = Test.Now.Revision;
        await Open("calculator");
        string before = await Cost.InnerTextAsync();
        await SetupCost.FillAsync("900");
        await Expect(Cost).Not.ToHaveTextAsync(before);

        await Page.GetByRole(AriaRole.Link, new() { Name = "Workspace" }).ClickAsync();

        await Planned();
        Assert.Equal(revision, Test.Now.Revision);
    }

    protected override TestWorkspace CreateWorkspace()
    {
        var test = new TestWorkspace();
        test.Import("items.csv", Items);
        test.Plan();
        return test;
    }

    private string? Saved(string column) => Test.Now.Item("A-1").Shared(column);
}
