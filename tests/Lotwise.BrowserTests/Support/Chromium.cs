[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Lotwise.BrowserTests;

/// <summary>The installed Chromium: the one that LOTWISE_CHROMIUM names, or <c>chromium</c> on the path.</summary>
public sealed class Chromium : IAsyncLifetime
{
    /// <summary>A text that changes the page's title, or a chart's label, if anything takes it for markup.</summary>
    public const string Hostile =
        "</script><script>document.title='ran'</script><img src=x onerror=\"document.title='ran'\"><b>%{y}&amp;";

    private IPlaywright playwright = null!;
    private IBrowser browser = null!;

    public async Task InitializeAsync()
    {
        string path = Environment.GetEnvironmentVariable("LOTWISE_CHROMIUM") ?? FindOnPath();
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
    }

    public async Task DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    /// <summary>Opens a page, and notes every error and every request that leaves its own origin.</summary>
    public async Task<WatchedPage> Open(string url, BrowserNewContextOptions? options = null)
    {
        var context = await browser.NewContextAsync(options);
        var page = await context.NewPageAsync();
        List<string> problems = [];
        page.PageError += (_, error) => problems.Add(error);
        page.Console += (_, message) =>
        {
            if (IsUnexpectedError(message))
            {
                problems.Add(message.Text);
            }
        };
        page.Request += (_, request) =>
        {
            if (!StaysWithin(url, request.Url))
            {
                problems.Add(request.Url);
            }
        };

        await page.GotoAsync(url);
        return new WatchedPage(page, problems);
    }

    private static string FindOnPath()
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        return folders.Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("Install Chromium, or name a Chromium or Chrome in LOTWISE_CHROMIUM.");
    }

    /// <summary>
    /// Chromium logs every answer with a status of 400 or so, which is how the server refuses bad input.
    /// </summary>
    private static bool IsUnexpectedError(IConsoleMessage message) =>
        message.Type == "error" && !message.Text.Contains("status of 4", StringComparison.Ordinal);

    private static bool StaysWithin(string pageUrl, string requestUrl)
    {
        var page = new Uri(pageUrl);
        string origin = page.IsFile ? pageUrl : page.GetLeftPart(UriPartial.Authority);
        string scheme = requestUrl.Split(':')[0];
        return scheme is "blob" or "data" || requestUrl.StartsWith(origin, StringComparison.Ordinal);
    }
}
