using Lotwise.Files.Reading;
using Lotwise.Model;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Units in headers and values, the user's own headers, and columns that are not used.</summary>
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
    [InlineData("transit_time", "36:00:00", "transit_time", 1.5 / 365)]
    [InlineData("Transit time (h)", "1:30", "transit_time", 1.5 / 24 / 365)]
    [InlineData("demand", "500 Stk per month", "demand", 6000)]
    [InlineData("Transit time (h)", "36", "transit_time", 1.5 / 365)]
    [InlineData("Material lead time weeks", "0", "material_lead_time", 0)]
    [InlineData("Setup cost (EUR per run)", "400 EUR", "setup_cost", 400)]
    [InlineData("hv", "20%", "vendor_holding_cost", 10)]
    [InlineData("hv", "1.5% per month", "vendor_holding_cost", 9)]
    [InlineData("Vendor holding cost (% p.a.)", "20", "vendor_holding_cost", 10)]
    [InlineData("Vendor holding cost ($/unit/month)", "0.5", "vendor_holding_cost", 6)]
    public void A_unit_is_converted(string header, string value, string field, double expected)
    {
        var otherValues = new Dictionary<string, string>
        {
            ["demand"] = "1000",
            ["shipment_cost"] = "1",
            ["vendor_holding_cost"] = "1",
            ["buyer_holding_cost"] = "1",
            ["new_unit_cost"] = "50",
        };
        otherValues.Remove(field);
        string headerRow = string.Join(',', otherValues.Keys.Prepend(header));
        string valueRow = string.Join(',', otherValues.Values.Prepend(value));

        var scenario = ReadAll($"{headerRow}\n{valueRow}").Single();

        var numberField = Assert.IsType<NumberField>(FieldNames.Named(field));
        Expect.Close(expected, numberField.Get(scenario)!.Value, tolerance: 1e-14);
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
        const string Table = """
            time_unit,Annual demand,Ob,hv,hb,C1,transit_time
            month,1200,1,24%/year,1,50,2 months
            week,365,1,1,1,50,14 days
            """;

        var scenarios = ReadAll(Table);

        var monthly = scenarios[0];
        Assert.Equal(100, monthly.Demand, precision: 9);
        Assert.Equal(1, monthly.VendorHoldingCost, precision: 9);
        Assert.Equal(2, monthly.TransitTime);

        var weekly = scenarios[1];
        Assert.Equal(7, weekly.Demand);
        Assert.Equal(2, weekly.TransitTime);
    }

    [Fact]
    public void A_row_of_units_under_the_header_counts()
    {
        const string Table = """
            item,demand,Ob,hv,hb
            ,per month,€,€/unit/year,
            a,500,1,1,1
            """;

        Assert.Equal(6000, ReadAll(Table).Single().Demand, precision: 9);
    }

    [Theory]
    [InlineData("retruns", "Did you mean returns?")]
    [InlineData("rtruns (%)", "Did you mean returns?")]
    [InlineData("max_buyer_stok", "Did you mean max_buyer_stock?")]
    [InlineData("Returns (000s)", "unit '(000s)', which is not understood")]
    [InlineData("Max shipment (pallets)", "unit '(pallets)', which is not understood")]
    public void A_near_miss_is_an_error_until_it_is_mapped_or_ignored(string column, string problem)
    {
        string table = $"{Header},{column}\na,{Values},50";
        string map = $"{column}=max_shipment units";

        var refused = Solve(table);
        var ignored = Solve(table, "--ignore", column);
        var mapped = Solve(table, "--map", map, "--set", "setup_cost=900", "--format", "csv");

        Assert.Equal(2, refused.Code);
        Assert.Empty(refused.Output);
        Expect.Says(refused.Errors, problem, $"--map \"{column}=");
        Assert.Equal(0, ignored.Code);
        Assert.Equal("max_shipment", mapped.Csv[0]["binding_limits"]);
    }

    [Fact]
    public void Foreign_headers_are_mapped_and_the_rest_is_named()
    {
        const string Table = """
            Stock list
            SKU;Annual usage;Capacity;Changeover;Freight;Colour
            007;1000;800;400;25;red
            """;
        string[] maps =
        [
            "SKU=item",
            "annual usage=demand",
            "Capacity=production_rate per quarter",
            "Changeover=S1",
            "Freight=shipment_cost",
        ];
        var mapOptions = maps.SelectMany(map => new[] { "--map", map });

        var ran = Solve(Table, [.. mapOptions, "--set", "hv=4", "--set", "hb=5", "--format", "json"]);

        Assert.Equal("007", ran.Json[0].GetProperty("item").GetString());
        Expect.Close(Cost, ran.Json[0].GetProperty("cost").GetDouble());
        Expect.Says(ran.Errors, "no part in the plan: 'Colour'", "'Capacity' is read as production_rate per quarter");
    }

    [Theory]
    [InlineData("Usage=demand", "which standard input lacks. It has 'item'")]
    [InlineData("item=demnd", "Did you mean demand?")]
    [InlineData("Sold in 3 months=demand", "name the unit too")]
    [InlineData("demand", "needs a header and a field")]
    public void A_map_that_cannot_work_says_why(string map, string problem)
    {
        var ran = Solve($"{Header}\na,{Values}", "--map", map);

        Expect.Says(ran.Errors, problem);
    }

    [Fact]
    public void A_column_that_resembles_a_missing_field_gets_a_warning()
    {
        var ran = Solve($"{Header},note,Raw material ordering cost\na,{Values},x,200");

        Expect.Says(ran.Errors, "'Raw material ordering cost'", "=material_order_cost");
    }

    [Fact]
    public void A_column_that_was_meant_to_count_is_not_ignored()
    {
        var ran = Solve($"{Header},fix_batches\na,{Values},100\nb,{Values},", "--format", "csv");

        Expect.Says(ran.Csv[0]["message"], "fix_batches", "is not a field");
        Assert.Equal("optimal", ran.Csv[1]["status"]);
    }

    [Fact]
    public void Lower_and_upper_case_r_are_different_fields()
    {
        const string Table = """
            D,P,S1,Ob,hv,hb,Ov,hrm,R,r,S2,hr
            2000,4000,200,100,3,4,200,2,2000,40%,250,1
            """;

        var result = Solve(Table, "--format", "csv").Csv[0];

        Assert.Equal("RRRRMMM", result["sequence"]);
        Assert.Equal("800", result["remanufactured_rate"]);
    }

    [Theory]
    [InlineData("demand=19", "setup_cost=4000", "The cycle lasts")]
    [InlineData("production_rate=166400", "item=a", "The line works only 0.6")]
    [InlineData("vendor_holding_cost=0.33", "item=a", "Check that both are per unit and year")]
    [InlineData("transit_time=3", "item=a", "read as 3 years")]
    [InlineData("new_unit_cost=1200", "item=a", "0.417% of new_unit_cost a year")]
    [InlineData("production_rate=2/hour", "item=a", "round the clock")]
    public void A_plan_that_looks_like_mixed_units_gets_a_warning(string setting, string otherSetting, string warning)
    {
        var ran = Solve($"{Header}\na,{Values}", "--set", setting, "--set", otherSetting, "--format", "csv");

        Assert.Equal(0, ran.Code);
        Expect.Says(ran.Csv[0]["warning"], warning);
        Expect.Says(ran.Errors, "row 2", warning);
    }

    [Fact]
    public void Items_that_overload_their_line_get_a_warning()
    {
        const string Table = $"""
            {Header},line
            a1,{Values},Press
            a2,{Values},Press
            a3,{Values},Press
            b,{Values},press
            c,{Values},Lathe
            """;

        var ran = Solve(Table);

        Assert.Equal(0, ran.Code);
        Assert.Equal(
            "lotwise: Line 'Press' is overloaded: its 4 items need 125% of its time, "
                + "so their plans cannot all be kept.\n",
            ran.Errors
        );
    }
}
