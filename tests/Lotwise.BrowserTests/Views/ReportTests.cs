using static Lotwise.Tests.Support.Tool;

namespace Lotwise.BrowserTests;

/// <summary>The pages that the tool writes, opened from a file with the network off.</summary>
public sealed class ReportTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public async Task A_report_draws_all_its_charts_and_shows_values_on_hover()
    {
        var (page, problems) = await Open("report", Example("gearbox.json"));

        await Expect(page.Locator(".tiles")).ToContainTextAsync("3,302.73");
        await Expect(page.GetByText("a minimum of 0 and a maximum of 654 units")).ToBeVisibleAsync();
        await Expect(page.Locator(".plot")).ToHaveCountAsync(10);
        await Expect(page.Locator(".plot:not([data-drawn])")).ToHaveCountAsync(0);
        await page.Locator("[data-name=plan] .bars .point").First.HoverAsync(new() { Force = true });
        await Expect(page.Locator(".hovertext")).ToContainTextAsync("327 new units");
        Assert.Empty(problems);
    }

    [Theory]
    [InlineData("SVG", "At the buyer")]
    [InlineData("PNG", "IHDR")]
    public async Task A_chart_is_saved_as_a_picture(string format, string content)
    {
        var (page, problems) = await Open("report", Example("gearbox.json"));
        var download = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Button, new() { Name = format }).First.ClickAsync()
        );

        Assert.Equal($"lotwise-plan.{format}", download.SuggestedFilename, ignoreCase: true);
        Assert.Contains(content, await File.ReadAllTextAsync(await download.PathAsync()), StringComparison.Ordinal);
        Assert.Empty(problems);
    }

    [Theory]
    [InlineData("report")]
    [InlineData("compare")]
    [InlineData("sweep")]
    [InlineData("sweep --vary returns=400..800")]
    [InlineData("sweep --vary returns=400..800 --vary S1=50,200")]
    public async Task A_name_and_a_currency_stay_text_in_the_page_and_in_its_charts(string command)
    {
        var (page, problems) = await Open([
            .. command.Split(' '),
            Example("gearbox.json"),
            "--set",
            $"item={Chromium.Hostile}",
            "--set",
            $"currency={Chromium.Hostile}",
        ]);

        await Expect(page.Locator("h1")).ToHaveTextAsync(Chromium.Hostile);
        await Expect(page.Locator(".plot text").Filter(new() { HasText = Chromium.Hostile }).First).ToBeAttachedAsync();
        await Expect(page).ToHaveTitleAsync($"{Chromium.Hostile} · Lotwise");
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
        Assert.Empty(problems);
    }

    [Fact]
    public async Task Ten_thousand_items_are_sorted_filtered_and_opened()
    {
        const int BadPart = 7777;
        string rows = string.Concat(Enumerable.Range(1, 10_000).Select(RowOf));
        var (page, problems) = await Open("report", tool.Save("items.csv", $"{Tool.Header}\n{rows}"));
        var names = page.Locator(".listing tbody tr:visible .name");

        await Expect(page.Locator(".attention")).ToContainTextAsync("row 7778: demand is 'x'");
        await page.GetByRole(AriaRole.Button, new() { Name = "Total cost" }).ClickAsync();
        await Expect(names).ToHaveCountAsync(100);
        await Expect(names.First).ToHaveTextAsync("part 10000");
        await names.First.GetByRole(AriaRole.Link).ClickAsync();
        await Expect(page.Locator("#item-10000 [data-name=plan] .plot[data-drawn]")).ToBeVisibleAsync();
        await page.GetByLabel("Only those that need attention").CheckAsync();
        await Expect(names).ToHaveTextAsync(["part 7777"]);
        await page.GetByLabel("Only those that need attention").UncheckAsync();
        await page.GetByLabel("Find an item").FillAsync("part 4321");
        await Expect(names).ToHaveTextAsync(["part 4321"]);
        Assert.Empty(problems);

        static string RowOf(int part)
        {
            string demand = part == BadPart ? "x" : $"{1000 + part}";
            return $"part {part},{demand},32000,400,25,4,5\n";
        }
    }

    private Task<WatchedPage> Open(params string[] command)
    {
        string path = Path.Combine(tool.Folder.FullName, "page.html");
        Assert.InRange(Run([.. command, "-o", path]).Code, 0, 1);
        return chromium.Open(new Uri(path).AbsoluteUri, new() { Offline = true });
    }
}
