using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Solving;

/// <summary>Each bound that limits bring, on its own, against plain loops.</summary>
public class LimitBoundTests
{
    [Fact]
    public void The_peak_floors_lie_under_the_peak_of_every_sequence()
    {
        int exact = 0;
        foreach (var draw in Draw.Times(150))
        {
            var scenario = draw.ClosedLoop();
            var (loop, made, remade) = (new PathGeometry(new(scenario)), draw.Whole(1, 6), draw.Whole(1, 6));
            var lattice = new Lattice(loop, made, remade);
            foreach (string sequence in Enumeration.Sequences(made, remade))
            {
                var runs = PlanOutline.RunsOf(sequence);
                Shape shape = new(runs[0].Kind, runs.Length),
                    tail = new(shape.First, draw.Whole(2, shape.Runs), OrMore: true);
                double peak = Formulas.Peak(scenario, sequence),
                    floor = new ShapeBounds(loop, shape, null).PeakNear(made, remade).At(made, remade);
                Expect.AtMost(peak, floor, 1e-12, sequence);
                Expect.AtMost(
                    peak,
                    new ShapeBounds(loop, draw.Pick([shape, tail]), null)
                        .PeakNear(draw.Log(1, 30), draw.Log(1, 30))
                        .At(made, remade),
                    1e-12,
                    sequence
                );
                exact += floor > peak * (1 - 1e-9) ? 1 : 0;

                var progress = lattice.Start(shape);
                for (int run = 0; run < runs.Length; run++)
                {
                    Expect.AtMost(
                        peak,
                        lattice.LeastPeak(shape, run, progress, made - progress.New, remade - progress.Remanufactured),
                        1e-12,
                        sequence
                    );
                    progress = lattice.After(
                        progress,
                        runs[run].Kind,
                        runs[run].Batches,
                        isLast: run == runs.Length - 1
                    );
                }

                Expect.Close(peak, progress.Peak, 1e-11, sequence);
            }
        }

        Assert.True(exact > 1000, $"The floor was exact only {exact} times.");
    }

    [Fact]
    public void The_count_bound_within_limits_lies_under_every_choice_of_counts()
    {
        int tight = 0;
        foreach (var draw in Draw.Times(1500))
        {
            var scenario = draw.Limited(
                draw.ClosedLoop() with
                {
                    MaterialOrderCost = draw.Log(1, 5000),
                    MaterialHoldingCost = draw.Log(0.2, 12),
                }
            );
            var chain = new Chain(scenario);
            double scale = chain.Demand,
                setups = draw.Log(1, 1000);
            var floor = new HoldingBound(
                scale * draw.Even(0.3, 2),
                scale * draw.Even(-0.1, 3),
                scale * draw.Even(-0.1, 3)
            );

            // No less than a batch of either kind, or the demand while it is made, as every real peak is.
            var peak = new HoldingBound(
                scale * draw.Even(0, 0.3),
                Math.Max(chain.New.Output, scale * chain.New.Time),
                Math.Max(chain.Remanufacturing.Output, scale * chain.Remanufacturing.Time)
            );
            var box = new CountBox(
                draw.Counts(),
                draw.Counts(),
                draw.Counts(),
                draw.Chance(0.7) ? CountRange.Any : CountRange.Exactly(draw.Whole(1, 3))
            ).Tightened();
            if (box.IsEmpty || chain.Limits is not { } limits)
            {
                continue;
            }

            double best = (
                from made in Enumeration.Values(box.New)
                from remade in Enumeration.Values(box.Remanufactured)
                from orders in Enumeration.Values(box.Orders).Where(orders => orders <= made)
                from cycles in orders == 1 ? Enumeration.Values(box.Cycles) : [1]
                let batches = (New: chain.New.Output / made, Remade: chain.Remanufacturing.Output / remade)
                select Formulas.WithMaterial(
                    scenario,
                    setups + (chain.ShipmentCost * (made + remade)),
                    floor.At(made, remade),
                    chain.New.Output * chain.New.Time / (2 * orders),
                    orders,
                    cycles,
                    new(
                        Math.Min(batches.New, batches.Remade),
                        Math.Max(batches.New, batches.Remade),
                        peak.At(made, remade),
                        chain.New.Output / orders
                    )
                )
            ).Min();
            double bound = LimitedRelaxation
                .Bound(
                    chain,
                    limits,
                    setups,
                    1,
                    floor,
                    new ConstantHoldingBounds(floor, peak),
                    box,
                    double.PositiveInfinity,
                    out _
                )
                .Cost;

            Expect.AtMost(best, bound, 1e-12, (box, scenario));
            tight += double.IsFinite(best) && bound > 0.98 * best ? 1 : 0;
        }

        Assert.True(tight > 400, $"The bound came close only {tight} times.");
    }

    [Fact]
    public void Best_cycles_per_order_and_the_allowance_within_limits_agree_with_trying_all()
    {
        foreach (var draw in Draw.Times(1000))
        {
            var scenario = draw.Limited(draw.Forward() with { MaterialOrderCost = draw.Log(1, 50_000) }) with
            {
                MaxBuyerStock = null,
                Returns = 0,
            };
            var (chain, batches) = (new Chain(scenario), draw.Whole(1, 4));
            double setups = draw.Log(1, 1000),
                holding = chain.Demand * draw.Log(0.1, 10),
                size = chain.Demand / batches;
            var cell = new FixedCounts(
                chain,
                setups,
                runs: 1,
                new(CountRange.Exactly(batches), CountRange.None, CountRange.Exactly(1), CountRange.Any),
                orders: 1
            );
            double best = Enumerable
                .Range(1, 3000)
                .Min(cycles =>
                    Formulas.WithMaterial(
                        scenario,
                        setups + (batches * chain.ShipmentCost),
                        holding,
                        0,
                        1,
                        cycles,
                        new(size, size, 1, chain.Demand)
                    )
                );

            Assert.Equal(double.IsInfinity(best), double.IsInfinity(cell.Price(holding).Cost));
            if (double.IsFinite(best))
            {
                Expect.Close(best, cell.Price(holding).Cost, 1e-11, scenario);
                Expect.Close(holding, cell.HoldingCutoff(best), 1e-7, scenario);
            }
        }
    }

    [Fact]
    public void Orders_with_a_least_size_are_placed_as_well_as_by_trying_all()
    {
        foreach (var draw in Draw.Times(200))
        {
            var scenario = draw.ClosedLoop() with { MaterialOrderCost = 1, MaterialHoldingCost = 1 };
            int made = draw.Whole(4, 10),
                smallest = draw.Whole(2, made / 2),
                orders = draw.Whole(2, made / smallest);
            string sequence = draw.Sequence(made, draw.Whole(1, 6));
            double least = (smallest - 0.5) * (scenario.Demand - scenario.Returns!.Value) / made;
            var allowed = Enumeration
                .Arrivals(sequence)
                .Where(before =>
                    before.Length == orders && Formulas.Sizes.Of(scenario, sequence, before).SmallestOrder > least
                )
                .ToList();
            var placement = new OrderPlacement(new(scenario));
            placement.Load(PlanOutline.RunsOf(sequence));

            Expect.Close(
                allowed.Min(before => Formulas.Material(scenario, sequence, before)),
                placement.Best(orders, smallest),
                context: sequence
            );
            Assert.Contains(placement.Positions(orders), allowed);
        }
    }
}
