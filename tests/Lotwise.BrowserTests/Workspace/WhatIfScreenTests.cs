using Lotwise.Workspaces.WhatIfs;

namespace Lotwise.BrowserTests;

/// <summary>Making, comparing, adopting and dropping what-ifs.</summary>
public sealed class WhatIfScreenTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private ILocator Comparison => Page.GetByRole(AriaRole.Region, new() { Name = "Comparison" });

    [Fact]
    public async Task A_what_if_fills_in_as_it_is_planned_and_is_adopted_and_undone()
    {
        await Open("what-if");
        await Button("New what-if…").ClickAsync();
        await Page.GetByLabel("More or less demand").CheckAsync();
        await Page.GetByLabel("Demand of").SelectOptionAsync("Lathe");
        await Page.GetByLabel("A Saturday shift").CheckAsync();
        await Page.GetByLabel("Name").FillAsync("Boom");
        await Button("Copy and plan").ClickAsync();

        await Expect(Comparison).ToContainTextAsync("Demand of B for North, B for South: 20% more");
        await Expect(Comparison).ToContainTextAsync("3 more shifts of 06:00-14:00");
        await Expect(Comparison).Not.ToContainTextAsync("Planning");
        await Expect(Comparison.Locator("td .badge").First).ToBeVisibleAsync();

        await Button("Adopt Boom").ClickAsync();
        await Button("Adopt").ClickAsync();
        await Expect(Page.GetByText("There is no what-if yet")).ToBeVisibleAsync();
        Assert.Equal("1200", Test.Now.Item("B").Shared("demand"));

        await Page.GetByLabel("Messages").GetByText("Undo").ClickAsync();
        await Expect(Page.GetByText("Undone: Adopt 'Boom'")).ToBeVisibleAsync();
        Assert.Equal("1000", Test.Now.Item("B").Shared("demand"));
    }

    [Fact]
    public async Task An_open_what_if_says_that_the_plant_has_changed_and_is_only_dropped_after_asking()
    {
        var whatIf = WhatIfCopy.Make(Test.Folder, Test.Workspace, "Slump", new DemandChange(-20));
        Test.Edit("A", "setup_cost", "77");
        await Open($"what-if?w={whatIf.Id}");
        await Expect(Comparison).ToContainTextAsync("The plant has changed since this copy was made");

        await Button("Drop Slump").ClickAsync();
        await Button("Cancel").ClickAsync();
        Assert.Equal(2, Test.Folder.List().Count);

        await Button("Drop Slump").ClickAsync();
        await Button("Drop").ClickAsync();
        await Expect(Page.GetByText("There is no what-if yet")).ToBeVisibleAsync();
        Assert.Single(Test.Folder.List());
        Assert.Equal("1000", Test.Now.Item("A").Shared("demand"));
    }

    protected override TestWorkspace CreateWorkspace() => SmallPlant.Create();
}
