using Lotwise.Model;

namespace Lotwise.Tests.Planning;

public class MinimumStockTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 100_000 };

    private static readonly Scenario Uncertain = Examples.Forward with { DemandSd = 150, FillRate = 0.99 };

    [Fact]
    public void A_minimum_lifts_the_plan_of_a_store_that_is_smaller_by_as_much()
    {
        foreach (var draw in Draw.Times(12))
        {
            var chain = draw.Chance(0.5) ? draw.ClosedLoop() : draw.Forward();
            var free = Planner.Solve(chain, Quick);
            double room = Math.Ceiling(free.Stocks!.BuyerMaximum * draw.Even(0.6, 1.2));
            double minimum = draw.Whole(1, 500);

            var without = Planner.Solve(chain with { MaxBuyerStock = room }, Quick);
            var with = Planner.Solve(chain with { MaxBuyerStock = room + minimum, MinBuyerStock = minimum }, Quick);

            double extra = minimum * chain.BuyerHoldingCost;
            Assert.Equal(without.Status, with.Status);
            Assert.Equal(without.Sequence, with.Sequence);
            Expect.Close(without.TotalCost + extra, with.TotalCost, context: chain);
            Expect.Close(without.LowerBound + extra, with.LowerBound, context: chain);
            Expect.Close(minimum, with.Stocks!.BuyerMinimum, context: chain);
            Expect.AtMost(room + minimum, with.Stocks.BuyerMaximum, context: chain);
        }
    }

    [Fact]
    public void An_unproven_result_keeps_its_distance_from_the_bound()
    {
        var options = new SolveOptions { WorkLimit = 50 };
        var chain = Examples.ClosedLoop with { Remanufacture = Remanufacture.Best };

        var without = Planner.Solve(chain, options);
        var with = Planner.Solve(chain with { MinBuyerStock = 1000 }, options);

        Assert.Equal(Status.Feasible, with.Status);
        Expect.Close(without.LowerBound + (1000 * chain.BuyerHoldingCost), with.LowerBound);
    }

    [Fact]
    public void Each_buyer_holds_and_pays_for_its_own_minimum()
    {
        double half = Examples.Forward.Demand / 2;
        Buyer[] buyers =
        [
            new() { Name = "A", Demand = half },
            new()
            {
                Name = "B",
                Demand = half,
                BuyerHoldingCost = 7,
                MinBuyerStock = 30,
            },
        ];
        var chain = Examples.Forward with { Buyers = buyers };

        var with = Planner.Solve(chain, Quick);
        var without = Planner.Solve(Fields.MinBuyerStock.Without(chain), Quick);

        Assert.Equal([0, 30], with.Buyers.Select(buyer => Math.Round(buyer.MinimumStock, 6)));
        Expect.Close(without.Buyers[1].Holding + 210, with.Buyers[1].Holding);
        Expect.Close(without.TotalCost + 210, with.TotalCost);
    }

    [Fact]
    public void A_safety_stock_within_the_minimum_costs_nothing_more()
    {
        var certain = Planner.Solve(Examples.Forward with { MinBuyerStock = 1000 }, Quick);

        var result = Planner.Solve(Uncertain with { MinBuyerStock = 1000 }, Quick);

        Assert.Equal(Status.Optimal, result.Status);
        Assert.Equal(certain.TotalCost, result.TotalCost);
        Assert.InRange(result.SafetyStockOf(0), 1, 999);
    }

    [Fact]
    public void A_minimum_within_the_safety_stock_only_raises_the_bound()
    {
        var without = Planner.Solve(Uncertain, Quick);

        var with = Planner.Solve(Uncertain with { MinBuyerStock = 1 }, Quick);

        Assert.Equal(Status.Feasible, with.Status);
        Expect.Close(without.TotalCost, with.TotalCost);
        Expect.Close(without.LowerBound + Uncertain.BuyerHoldingCost, with.LowerBound);
    }

    [Fact]
    public void Pricing_and_explaining_count_the_minimum()
    {
        var chain = Examples.ClosedLoop with { MinBuyerStock = 100 };
        var plain = Planner.Solve(Examples.ClosedLoop, new() { Explain = true });

        var priced = Planner.Price(chain, plain.Plan!, new() { Explain = true });

        double extra = 100 * chain.BuyerHoldingCost;
        Assert.Equal(Status.Optimal, priced.Status);
        Expect.Close(plain.TotalCost + extra, priced.TotalCost);
        Expect.Close(plain.Explanation!.Families[0].LowerBound + extra, priced.Explanation!.Families[0].LowerBound);
        Expect.Close(plain.Explanation.Alternatives[0].Cost + extra, priced.Explanation.Alternatives[0].Cost);
    }

    [Theory]
    [InlineData(100, "min_buyer_stock is 100 and max_buyer_stock is 100")]
    [InlineData(150, "max_buyer_stock 150, min_shipment 80 and min_buyer_stock 100")]
    public void A_store_without_room_is_named_as_it_was_given(double store, string message)
    {
        var result = Planner.Solve(
            Examples.Forward with
            {
                MinBuyerStock = 100,
                MaxBuyerStock = store,
                MinShipment = 80,
            }
        );

        Assert.Equal(Status.Infeasible, result.Status);
        Expect.Says(result.Message, message);
    }
}
