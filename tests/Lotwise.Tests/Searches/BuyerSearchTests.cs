using Lotwise.Model;

namespace Lotwise.Tests.Searches;

/// <summary>The results for a list of buyers.</summary>
public class BuyerSearchTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 200_000 };
    private static readonly Buyer North = new() { Name = "North", Demand = 600 };
    private static readonly Buyer South = new() { Name = "South", Demand = 1400 };

    [Fact]
    public void One_buyer_in_a_list_gives_the_single_buyer_result()
    {
        foreach (var draw in Draw.Times(30))
        {
            var single = draw.Limited(draw.ClosedLoop());
            var buyer = single.AllBuyers[0] with { Name = "A" };
            var listed = BuyerList.Combine([single]) with { Buyers = [buyer] };

            var expected = Planner.Solve(single, Quick);
            var actual = Planner.Solve(listed, Quick);

            Assert.Equal(expected.Status, actual.Status);
            Assert.Equal(expected.Cost, actual.Cost);
            Assert.Equal(expected.Sequence, actual.Sequence);
            Assert.Equal(expected.Message, actual.Message);
        }
    }

    [Fact]
    public void Every_result_prices_to_itself_and_its_buyers_add_up()
    {
        foreach (var draw in Draw.Times(30))
        {
            var scenario = WithSetupTimesAndBuyers(draw);

            var result = Planner.Solve(scenario, Quick);

            if (!result.HasPlan)
            {
                Expect.Says(result.Message, "cheapest");
                continue;
            }

            // A plan names its buyers, so their order in the scenario does not matter.
            var reordered = scenario with { Buyers = [.. scenario.Buyers!.Reverse()] };
            var repriced = Planner.Price(reordered, result.Plan, new() { WorkLimit = 1 });
            Expect.Close(result.Cost, repriced.Cost);
            Expect.Close(result.Costs.Buyer, result.Buyers.Sum(buyer => buyer.Cost));
            if (scenario.DeliveryOrder == DeliveryOrder.Blocks)
            {
                Assert.True(result.Plan.Outline.IsInBlocks);
            }
        }
    }

    [Fact]
    public void Buyers_that_leave_no_plan_say_why()
    {
        var shipsForFree = South with { ShipmentCost = 0 };
        var hasTooSmallStore = North with { MinShipment = 500, MaxBuyerStock = 400 };

        Expect.Says(MessageFor(North, North), "'North' is listed twice");
        Expect.Says(MessageFor(North), "add up to 600");
        Expect.Says(MessageFor(North, shipsForFree), "each further delivery to 'South'");
        Expect.Says(MessageFor(hasTooSmallStore, South), "min_shipment", "max_buyer_stock");
    }

    private static Scenario WithSetupTimesAndBuyers(Draw draw)
    {
        var chain = draw.Chance(0.5) ? draw.ClosedLoop() : draw.Forward();
        var withSetupTimes = draw.WithSetupTimes(chain);
        var withBuyers = draw.WithBuyers(withSetupTimes, draw.Whole(2, 6));
        return withBuyers with { FixCycleTime = null, IdleTime = draw.Chance(0.5) ? IdleTime.Anywhere : null };
    }

    private static string? MessageFor(params Buyer[] buyers) =>
        Planner.Solve(Examples.Forward with { Buyers = buyers }, Quick).Message;
}
