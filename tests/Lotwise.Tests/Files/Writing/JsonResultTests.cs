using System.Text.Json;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>What a result holds when it is written as JSON.</summary>
public class JsonResultTests
{
    private const double GearboxDemand = 2000;

    [Fact]
    public void A_result_has_its_format_and_every_batch()
    {
        var result = SolveGearbox();
        var batches = result.GetProperty("plan").GetProperty("batches").EnumerateArray().ToList();
        double delivered = batches.Sum(batch => Number(batch, "quantity"));

        Assert.Equal(1, Number(result, "format"));
        Assert.Equal(7, batches.Count);
        Assert.Equal(5, result.GetProperty("material_before")[0].GetInt32());
        Expect.Close(GearboxDemand * Number(result, "cycle_time"), delivered);
    }

    [Fact]
    public void The_costs_of_a_result_add_up()
    {
        var result = SolveGearbox();
        var parts = result.EnumerateObject().Where(each => each.Name.StartsWith("cost_", StringComparison.Ordinal));

        Expect.Close(Number(result, "cost"), Number(result, "vendor_cost") + Number(result, "buyer_cost"));
        Expect.Close(Number(result, "total_cost"), parts.Sum(part => part.Value.GetDouble()));
    }

    /// <summary>With a unit cost and a capital share, neither the total cost nor the buyer's part is trivial.</summary>
    private static JsonElement SolveGearbox() =>
        Run("solve", Example("gearbox.json"), "--format", "json", "--set", "C1=10", "--set", "capital_share=30%").Json;

    private static double Number(JsonElement owner, string name) => owner.GetProperty(name).GetDouble();
}
