using System.Text;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Tests.Workspaces.Exchange;

public sealed class ImportColumnTests : IDisposable
{
    private const string Header = "item,demand,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost";
    private const string Row = "04711,1000,100,50,1,2";

    private readonly TestWorkspace test = new();

    public void Dispose() => test.Dispose();

    [Theory]
    [InlineData("Part name", "description", null)]
    [InlineData("Work centre", "line", null)]
    [InlineData("Monthly usage", "demand", "per month")]
    [InlineData("Jahresbedarf", "demand", "per year")]
    [InlineData("Pcs/hr", "production_rate", "per working hour")]
    [InlineData("Stk/Std", "production_rate", "per working hour")]
    [InlineData("Output per shift", "production_rate", "per shift")]
    [InlineData("Changeover (min)", "setup_time", "in working minutes")]
    [InlineData("Rüstzeit [h]", "setup_time", "in working hours")]
    [InlineData("Changeover cost $", "setup_cost", null)]
    [InlineData("Min at customer", "min_buyer_stock", null)]
    [InlineData("Our stock (pcs)", "vendor_stock_on_hand", null)]
    [InlineData("Lead time (days)", "material_lead_time", "in days")]
    [InlineData("Carrying cost %", "vendor_holding_cost", "% per year")]
    [InlineData("Warehouse days", null, null)]
    [InlineData("Usage 3 months", null, null)]
    public void A_usual_header_is_suggested_with_its_unit(string header, string? field, string? unit)
    {
        var column = Prepare($"item,shipment_cost,{header}\nA,1,5\n").Columns[2];

        Assert.Equal((field, unit, field is not null), (column.Field, column.Unit, column.IsGuess));
    }

    [Fact]
    public void The_open_quantity_of_an_order_goes_before_the_ordered_one()
    {
        test.Import("items.csv", $"{Header}\n{Row}\n");
        var request = Request("item,Qty ordered,Open qty,Liefertermin\n04711,5,3,2027-01-08\n");

        var import = PlantImport.Prepare(test.Now.Data, request with { Table = PlantTable.Firm });

        Assert.Equal(["item", null, "quantity", "end"], import.Columns.Select(column => column.Field));
    }

    [Theory]
    [InlineData("production_rate", "200/h", "production_rate", "200 per working hour")]
    [InlineData("Production rate per hour", "200", "production_rate", "200 per working hour")]
    [InlineData("setup_time", "45 min", "setup_time", "45 in working minutes")]
    public void Working_time_is_asked_for_once(string header, string cell, string field, string saved)
    {
        string text = $"{Header},{header}\n{Row},{cell}\n";
        var first = Prepare(text);
        Assert.Contains(first.Warnings, warning => warning.Code == "column-in-calendar-time");

        var answered = Prepare(text, $"{header}={field} {first.Columns[^1].Unit}");
        test.Workspace.Apply(_ => answered.ToChange("items.csv"));

        Assert.Equal(saved, test.Now.Item("04711").Shared(field));
        Assert.Empty(Prepare(text).Changes);
        Assert.False(Prepare(text).Columns[^1].MayBeWorkingTime);
    }

    [Fact]
    public void A_duration_is_not_imported_without_a_unit()
    {
        string text = $"{Header},setup_time\n{Row},45\n";

        Assert.Empty(Prepare(text).Changes);
        Assert.Equal("duration-without-unit", Prepare(text).Problems[0].Code);
        Assert.NotEmpty(Prepare(text, "setup_time=setup_time in working minutes").Changes);
    }

    [Theory]
    [InlineData("vendor_holding_cost", "20%", "20%/year")]
    [InlineData("production_rate", "200/h", "200 per working hour")]
    [InlineData("production_rate", "900/week", "900/week")]
    public void A_value_for_all_items_is_completed(string field, string typed, string meant) =>
        Assert.Equal(meant, HeaderUnits.Completed(field, typed));

    [Fact]
    public void Material_without_its_costs_is_named()
    {
        var import = Prepare($"{Header},material_per_unit\n{Row},0.12\n");

        Assert.Contains(import.Warnings, warning => warning.Code == "material-not-planned");
    }

    [Fact]
    public void An_item_without_its_leading_zero_gets_a_hint()
    {
        test.Import("items.csv", $"{Header}\n{Row}\n");

        var import = Prepare("item,buyer_stock_on_hand\n4711,5\n");

        var hint = Assert.Single(import.Warnings, warning => warning.Code == "item-with-other-zeros");
        Assert.Equal("04711", hint.Values["suggestion"]);
    }

    [Fact]
    public void The_working_week_is_saved_with_the_import()
    {
        var request = Request($"{Header}\n{Row}\n") with { Week = new("mon-sat", "06:00-22:00") };

        var saved = test.Now.Data.With(PlantImport.Prepare(test.Now.Data, request).Changes);

        Assert.Equal(6 * 16 * 60, saved.Settings.ToOptions().Calendar.MinutesPerWeek);
    }

    private static ImportRequest Request(string text) => new("items.csv", Encoding.UTF8.GetBytes(text));

    private PreparedImport Prepare(string text, params string[] maps) =>
        PlantImport.Prepare(test.Now.Data, Request(text) with { Options = new() { Maps = maps } });
}
