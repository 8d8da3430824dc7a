using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Searches;

/// <summary>
/// Each bound that limits bring, on its own, against plain loops. The peak is the highest stock at the buyer on a cycle
/// of length 1.
/// </summary>
public class LimitBoundTests
{
    private const double Rounding = 1e-12;

    [Fact]
    public void The_peak_bounds_lie_under_the_peak_of_every_sequence()
    {
        int timesExact = 0;
        foreach (var draw in Draw.Times(150))
        {
            var scenario = draw.ClosedLoop();
            var geometry = new PathGeometry(new(scenario));
            int made = draw.Whole(1, 6);
            int remade = draw.Whole(1, 6);
            foreach (string sequence in Enumeration.Sequences(made, remade))
            {
                var runs = PlanOutline.RunsOf(sequence);
                var shape = new Shape(runs[0].Kind, runs.Length);
                var tail = new Shape(shape.First, draw.Whole(2, shape.Runs), OrMore: true);
                double peak = Formulas.Peak(scenario, sequence);

                var nearOwnCounts = new ShapeBounds(geometry, shape, null).PeakNear(made, remade);
                var shapeOrTail = new ShapeBounds(geometry, draw.Pick([shape, tail]), null);
                var nearOtherCounts = shapeOrTail.PeakNear(draw.Log(1, 30), draw.Log(1, 30));

                Expect.AtMost(peak, nearOwnCounts.At(made, remade), Rounding, sequence);
                var span = new Shape(shape.First, tail.Runs) { FurtherRuns = Math.Max(1, shape.Runs - tail.Runs) };
                var ofSpan = new ShapeBounds(geometry, span, null).PeakNear(made, remade);
                Expect.AtMost(peak, ofSpan.At(made, remade), Rounding, sequence);
                Expect.AtMost(peak, nearOtherCounts.At(made, remade), Rounding, sequence);
                ExpectPeakIsBoundedRunByRun(geometry, sequence, peak);
                if (nearOwnCounts.At(made, remade) > peak * (1 - 1e-9))
                {
                    timesExact++;
                }
            }
        }

        Assert.True(timesExact > 1000, $"The bound was exact only {timesExact} times.");
    }

    [Fact]
    public void The_count_bound_within_limits_lies_under_every_choice_of_counts()
    {
        int timesClose = 0;
        foreach (var draw in Draw.Times(1500))
        {
            var scenario = draw.Limited(CountCases.ClosedLoopWithMaterial(draw, highestOrderCost: 5000));
            var chain = new Chain(scenario);
            double setups = draw.Log(1, 1000);
            var holding = CountCases.Holding(draw, chain);
            var bounds = new ConstantHoldingBounds(holding, DrawPeak(draw, chain));
            var box = CountCases.Box(draw);
            if (box.IsEmpty || chain.Limits is not { } limits)
            {
                continue;
            }

            double best = CountCases.Choices(box).Min(choice => CostOf(choice, chain, setups, bounds));

            var relaxation = new LimitedRelaxation<ConstantHoldingBounds>(chain, limits, setups, runs: 1, bounds);
            double bound = relaxation.Bound(holding, box, cutoff: double.PositiveInfinity, out _).Cost;

            Expect.AtMost(best, bound, Rounding, new { box, scenario });
            if (double.IsFinite(best) && bound > 0.98 * best)
            {
                timesClose++;
            }
        }

        Assert.True(timesClose > 400, $"The bound came close only {timesClose} times.");
    }

    [Fact]
    public void Best_cycles_per_order_and_the_holding_cutoff_within_limits_agree_with_trying_all()
    {
        foreach (var draw in Draw.Times(1000))
        {
            var forward = draw.Forward() with { MaterialOrderCost = draw.Log(1, 50_000) };
            var scenario = draw.Limited(forward) with { MaxBuyerStock = null, Returns = 0 };
            var chain = new Chain(scenario);
            int batches = draw.Whole(1, 4);
            double setups = draw.Log(1, 1000);
            double holding = chain.Demand * draw.Log(0.1, 10);

            double fixedCost = setups + (batches * chain.ShipmentCost);
            double batchSize = chain.Demand / batches;
            var sizes = new Formulas.Sizes(batchSize, batchSize, Peak: 1, SmallestOrder: chain.Demand);
            double best = Enumerable
                .Range(1, 3000)
                .Min(cycles => Formulas.WithMaterial(scenario, fixedCost, holding, 0, 1, cycles, sizes));

            var box = new CountBox(CountRange.Exactly(batches), CountRange.None, CountRange.Exactly(1), CountRange.Any);
            var counts = new FixedCounts(chain, setups, runs: 1, box, orders: 1);
            double cost = counts.Price(holding).Cost;

            Assert.Equal(double.IsInfinity(best), double.IsInfinity(cost));
            if (double.IsFinite(best))
            {
                Expect.Close(best, cost, 1e-11, scenario);
                Expect.Close(holding, counts.HoldingCutoff(best), 1e-7, scenario);
            }
        }
    }

