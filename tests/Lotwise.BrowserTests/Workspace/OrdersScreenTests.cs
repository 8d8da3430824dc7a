using Lotwise.Workspaces;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.BrowserTests;

/// <summary>Listing, confirming, exporting and printing orders.</summary>
public sealed class OrdersScreenTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private ILocator Ticks => Page.Locator("main tbody").GetByRole(AriaRole.Checkbox);

    [Fact]
    public async Task The_selection_is_confirmed_exported_and_printed()
    {
        var filter = new OrderFilter { Until = TestWorkspace.Monday.AddDays(27), Kind = EventKind.Run };
        var runs = Listed(filter);
        await Open("orders");
        await Choose("Period", "Four weeks");
        await Choose("Kind", "Runs");
        await Expect(Ticks).ToHaveCountAsync(runs.Count);

        await Page.GetByLabel("Select all").CheckAsync();
        await Ticks.Last.UncheckAsync();
        await Button("Confirm").ClickAsync();
        await Expect(Page.Locator("main .badge.confirmed")).ToHaveCountAsync(runs.Count - 1);
        Assert.Equal(OrderStatus.Planned, Listed(filter)[^1].Status);

        var rows = await Download("CSV");
        Assert.Equal(runs.SkipLast(1).Select(run => run.Event.Id), rows.Select(row => row["event_id"]));

        await Choose("Group by", "Line");
        await Expect(Page.GetByText("None selected")).ToBeVisibleAsync();
        await Ticks.First.CheckAsync();
        await Ticks.Last.CheckAsync();
        await Page.EvaluateAsync("() => { window.print = () => {}; }");
        await Button("Print").ClickAsync();
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(Page.GetByRole(AriaRole.Heading)).ToHaveTextAsync(["Assembly", "Winding"]);
        await Expect(Page.Locator(".order-paper tbody tr")).ToHaveCountAsync(2);
        await Expect(Page.Locator(".order-paper section").Last).ToHaveCSSAsync("break-before", "page");
    }

    [Fact]
    public async Task An_earlier_schedule_is_exported_and_the_orders_of_a_refused_item_are_shown()
    {
        int ordersOfMonday = Listed(new()).Count;
        var tuesday = TestWorkspace.Monday.AddDays(1);
        Test.Workspace.Apply(now => new NewDay(now, tuesday, import: null).ToChange([], [], true));
        Test.Edit("IC-04", "setup_cost", "much");
        await Open("orders");
        await Planned();

        await Button("Show them").ClickAsync();

        await Expect(Ticks).ToHaveCountAsync(1);
        await Expect(Page.Locator("main tbody tr")).ToContainTextAsync("since its item has none");
        string label = await Page.Locator(".earlier-schedules span").InnerTextAsync();
        Assert.Equal(ordersOfMonday, (await Download($"CSV of {label}")).Count);
    }

    private IReadOnlyList<Order> Listed(OrderFilter filter) => OrderList.Of(Test.Now).Where(filter).Orders;

    private async Task Choose(string box, string choice) =>
        await Page.GetByLabel(box, new() { Exact = true }).SelectOptionAsync(choice);

    private async Task<List<Dictionary<string, string>>> Download(string button)
    {
        var file = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return new Ran(Code: 0, await File.ReadAllTextAsync(await file.PathAsync()), Errors: "").Csv;
    }
}
