using Lotwise.Replay;

namespace Lotwise.Tests.Replay;

public class StockCurveAverageTests
{
    /// <summary>An order that lasts this many cycles gives too long a curve.</summary>
    private const int TooManyCycles = 50;

    [Fact]
    public void The_curves_of_a_chart_have_the_averages_that_are_charged_for()
    {
        int withLastingOrders = 0;
        foreach (var draw in Draw.Times(150))
        {
            var scenario = draw.Chance(0.3) ? draw.Forward() : draw.ClosedLoop();
            var result = Planner.Solve(scenario, new() { WorkLimit = 20_000 });
            int cycles = result.CyclesPerMaterialOrder;
            if (!result.HasPlan || cycles >= TooManyCycles)
            {
                continue;
            }

            var curves = StockCurves.Of(scenario, result.Plan, result.Stocks, cycles);
            double time = cycles * result.CycleTime;
            ExpectAverage(result.Stocks.MaterialAverage, curves.Material, time, scenario);
            ExpectAverage(result.Stocks.ReturnsAverage, curves.Returns, time, scenario);
            ExpectAverage(result.Stocks.VendorAverage, curves.Vendor, time, scenario);
            ExpectAverage(result.Stocks.BuyerAverage, curves.Buyers[0], time, scenario);
            if (cycles > 1)
            {
                withLastingOrders++;
            }
        }

        Assert.True(withLastingOrders > 5);
    }

    private static void ExpectAverage(double expected, IReadOnlyList<StockPoint> curve, double time, Scenario scenario)
    {
        double area = 0;
        foreach (var (from, to) in curve.Zip(curve.Skip(1)))
        {
            area += (to.Time - from.Time) * (from.Level + to.Level) / 2;
        }

        // Adding 1 lets an empty stock be compared with a relative tolerance.
        Expect.Close(1 + expected, 1 + (area / time), tolerance: 1e-8, scenario);
    }
}