    [Fact]
    public void Orders_with_a_least_size_are_placed_as_well_as_by_trying_all()
    {
        foreach (var draw in Draw.Times(200))
        {
            var scenario = draw.ClosedLoop() with { MaterialOrderCost = 1, MaterialHoldingCost = 1 };
            int made = draw.Whole(4, 10);
            int fewestBatches = draw.Whole(2, made / 2);
            int orders = draw.Whole(2, made / fewestBatches);
            string sequence = draw.Sequence(made, draw.Whole(1, 6));

            // Half a batch less keeps rounding out of the comparison.
            double tooSmall = (fewestBatches - 0.5) * (scenario.Demand - scenario.Returns!.Value) / made;
            var allowed = Enumeration
                .Arrivals(sequence)
                .Where(before => before.Length == orders)
                .Where(before => Formulas.Sizes.Of(scenario, sequence, before).SmallestOrder > tooSmall)
                .ToList();
            double best = allowed.Min(before => Formulas.Material(scenario, sequence, before));

            var placement = new OrderPlacement(new(scenario));
            placement.Load(PlanOutline.RunsOf(sequence));

            Expect.Close(best, placement.Best(orders, fewestBatches), context: sequence);
            Assert.Contains(placement.Positions(orders), allowed);
        }
    }

    /// <summary>Before each run, the bound on the peak must hold. After the last, the peak must be known.</summary>
    private static void ExpectPeakIsBoundedRunByRun(PathGeometry geometry, string sequence, double peak)
    {
        var runs = PlanOutline.RunsOf(sequence);
        var shape = new Shape(runs[0].Kind, runs.Length);
        int made = PlanOutline.Batches(runs, BatchKind.New);
        int remade = PlanOutline.Batches(runs, BatchKind.Remanufactured);
        var lattice = new Lattice(geometry, made, remade);

        var progress = lattice.Start(shape);
        for (int run = 0; run < runs.Length; run++)
        {
            int newLeft = made - progress.New;
            int remanufacturedLeft = remade - progress.Remanufactured;
            double bound = lattice.LeastPeak(shape, run, progress, newLeft, remanufacturedLeft);
            Expect.AtMost(peak, bound, Rounding, sequence);

            progress = lattice.After(progress, runs[run].Kind, runs[run].Batches, isLast: run == runs.Length - 1);
        }

        Expect.Close(peak, progress.Peak, 1e-11, sequence);
    }

    /// <summary>Like every real peak, it is no less than a batch of either kind, or the demand meanwhile.</summary>
    private static HoldingBound DrawPeak(Draw draw, Chain chain) =>
        new(
            Base: chain.Demand * draw.Even(0, 0.3),
            PerNew: Math.Max(chain.New.Output, chain.Demand * chain.New.Time),
            PerRemanufactured: Math.Max(chain.Remanufacturing.Output, chain.Demand * chain.Remanufacturing.Time)
        );

    /// <summary>The cost within the limits by the model's formulas, with holding and peak at their bounds.</summary>
    private static double CostOf(CountCases.Choice choice, Chain chain, double setups, ConstantHoldingBounds bounds)
    {
        double newBatch = chain.New.Output / choice.New;
        double remanufacturedBatch = chain.Remanufacturing.Output / choice.Remanufactured;
        var sizes = new Formulas.Sizes(
            SmallestBatch: Math.Min(newBatch, remanufacturedBatch),
            LargestBatch: Math.Max(newBatch, remanufacturedBatch),
            Peak: bounds.Peak.At(choice.New, choice.Remanufactured),
            SmallestOrder: chain.New.Output / choice.Orders
        );

        double fixedCost = setups + (chain.ShipmentCost * (choice.New + choice.Remanufactured));
        double holding = bounds.Holding.At(choice.New, choice.Remanufactured);
        double material = chain.New.Output * chain.New.Time / (2 * choice.Orders);
        return Formulas.WithMaterial(chain.Scenario, fixedCost, holding, material, choice.Orders, choice.Cycles, sizes);
    }
}
