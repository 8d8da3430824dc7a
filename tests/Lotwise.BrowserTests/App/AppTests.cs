using System.Text.RegularExpressions;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.BrowserTests;

/// <summary>The app's form and its views.</summary>
public sealed class AppTests(Chromium chromium) : AppTestBase(chromium)
{
    [Fact]
    public async Task The_plan_and_its_chart_follow_a_number_a_slider_and_an_arrow_key()
    {
        await Expect(Cost).ToHaveTextAsync("3,302.73");
        await Page.FillAsync("#returns", "50%");
        await Expect(Cost).ToHaveTextAsync("3,061.86");
        await Expect(Page.Locator("[data-name=plan] .bars .point")).ToHaveCountAsync(6);

        await Page.GetByLabel("Returns, slider").FillAsync("-50");
        await Expect(Page.Locator("#returns")).ToHaveValueAsync("25%");
        await Expect(Cost).ToHaveTextAsync("3,556.68");
        await Page.PressAsync("#demand", "ArrowUp");
        await Expect(Page.Locator("#returns-unit")).ToHaveTextAsync("= 535 units per year");
    }

    [Fact]
    public async Task A_second_buyer_is_added_kept_in_the_link_simulated_and_removed()
    {
        await Page.FillAsync("#returns", "");
        await Page.ClickAsync("#add-buyer");
        await Expect(Page.Locator("#demand_2-error")).ToContainTextAsync("missing");
        await Page.FillAsync("#buyer_2", "<b>South</b>");
        await Page.FillAsync("#demand_2", "700");
        await Expect(Page.Locator("[data-name=plan]")).ToContainTextAsync("At <b>South</b>");

        await Page.ReloadAsync();
        await Expect(Page.Locator("#demand_2")).ToHaveValueAsync("700");
        await OpenTab("Simulate");
        await Expect(Page.Locator("[data-name=stock-bands]")).ToContainTextAsync("At <b>South</b>");
        await OpenTab("Plan");
        await Page.GetByText("Remove buyer 2").ClickAsync();
        await Expect(Cost).ToHaveTextAsync("3,376.39");
    }

