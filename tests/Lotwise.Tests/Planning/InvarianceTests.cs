namespace Lotwise.Tests.Planning;

/// <summary>A plan does not depend on the units that its scenario is stated in.</summary>
public class InvarianceTests
{
    [Theory]
    [InlineData(365, 1, 1)]
    [InlineData(1, 0.0067, 1)]
    [InlineData(1, 1, 144)]
    [InlineData(1 / 12.0, 1e6, 1e-3)]
    public void Other_units_of_time_money_and_quantity_give_the_same_plan(double time, double money, double quantity)
    {
        foreach (var draw in Draw.Times(150))
        {
            var scenario = draw.Chance(0.3) ? draw.Forward() : draw.ClosedLoop();
            var original = Planner.Solve(scenario, new() { WorkLimit = 300_000 });
            if (original.Status != Status.Optimal)
            {
                continue;
            }

            var converted = Planner.Solve(InOtherUnits(scenario, time, money, quantity));

            Assert.Equal(Status.Optimal, converted.Status);
            Assert.Equal(original.Sequence, converted.Sequence);
            Assert.Equal(original.CyclesPerMaterialOrder, converted.CyclesPerMaterialOrder);
            Assert.Equal(original.MaterialBefore, converted.MaterialBefore);
            Expect.Close(original.CycleTime * time, converted.CycleTime);
            Expect.Close(original.Cost * money / time, converted.Cost);
            Expect.Close(original.NewBatchSize * quantity, converted.NewBatchSize);
        }
    }

    /// <summary>The same scenario with every time, sum of money and quantity multiplied by a factor.</summary>
    private static Scenario InOtherUnits(Scenario scenario, double time, double money, double quantity)
    {
        double rate = quantity / time;
        double holding = money / (quantity * time);
        return scenario with
        {
            Demand = scenario.Demand * rate,
            ProductionRate = scenario.ProductionRate * rate,
            Returns = scenario.Returns * rate,
            RemanufacturingRate = scenario.RemanufacturingRate * rate,
            SetupCost = scenario.SetupCost * money,
            RemanufacturingSetupCost = scenario.RemanufacturingSetupCost * money,
            ShipmentCost = scenario.ShipmentCost * money,
            MaterialOrderCost = scenario.MaterialOrderCost * money,
            VendorHoldingCost = scenario.VendorHoldingCost * holding,
            BuyerHoldingCost = scenario.BuyerHoldingCost * holding,
            MaterialHoldingCost = scenario.MaterialHoldingCost * holding,
            ReturnsHoldingCost = scenario.ReturnsHoldingCost * holding,
            FixCycleTime = scenario.FixCycleTime * time,
        };
    }
}
