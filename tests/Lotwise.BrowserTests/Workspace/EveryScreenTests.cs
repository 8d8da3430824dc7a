using Deque.AxeCore.Playwright;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.BrowserTests;

/// <summary>What must hold on every screen and in every dialog.</summary>
public sealed class EveryScreenTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private const int PhoneWidth = 390;

    /// <summary>The item of the example that has problems.</summary>
    private const string Item = "ST-90";

    [Theory]
    [InlineData(1400, ColorScheme.Light)]
    [InlineData(PhoneWidth, ColorScheme.Dark)]
    public async Task It_passes_the_accessibility_checks_and_fits_the_width(int width, ColorScheme scheme)
    {
        Test.Folder.Copy(Test.Workspace, "Trial", isWhatIf: true);
        Test.Folder.Create("Empty");
        await Open(
            "today",
            new()
            {
                ViewportSize = new() { Width = width, Height = 850 },
                ColorScheme = scheme,
            }
        );
        List<string> faults = [];

        foreach (var screen in Screens(Item).Append(new("today?w=empty", ".welcome")))
        {
            await Show(screen);
            var result = await Page.RunAxe();
            faults.AddRange(result.Violations.Select(fault => $"{screen}: {fault.Id} at {fault.Nodes[0].Html}"));
            if (await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"))
            {
                faults.Add($"{screen} is wider than the window.");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task A_planners_text_stays_text()
    {
        const string Text = Chromium.Hostile;
        Test.Edit(Item, Columns.Description, Text);
        Test.Edit(Item, Columns.Line, Text);
        Test.Edit(Item, Columns.Buyer, Text);
        Test.Edit(Item, "currency", Text);
        Test.Edit("SM-24", "setup_cost", Text);
        Test.Edit(Item, Columns.Item, Text);
        Test.Change(editor =>
        {
            editor.SetSetting(Columns.Name, Text[..PlantLimits.LongestName]);
            editor.Add(PlantTable.Holidays, [new(Columns.From, "2027-01-22"), new(Columns.Name, Text)]);
        });
        Test.Plan();
        Test.Folder.Copy(Test.Workspace, Text[1..PlantLimits.LongestName], isWhatIf: true);
        await Open("today");

        foreach (var screen in Screens(Text).Where(screen => screen.NamesItems))
        {
            await Show(screen);
            await Expect(Page.Locator("img[src=x]")).ToHaveCountAsync(0);
            await Expect(Page.Locator("main")).ToContainTextAsync("<img src=x");
        }
    }

    protected override TestWorkspace CreateWorkspace()
    {
        var test = new TestWorkspace();
        test.Workspace.Apply(snapshot => ExamplePlant.Open(snapshot.Data));
        test.Plan();
        return test;
    }

    private static Screen[] Screens(string item)
    {
        string name = Uri.EscapeDataString(item);
        return
        [
            new("today", ".problem-card"),
            new("today", "dialog .drop-zone") { Button = "New day…" },
            new("lines", ".heat"),
            new($"lines?item={name}", ".run.vis-selected"),
            new("item", ".item-list tbody tr"),
            new($"item?name={name}", ".item-plot .xtick"),
            new($"item?name={name}", "#results .plot[data-drawn]") { Tab = "Cycle" },
            new("orders", "tbody tr"),
            new("data", ".tabulator-cell"),
            new("data", "dialog .drop-zone") { Button = "Import a file…" },
            new("data?table=forecast", ".tabulator-cell"),
            new("data?table=settings", "[role=tabpanel] input") { NamesItems = false },
            new("what-if", ".comparison"),
            new("what-if", "dialog form") { Button = "New what-if…" },
        ];
    }

    private async Task Show(Screen screen)
    {
        await Page.GotoAsync($"{Address}/{screen.Path}");
        await Planned();
        if (screen.Button is not null)
        {
            await Button(screen.Button).ClickAsync();
        }

        if (screen.Tab is not null)
        {
            await Page.Locator(".tabs").GetByText(screen.Tab).ClickAsync();
        }

        await Expect(Page.Locator(screen.Content).First).ToBeVisibleAsync();
        await Expect(Page.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
    }

    /// <param name="Path">Its address.</param>
    /// <param name="Content">An element that it has once it is drawn.</param>
    private sealed record Screen(string Path, string Content)
    {
        /// <summary>The button that opens its dialog.</summary>
        public string? Button { get; init; }

        public string? Tab { get; init; }

        public bool NamesItems { get; init; } = true;
    }
}
