using Lotwise.Model;
using Lotwise.Tests.Web;
using static Lotwise.Tests.Support.Examples;

namespace Lotwise.Tests.Planning;

/// <summary>Every field that looks as if its unit were wrong is named, whatever else is.</summary>
public sealed class UnitWarningTests
{
    private static readonly string[] BothTimes = ["transit_time is read as 2 years", "material_lead_time is read as 7"];

    [Theory]
    [InlineData("material_lead_time", 7, "suspect-time")]
    [InlineData("setup_time", 0.5, "suspect-time")]
    [InlineData("remanufacturing_setup_time", 0.5, "suspect-time")]
    [InlineData("max_cycle_time", 30, "suspect-time")]
    [InlineData("fix_cycle_time", 30, "suspect-time")]
    [InlineData("returns", 0.4, "share-read-as-units")]
    [InlineData("fix_remanufactured_rate", 0.3, "share-read-as-units")]
    [InlineData("demand_sd", 0.1, "share-read-as-units")]
    [InlineData("returns_sd", 0.1, "share-read-as-units")]
    [InlineData("buyer_holding_cost", 0.3, "suspect-holding-costs")]
    [InlineData("shortage_cost", 0.5, "suspect-shortage-cost")]
    [InlineData("pack_size", 25_000, "suspect-quantity")]
    [InlineData("min_run", 25_000, "suspect-quantity")]
    [InlineData("min_shipment", 25_000, "suspect-quantity")]
    [InlineData("min_buyer_stock", 25_000, "suspect-quantity")]
    [InlineData("buyer_stock_on_hand", -25_000, "suspect-quantity")]
    [InlineData("vendor_stock_on_hand", 25_000, "suspect-quantity")]
    [InlineData("returns_on_hand", 25_000, "suspect-quantity")]
    [InlineData("material_on_hand", 25_000, "suspect-quantity")]
    [InlineData("material_pack_size", 25_000, "suspect-quantity")]
    [InlineData("min_material_order", 25_000, "suspect-quantity")]
    public void A_suspect_field_is_named_beside_another(string name, double value, string code)
    {
        var field = Fields.All.OfType<NumberField>().Single(each => each.Name == name);
        var scenario = field.With(ClosedLoop with { TransitTime = 2 }, value);

        var warnings = Planner.Solve(scenario, new() { WorkLimit = 10_000 }).Warnings;

        Assert.Single(warnings, warning => warning.Code == code && warning.Fields.Contains(field));
        Assert.Single(warnings, warning => warning.Fields.Contains(Fields.TransitTime));
    }

    [Fact]
    public void Material_is_measured_by_its_own_use()
    {
        var inGrams = Forward with { MaterialPerUnit = 500, MaterialHoldingCost = 0.004, MaterialOnHand = 250_000 };

        Assert.Empty(Planner.Solve(inGrams).Warnings);
    }

    [Fact]
    public void A_field_of_the_schedule_does_not_hide_an_odd_cycle()
    {
        var scenario = Forward with { TransitTime = 2, SetupCost = 1e6 };

        var codes = Planner.Solve(scenario, new() { WorkLimit = 10_000 }).Warnings.Select(warning => warning.Code);

        Assert.Equal(["suspect-time", "suspect-long-cycle"], codes);
    }

    [Fact]
    public void An_average_does_not_hide_the_mistake_of_a_buyer()
    {
        string table = $"""
            {Tool.Header},buyer,transit_time,demand_sd,fill_rate
            a,500,3200,400,25,4,5,North,2 days,10%,
            a,500,3200,400,25,4,0.1,South,3,10%,
            a,500,3200,400,25,4,5,West,4,0.1,
            """;

        var ran = Tool.Solve(table, "--format", "csv", "--work-limit", "10000");

        Expect.Says(
            ran.Csv[0]["warning"],
            "transit_time of buyer 'South' is read as 3 years",
            "Check it for 'West' too",
            "buyer_holding_cost of buyer 'South' 0.1",
            "demand_sd of buyer 'West' is read as 0.1 units"
        );
        Assert.DoesNotContain("North", ran.Csv[0]["warning"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_demand_that_is_far_from_its_forecast_is_named()
    {
        string scenario = RunningServer.GearboxWith(
            """{"forecast": [{"from": "2027-01-01", "to": "2027-01-31", "demand": 2000}]}"""
        );

        Expect.Says(Tool.Solve(scenario).Output, "demand is read as 2,000 per year, but its forecast");
    }

    [Fact]
    public async Task Bare_times_are_both_named_on_every_way_in()
    {
        string path = Upload.Case("lead-time-bare.csv");

        var schedule = Tool.Run("schedule", path, "--start", "2027-01-04", "--until", "1 week", "--work-limit", "1e4");

        Expect.Says(Tool.Run("solve", path, "--format", "csv").Errors, BothTimes);
        Expect.Says(schedule.Output.ReplaceLineEndings(" "), BothTimes);
        Expect.Says((await Upload.ToApi(path)).Text, BothTimes);
        Expect.Says((await Upload.ToApp(path)).Text, "is read as 2 years", "is read as 7 years");
    }
}
