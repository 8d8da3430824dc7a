using Lotwise.Files;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;

namespace Lotwise.Tests.Workspaces.Actions;

public sealed class ItemEditsTests : IDisposable
{
    private static readonly TypingHabits German = new(',', IsDayFirst: true);

    private readonly TestWorkspace test = new();

    public ItemEditsTests() => test.Import("plant.xlsx", File.ReadAllBytes(Tool.Example("plant.xlsx")));

    public void Dispose() => test.Dispose();

    [Fact]
    public void ARenamedItemKeepsItsBuyersForecastAndOrders()
    {
        var item = Type("AL-90", "item", was: "AL-90", "AL-91").Item("AL-91");

        Assert.Null(test.Now.Plant.FindItem("AL-90"));
        Assert.Equal([2, 2, 1], [item.Rows.Count, item.Forecast.Count, item.Firm.Count]);
    }

    [Theory]
    [InlineData("item", "AL-90", "sm-12", "item-name-taken")]
    [InlineData("item", "AL-90", " ", "item-without-name")]
    [InlineData("buyer", "North", "south", "buyer-name-taken")]
    [InlineData("buyer", "North", "", "buyer-without-name")]
    [InlineData("forecast", "", "1", "unknown-column")]
    public void WhatWouldJoinOrLoseRowsIsRefused(string column, string was, string text, string code)
    {
        var refusal = Assert.Throws<UnreadableException>(() => Type("AL-90", column, was, text));

        Assert.Equal(code, refusal.Diagnostics[0].Code);
    }

    [Fact]
    public void AValueOfTheItemChangesOnEveryRowThatHoldsIt()
    {
        SetAtSouth("setup_cost", "320");

        var item = Type("AL-90", "setup_cost", was: "320", "1.250,5").Item("AL-90");

        Assert.Equal(["1250.5", "1250.5"], item.Rows.Select(row => row["setup_cost"]));
    }

    [Fact]
    public void AnEditMayFollowOneThatWasNotAnsweredYetButNoneFromElsewhere()
    {
        Type("SM-24", "setup_cost", was: "280", "1,50");
        Type("SM-24", "setup_cost", was: "1,50", "7", wasTyped: true);

        Assert.Throws<WorkspaceException>(() => Type("SM-24", "setup_cost", was: "280", "9"));
        Assert.Equal("7", test.Now.Item("SM-24").Shared("setup_cost"));
    }

    [Fact]
    public void TheOnlyBuyerKeepsItsForecastWhenASecondComes()
    {
        double before = ScenarioOf("SM-12").Demand;
        Dictionary<string, string> cells = new()
        {
            ["buyer"] = "East",
            ["demand"] = "100",
            ["shipment_cost"] = "5",
            ["buyer_holding_cost"] = "5",
        };

        test.Workspace.Apply(snapshot => ItemEdits.AddBuyer(snapshot, snapshot.Item("SM-12"), cells, German));

        Assert.Equal([before, 100], ScenarioOf("SM-12").Buyers!.Select(buyer => buyer.Demand));
    }

    [Fact]
    public void ARemovedBuyerLeavesTheValuesOfTheItemBehind()
    {
        SetAtSouth("min_run", "50");

        Assert.Throws<WorkspaceException>(() => RemoveSouth(seenShipmentCost: "119"));
        var item = RemoveSouth(seenShipmentCost: "120").Item("AL-90");

        Assert.Equal("50", Assert.Single(item.Rows)["min_run"]);
        Assert.Equal("North", Assert.Single(item.Forecast)["buyer"]);
    }

    private void SetAtSouth(string column, string text)
    {
        int row = test.Now.Item("AL-90").Rows[1].Id;
        test.Change(editor => editor.Set(PlantTable.Items, row, column, text));
    }

    private Snapshot RemoveSouth(string seenShipmentCost)
    {
        Dictionary<string, string> seen = new() { ["buyer"] = "South", ["shipment_cost"] = seenShipmentCost };
        return test.Workspace.Apply(snapshot =>
            ItemEdits.RemoveBuyer(snapshot, snapshot.Item("AL-90"), seen, ordersAlong: [])
        );
    }

    private Snapshot Type(string name, string column, string was, string text, bool wasTyped = false)
    {
        var item = test.Now.Item(name);
        var box = new ItemEdits.TypedBox(new(0, item.Rows[0][Columns.Buyer]), column, was, wasTyped, text);
        return test.Workspace.Apply(snapshot => ItemEdits.Set(snapshot, item, box, German));
    }

    private Scenario ScenarioOf(string name)
    {
        var line = test.Now.LineOf(test.Now.Item(name)).Input.Reading;
        return line.Items.Single(item => item.Input.Name == name).Item!.Scenario;
    }
}
