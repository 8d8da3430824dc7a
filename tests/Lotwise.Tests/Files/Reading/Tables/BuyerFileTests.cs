using Lotwise.Model;

namespace Lotwise.Tests.Files;

/// <summary>Items with several buyers, in tables and in JSON.</summary>
public sealed class BuyerFileTests : IDisposable
{
    private const string Header =
        "item,buyer,demand,shipment_cost,buyer_holding_cost,production_rate,setup_cost,vendor_holding_cost\n";

    private const string North = "Pump,North,600,40,8,2000,500,5\n";

    private const string PumpAsJson = """
        {
          "production_rate": 2000, "setup_cost": 500, "vendor_holding_cost": 5, "shipment_cost": 40,
          "buyers": [
            {"name": "North", "demand": "50/month", "buyer_holding_cost": 8},
            {"name": "South", "demand": 400, "shipment_cost": 60, "buyer_holding_cost": 9}
          ]
        }
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData(Header + North + "Pump,South,400,60,9,2000,500,5")]
    [InlineData(Header + North + "pump ,South,400,60,9,,,")]
    [InlineData(Header + North + ",South,400,60,9,2000.0,,")]
    [InlineData(Header + "Pump,North,600,40,8,,,\nPump,South,400,60,9,2000,500,5")]
    [InlineData(PumpAsJson)]
    public void The_buyers_of_an_item_are_planned_together(string file)
    {
        var rows = Tool.Solve(file, "--format", "csv").Csv;

        Assert.Equal(["North", "South"], rows.Select(row => row["buyer"]));
        Assert.Equal(["4", "2"], rows.Select(row => row["own_new_batches"]));
        Assert.Equal(["1 3 4 5", "2 6"], rows.Select(row => row["own_batch_numbers"]));
        Assert.All(rows, row => Assert.StartsWith("3022.2177", row["cost"], StringComparison.Ordinal));
    }

    [Fact]
    public void A_warning_about_a_buyers_demand_does_not_hide_an_error_in_its_deviation()
    {
        string file =
            Header.Replace("\n", ",demand_sd\n", StringComparison.Ordinal)
            + "Pump,North,5/hour,40,8,200000,500,5,x\nPump,South,400,60,9,,,,";
        var rows = Tool.Solve(file, "--format", "csv").Csv;

        Expect.Says(rows[0]["message"], "demand_sd of buyer 'North'", "'x'");
    }

    [Theory]
    [InlineData("Pump,South,400,60,9,2500,500,5", "production_rate is '2000' here and '2500' in row 3")]
    [InlineData("Pump,South,x,60,9,,,", "demand of buyer 'South' in row 3 is 'x'")]
    [InlineData("Pump,South,400,,9,,,", "shipment_cost of buyer 'South' in row 3 is missing")]
    [InlineData("Pump,,400,60,9,,,", "buyer is missing in row 3")]
    [InlineData("Pump,North,400,60,9,,,", "'North' is listed twice")]
    [InlineData("Fan,North,600,40,8,2000,500,5\nPump,South,400,60,9,2000,500,5", "also has a buyer in row 4")]
    public void Rows_that_do_not_fit_together_say_so(string more, string problem)
    {
        var rows = Tool.Solve(Header + North + more, "--format", "csv").Csv;

        foreach (var row in rows)
        {
            string expectedStatus = row["item"] == "Fan" ? "optimal" : "invalid";
            Assert.Equal(expectedStatus, row["status"]);
        }

        Expect.Says(rows[0]["message"], problem);
    }

    [Fact]
    public void A_share_of_returns_is_one_of_all_demand()
    {
        const double DemandOfAllBuyers = 6500;

        Expect.Close(0.3 * DemandOfAllBuyers, ReadValve().Returns ?? 0);
    }

    [Fact]
    public void A_sweep_gives_no_limit_to_a_buyer_without_one()
    {
        var varied = Fields.MaxBuyerStock.With(ReadValve(), 450);

        Assert.Equal([450, null, null], varied.Buyers!.Select(buyer => buyer.MaxBuyerStock));
    }

    [Fact]
    public void Scenarios_in_a_list_are_not_joined_in_silence()
    {
        var ran = Tool.Solve("""[{"item": "P", "buyer": "N"}, {"item": "P", "buyer": "S"}]""");

        Expect.Says(ran.Errors, "planned apart", "list of buyers");
    }

    [Fact]
    public void A_saved_result_with_buyers_pauses_and_setup_times_prices_to_itself()
    {
        string[] settings = ["--set", "idle_time=anywhere", "--set", "setup_time=2 days"];
        string[] solve = ["solve", Tool.Example("buyers.csv"), .. settings, "--work-limit", "3e5", "--format", "json"];

        var first = Tool.Run(solve);
        var again = Tool.Run([.. solve, "--plan", tool.Save("plan.json", first.Output)]);

        var valve = first.Json[1];
        Assert.Equal("North", valve.GetProperty("buyers")[0].GetProperty("name").GetString());
        Expect.Close(CostOf(first, item: 0), CostOf(again, item: 0));
        Expect.Close(CostOf(first, item: 1), CostOf(again, item: 1));

        string valvePlan = tool.Save("one.json", valve.GetRawText());
        var forOneBuyer = Tool.Run("solve", Tool.Example("gearbox.json"), "--plan", valvePlan);
        Expect.Says(forOneBuyer.Output, "but the scenario has one buyer");
    }

    private static double CostOf(Ran ran, int item) => ran.Json[item].GetProperty("cost").GetDouble();

    /// <summary>The second item of the example. It has three buyers, and returns of 30%.</summary>
    private static Scenario ReadValve() => Tool.ReadAll(File.ReadAllText(Tool.Example("buyers.csv")))[1];
}
