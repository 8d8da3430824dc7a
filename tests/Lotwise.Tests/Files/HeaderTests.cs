using Lotwise.Model;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Units in headers and values, foreign headers, and columns that are not used.</summary>
public class HeaderTests
{
    [Theory]
    [InlineData("demand", "500/week", "demand", 500 * 365 / 7.0)]
    [InlineData("demand", "500 pcs per month", "demand", 6000)]
    [InlineData("Demand (per month)", "500", "demand", 6000)]
    [InlineData("Demand [units/quarter]", "500", "demand", 2000)]
    [InlineData("Demand (per month)", "500/year", "demand", 500)]
    [InlineData("Demand (D)", "500", "demand", 500)]
    [InlineData("D (per day)", "2", "demand", 730)]
    [InlineData("MonthlyDemand", "500", "demand", 6000)]
    [InlineData("demand_per_day", "2", "demand", 730)]
    [InlineData("Returns %", "40", "returns", 400)]
    [InlineData("Returns (% of demand)", "40%", "returns", 400)]
    [InlineData("transit_time", "3 days", "transit_time", 3 / 365.0)]
    [InlineData("Transit time (h)", "36", "transit_time", 1.5 / 365)]
    [InlineData("Material lead time weeks", "0", "material_lead_time", 0)]
    [InlineData("Setup cost (EUR per run)", "400 EUR", "setup_cost", 400)]
    [InlineData("hv", "20%", "vendor_holding_cost", 10)]
    [InlineData("hv", "1.5% per month", "vendor_holding_cost", 9)]
    [InlineData("Vendor holding cost (% p.a.)", "20", "vendor_holding_cost", 10)]
    [InlineData("Vendor holding cost ($/unit/month)", "0.5", "vendor_holding_cost", 6)]
    public void A_unit_is_converted(string header, string value, string field, double expected)
    {
        var given = new Dictionary<string, string>
        {
            ["demand"] = "1000",
            ["shipment_cost"] = "1",
            ["vendor_holding_cost"] = "1",
            ["buyer_holding_cost"] = "1",
            ["new_unit_cost"] = "50",
        };
        given.Remove(field);
        var scenario = ReadAll($"{header},{string.Join(',', given.Keys)}\n{value},{string.Join(',', given.Values)}")
            .Single();

        Expect.Close(
            expected,
            ((Lotwise.Model.NumberField)Lotwise.Files.Reading.FieldNames.Named(field)!).Get(scenario)!.Value,
            1e-14
        );
    }

    [Theory]
    [InlineData($"Units per month\n{Header}\na,{Values}", 0, "stands above the header")]
    [InlineData($"{Header}\n,Stk/Monat,,EUR,EUR,,\na,{Values}", 2, "'Stk/Monat' is not understood for demand")]
    [InlineData($"{Header}\na,1000,3200,$400,25 EUR,4,5", 0, "amounts are in $ and €")]
    [InlineData($"{Header},max_shipment\na,{Values},100 kg", 0, "max_shipment is a weight")]
    [InlineData($"{Header},max_shipment\na,{Values},$100", 0, "max_shipment has a currency")]
    [InlineData($"{Header}\na,1000,10/day,400,25,4,5", 0, "seven days a week, 70 a week")]
    [InlineData($"{Header}\n\"a 3/4,{Values}\nb,{Values}\nc 2\",{Values}", 1, "3 items")]
    public void What_would_be_misread_in_silence_is_pointed_out(string table, int code, string message)
    {
        var ran = Solve(table, "--format", "csv");

        Assert.Equal(code, ran.Code);
        Expect.Says(ran.Errors, message);
    }

    [Fact]
    public void Units_convert_to_the_time_unit_of_their_own_row()
    {
        var scenarios = ReadAll(
            "time_unit,Annual demand,Ob,hv,hb,C1,transit_time\nmonth,1200,1,24%/year,1,50,2 months\nweek,365,1,1,1,50,14 days"
        );

        Assert.Equal(
            (100, 1, 2),
            (
                Math.Round(scenarios[0].Demand, 9),
                Math.Round(scenarios[0].VendorHoldingCost, 9),
                scenarios[0].TransitTime
            )
        );
        Assert.Equal((7, 2), (scenarios[1].Demand, scenarios[1].TransitTime));
    }

