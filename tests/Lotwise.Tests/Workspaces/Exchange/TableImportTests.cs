using Lotwise.Files.Reading;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using static Lotwise.Tests.Workspaces.Exchange.Imports;

namespace Lotwise.Tests.Workspaces.Exchange;

public sealed class TableImportTests
{
    private const string Week1 = "2027-01-04..2027-01-10";
    private const string Week2 = "2027-01-11..2027-01-17";

    [Theory]
    [InlineData("examples/plant/items.csv", PlantTable.Items)]
    [InlineData("examples/plant/forecast.csv", PlantTable.Forecast)]
    [InlineData("examples/plant/firm.csv", PlantTable.Firm)]
    [InlineData("examples/plant/lines.csv", PlantTable.Lines)]
    [InlineData("examples/plant/holidays.csv", PlantTable.Holidays)]
    [InlineData("cases/inputs/holidays-half-day.csv", PlantTable.Holidays)]
    [InlineData("cases/inputs/holidays-iso-cell.xlsx", PlantTable.Holidays)]
    [InlineData("cases/inputs/two-hour-event.ics", PlantTable.Holidays)]
    public void ATableIsToldByItsHeaderAndChangesNothingTheSecondTime(string path, PlantTable table)
    {
        var plant = table == PlantTable.Items ? Empty : Empty.After(RequestFor("examples/plant/items.csv"));

        var import = PlantImport.Prepare(plant, RequestFor(path));

        Assert.Empty(import.Problems);
        Assert.Equal([table], import.Changes.Select(change => change.Table).Distinct());
        Assert.Empty(PlantImport.Prepare(plant.With(import.Changes), RequestFor(path)).Changes);
    }

    [Theory]
    [InlineData("item,buyer_stock_on_hand,2027-W01,2027-W02\nGear,1,2,3")]
    [InlineData("item,event,start,end,quantity,batches,firm\nGear,run,2027-01-05,2027-01-06,5,1,")]
    [InlineData("Artikel;Datum;Menge\nGear;05.01.2027;5")]
    public void ATableInDoubtChangesNothing(string text)
    {
        var import = TwoItems.Prepare(text);

        Assert.Empty(import.Changes);
        Assert.Single(import.Problems);
        Assert.NotEmpty(import.Columns);
    }

    [Fact]
    public void TheColumnsOfOtherTablesCanBeMappedToo()
    {
        const string Text = "Teil;Vorgang;Termin;Menge\nGear;order;05.01.2027;2,5";
        var options = new ReadOptions { Maps = ["Teil=item", "Vorgang=event", "Termin=end", "Menge=quantity"] };

        var plant = TwoItems.After(Request(Text) with { Table = PlantTable.Firm, Options = options });

        Assert.Equal(["material_order|2027-01-05|2.5"], plant.Show(PlantTable.Firm, "event", "end", "quantity"));
        Assert.Equal(["item", "event", "end", "quantity"], plant.Prepare(Text).Columns.Select(column => column.Field));
    }

    [Fact]
    public void NewPeriodsReplaceThoseThatTheyOverlap()
    {
        var plant = TwoItems.After("item,kind,2027-W01,2027-W02\nGear,demand,1,2\nGear,returns,3,4");

        var import = plant.Prepare("item,from,to,demand\nGear,2027-01-13,2027-01-20,9\nBolt,2027-01-13,2027-01-20,9");

        var after = plant.With(import.Changes);
        Assert.Equal(["1||9", "3|4|"], after.Show(PlantTable.Forecast, Week1, Week2, "2027-01-13..2027-01-20"));
        Assert.Equal(["unknown-item", "period-partly-replaced"], import.Warnings.Codes());
    }

    [Fact]
    public void AnItemWhoseForecastCannotBeReadKeepsItsOldOne()
    {
        var plant = TwoItems.After("item,buyer,2027-W01,2027-W02\nGear,,1,2\nAxle,North,3,4");

        var import = plant.Prepare("item,buyer,2027-W01,2027-W02\nGear,,5,soon\nAxle,north,6,7");

        Assert.Equal(["1|2", "6|7"], plant.With(import.Changes).Show(PlantTable.Forecast, Week1, Week2));
        Expect.Says(Assert.Single(import.Problems).Message, "'Gear' stays", "'soon'");
    }

    [Fact]
    public void PeriodsWithoutAYearLieNearTheNewStart()
    {
        var plant = TwoItems.After(Request("item,Mar,Apr\nGear,1,2") with { Start = new(2030, 3, 4) });

        Assert.Equal(new(2030, 3, 4), plant.Settings.Start);
        Assert.Equal(["1"], plant.Show(PlantTable.Forecast, "2030-03-01..2030-03-31"));
    }

