using Lotwise.Files;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Writing;

namespace Lotwise.Tests.Files;

/// <summary>A workbook or a JSON object that holds a whole plant.</summary>
public class WholePlantTests
{
    private const string Items = """
        item,line,time_unit,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost
        Gear,Press,week,10/working hour,400,25,4,5
        """;

    private const string Json = """
        {
          "items": [{ "item": "Gear", "line": "Press", "time_unit": "week", "production_rate": "10/working hour",
            "setup_cost": 400, "shipment_cost": 25, "vendor_holding_cost": 4, "buyer_holding_cost": 5 }],
          "forecast": [{ "item": "Gear", "week": "2027-W01", "demand": 70 }],
          "firm": [{ "item": "Gear", "event": "shipment", "end": "2027-01-05", "quantity": 30 }],
          "lines": [{ "line": "Press", "working_days": ["mon", "tue"], "working_hours": "6-22" }],
          "holidays": ["2027-05-06", { "from": "2027-05-07", "to": "2027-05-07", "name": "Bridge" }],
          "previous": null
        }
        """;

    private static PlantSource Workbook =>
        ReadPlant.Workbook(
            "plant.xlsx",
            ReadPlant.SheetOf("Forecast", "item,buyer,week,demand,returns\nGear,,2027-W01,70,"),
            ReadPlant.SheetOf("Items", Items),
            ReadPlant.SheetOf("FIRM", "item,event,end,quantity,buyer,line\nGear,shipment,2027-01-05,30,,"),
            ReadPlant.SheetOf("Lines", "line,working_days,working_hours\nPress,mon-tue,6-22"),
            ReadPlant.SheetOf("Holidays", "from,to\n2027-05-06,2027-05-07")
        );

    [Theory]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void One_file_may_hold_the_whole_plant(string format)
    {
        var plant = ReadPlant.Of(new(), format == "json" ? ReadPlant.Text("plant.json", Json) : Workbook);

        var gear = plant.Items["Gear"];
        Assert.Equal(70, gear.Scenario.Demand, tolerance: 1e-9);
        Assert.Equal(2 * 16 * 10, gear.Scenario.ProductionRate!.Value, tolerance: 1e-9);
        Assert.Equal(30, Assert.Single(gear.FirmEvents).Quantity);
        Assert.Null(gear.PreviousEvents);
        Assert.Equal([new(2027, 5, 6), new(2027, 5, 7)], plant.Facts.Options.Holidays.Order());
        Assert.Equal(2, plant.Facts.Calendars["Press"].Holidays.Count);
        Assert.Equal("holidays-end-early", Assert.Single(plant.Warnings).Code);
    }

    [Fact]
    public void A_cycle_is_solved_with_the_forecast_and_the_lines_of_its_workbook()
    {
        var gear = Assert.Single(Tool.ReadAll(((MemoryStream)Workbook.Stream).ToArray()));

        Assert.Equal(70, gear.Demand, tolerance: 1e-9);
        Assert.Equal(2 * 16 * 10, gear.ProductionRate!.Value, tolerance: 1e-9);
    }

    [Fact]
    public void What_is_given_beside_a_workbook_takes_the_place_of_its_sheet()
    {
        var sources = new PlantSources { Forecast = ReadPlant.Text("new.csv", "item,2027-W01\nGear,140") };

        var plant = ReadPlant.Of(sources, Workbook, ReadPlant.Horizon with { Holidays = [new(2027, 6, 1)] });

        Assert.Equal(140, plant.Items["Gear"].Scenario.Demand, tolerance: 1e-9);
        Assert.Equal([new(2027, 6, 1)], plant.Facts.Options.Holidays);
        string[] expected =
        [
            "--holidays takes the place of plant.xlsx, sheet 'Holidays'.",
            "new.csv takes the place of plant.xlsx, sheet 'Forecast'.",
        ];
        Assert.Equal(expected, plant.Warnings.Select(warning => warning.Message));
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("report")]
    public void A_sheet_that_only_has_the_name_of_a_part_does_not_stop_a_cycle(string command)
    {
        var file = ReadPlant.Workbook(
            "old.xlsx",
            ReadPlant.SheetOf("Catalogue", $"{Tool.Header}\na,{Tool.Values}"),
            ReadPlant.SheetOf("Forecast", "Revenue,Margin\n1,2")
        );

        var ran = Tool.Pipe(((MemoryStream)file.Stream).ToArray(), [command, "-"]);

        Assert.Equal(0, ran.Code);
        Assert.Contains("sheet 'Forecast' has no header", ran.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{ "items": [], "frim": [] }""", "invalid-plant-key")]
    [InlineData("""[{ "items": [] }]""", "plant-in-list")]
    [InlineData("""{ "items": [], "firm": [1] }""", "entry-not-an-object")]
    [InlineData("""{ "items": [], "holidays": ["Easter"] }""", "invalid-date")]
    public void A_plant_of_another_shape_is_refused(string json, string code)
    {
        var refusal = Assert.Throws<UnreadableException>(() => ReadPlant.Of(new(), ReadPlant.Text("plant", json)));

        Assert.Equal(code, refusal.Diagnostics[0].Code);
    }

    [Fact]
    public void The_template_has_every_sheet_and_schedules_as_it_stands()
    {
        using var file = new MemoryStream();
        Template.WriteWorkbook(file);

        var plant = ReadPlant.Of(new(), new("template.xlsx", new MemoryStream(file.ToArray())));
        var ran = Tool.Pipe(file.ToArray(), ["schedule", "-", "--until", "4 weeks", "--work-limit", "20000"]);

        Assert.All(["Forecast", "Firm", "Lines", "Holidays"], part =>
            Assert.NotNull(plant.Facts.Items.Parts!.Describe(part))
        );
        Assert.Equal(2, plant.Items.Count);
        Assert.Empty(plant.Warnings);
        Assert.Equal(0, ran.Code);
    }

    [Fact]
    public void The_example_plant_is_read_without_a_warning()
    {
        var sources = new PlantSources
        {
            Forecast = Example("forecast.csv"),
            Firm = Example("firm.csv"),
            Lines = Example("lines.csv"),
        };

        var plant = ReadPlant.Of(sources, Example("items.csv"));

        Assert.Equal(8, plant.Items.Count);
        Assert.Equal(4, plant.Items.Values.Sum(item => item.FirmEvents.Count));
        Assert.Empty(plant.Warnings);
    }

    private static PlantSource Example(string name) =>
        ReadPlant.Text(name, File.ReadAllText(Tool.Example($"plant/{name}")));
}
