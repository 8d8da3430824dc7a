using static Lotwise.Tests.Support.Tool;

namespace Lotwise.BrowserTests;

/// <summary>A plant's charts in its report.</summary>
public sealed class GanttTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Plant = $"""
        {Tool.Header},line,buyer_stock_on_hand
        A,5200,20000,100,10,4,5,Press,150
        B,5200,20000,100,10,4,5,Press,150
        """;

    /// <summary>Where on its time axis the middle of an element lies, from 0 to 1.</summary>
    private const string PlaceOnAxis = """
        element => {
          const area = element.closest(".plot").querySelector(".nsewdrag").getBoundingClientRect();
          const box = element.getBoundingClientRect();
          return (box.left + box.width / 2 - area.left) / area.width;
        }
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("America/Los_Angeles")]
    [InlineData("Asia/Tokyo")]
    public async Task A_run_lies_at_its_time_in_every_time_zone(string zone)
    {
        // 19 units take two hours, so the middle of this run is at noon on the week's third day.
        const double Noon = 2.5 / 7;
        string firm = tool.Save("firm.csv", "item,event,start,quantity\nA,run,2027-01-06 11:00,19");
        var (page, problems) = await Open(zone, "--firm", firm, "--set", "production_rate=9.5/working hour");

        await Press(page, "Week");

        var gantt = page.Locator("[data-name=schedule]");
        await Expect(gantt.Locator(".xtick").Nth(2)).ToHaveTextAsync("Wed 6 Jan");
        Assert.Equal(
            Noon,
            await gantt.Locator(".xtick text").Nth(2).EvaluateAsync<double>(PlaceOnAxis) + (0.5 / 7),
            0.003
        );
        Assert.Equal(Noon, await gantt.Locator(".scatterlayer .point").First.EvaluateAsync<double>(PlaceOnAxis), 0.003);
        var bars = await gantt.Locator(".xy .bars .point path").AllAsync();
        double[] middles = await Task.WhenAll(bars.Select(bar => bar.EvaluateAsync<double>(PlaceOnAxis)));
        Assert.Contains(middles, middle => Math.Abs(middle - Noon) < 0.003);
        Assert.Empty(problems);
    }

    [Fact]
    public async Task All_charts_of_a_line_follow_a_drag_a_button_and_a_double_click()
    {
        var (page, problems) = await Open("UTC");
        var status = page.Locator(".timeline [role=status]");
        var area = page.Locator("[data-name=schedule] .nsewdrag").First;
        var lastTicks = page.Locator("[data-name=stocks-2] .xtick");

        await Press(page, "Week");
        await Press(page, "Later");
        await Expect(lastTicks.First).ToHaveTextAsync("Mon 11 Jan");

        // From Tuesday noon to Thursday noon.
        var box = (await area.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(box.X + (box.Width * 1.5f / 7), box.Y + 5);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + (box.Width * 3.5f / 7), box.Y + 5, new() { Steps = 4 });
        await page.Mouse.UpAsync();
        await Expect(status).ToHaveTextAsync("2027-01-12 to 2027-01-14");
        await Expect(lastTicks.Filter(new() { HasText = "Wed 12:00" })).ToHaveCountAsync(1);

        await area.DblClickAsync(new() { Force = true });
        await Expect(status).ToHaveTextAsync("2027-01-04 to 2027-02-28");
        Assert.Empty(problems);
    }

    [Fact]
    public async Task Names_stay_text_in_the_rows_the_headings_and_the_pointers_label()
    {
        string hostile = $"\"{Chromium.Hostile.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        string items = $"""
            {Tool.Header},line,description,buyer_stock_on_hand
            <b>A</b>,{Values},{hostile},{hostile},0
            B,{Values},{hostile},,200
            """;
        var (page, problems) = await OpenPlant(items, "UTC", []);

        await Expect(page.Locator("#line-1 > summary")).ToHaveTextAsync($"Line {Chromium.Hostile}");
        await Expect(page.Locator(".problem").First).ToContainTextAsync(Chromium.Hostile);
        await Expect(page.Locator("[data-name=schedule] .ytick").First).ToHaveTextAsync("<b>A</b>");

        // The first bar is only the thin link across the weekends.
        var firstWeek = (await page.Locator("[data-name=schedule] .xy .bars .point").Nth(1).BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(firstWeek.X + (firstWeek.Width / 2), firstWeek.Y + 5, new() { Steps = 3 });
        await Expect(page.Locator(".hovertext")).ToContainTextAsync(Chromium.Hostile);
        await Expect(page).ToHaveTitleAsync("plant.csv · Lotwise");
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
        Assert.Empty(problems);
    }

    private static Task Press(IPage page, string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    private Task<WatchedPage> Open(string zone, params string[] options) => OpenPlant(Plant, zone, options);

    private async Task<WatchedPage> OpenPlant(string items, string zone, string[] options)
    {
        string path = Path.Combine(tool.Folder.FullName, "page.html");
        string[] horizon = ["--start", "2027-01-04", "--until", "8 weeks", "--work-limit", "1e5"];
        Assert.Equal(0, Run(["report", tool.Save("plant.csv", items), "-o", path, .. horizon, .. options]).Code);

        var watched = await chromium.Open(new Uri(path).AbsoluteUri, new() { Offline = true, TimezoneId = zone });
        await Expect(watched.Page.Locator(".timeline .plot[data-drawn]")).ToHaveCountAsync(3);
        return watched;
    }
}
