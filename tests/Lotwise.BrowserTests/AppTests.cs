using ClosedXML.Excel;
using Lotwise.Web.Server;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.BrowserTests;

/// <summary>The app, served on a free port of loopback. Every test also fails on a script error, or a request to anywhere else.</summary>
public sealed class AppTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private readonly List<string> faults = [];
    private List<string> problems = [];
    private WebServer server = null!;
    private IPage page = null!;

    private ILocator Cost => page.Locator("#results .tiles b").First;

    public async Task InitializeAsync()
    {
        server = WebServer.Start("http://127.0.0.1:0", [], mayMove: false, faults.Add);
        SetDefaultExpectTimeout(30_000);
        (page, problems) = await chromium.Open(server.Urls[0]);
    }

    public async Task DisposeAsync()
    {
        await page.CloseAsync();
        server.Dispose();
        Assert.Empty(problems.Concat(faults));
    }

    [Fact]
    public async Task The_plan_and_its_chart_follow_a_number_a_slider_and_an_arrow_key()
    {
        await Expect(Cost).ToHaveTextAsync("3,302.73");
        await page.FillAsync("#returns", "50%");
        await Expect(Cost).ToHaveTextAsync("3,061.86");
        await Expect(page.Locator("[data-name=plan] .bars .point")).ToHaveCountAsync(6);

        await page.GetByLabel("Returns, slider").FillAsync("-50");
        await Expect(page.Locator("#returns")).ToHaveValueAsync("25%");
        await Expect(Cost).ToHaveTextAsync("3,556.68");
        await page.PressAsync("#demand", "ArrowUp");
        await Expect(page.Locator("#returns-unit")).ToHaveTextAsync("= 535 units per year");
    }

    [Fact]
    public async Task A_second_buyer_is_added_kept_in_the_link_simulated_and_removed()
    {
        await page.FillAsync("#returns", "");
        await page.ClickAsync("#add-buyer");
        await Expect(page.Locator("#demand_2-error")).ToContainTextAsync("missing");
        await page.FillAsync("#buyer_2", "<b>South</b>");
        await page.FillAsync("#demand_2", "700");
        await Expect(page.Locator("[data-name=plan]")).ToContainTextAsync("At <b>South</b>");

        await page.ReloadAsync();
        await Expect(page.Locator("#demand_2")).ToHaveValueAsync("700");
        await page.GetByText("Simulate", new() { Exact = true }).ClickAsync();
        await Expect(page.Locator("[data-name=stock-bands]")).ToContainTextAsync("At <b>South</b>");
        await page.GetByText("Plan", new() { Exact = true }).ClickAsync();
        await page.GetByText("Remove buyer 2").ClickAsync();
        await Expect(Cost).ToHaveTextAsync("3,376.39");
    }

    [Fact]
    public async Task A_number_that_a_file_leaves_in_doubt_stays_in_doubt_in_the_form()
    {
        await page.GetByText("Spreadsheet", new() { Exact = true }).ClickAsync();
        await page.FillAsync(
            "#paste",
            $"{Lotwise.Tests.Support.Tool.Header.Replace(',', ';')}\nA;1000;3200;1.200;25;4;5\n"
        );
        await page.Locator("#items a").First.ClickAsync();

        await Expect(page.Locator("#setup_cost-error")).ToContainTextAsync("not a number");
    }

    [Fact]
    public async Task An_error_stands_at_its_field_above_the_last_good_plan()
    {
        await page.FillAsync("#setup_cost", "two hundred");

        await Expect(page.Locator("#setup_cost"))
            .ToHaveAccessibleDescriptionAsync(
                new System.Text.RegularExpressions.Regex("^Setup cost is 'two hundred', which is not a number")
            );
        await Expect(page.GetByText("the last good result")).ToBeVisibleAsync();
        await Expect(Cost).ToHaveTextAsync("3,302.73");
        await page.FillAsync("#setup_cost", "160");
        await Expect(Cost).ToHaveTextAsync("3,248.45");
        await Expect(page.Locator("#alert:visible, .error:visible")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_late_answer_does_not_replace_a_newer_one()
    {
        // The first answer is held back in the page, where dropping its request has no effect, until the second is on show.
        await page.EvaluateAsync(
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
        await page.FillAsync("#returns", "25%");
        await page.FillAsync("#returns", "50%");
        await Expect(Cost).ToHaveTextAsync("3,061.86");
        await page.WaitForFunctionAsync("() => window.release");
        await page.EvaluateAsync("() => { window.release(); return new Promise((done) => setTimeout(done)); }");

        Assert.Equal("3,061.86", await Cost.TextContentAsync());
    }

    [Fact]
    public async Task A_slow_proof_shows_its_best_plan_so_far()
    {
        await page.FillAsync("#production_rate", "2400");
        await page.FillAsync("#remanufacturing_rate", "1600");

        await Expect(page.GetByText("still proving")).ToBeVisibleAsync();
        await Expect(page.Locator(".tiles .badge")).ToContainTextAsync("gap");
        await Expect(page.GetByText("still proving")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_link_holds_the_scenario_the_pin_and_todays_plan_for_another_server()
    {
        await page.GetByText("Pin this plan").ClickAsync();
        await page.GetByText("Today's plan", new() { Exact = true }).ClickAsync();
        await page.FillAsync("#returns", "50%");
        await page.FillAsync("#fix_sequence", "RM");
        await Expect(page.Locator("#results .notice")).ToHaveCountAsync(2);
        await Expect(page.Locator("#results .notice").First)
            .ToContainTextAsync("240.86 per year less than the pinned one");
        using var other = WebServer.Start("http://127.0.0.1:0", [], mayMove: false, faults.Add);
        var (shared, _) = await chromium.Open(
            page.Url.Replace(server.Urls[0], other.Urls[0], StringComparison.Ordinal)
        );

        await Expect(shared.Locator("#fix_sequence")).ToBeVisibleAsync();
        await Expect(shared.Locator("#results .notice"))
            .ToContainTextAsync(["240.86 per year less", "The best plan saves"]);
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
        await page.Locator(".tabs").GetByText(tab).ClickAsync();
        await page.ReloadAsync();

        await Expect(page.Locator($"[data-name={chart}] .plot[data-drawn]")).ToBeVisibleAsync();
        Assert.Equal(file, (await Download(button)).SuggestedFilename);
    }

    [Fact]
    public async Task An_upload_is_planned_and_downloaded_and_an_item_opens_with_the_same_cost()
    {
        await page.SetInputFilesAsync("#file", Example("catalogue.csv"));
        await Expect(page.Locator("#items .tiles")).ToContainTextAsync("5,709,093.39");
        using var workbook = new XLWorkbook(
            new MemoryStream(await File.ReadAllBytesAsync(await (await Download("Workbook")).PathAsync()))
        );
        Assert.Equal(
            ("000123", 15),
            (workbook.Worksheet(1).Cell(2, 1).GetText(), workbook.Worksheet(1).RowsUsed().Count())
        );

        await page.Locator(".listing").GetByText("000124").ClickAsync();
        await Expect(Cost).ToHaveTextAsync("331,079.77");
        await page.GoBackAsync();
        await Expect(page.Locator(".listing")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Pasted_rows_with_foreign_headers_are_matched_by_hand()
    {
        await page.Locator(".tabs").GetByText("Spreadsheet").ClickAsync();
        await page.FillAsync(
            "#paste",
            $"Part\tUsage\tCapacity\tChangeover\tLager\n{Chromium.Hostile.Replace("\"", "", StringComparison.Ordinal)}\t250\t9.600\t400\t4,0\nbad\tx\t1\t1\t1"
        );
        foreach (
            var (header, field) in new[]
            {
                ("Usage", "demand"),
                ("Capacity", "production_rate"),
                ("Changeover", "setup_cost"),
                ("Lager", "vendor_holding_cost"),
            }
        )
        {
            await page.GetByLabel($"Field for {header}").SelectOptionAsync(field);
        }

        await page.GetByLabel("Time unit for Usage").SelectOptionAsync("month");
        await page.FillAsync("[data-sets=shipment_cost]", "25");
        await page.FillAsync("[data-sets=buyer_holding_cost]", "5");
        await page.GetByText("Plan all items").ClickAsync();

        // Three times the demand and the rate of Braglia and Zavanella's example cost √3 times as much.
        await Expect(page.Locator(".listing tbody tr")).ToContainTextAsync(["3,524.47", "row 3: demand is 'x'"]);
        await page.Locator(".listing a").First.ClickAsync();
        await Expect(Cost).ToHaveTextAsync("3,524.47");
        await Expect(page).ToHaveTitleAsync("Lotwise");
    }

    [Fact]
    public async Task An_item_named_like_a_script_tag_is_saved_opened_and_linked_as_text()
    {
        await page.GetByText("Name, time unit").ClickAsync();
        await page.FillAsync("#item", Chromium.Hostile);
        await page.FillAsync("#currency", Chromium.Hostile);
        string saved = await (await Download("Save")).PathAsync();
        Assert.Equal(Chromium.Hostile, Run("solve", saved, "--format", "json").Json.GetProperty("item").GetString());

        await page.GetByText("New", new() { Exact = true }).First.ClickAsync();
        await Expect(page.GetByText("Enter the six figures")).ToBeVisibleAsync();
        await page.SetInputFilesAsync("#file", saved);
        await Expect(page.Locator("#results h2").First).ToHaveTextAsync(Chromium.Hostile);
        await page.ReloadAsync();
        await Expect(page.Locator(".plot text").Filter(new() { HasText = Chromium.Hostile })).ToBeAttachedAsync();
        await Expect(page.Locator("main img")).ToHaveCountAsync(0);
        await Expect(page).ToHaveTitleAsync("Lotwise");
    }

    [Fact]
    public async Task On_a_phone_nothing_is_wider_than_the_screen()
    {
        await page.SetViewportSizeAsync(360, 740);
        foreach (var (tab, chart) in new[] { ("Compare", "agreement"), ("Schedule", "schedule"), ("Plan", "plan") })
        {
            await page.Locator(".tabs").GetByText(tab).ClickAsync();
            await Expect(page.Locator($"[data-name={chart}] .plot[data-drawn]")).ToBeVisibleAsync();
            Assert.Equal(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }
    }

    private Task<IDownload> Download(string button) =>
        page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync()
        );
}
