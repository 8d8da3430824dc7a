using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Solving;

/// <summary>The bounds and closed forms for counts and material orders, each against plain loops.</summary>
public class CountBoundTests
{
    [Fact]
    public void Count_bound_is_below_every_whole_choice_in_its_box_and_close_to_the_best()
    {
        int tight = 0;
        foreach (var draw in Draw.Times(1000))
        {
            var chain = new Chain(
                draw.ClosedLoop() with
                {
                    MaterialOrderCost = draw.Log(1, 5000),
                    MaterialHoldingCost = draw.Log(0.2, 12),
                }
            );
            double scale = chain.Demand,
                setups = draw.Log(1, 5000);
            var floor = new HoldingBound(
                scale * draw.Even(0.3, 2),
                scale * draw.Even(-0.1, 3),
                scale * draw.Even(-0.1, 3)
            );
            var box = new CountBox(
                draw.Counts(),
                draw.Counts(),
                draw.Counts(),
                draw.Chance(0.7) ? CountRange.Any : CountRange.Exactly(draw.Whole(1, 3))
            ).Tightened();
            if (box.IsEmpty)
            {
                continue;
            }

            double best = (
                from made in Enumeration.Values(box.New)
                from remade in Enumeration.Values(box.Remanufactured)
                from orders in Enumeration.Values(box.Orders).Where(orders => orders <= made)
                from cycles in orders == 1 ? Enumeration.Values(box.Cycles) : [1]
                select chain.Cycle.Cost(
                    setups + (chain.ShipmentCost * (made + remade)) + (chain.OrderCost * orders / cycles),
                    floor.At(made, remade) + (chain.MaterialInUse / orders) + (chain.MaterialPerCycle * (cycles - 1))
                )
            ).Min();
            double bound = Relaxation.Bound(chain, setups, floor, box).Cost;

            Expect.AtMost(best, bound, 1e-12, box);
            tight += bound > 0.99 * best ? 1 : 0;
        }

        Assert.True(tight > 600, $"The bound came close only {tight} times.");
    }

    [Fact]
    public void Best_cycles_per_order_and_the_allowance_agree_with_trying_all()
    {
        foreach (var draw in Draw.Times(1000))
        {
            var chain = new Chain(
                draw.ClosedLoop() with
                {
                    MaterialOrderCost = draw.Log(1, 50_000),
                    MaterialHoldingCost = draw.Log(0.2, 12),
                }
            );
            var one = CountRange.Exactly(1);
            double setups = draw.Log(1, 1000),
                holding = chain.Demand * draw.Log(0.1, 10);
            var cell = new FixedCounts(chain, setups, runs: 1, new(one, one, one, CountRange.Any), orders: 1);
            double best = Enumerable
                .Range(1, 2000)
                .Min(cycles =>
                    chain.Cycle.Cost(
                        setups + (2 * chain.ShipmentCost) + (chain.OrderCost / cycles),
                        holding + (chain.MaterialPerCycle * (cycles - 1))
                    )
                );

            Expect.Close(best, cell.Price(holding).Cost, 1e-11);
            Expect.Close(holding, cell.HoldingCutoff(best), 1e-9);
        }
    }

    [Fact]
    public void Placed_orders_are_the_best_of_all_placements_and_even_orders_bound_them()
    {
        foreach (var draw in Draw.Times(200))
        {
            var scenario = draw.ClosedLoop() with { MaterialOrderCost = 1, MaterialHoldingCost = 1 };
            int made = draw.Whole(1, 10);
            string sequence = draw.Sequence(made, draw.Whole(1, 6));
            var placement = new OrderPlacement(new(scenario));
            placement.Load(PlanOutline.RunsOf(sequence));
            foreach (var arrivals in Enumeration.Arrivals(sequence).GroupBy(before => before.Length))
            {
                double best = arrivals.Min(before => Formulas.Material(scenario, sequence, before));

                Expect.Close(best, placement.Best(arrivals.Key), context: sequence);
                Expect.Close(
                    best,
                    Formulas.Material(scenario, sequence, placement.Positions(arrivals.Key)),
                    context: sequence
                );
                Expect.AtMost(best, OrderPlacement.EvenHolding(new(scenario), made, arrivals.Key), context: sequence);
            }
        }
    }
}
