using System.Text.RegularExpressions;
using Lotwise.Workspaces.Data;

namespace Lotwise.BrowserTests;

public sealed class LinesTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private const string Items =
        "item,line,demand,production_rate,setup_time,pack_size,"
        + "setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost,buyer_stock_on_hand\n"
        + "Gear,Press,100/week,10/working hour,2 working hours,10,40,25,20,25,250\n"
        + "Shaft,Press,100/week,10/working hour,2 working hours,10,40,25,20,25,350\n"
        + "Coil,Winder,100/week,10/working hour,2 working hours,10,40,25,20,25,350\n";

    private ILocator Panel => Page.GetByRole(AriaRole.Region, new() { Name = "Selected run" });

    private ILocator StartBox => Panel.GetByLabel("Start");

    private ILocator SelectedBar => Page.Locator(".run.vis-selected");

    private TableRow GearRow => Assert.Single(Test.Now.Item("Gear").Firm);

    [Fact]
    public async Task A_line_is_found_by_its_item_and_its_axis_is_in_the_locale_and_the_time_of_the_plant()
    {
        await Open("lines", new() { Locale = "de-DE", TimezoneId = "America/Los_Angeles" });
        await Page.GetByLabel("Find a line or an item").FillAsync("sha");
        await Expect(Page.Locator(".heat tbody a")).ToHaveTextAsync(["Press"]);
        await Page.Locator(".heat tbody a").ClickAsync();

        await Button("Next run").ClickAsync();
        await Button("Week").ClickAsync();
        await Expect(AxisLabel("Mo., 4.")).ToBeInViewportAsync();
        await Button("Day").ClickAsync();
        await Expect(AxisLabel("Mittwoch, 6. Januar 2027")).ToBeVisibleAsync();
        var mark = await BoxOf(Page.Locator(".vis-text.vis-minor").GetByText(new Regex("^0?8:00")));
        var bar = await SelectedBar.BoundingBoxAsync();
        Assert.InRange(bar!.X - mark.X, -3, 3);
    }

    [Fact]
    public async Task The_overview_says_that_it_leaves_later_weeks_out()
    {
        Test.Change(editor => editor.SetSetting(Columns.Until, "60 weeks"));

        await Open("lines");

        await Expect(Page.GetByText("Only the first 54 of 60 weeks are shown.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Keys_move_resize_and_unpin_a_run_and_the_cost_is_shown_with_an_undo()
    {
        await Open("lines?item=Gear");
        var chart = Page.GetByRole(AriaRole.Application, new() { Name = "Gantt chart" });
        await Expect(StartBox).ToHaveValueAsync("2027-01-06T08:00");

        foreach (string key in new[] { "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowUp" })
        {
            await chart.PressAsync(key);
        }

        await chart.PressAsync("Enter");
        await Expect(Button("Undo this change")).ToBeVisibleAsync();
        await Expect(Page.Locator(".cost-panel")).ToContainTextAsync("Compared with the schedule before.");
        await Expect(chart).ToBeFocusedAsync();
        Assert.Equal("2027-01-11 08:00", GearRow[Columns.Start]);
        Assert.Equal("180", GearRow[Columns.Quantity]);

        await Button("Undo this change").ClickAsync();
        await Expect(StartBox).ToHaveValueAsync("2027-01-06T08:00");
        await chart.PressAsync("p");
        await Expect(Button("Pin")).ToBeVisibleAsync();
        Assert.Empty(Test.Now.Item("Gear").Firm);
    }

    [Fact]
    public async Task Dragging_a_run_moves_it_and_dragging_its_end_resizes_it()
    {
        await Open("lines?item=Gear");
        float day = (await BoxOf(Page.Locator(".vis-item.load").First)).Width / 7;

        await Drag(SelectedBar, 3 * day);
        await Expect(Panel).ToContainTextAsync("when the line works and is set up");
        Assert.Equal("2027-01-11 08:00", GearRow[Columns.Start]);

        // Anywhere in the night after the next day, the run covers eight more working hours.
        await Planned();
        await Drag(SelectedBar.Locator(".vis-drag-right"), 1.5f * day);
        await Expect(Panel).ToContainTextAsync("Make 240");
        Assert.Equal("2027-01-11 08:00", GearRow[Columns.Start]);
    }

    [Fact]
    public async Task On_a_phone_the_form_says_why_a_start_is_refused_and_takes_a_better_one()
    {
        await Open(
            "lines?item=Gear",
            new()
            {
                ViewportSize = new() { Width = 390, Height = 800 },
                HasTouch = true,
            }
        );
        await StartBox.FillAsync("2027-01-14T09:00");
        await Button("Save").TapAsync();

        await Expect(Panel.GetByRole(AriaRole.Alert)).ToContainTextAsync("needs the line at the same time");
        await Expect(Panel.GetByRole(AriaRole.Alert)).ToContainTextAsync("14 Jan");
        await Expect(Page.Locator(".run.draft")).ToHaveCountAsync(0);
        Assert.Equal("2027-01-06 08:00", GearRow[Columns.Start]);

        await StartBox.FillAsync("2027-01-07T09:00");
        await Button("Save").TapAsync();
        await Expect(Button("Undo this change")).ToBeVisibleAsync();
        Assert.Equal("2027-01-07 09:00", GearRow[Columns.Start]);
    }

    [Fact]
    public async Task A_change_from_elsewhere_keeps_the_zoom_the_selection_and_what_is_being_typed()
    {
        await Open("lines?item=Gear");
        await Button("Day").ClickAsync();
        await Panel.GetByLabel("Quantity").FillAsync("12");

        Test.Edit("Gear", Columns.Description, "Spur gear");
        await Expect(Panel).ToContainTextAsync("Spur gear");
        await Page.Keyboard.TypeAsync("0");

        await Expect(Panel.GetByLabel("Quantity")).ToHaveValueAsync("120");
        await Expect(SelectedBar).ToHaveTextAsync("120");
        await Expect(AxisLabel("6 January")).ToBeVisibleAsync();
    }

    /// <summary>Each item of the press has a confirmed run of two days, at a time that the tests know.</summary>
    protected override TestWorkspace CreateWorkspace()
    {
        var test = new TestWorkspace();
        test.Import("items.csv", Items);
        test.Change(editor =>
        {
            editor.Add(PlantTable.Firm, RunOf("Gear", "2027-01-06 08:00"));
            editor.Add(PlantTable.Firm, RunOf("Shaft", "2027-01-14 12:00"));
        });
        test.Plan();
        return test;
    }

    private static Dictionary<string, string> RunOf(string item, string start) =>
        new()
        {
            [Columns.Item] = item,
            [Columns.Event] = "run",
            [Columns.Start] = start,
            [Columns.Quantity] = "160",
        };

    /// <summary>The chart is laid out between frames, and hovering waits until an element stands still.</summary>
    private static async Task<LocatorBoundingBoxResult> BoxOf(ILocator element)
    {
        await element.HoverAsync();
        return (await element.BoundingBoxAsync())!;
    }

    private ILocator AxisLabel(string text) => Page.Locator(".vis-text").GetByText(text).First;

    private async Task Drag(ILocator element, float pixels)
    {
        var box = await BoxOf(element);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(box.X + (box.Width / 2) + pixels, box.Y + (box.Height / 2), new() { Steps = 10 });
        await Page.Mouse.UpAsync();
    }
}
