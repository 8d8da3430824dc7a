using System.Text.Json;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Planning;

/// <summary>
/// Limits that leave few plans, or meet zeros. Each chain is given as settings of the command line, with the model's
/// symbols for its fields. The costs are from a separate program that enumerates plans.
/// </summary>
public class LimitEdgeTests
{
    [Theory]
    [InlineData(
        "D=100 P=300 S1=0 Ob=0 hv=1 hb=1 Ov=100 hrm=20",
        "min_material_order=800 fix_new_batches=1 max_cycle_time=10",
        3212.5
    )]
    [InlineData(
        "D=10 P=11 S1=153 Ob=93.4 hv=0.659 hb=1.11 Ov=6.66 hrm=16.7 r=6.5 R=14 S2=65.1 hr=0.535",
        "max_shipment=2.51 min_material_order=3.76",
        432.9095
    )]
    [InlineData(
        "D=1000 P=1316 S1=6 Ob=10 hv=7 hb=0.6 Ov=7 hrm=0.2 r=650 R=2905 S2=60 hr=1",
        "min_shipment=200 max_shipment=500 fix_material_before=3,6",
        1004.0985
    )]
    [InlineData("D=10 P=26 S1=0 Ob=0 hv=0 hb=0 Ov=1.35 hrm=1.07", "min_shipment=8.42", 3.333398)]
    public void A_known_plan_is_matched_or_beaten(string chain, string limits, double knownCost)
    {
        var result = Solve(chain, limits);

        Expect.AtMost(knownCost, result.GetProperty("cost").GetDouble());
    }

    [Fact]
    public void A_cycle_that_holds_no_whole_number_of_batches_is_infeasible()
    {
        var result = Solve(
            chain: "D=100 P=119 S1=6 Ob=80 hv=0.3 hb=0.5 Ov=40 hrm=5",
            limits: "min_shipment=7 max_shipment=7 fix_cycle_time=0.6"
        );

        Assert.Equal("infeasible", result.GetProperty("status").GetString());
    }

    [Fact]
    public void Free_material_is_still_ordered_at_its_minimum()
    {
        var result = Solve("D=2000 P=4000 S1=200 Ob=100 hv=3 hb=4 Ov=0 hrm=0", "min_material_order=5000");

        var firstOrder = result.GetProperty("plan").GetProperty("material_orders")[0];
        double quantity = firstOrder.GetProperty("quantity").GetDouble();
        Expect.AtMost(limit: quantity, actual: 5000);
    }

    private static JsonElement Solve(string chain, string limits)
    {
        List<string> arguments = ["solve", "--format", "json", "--work-limit", "2e6"];
        foreach (string setting in $"{chain} {limits}".Split(' '))
        {
            arguments.AddRange("--set", setting);
        }

        return Run([.. arguments]).Json;
    }
}