    [Fact]
    public async Task An_error_stands_at_its_field_above_the_last_good_plan()
    {
        await Page.FillAsync("#setup_cost", "two hundred");

        await Expect(Page.Locator("#setup_cost"))
            .ToHaveAccessibleDescriptionAsync(new Regex("^Setup cost is 'two hundred', which is not a number"));
        await Expect(Page.GetByText("the last good result")).ToBeVisibleAsync();
        await Expect(Cost).ToHaveTextAsync("3,302.73");
        await Page.FillAsync("#setup_cost", "160");
        await Expect(Cost).ToHaveTextAsync("3,248.45");
        await Expect(Page.Locator("#alert:visible, .error:visible")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_late_answer_does_not_replace_a_newer_one()
    {
        // The first answer is held back until the second is on show. That happens within the page, where dropping its
        // request has no effect.
        await Page.EvaluateAsync(
            """
            () => {
              const real = fetch;
              window.fetch = async (url, options) => {
                window.fetch = real;
                const view = await (await real(url, { ...options, signal: null })).json();
                return new Promise((resolve) => (window.release = () => resolve({ ok: true, json: async () => view })));
              };
            }
            """
        );
        await Page.FillAsync("#returns", "25%");
        await Page.FillAsync("#returns", "50%");
        await Expect(Cost).ToHaveTextAsync("3,061.86");
        await Page.WaitForFunctionAsync("() => window.release");
        await Page.EvaluateAsync("() => { window.release(); return new Promise((done) => setTimeout(done)); }");

        Assert.Equal("3,061.86", await Cost.TextContentAsync());
    }

    [Fact]
    public async Task A_slow_proof_shows_its_best_plan_so_far()
    {
        await Page.FillAsync("#production_rate", "2400");
        await Page.FillAsync("#remanufacturing_rate", "1600");

        await Expect(Page.GetByText("still proving")).ToBeVisibleAsync();
        await Expect(Page.Locator(".tiles .badge")).ToContainTextAsync("gap");
        await Expect(Page.GetByText("still proving")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_link_holds_the_scenario_the_pin_and_todays_plan_for_another_server()
    {
        await Page.GetByText("Pin this plan").ClickAsync();
        await Page.GetByText("Today's plan", new() { Exact = true }).ClickAsync();
        await Page.FillAsync("#returns", "50%");
        await Page.FillAsync("#fix_sequence", "RM");
        await Expect(Page.Locator("#results .notice")).ToHaveCountAsync(2);
        await Expect(Page.Locator("#results .notice").First)
            .ToContainTextAsync("240.86 per year less than the pinned one");
        using var otherServer = StartServer();
        string link = Page.Url.Replace(Address, otherServer.Urls[0], StringComparison.Ordinal);
        var shared = (await Browser.Open(link)).Page;

        await Expect(shared.Locator("#fix_sequence")).ToBeVisibleAsync();
        await Expect(shared.Locator("#results .notice"))
            .ToContainTextAsync(["240.86 per year less", "The best plan saves"]);
    }

    [Fact]
    public async Task The_schedule_names_a_shortage_and_zooms_after_its_last_pass()
    {
        await Page.GotoAsync(
            $"{Address}/?view=schedule&start=2027-01-04&until=8 weeks&buyer_stock_on_hand=0"
                + "&demand=5200&production_rate=20000&setup_cost=100&shipment_cost=10"
                + "&vendor_holding_cost=4&buyer_holding_cost=5"
        );

        await Expect(Page.Locator("#results .problem").First).ToContainTextAsync("Shortage.");
        await Expect(Page.Locator("#results .heading .badge")).ToBeHiddenAsync();
        await Page.GetByRole(AriaRole.Button, new() { Name = "Week", Exact = true }).ClickAsync();
        await Expect(Page.Locator("[data-name=stocks-1] .xtick").Nth(1)).ToHaveTextAsync("Tue 5 Jan");
    }

    [Theory]
    [InlineData("Compare", "agreement", "Workbook", "Example gearbox-compare.xlsx")]
    [InlineData("What if", "sensitivity", "Page", "Example gearbox-sweep.html")]
    [InlineData("Schedule", "schedule", "Calendar", "Example gearbox-schedule.ics")]
    public async Task Each_view_has_its_chart_survives_a_reload_and_downloads(
        string tab,
        string chart,
        string button,
        string file
    )
    {
        await OpenTab(tab);
        await Page.ReloadAsync();

        await Expect(Page.Locator($"[data-name={chart}] .plot[data-drawn]")).ToBeVisibleAsync();
        var download = await Download(button);
        Assert.Equal(file, download.SuggestedFilename);
    }

    [Fact]
    public async Task An_item_named_like_a_script_tag_is_saved_opened_and_linked_as_text()
    {
        await Page.GetByText("Name, time unit").ClickAsync();
        await Page.FillAsync("#item", Chromium.Hostile);
        await Page.FillAsync("#currency", Chromium.Hostile);
        var download = await Download("Save");
        string saved = await download.PathAsync();
        Assert.Equal(Chromium.Hostile, Run("solve", saved, "--format", "json").Json.GetProperty("item").GetString());

        await Page.GetByText("New", new() { Exact = true }).First.ClickAsync();
        await Expect(Page.GetByText("Enter the six figures")).ToBeVisibleAsync();
        await Page.SetInputFilesAsync("#file", saved);
        await Expect(Page.Locator("#results h2").First).ToHaveTextAsync(Chromium.Hostile);
        await Page.ReloadAsync();
        await Expect(Page.Locator(".plot text").Filter(new() { HasText = Chromium.Hostile })).ToBeAttachedAsync();
        await Expect(Page.Locator("main img")).ToHaveCountAsync(0);
        await Expect(Page).ToHaveTitleAsync("Lotwise");
    }

    [Fact]
    public async Task On_a_phone_nothing_is_wider_than_the_screen()
    {
        await Page.SetViewportSizeAsync(360, 740);
        await ExpectToFit("Compare", "agreement");
        await ExpectToFit("Schedule", "schedule");
        await ExpectToFit("Plan", "plan");

        async Task ExpectToFit(string tab, string chart)
        {
            await OpenTab(tab);
            await Expect(Page.Locator($"[data-name={chart}] .plot[data-drawn]")).ToBeVisibleAsync();
            Assert.Equal(360, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }
    }
}
