[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Lotwise.BrowserTests;

/// <summary>The installed Chromium: the one that LOTWISE_CHROMIUM names, or <c>chromium</c> on the path.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Hostile =
        "</script><script>document.title='ran'</script><img src=x onerror=\"document.title='ran'\"><b>%{y}&amp;";

    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    public async Task InitializeAsync()
    {
        string path = Environment.GetEnvironmentVariable("LOTWISE_CHROMIUM")
            ?? Environment
                .GetEnvironmentVariable("PATH")!
                .Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, "chromium"))
                .FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("Install Chromium, or name a Chromium or Chrome in LOTWISE_CHROMIUM.");
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
    }

    public async Task DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    /// <summary>Opens a page, and notes every error and every request that leaves its own origin.</summary>
    public async Task<(IPage Page, List<string> Problems)> Open(string url, BrowserNewContextOptions? options = null)
    {
        var page = await (await browser.NewContextAsync(options)).NewPageAsync();
        string own = url.StartsWith("file:", StringComparison.Ordinal)
            ? url
            : new Uri(url).GetLeftPart(UriPartial.Authority);
        List<string> problems = [];
        page.PageError += (_, error) => problems.Add(error);
        page.Console += (_, message) =>
            problems.AddRange(
                message.Type == "error" && !message.Text.Contains("status of 4", StringComparison.Ordinal)
                    ? [message.Text]
                    : []
            );
        page.Request += (_, request) =>
            problems.AddRange(
                request.Url.StartsWith(own, StringComparison.Ordinal) || request.Url.Split(':')[0] is "blob" or "data"
                    ? []
                    : [request.Url]
            );
        await page.GotoAsync(url);
        return (page, problems);
    }
}
