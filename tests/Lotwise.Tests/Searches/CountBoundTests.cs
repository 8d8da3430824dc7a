using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Searches;

/// <summary>The bounds and closed forms for counts and material orders, each against plain loops.</summary>
public class CountBoundTests
{
    [Fact]
    public void Count_bound_is_below_every_whole_choice_in_its_box_and_close_to_the_best()
    {
        int timesClose = 0;
        foreach (var draw in Draw.Times(1000))
        {
            var chain = new Chain(CountCases.ClosedLoopWithMaterial(draw, highestOrderCost: 5000));
            double setups = draw.Log(1, 5000);
            var holding = CountCases.Holding(draw, chain);
            var box = CountCases.Box(draw);
            if (box.IsEmpty)
            {
                continue;
            }

            double best = CountCases.Choices(box).Min(choice => CostOf(choice, chain, setups, holding));

            double bound = Relaxation.Bound(chain, setups, holding, box).Cost;

            Expect.AtMost(best, bound, 1e-12, box);
            if (bound > 0.99 * best)
            {
                timesClose++;
            }
        }

        Assert.True(timesClose > 600, $"The bound came close only {timesClose} times.");
    }

    [Fact]
    public void Best_cycles_per_order_and_the_holding_cutoff_agree_with_trying_all()
    {
        foreach (var draw in Draw.Times(1000))
        {
            var chain = new Chain(CountCases.ClosedLoopWithMaterial(draw, highestOrderCost: 50_000));
            double setups = draw.Log(1, 1000);
            double holding = chain.Demand * draw.Log(0.1, 10);
            double best = double.PositiveInfinity;
            for (int cycles = 1; cycles <= 2000; cycles++)
            {
                double fixedCost = setups + (2 * chain.ShipmentCost) + (chain.OrderCost / cycles);
                double allHolding = holding + (chain.MaterialPerCycle * (cycles - 1));
                best = Math.Min(best, chain.Cycle.Cost(fixedCost, allHolding));
            }

            var one = CountRange.Exactly(1);
            var box = new CountBox(New: one, Remanufactured: one, Orders: one, Cycles: CountRange.Any);
            var counts = new FixedCounts(chain, setups, runs: 1, box, orders: 1);

            Expect.Close(best, counts.Price(holding).Cost, 1e-11);
            Expect.Close(holding, counts.HoldingCutoff(best), 1e-9);
        }
    }

    [Fact]
    public void Placed_orders_are_the_best_of_all_placements_and_even_orders_bound_them()
    {
        foreach (var draw in Draw.Times(200))
        {
            var scenario = draw.ClosedLoop() with { MaterialOrderCost = 1, MaterialHoldingCost = 1 };
            int newBatches = draw.Whole(1, 10);
            string sequence = draw.Sequence(newBatches, draw.Whole(1, 6));
            var placement = new OrderPlacement(new(scenario));
            placement.Load(PlanOutline.RunsOf(sequence));

            foreach (var arrivals in Enumeration.Arrivals(sequence).GroupBy(before => before.Length))
            {
                int orders = arrivals.Key;
                double best = arrivals.Min(before => Formulas.Material(scenario, sequence, before));

                double claimed = placement.Best(orders);
                double placed = Formulas.Material(scenario, sequence, placement.Positions(orders));
                double even = OrderPlacement.EvenHolding(new(scenario), newBatches, orders);

                Expect.Close(best, claimed, context: sequence);
                Expect.Close(best, placed, context: sequence);
                Expect.AtMost(best, even, context: sequence);
            }
        }
    }

    private static double CostOf(CountCases.Choice choice, Chain chain, double setups, HoldingBound holding)
    {
        double shipments = chain.ShipmentCost * (choice.New + choice.Remanufactured);
        double orders = chain.OrderCost * choice.Orders / choice.Cycles;
        double product = holding.At(choice.New, choice.Remanufactured);
        double materialInUse = chain.MaterialInUse / choice.Orders;
        double materialForLater = chain.MaterialPerCycle * (choice.Cycles - 1);
        return chain.Cycle.Cost(setups + shipments + orders, product + materialInUse + materialForLater);
    }
}
