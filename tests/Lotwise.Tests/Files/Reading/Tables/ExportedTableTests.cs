using System.Globalization;
using System.Text.Json;
using Lotwise.Tests.Web;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>The tables in <c>cases/inputs</c>, from the command line and from an upload.</summary>
public class ExportedTableTests
{
    private const double CostOfPump = 3174.11;

    [Theory]
    [InlineData("grouped-export.xlsx", "A B C", 7030.25, "'Pumps (2)' in row 2 and 'Valves (1)' in row 5")]
    [InlineData("multiline.csv", "bolt", 2449.49, "")]
    [InlineData("two-row-header.xlsx", "A", CostOfPump, "")]
    [InlineData("transposed.csv", "Pump", CostOfPump, "")]
    [InlineData("duration-per-unit.csv", "A", CostOfPump, "")]
    public async Task A_file_gives_its_items_and_their_cost(string name, string items, double cost, string note)
    {
        var ran = Run("solve", Upload.Case(name), "--format", "csv");
        var uploaded = await Upload.ToApp(Upload.Case(name));

        Assert.Equal(0, ran.Code);
        Assert.Equal(items.Split(' '), ran.Csv.Select(row => row["item"]));
        Assert.Equal(cost, ran.Csv.Sum(row => double.Parse(row["cost"], CultureInfo.InvariantCulture)), precision: 2);
        Expect.Says(ran.Errors, note);
        Expect.Says(uploaded.Text, note, cost.ToString("N2", CultureInfo.InvariantCulture));
        Assert.DoesNotContain("material_per_unit", ran.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("months-as-rows.csv", "repeats", "'A' in row 3", "forecast")]
    [InlineData("zero-for-none.csv", "above 0. A blank means no limit.", "If there is none, leave it blank.")]
    public async Task What_is_doubtful_is_named(string name, params string[] words)
    {
        Expect.Says(Run("solve", Upload.Case(name), "--format", "csv").Errors, words);
        Expect.Says((await Upload.ToApp(Upload.Case(name))).Text, words);
    }

    [Theory]
    [InlineData("framed-list.txt", "Material=item", 2)]
    [InlineData("buyers-nfd.csv", "item=item", 2)]
    [InlineData("negative-on-hand.csv", "item=item", 3)]
    public async Task Every_item_is_planned_once(string name, string map, int items)
    {
        var ran = Run("solve", Upload.Case(name), "--map", map, "--work-limit", "20000", "--format", "json");
        var uploaded = await Upload.ToApi(Upload.Case(name), $"solve?map={map}&work_limit=20000");

        Assert.Equal(0, ran.Code);
        Assert.Equal(items, ran.Json.GetArrayLength());
        Assert.Equal(Costs(ran.Json), Costs(uploaded.Json));

        static double[] Costs(JsonElement results) =>
            [.. results.EnumerateArray().Select(result => result.GetProperty("cost").GetDouble())];
    }

    [Fact]
    public void An_item_without_a_plan_is_warned_of_its_units()
    {
        var ran = Solve($"{Header},transit_time,min_shipment,max_shipment\na,{Values},14,20,10", "--format", "csv");

        Expect.Says(ran.Errors, "No plan keeps to", "transit_time");
    }

    [Fact]
    public void A_stock_below_zero_keeps_its_sign()
    {
        var scenarios = ReadAll(File.ReadAllBytes(Upload.Case("negative-on-hand.csv")));

        Assert.Equal([-40, -40, -40], scenarios.Select(scenario => scenario.BuyerStockOnHand));
    }

    [Fact]
    public async Task A_given_safety_stock_points_to_the_minimum_stock()
    {
        string file = Upload.Case("safety-stock-column.csv");

        Expect.Says(Run("solve", file).Errors, "does not keep the stock in 'safety_stock'", "as min_buyer_stock");
        Expect.Says((await Upload.ToApp(file)).Text, "safety_stock a guess");
    }

    [Fact]
    public void The_safety_stock_of_a_saved_result_is_no_input()
    {
        var saved = Solve($"{Header}\na,{Values}", "--format", "csv");

        Expect.Says(saved.Output, "safety_stock");
        Assert.Empty(Solve(saved.Output, "--format", "csv").Errors);
    }
}
