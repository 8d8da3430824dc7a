using System.Text;

namespace Lotwise.BrowserTests;

/// <summary>
/// Serves a workspace of its own on loopback. Every test also fails on an error in the server or in a script, and on a
/// request to anywhere else.
/// </summary>
public abstract class WorkspaceTestBase(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private const int TimeoutMilliseconds = 30_000;

    private readonly List<WatchedPage> pages = [];

    /// <summary>
    /// It holds the example plant with its schedule, unless <see cref="CreateWorkspace"/> says otherwise.
    /// </summary>
    protected TestWorkspace Test { get; private set; } = null!;

    protected string Address { get; private set; } = "";

    /// <summary>The page that was opened last.</summary>
    protected IPage Page => pages[^1].Page;

    protected ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    public Task InitializeAsync()
    {
        SetDefaultExpectTimeout(TimeoutMilliseconds);
        Test = CreateWorkspace();
        Address = Test.Serve();
        return Task.CompletedTask;
    }

    public async Task DisposeAsync()
    {
        foreach (var watched in pages)
        {
            await watched.Page.Context.CloseAsync();
        }

        Test.Dispose();

        // The browser logs each request that fails, as those do that a test has cut off.
        var problems = pages.SelectMany(watched => watched.Problems);
        Assert.DoesNotContain(problems, problem => !problem.Contains("net::ERR_", StringComparison.Ordinal));
        Assert.Empty(Test.ServerFaults);
    }

    protected virtual TestWorkspace CreateWorkspace() => TestWorkspace.WithExample();

    /// <summary>Opens a screen, such as "data?table=firm", in a browser of its own. The locale is British.</summary>
    protected async Task<IPage> Open(string path, BrowserNewContextOptions? options = null)
    {
        options ??= new();
        options.Locale ??= "en-GB";
        pages.Add(await chromium.Open($"{Address}/{path}", options));
        return Page;
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>Gives the open dialog a text as its file.</summary>
    protected Task ChooseFile(string name, string text)
    {
        FilePayload file = new()
        {
            Name = name,
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes(text),
        };
        return Dialog.Locator("input[type=file]").SetInputFilesAsync(file);
    }

    /// <summary>Follows a link of the bar.</summary>
    protected Task GoTo(string screen) =>
        Page.GetByRole(AriaRole.Navigation, new() { Name = "Screens" }).GetByText(screen).ClickAsync();

    /// <summary>Waits until the page has sent every change, and shows a finished schedule for all lines.</summary>
    protected Task Planned() => Expect(Page.Locator(".planning")).ToHaveAttributeAsync("data-state", "done");

    /// <summary>Stops the server, and starts it again at the same address.</summary>
    protected async Task Restart(Func<Task>? meanwhile = null)
    {
        Test.Reopen();
        await (meanwhile?.Invoke() ?? Task.CompletedTask);
        Test.Serve(Address);
    }
}
