using Lotwise.Web.Server;

namespace Lotwise.BrowserTests;

/// <summary>
/// Serves the app on a free port of loopback, and opens it with its example. Every test also fails on an error in the
/// server or in a script, and on a request to anywhere else.
/// </summary>
public abstract class AppTestBase(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private const int TimeoutMilliseconds = 30_000;

    private readonly List<string> serverFaults = [];
    private WebServer server = null!;
    private WatchedPage watched = null!;

    protected Chromium Browser => chromium;

    protected IPage Page => watched.Page;

    protected string Address => server.Urls[0];

    /// <summary>The total cost of the plan on show.</summary>
    protected ILocator Cost => Page.Locator("#results .tiles b").First;

    public async Task InitializeAsync()
    {
        server = StartServer();
        SetDefaultExpectTimeout(TimeoutMilliseconds);
        watched = await chromium.Open(Address);
    }

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        server.Dispose();
        Assert.Empty(watched.Problems.Concat(serverFaults));
    }

    protected Task OpenTab(string title) => Page.Locator(".tabs").GetByText(title).ClickAsync();

    protected Task<IDownload> Download(string buttonName)
    {
        var button = Page.GetByRole(AriaRole.Button, new() { Name = buttonName, Exact = true });
        return Page.RunAndWaitForDownloadAsync(() => button.ClickAsync());
    }

    private protected WebServer StartServer() =>
        WebServer.Start("http://127.0.0.1:0", [], mayMove: false, serverFaults.Add);
}
