using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using Lotwise.Benchmarks.Schedules;
using Microsoft.Playwright;

namespace Lotwise.Benchmarks.InstalledTool;

/// <summary>A workspace with 2,000 items on 100 lines: how soon its screens open, and how soon an edit shows.</summary>
internal sealed class WorkspaceBenchmark(RunningServer server, IPage page)
{
    private const int Lines = 100;
    private const int OpeningsOfScreen = 5;
    private const int Edits = 21;

    /// <summary>The column that is edited.</summary>
    private const string Column = "setup_cost";

    /// <summary>
    /// A screen has as much to show after a short search as after a full one, which would take minutes.
    /// </summary>
    private const string StepsOfSetUp = "1000000";

    /// <summary>How often a page asks for the status while a line is planned.</summary>
    private static readonly TimeSpan PauseOfPage = TimeSpan.FromMilliseconds(300);

    /// <summary>Each screen, with an element that it only has once its content is drawn.</summary>
    private static readonly Screen[] Screens =
    [
        new("Today", "today", ".orders li"),
        new("Lines", "lines", ".heat td"),
        new("one line's Gantt chart", "lines?item={0}", ".vis-item.run"),
        new("the list of items", "item", ".item-list tbody tr"),
        new("Item", "item?name={0}", ".item-plot .xtick"),
        new("Orders", "orders", "tbody tr"),
        new("Data: items", "data", ".tabulator-cell"),
        new("Data: forecast", "data?table=forecast", ".tabulator-cell"),
        new("What if", "what-if", "main .card"),
    ];

    public static async Task Run(int seed)
    {
        using var installed = Installation.Install();
        var plant = new PlantGenerator(seed).Lines(Lines);
        string data = installed.PathOf("data");
        Table.Header("Step", "Median", "Slowest");
        SetUp(installed, plant, data);

        using var server = await RunningServer.Start(installed.Tool, data);
        using var playwright = await Playwright.CreateAsync();
        string chromium = Environment.GetEnvironmentVariable("LOTWISE_CHROMIUM") ?? "/usr/bin/chromium";
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var benchmark = new WorkspaceBenchmark(server, await browser.NewPageAsync());
        await benchmark.MeasureScreens(plant.Items[0].Item!);
        await benchmark.MeasureEdits();

        server.Process.Refresh();
        string fileSize = Table.Memory(new FileInfo(Path.Combine(data, "plant.sqlite")).Length);
        Console.WriteLine(
            $"\nThe file has {fileSize}. The server took {Table.Memory(server.Process.PeakWorkingSet64)}."
        );
    }

    private static void SetUp(Installation installed, PlantCase plant, string data)
    {
        CaseFolder.Write(installed.PathOf("plant"), [plant]);
        string file = Path.Combine(installed.PathOf("plant"), $"{plant.Name}.json");
        string start = $"{plant.Options.Start:O}";
        string[] import = ["workspace", "import", file, "--create", "--start", start, "--data", data];
        Row("import the plant, by command", [ProcessRun.Of(installed.Tool, import).Seconds]);

        string[] schedule = ["workspace", "schedule", "--work-limit", StepsOfSetUp, "--data", data];
        Row("a first schedule for all lines, by command", [ProcessRun.Of(installed.Tool, schedule).Seconds]);
    }

    private static void Row(string step, List<double> seconds) =>
        Table.Row(step, Table.Time(seconds.Median()), seconds.Count > 1 ? Table.Time(seconds.Max()) : "");

    /// <summary>
    /// The first opening of each screen counts too, and that of Today is the first request to the server.
    /// </summary>
    private async Task MeasureScreens(string item)
    {
        foreach (var screen in Screens)
        {
            string path = screen.Path.Replace("{0}", Uri.EscapeDataString(item), StringComparison.Ordinal);
            List<double> seconds = [];
            for (int opening = 0; opening < OpeningsOfScreen; opening++)
            {
                await page.GotoAsync("about:blank");
                await page.GotoAsync($"{server.Client.BaseAddress}{path}", new() { WaitUntil = WaitUntilState.Commit });

                // The page's own clock starts with the navigation, and is read at the first frame with content.
                const string WhenDrawn = "selector => document.querySelector(selector) && performance.now()";
                var drawn = await page.WaitForFunctionAsync(WhenDrawn, screen.Content);
                seconds.Add(await drawn.JsonValueAsync<double>() / 1000);
            }

            Row($"open {screen.Name}", seconds);
        }

        await page.GotoAsync("about:blank");
    }

    /// <summary>Each edit is on another line, and comes while the lines before it are still being improved.</summary>
    private async Task MeasureEdits()
    {
        var rows = (await Get("data?table=items")).GetProperty("rows");
        var items = rows.GetProperty("list").EnumerateArray().ToList();
        int column = rows.GetProperty("names").EnumerateArray().TakeWhile(name => name.GetString() != Column).Count();
        List<double> saved = [];
        List<double> shown = [];
        for (int edit = 0; edit < Edits; edit++)
        {
            var clock = Stopwatch.StartNew();
            await Type(items[edit * items.Count / Edits], column, "1234");
            saved.Add(clock.Elapsed.TotalSeconds);
            while ((await Get("status")).GetProperty("planning").GetProperty("outOfDate").GetInt32() > 0)
            {
                await Task.Delay(PauseOfPage);
            }

            await Get("today");
            shown.Add(clock.Elapsed.TotalSeconds);
        }

        Row("an edit, until it is saved", saved);
        Row("an edit, until Today has a schedule that can be run", shown);
    }

    private async Task Type(JsonElement row, int column, string text)
    {
        string? was = row.GetProperty("texts")[column].GetString();
        var cell = new
        {
            row = row.GetProperty("id").GetInt32(),
            column = Column,
            was,
            text,
        };
        var body = new { table = "items", cells = new[] { cell } };
        using var answer = await server.Client.PostAsJsonAsync("app/workspace/data/edit", body);
        answer.EnsureSuccessStatusCode();
    }

    private Task<JsonElement> Get(string path) => server.Client.GetFromJsonAsync<JsonElement>($"app/workspace/{path}");

    private sealed record Screen(string Name, string Path, string Content);
}