    [Fact]
    public void FirmEventsKeepTheirIdsAndWhatWasConfirmedStays()
    {
        const string Text = "item,event,end,quantity,note\nGear,order,2027-01-05,10,late\nGear,run,2027-01-08,30,";
        var plant = TwoItems
            .WithRow(PlantTable.Firm, "item=Gear|event=material_order|end=2027-01-05|quantity=10|done=yes")
            .WithRow(PlantTable.Firm, "item=Gear|event=material_order|end=2027-01-06|quantity=20")
            .WithRow(PlantTable.Firm, "item=Gear|event=run|end=2027-01-08 11:00|quantity=30|event_id=run-1")
            .WithRow(PlantTable.Firm, "item=Gear|event=run|end=2027-01-15 11:00|quantity=40|event_id=run-2");

        var import = plant.Prepare(Text);

        Assert.Equal(
            ["firm-5|2027-01-05|yes|late", "run-1|2027-01-08 11:00||", "run-2|2027-01-15 11:00||"],
            plant.With(import.Changes).Show(PlantTable.Firm, "event_id", "end", "done", "note")
        );
        Assert.Equal(["confirmed-events-kept"], import.Warnings.Codes());
        Assert.Equal(2, plant.After(Request(Text) with { RemovesMissing = true }).Count(PlantTable.Firm));
        Assert.Empty(plant.Prepare("item,event,end,quantity").Changes);
        var moved = plant.After("item,event,end,quantity,event_id\nGear,order,2027-02-01,11,firm-5");
        Assert.Equal("2027-02-01|yes", moved.Show(PlantTable.Firm, "end", "done")[0]);
    }

    [Fact]
    public void ANewEventDoesNotGetTheIdOfAnImportedOne()
    {
        var plant = TwoItems.After("item,event,end,quantity,event_id\nGear,order,2027-02-01,11,firm-6");

        var after = plant.WithRow(PlantTable.Firm, "item=Gear");

        Assert.Equal(["firm-6", "firm-7"], after.Show(PlantTable.Firm, "event_id"));
    }

    [Fact]
    public void UnreadableCellsOfEventsAndLinesAreKeptAndNamed()
    {
        var firm = TwoItems.Prepare("item;event;end;quantity\nGear;order;soon;1.250");
        var lines = TwoItems.Prepare("line,working_days\nPress,someday");

        Assert.Equal(["soon|1.250 ?"], TwoItems.With(firm.Changes).Show(PlantTable.Firm, "end", "quantity"));
        Assert.Equal(["invalid-quantity", "invalid-date"], firm.Problems.Codes());
        Assert.Equal(["someday"], TwoItems.With(lines.Changes).Show(PlantTable.Lines, "working_days"));
        Assert.Single(lines.Problems);
    }

    [Fact]
    public void LinesMatchByNameAndGetIsoDates()
    {
        var plant = Empty.WithRow(PlantTable.Lines, "line=Press|working_days=mon-sat");

        var after = plant.After("line;holidays;overtime\npress;2/3/2027;13/3/2027 06:00-14:00");

        Assert.Equal(
            ["Press|mon-sat|2027-03-02|2027-03-13 06:00-14:00"],
            after.Show(PlantTable.Lines, "line", "working_days", "holidays", "overtime")
        );
    }

    [Fact]
    public void HolidaysAreAddedWithTheirNames()
    {
        var plant = Empty.WithRow(PlantTable.Holidays, "from=2027-05-06|to=2027-05-06");

        var after = plant.After("from,to,name\n6.5.2027,,Ascension\n24.12.2027 12:00,24.12.2027 16:00,Eve");

        Assert.Equal(
            ["2027-05-06|2027-05-06|", "2027-12-24 12:00|2027-12-24 16:00|Eve"],
            after.Show(PlantTable.Holidays, "from", "to", "name")
        );
    }

    [Fact]
    public void TheExampleIsAWholePlant()
    {
        var empty = PlantData.Empty("Works", new(2031, 6, 2));

        var import = ExamplePlant.Prepare(empty);

        var plant = empty.With(import.Changes);
        Assert.Empty(import.Problems);
        Assert.Empty(import.Warnings);
        Assert.Equal(["Example plant|2027-01-04"], plant.Show(PlantTable.Settings, "name", "start"));
        Assert.Equal(6, import.Tables.Count);
        Assert.Empty(ExamplePlant.Prepare(plant).Changes);
    }
}
