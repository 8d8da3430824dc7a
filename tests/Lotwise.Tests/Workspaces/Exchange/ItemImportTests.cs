using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using static Lotwise.Tests.Workspaces.Exchange.Imports;

namespace Lotwise.Tests.Workspaces.Exchange;

public sealed class ItemImportTests
{
    private static readonly string[] Stocks = ["item", "buyer", "buyer_stock_on_hand", "vendor_stock_on_hand"];

    [Fact]
    public void CellsComeOutClean()
    {
        var plant = Empty.After(
            $"""
            Item;Demand per week;{Costs.Replace(',', ';')};setup_time (working hours);buyer_holidays
            007;1.250,5;3200;400;25;4,5;5;1:30;24.12.2027..26.12.2027
            """
        );

        Assert.Equal(
            ["007|1250.5 per week|4.5|1.5 in working hours|2027-12-24..2027-12-26"],
            plant.Show(PlantTable.Items, "item", "demand", "vendor_holding_cost", "setup_time", "buyer_holidays")
        );
    }

    [Fact]
    public void AnUnreadableCellIsKeptAndNamedAndNeverBecomesPlain()
    {
        var import = Empty.Prepare($"item;demand;{Costs.Replace(',', ';')}\nGear;1.250;many;400;25;4;5");

        Assert.Equal(["1.250 ?|many"], Empty.With(import.Changes).Show(PlantTable.Items, "demand", "production_rate"));
        Assert.Equal([Fields.Demand, Fields.ProductionRate], import.Problems.Select(problem => problem.Fields[0]));
    }

    [Fact]
    public void ARowWhoseValuesHaveMovedIsLeftOutAndItsItemStays()
    {
        var request = Request("item,vendor_stock_on_hand\nGear,1,500\nAxle,2") with { RemovesMissing = true };

        var import = PlantImport.Prepare(TwoItems, request);

        Assert.Empty(import.Changes);
        Assert.Equal(["too-many-cells"], import.Problems.Codes());
    }

    [Fact]
    public void AStockFileUpdatesOnlyItsValues()
    {
        var plant = TwoItems;

        var import = plant.Prepare(
            """
            item,buyer,buyer_stock_on_hand,vendor_stock_on_hand
            gear,,,1
            Axle,South,33,7
            Bolt,,1,1
            """
        );

        var after = plant.With(import.Changes);
        Assert.Equal(["Gear||10|1", "Axle|North|20|7", "Axle|South|33|7"], after.Show(PlantTable.Items, Stocks));
        Assert.Equal(["1000", "500", "600"], after.Show(PlantTable.Items, "demand"));
        Assert.Equal(["items-not-added", "blanks-kept", "items-not-in-file"], import.Warnings.Codes());
        Assert.Equal([new(PlantTable.Items, Added: 0, Changed: 2, Removed: 0, Unchanged: 1)], import.Tables);
        int gear = plant[PlantTable.Items].First().Id;
        Assert.Contains(new(gear, "vendor_stock_on_hand"), import.GivenStocks);
        Assert.DoesNotContain(new(gear, "buyer_stock_on_hand"), import.GivenStocks);
    }

    [Fact]
    public void AStockWithoutItsBuyerIsAProblem()
    {
        var import = TwoItems.Prepare("item,buyer_stock_on_hand,vendor_stock_on_hand\nGear,11,3\nAxle,99,4");

        var after = TwoItems.With(import.Changes);
        Assert.Equal(["Gear||11|3", "Axle|North|20|4", "Axle|South|30|"], after.Show(PlantTable.Items, Stocks));
        Assert.Equal(["missing-buyer"], import.Problems.Codes());
    }

    [Fact]
    public void ACompleteFileAddsItemsAndItsBlanksClear()
    {
        var after = TwoItems.After($"item,{Costs},buyer_stock_on_hand\nGear,3200,400,25,4,5,\nBolt,1,1,1,1,1,8");

        Assert.Equal(
            ["Gear|||1", "Axle|North|20|2", "Axle|South|30|", "Bolt||8|"],
            after.Show(PlantTable.Items, Stocks)
        );
    }

