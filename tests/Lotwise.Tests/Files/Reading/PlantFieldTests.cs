using System.Text;
using ClosedXML.Excel;
using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Tests.Files.Reading;

public class PlantFieldTests
{
    private const string Week = "2027-01-04..2027-01-10";

    private const string Costs = """
        "time_unit": "week", "shipment_cost": 25, "vendor_holding_cost": 4, "buyer_holding_cost": 5
        """;

    [Fact]
    public void Rows_and_json_give_each_buyer_its_own_days_and_forecast()
    {
        const string Table = $"""
            item,buyer,time_unit,Ob,hv,hb,Receiving days,buyer_holidays,transit_time,forecast,returns_sd,demand_sd
            a,A,week,25,4,5,Mon-Wed,24/12/2027 - 1/1/2028,2 working days,{Week} demand 70 returns 20,10%,10%
            a,B,,25,,5,"tue,fri",,,{Week} demand 30,,10%
            """;
        const string Json = $$"""
            { "item": "a", {{Costs}}, "delivery_days": ["tue", "fri"], "returns_sd": "10%", "demand_sd": "10%",
              "forecast": [{ "from": "2027-01-04", "to": "2027-01-10", "returns": 20 }],
              "buyers": [
                { "name": "A", "delivery_days": "mon-wed", "buyer_holidays": ["2027-12-24..2028-01-01"],
                  "transit_time": "2 days", "transit_clock": "working days",
                  "forecast": [{ "from": "2027-01-04", "to": "2027-01-10", "demand": 70 }] },
                { "name": "B",
                  "forecast": [{ "from": "2027-01-04", "to": "2027-01-10", "demand": 30, "returns": null }] }
              ] }
            """;

        var scenario = Assert.Single(Tool.ReadAll(Table));

        Assert.Equal(scenario, Assert.Single(Tool.ReadAll(Json)));
        Assert.Equal(100, scenario.Demand);
        Assert.Equal(20, scenario.Returns);
        Assert.Equal(2, scenario.ReturnsSd);
        Assert.Equal([7, 3], scenario.AllBuyers.Select(buyer => buyer.DemandSd));
        Assert.Equal(["mon-wed", "tue,fri"], scenario.AllBuyers.Select(Fields.DeliveryDays.Text));
        Assert.Equal([9, null], scenario.AllBuyers.Select(buyer => buyer.BuyerHolidays?.Count));
    }

    [Fact]
    public void A_forecast_from_another_table_stands_in_for_demand_and_its_shares()
    {
        var day = new DateOnly(2027, 1, 4);
        using var file = new MemoryStream(Encoding.UTF8.GetBytes($$"""{ "item": "a", {{Costs}}, "returns": "40%" }"""));
        var input = Input.Read(file, "file", new(), warn: _ => { }) with
        {
            Forecasts = (item, buyer) => item == "a" && buyer is null ? [new(day, day, Demand: 10)] : null,
        };

        var scenario = input.CreateReader().Read(input.Preview[0], out _)!;

        Assert.Equal(70, scenario.Demand);
        Assert.Equal(28, scenario.Returns);
    }

    [Fact]
    public void A_date_in_a_workbook_is_a_holiday()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        object[][] rows =
        [
            ["demand", "Ob", "hv", "hb", "buyer_holidays"],
            [9, 25, 4, 5, new DateTime(2027, 3, 4)],
        ];
        sheet.FirstCell().InsertData(rows);
        using var file = new MemoryStream();
        workbook.SaveAs(file);

        Assert.Equal([new(2027, 3, 4)], Assert.Single(Tool.ReadAll(file.ToArray())).BuyerHolidays!);
    }

    [Theory]
    [InlineData("\"delivery_days\": \"mon-fry\"", "delivery_days is 'mon-fry'")]
    [InlineData("\"delivery_days\": 3", "one weekday or a number of days")]
    [InlineData("\"buyer_holidays\": \"closed.ics\"", "'closed.ics', which is not a date")]
    [InlineData("\"supplier_holidays\": \"3/4/2027\"", "could be 2027-04-03 or 2027-03-04")]
    [InlineData("\"forecast\": [{\"from\": \"2027-01-04\", \"demand\": 5}]", "Period 1 of forecast needs both")]
    [InlineData("\"forecast\": [{\"qty\": 5}]", "unknown key 'qty'")]
    [InlineData("\"forecast\": \"2027-01-04 demand 5%\"", "not a plain number")]
    [InlineData("\"forecast\": \"2027-01-04 demand 0\"", "is 0 throughout")]
    [InlineData(
        "\"forecast\": \"2027-01-04 demand 5\", \"buyers\": [{\"demand\": 1}, {\"demand\": 2}]",
        "has 2 buyers"
    )]
    public void What_cannot_be_read_is_named(string property, string message)
    {
        var ran = Tool.Solve($$"""{ {{Costs}}, {{property}} }""", "--format", "json");

        Expect.Says(ran.Json.GetProperty("message").GetString(), message);
    }

    [Fact]
    public void Columns_with_other_meanings_are_still_carried_through()
    {
        const string Others = "Forecast,Delivery days,Storage cost,Delivery date,Forecast 2";

        var ran = Tool.Solve($"{Tool.Header},{Others}\na,{Tool.Values},1200,3,4,soon,5\n", "--format", "csv");

        Assert.Equal("optimal", ran.Csv[0]["status"]);
        Assert.Equal("1200", ran.Csv[0]["Forecast"]);
        Expect.Says(ran.Errors, "'Forecast' holds numbers", "'Delivery days' holds numbers");
    }

    [Fact]
    public void A_description_is_shown_and_searched_and_adds_no_column()
    {
        string table = $"{Tool.Header},Description\n0017,{Tool.Values},Pump <small>\n0018,{Tool.Values},Valve\n";

        var asField = Tool.Solve(table, "--format", "csv");
        var json = Tool.Solve(table, "--format", "json", "--item", "valve").Json;

        Assert.Equal(Tool.Solve(table, "--format", "csv", "--ignore", "Description").Output, asField.Output);
        Assert.Equal("Valve", Assert.Single(json.EnumerateArray()).GetProperty("description").GetString());
        Assert.Equal("Valve", json[0].GetProperty("other_columns").GetProperty("Description").GetString());
        Expect.Says(Tool.Solve(table, "--format", "table").Output, "Description", "Pump <small>");
        Expect.Says(Tool.Solve(table, "--item", "0018").Output, "0018 (Valve):");
        Expect.Says(Tool.Pipe(table, ["report", "-", "-o", "-"]).Output, "Pump &lt;small&gt;");
    }
}
