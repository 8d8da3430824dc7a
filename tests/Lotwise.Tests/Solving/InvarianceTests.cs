namespace Lotwise.Tests.Solving;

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
            var s = draw.Chance(0.3) ? draw.Forward() : draw.ClosedLoop();
            double rate = quantity / time,
                holding = money / (quantity * time);
            var scaled = s with
            {
                Demand = s.Demand * rate,
                ProductionRate = s.ProductionRate * rate,
                Returns = s.Returns * rate,
                RemanufacturingRate = s.RemanufacturingRate * rate,
                SetupCost = s.SetupCost * money,
                RemanufacturingSetupCost = s.RemanufacturingSetupCost * money,
                ShipmentCost = s.ShipmentCost * money,
                MaterialOrderCost = s.MaterialOrderCost * money,
                VendorHoldingCost = s.VendorHoldingCost * holding,
                BuyerHoldingCost = s.BuyerHoldingCost * holding,
                MaterialHoldingCost = s.MaterialHoldingCost * holding,
                ReturnsHoldingCost = s.ReturnsHoldingCost * holding,
                FixCycleTime = s.FixCycleTime * time,
            };
            var plain = Planner.Solve(s, new() { WorkLimit = 300_000 });
            if (plain.Status != Status.Optimal)
            {
                continue;
            }

            var other = Planner.Solve(scaled);
            Assert.Equal(
                (Status.Optimal, plain.Sequence, plain.CyclesPerMaterialOrder),
                (other.Status, other.Sequence, other.CyclesPerMaterialOrder)
            );
            Assert.Equal(plain.MaterialBefore, other.MaterialBefore);
            Expect.Close(plain.CycleTime * time, other.CycleTime);
            Expect.Close(plain.Cost * money / time, other.Cost);
            Expect.Close(plain.NewBatchSize * quantity, other.NewBatchSize);
        }
    }
}