    [Fact]
    public void WhatIsRemovedTakesItsForecastAndEventsAlong()
    {
        var plant = TwoItems
            .After("item,buyer,2027-W01\nGear,,1\nAxle,North,2\nAxle,South,3")
            .After("item,event,end,quantity\nGear,run,2027-01-08,5");

        var after = plant.After(
            Request("item,buyer,buyer_stock_on_hand\nAxle,South,30") with
            {
                RemovesMissing = true,
            }
        );

        Assert.Equal(["Axle|South|3200"], after.Show(PlantTable.Items, "item", "buyer", "production_rate"));
        Assert.Equal(["Axle|South"], after.Show(PlantTable.Forecast, "item", "buyer"));
        Assert.Empty(after[PlantTable.Firm]);
    }

    [Fact]
    public void UnknownHeadersAreMatchedOnceAndRemembered()
    {
        const string Text = "Teil;Bestand;Lagerort\nGear;12;A4";
        var options = new ReadOptions { Maps = ["Teil=item", "Bestand=buyer_stock_on_hand"], Ignored = ["Lagerort"] };

        var unknown = TwoItems.Prepare(Text);
        var mapped = TwoItems.After(Request(Text) with { Options = options });

        Assert.Empty(unknown.Changes);
        Assert.Single(unknown.Problems);
        Assert.Equal(["Teil Gear", "Bestand 12", "Lagerort A4"], unknown.Columns.Select(Sample));
        Assert.Equal(3, mapped.Count(PlantTable.Mappings));
        Assert.Equal("Gear||13|1", mapped.After("Teil;Bestand\nGear;13").Show(PlantTable.Items, Stocks)[0]);
        Assert.Equal("Gear||12|9", mapped.After("item,vendor_stock_on_hand\nGear,9").Show(PlantTable.Items, Stocks)[0]);
        var remapped = mapped.After(Request(Text) with { Options = new() { Maps = ["bestand=vendor_stock_on_hand"] } });
        Assert.Equal("Gear||12|12", remapped.Show(PlantTable.Items, Stocks)[0]);
        Assert.Equal(3, remapped.Count(PlantTable.Mappings));

        static string Sample(ImportColumn column) => $"{column.Header} {column.Samples}";
    }

    [Fact]
    public void AGuessIsOfferedAndNotApplied()
    {
        var import = TwoItems.Prepare("item,buyer_stock_on_hnad\nGear,12");

        Assert.Empty(import.Changes);
        Assert.Equal(new("buyer_stock_on_hnad", "12", "buyer_stock_on_hand", IsGuess: true), import.Columns[1]);
    }

    [Fact]
    public void AJsonPlantFillsAllTables()
    {
        var plant = Empty.After(
            """
            { "items": [{ "item": "Gear", "line": "Press", "shipment_cost": 25, "vendor_holding_cost": 4,
                "buyer_holding_cost": 5, "forecast": [{ "from": "2027-01-04", "to": "2027-01-31", "demand": 280 }] }],
              "firm": [{ "item": "Gear", "event": "delivery", "end": "5.1.2027", "quantity": 150 }],
              "lines": [{ "line": "Press", "working_days": "mon-sat" }], "holidays": ["2027-05-06"] }
            """
        );

        Assert.Equal(["Gear|demand|280"], plant.Show(PlantTable.Forecast, "item", "kind", "2027-01-04..2027-01-31"));
        Assert.Equal(["shipment|2027-01-05"], plant.Show(PlantTable.Firm, "event", "end"));
        Assert.Equal(["Press|mon-sat"], plant.Show(PlantTable.Lines, "line", "working_days"));
        Assert.Equal(["2027-05-06"], plant.Show(PlantTable.Holidays, "from"));
    }

    [Fact]
    public void WhatCannotBeUsedAtAllIsRefused()
    {
        var names = Enumerable.Range(0, Lotwise.Jobs.PlantJob.MostItems + 1).Select(number => $"P{number},1");
        var days = Enumerable.Range(0, PlantImport.MostPeriods + 1).Select(day => $"Gear,{Start.AddDays(day):O},1");

        Assert.Equal("empty-file", RefusalOf(""));
        Assert.Equal("too-many-items", RefusalOf("item,pack_size\n" + string.Join('\n', names)));
        Assert.Equal("too-many-periods", RefusalOf("item,day,demand\n" + string.Join('\n', days)));
        Assert.Equal("cell-too-long", RefusalOf("item,description\nGear," + new string('x', 32_001)));

        static string RefusalOf(string text) =>
            Assert.Throws<UnreadableException>(() => TwoItems.Prepare(text)).Diagnostics[0].Code;
    }
}
