using Lotwise.Workspaces.Data;

namespace Lotwise.BrowserTests;

/// <summary>What every screen does when the server is gone, or another tab has been quicker.</summary>
public sealed class ConnectionTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private const int FirmEventsOfExample = 4;

    private ILocator FirstConfirm => Page.Locator(".orders").GetByRole(AriaRole.Button).First;

    private int ConfirmedOrders => Test.Now.Data.Count(PlantTable.Firm) - FirmEventsOfExample;

    [Fact]
    public async Task A_change_waits_while_the_server_is_gone_and_is_saved_once_it_is_back()
    {
        await Open("today");
        await Planned();

        await Restart(meanwhile: async () =>
        {
            await FirstConfirm.ClickAsync();
            await Expect(Page.Locator(".banner")).ToContainTextAsync("1 change waits in this browser");
            await Button("Retry").ClickAsync();
            Assert.Equal(0, ConfirmedOrders);
        });

        await Expect(Page.Locator(".orders .badge")).ToHaveTextAsync("Confirmed");
        await Expect(Page.Locator(".banner")).ToHaveCountAsync(0);
        Assert.Equal(1, ConfirmedOrders);
    }

    [Fact]
    public async Task A_change_that_could_not_be_sent_is_sent_by_the_next_page()
    {
        await Open("today");
        await Page.RouteAsync("**/mark?*", route => route.AbortAsync());
        await FirstConfirm.ClickAsync();
        await Expect(Page.Locator(".banner")).ToContainTextAsync("1 change waits");
        var context = Page.Context;
        await Page.CloseAsync();

        var next = await context.NewPageAsync();
        await next.GotoAsync(Address);

        await Expect(next.Locator(".orders .badge")).ToHaveTextAsync("Confirmed");
        Assert.Equal(1, ConfirmedOrders);
    }

    [Fact]
    public async Task A_change_in_another_tab_shows_up_and_can_be_undone_by_keyboard()
    {
        var first = await Open("today");
        await Open("today");

        await FirstConfirm.ClickAsync();
        await Expect(first.Locator(".orders .badge")).ToHaveTextAsync("Confirmed");
        await Expect(first.GetByTitle("Confirm 1 order")).ToBeEnabledAsync();
        await first.Keyboard.PressAsync("Control+z");

        await Expect(Page.Locator(".orders .badge")).ToHaveCountAsync(0);
        Assert.Equal(0, ConfirmedOrders);
    }

    [Fact]
    public async Task A_damaged_workspace_says_so_and_leaves_the_way_to_the_others()
    {
        await File.WriteAllTextAsync(Path.Combine(Test.Location, "old.sqlite"), "This is not a database at all.");

        await Open("today?w=old");

        await Expect(Page.Locator(".banner")).ToContainTextAsync("old.sqlite is damaged");
        await Button("Workspaces").ClickAsync();
        await Page.GetByRole(AriaRole.Link, new() { Name = "Plant", Exact = true }).ClickAsync();
        await Expect(Page.Locator(".week")).ToBeVisibleAsync();
    }
}
