using Lotwise.Model;
using Lotwise.Web.App;
using Lotwise.Web.App.Form;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp.Items;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Plans;
using AppScreens = Lotwise.Web.App.Results.Screens;

namespace Lotwise.Tests.Workspaces.Screens;

public sealed class ItemScreenTests : IDisposable
{
    private readonly TestWorkspace test = new();

    public ItemScreenTests() => test.Import("plant.xlsx", File.ReadAllBytes(Tool.Example("plant.xlsx")));

    public void Dispose() => test.Dispose();

    [Fact]
    public void TheFormOfEveryItemMeansWhatItsRowsDo()
    {
        foreach (var reading in test.Now.Lines.SelectMany(line => line.Input.Reading.Items))
        {
            var saved = reading.Item!.Scenario;
            var inForm = FormOf(reading.Input.Name).Scenario!;

            Assert.Equal(Fields.All.Select(each => each.Text(saved)), Fields.All.Select(each => each.Text(inForm)));
        }
    }

    [Fact]
    public void TheForecastStaysWhileNamesAreBeingTyped()
    {
        var renamed = FormOf("AL-90", "&item=AL&buyer=Nor&buyer_2=Sou");

        Assert.Equal(FormOf("AL-90").Scenario!.Demand, renamed.Scenario!.Demand);
    }

    [Fact]
    public void FixedDecisionsBindTheCycleOfAPlantsItem()
    {
        var work = new RequestWork(Body: default, TestWorkspace.Quick, CancellationToken.None);

        var screen = AppScreens.For(FormOf("SM-24", "&fix_cycle_time=0.05"), AppView.Plan, AppScreens.FirstPass, work);

        Assert.Equal(0.05, screen.Answer!.Value.Result.CycleTime, precision: 9);
    }

    [Theory]
    [InlineData("MOTOR starter", "SM-12 SM-24")]
    [InlineData("al-9", "AL-90")]
    [InlineData("no such thing", "")]
    public void ItemsAreFoundByAllWords(string text, string names)
    {
        var found = ListedItem.Find(test.Now, text, onlyWithProblems: false, most: 10);

        Assert.Equal(names, string.Join(' ', found.First.Select(item => item.Item)));
    }

    [Fact]
    public void CoverLeavesDeliveriesOut()
    {
        const int Day = 24 * 60;
        var stock = new PlannedStock(StockKind.Buyer, [0, 2 * Day, 2 * Day, 10 * Day], [50, 30, 130, 50]);

        Assert.Equal(5, ListedItem.DaysOfCover(stock));
    }

    /// <summary>The form as the screen fills it, and then with some boxes typed over.</summary>
    private ScenarioForm FormOf(string name, string typed = "")
    {
        var view = ItemView.Of(test.Now, PlannedItem.Of(test.Now, name), mostEvents: 0);
        var boxes = view.Buyers.SelectMany((cells, index) => cells.Select(cell => BoxOf(cell, index)));
        return ItemTabs.FormOf(test.Now, new(view.Key, string.Join('&', boxes) + typed, new('.', IsDayFirst: true)));

        static string BoxOf(KeyValuePair<string, string> cell, int index) =>
            $"{cell.Key}{(index == 0 ? "" : $"_{index + 1}")}={Uri.EscapeDataString(cell.Value)}";
    }
}