    [Fact]
    public void A_row_of_units_under_the_header_counts() =>
        Assert.Equal(6000, ReadAll("item,demand,Ob,hv,hb\n,per month,€,€/unit/year,\na,500,1,1,1").Single().Demand, 9);

    [Theory]
    [InlineData("retruns", "Did you mean returns?")]
    [InlineData("rtruns (%)", "Did you mean returns?")]
    [InlineData("max_buyer_stok", "Did you mean max_buyer_stock?")]
    [InlineData("Returns (000s)", "unit '(000s)', which is not understood")]
    [InlineData("Max shipment (pallets)", "unit '(pallets)', which is not understood")]
    public void A_near_miss_is_an_error_until_it_is_mapped_or_ignored(string column, string problem)
    {
        string table = $"{Header},{column}\na,{Values},50";
        var ran = Solve(table);

        Assert.Equal((2, ""), (ran.Code, ran.Output));
        Expect.Says(ran.Errors, problem, $"--map \"{column}=");
        Assert.Equal(0, Solve(table, "--ignore", column).Code);
        Assert.Equal(
            "max_shipment",
            Solve(table, "--map", $"{column}=max_shipment units", "--set", "setup_cost=900", "--format", "csv").Csv[0][
                "binding_limits"
            ]
        );
    }

    [Fact]
    public void Foreign_headers_are_mapped_and_the_rest_is_named()
    {
        var ran = Solve(
            "Stock list\nSKU;Annual usage;Capacity;Changeover;Freight;Colour\n007;1000;800;400;25;red",
            "--map",
            "SKU=item",
            "--map",
            "annual usage=demand",
            "--map",
            "Capacity=production_rate per quarter",
            "--map",
            "Changeover=S1",
            "--map",
            "Freight=shipment_cost",
            "--set",
            "hv=4",
            "--set",
            "hb=5",
            "--format",
            "json"
        );

        Assert.Equal("007", ran.Json[0].GetProperty("item").GetString());
        Expect.Close(Cost, ran.Json[0].GetProperty("cost").GetDouble());
        Expect.Says(ran.Errors, "no part in the plan: 'Colour'", "'Capacity' is read as production_rate per quarter");
    }

    [Theory]
    [InlineData("Usage=demand", "which standard input lacks. It has 'item'")]
    [InlineData("item=demnd", "Did you mean demand?")]
    [InlineData("Sold in 3 months=demand", "name the unit too")]
    [InlineData("demand", "needs a header and a field")]
    public void A_map_that_cannot_work_says_why(string map, string problem) =>
        Expect.Says(Solve($"{Header}\na,{Values}", "--map", map).Errors, problem);

    [Theory]
    [InlineData("demand=19", "The cycle lasts")]
    [InlineData("production_rate=166400", "The line works only 0.6")]
    [InlineData("vendor_holding_cost=0.33", "Check that both are per unit and year")]
    [InlineData("transit_time=3", "read as 3 years")]
    [InlineData("new_unit_cost=1200", "0.417% of new_unit_cost a year")]
    [InlineData("production_rate=2/hour", "round the clock")]
    public void A_plan_that_looks_like_mixed_units_gets_a_warning(string setting, string warning)
    {
        var ran = Solve(
            $"{Header}\na,{Values}",
            "--set",
            setting,
            "--set",
            setting == "demand=19" ? "setup_cost=4000" : "item=a",
            "--format",
            "csv"
        );

        Assert.Equal(0, ran.Code);
        Expect.Says(ran.Csv[0]["warning"], warning);
        Expect.Says(ran.Errors, "row 2", warning);
    }

    [Fact]
    public void Items_that_overload_their_line_get_a_warning()
    {
        var ran = Solve(
            $"{Header},line\n{string.Concat(Enumerable.Repeat($"a,{Values},Press\n", 3))}b,{Values},press\nc,{Values},Lathe"
        );

        Assert.Equal(0, ran.Code);
        Assert.Equal(
            "lotwise: Line 'Press' is overloaded: its 4 items need 125% of its time, so their plans cannot all be kept.\n",
            ran.Errors
        );
    }
}
