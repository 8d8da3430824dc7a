using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.ClosedLoop;

namespace Lotwise.Tests.Searches;

/// <summary>The bounds on whole shapes and on the rest of a sequence, each against every small plan.</summary>
/// <remarks>A sequence is spelt with M for a new batch and R for a remanufactured one.</remarks>
public class ShapeBoundTests
{
    [Fact]
    public void Shape_and_tail_bounds_are_below_every_plan_wherever_they_are_taken()
    {
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.ClosedLoop();
            var geometry = GeometryOf(scenario);
            var sequences = Enumeration
                .Counts(8)
                .SelectMany(counts => Enumeration.Sequences(counts.Made, counts.Remade));

            foreach (string sequence in sequences)
            {
                AssertShapeBoundsHold(draw, scenario, geometry, sequence);
            }
        }
    }

    [Fact]
    public void Shape_bounds_are_below_sequences_with_long_runs()
    {
        foreach (var draw in Draw.Times(400))
        {
            var scenario = draw.ClosedLoop();
            var geometry = GeometryOf(scenario);
            int firstKindBatches = draw.Whole(3, 14);
            int secondKindBatches = draw.Whole(3, 14);
            char firstKind = draw.Pick(['M', 'R']);
            char secondKind = firstKind == 'M' ? 'R' : 'M';

            for (int firstRun = 1; firstRun <= firstKindBatches; firstRun++)
            {
                for (int secondRun = 1; secondRun <= secondKindBatches; secondRun++)
                {
                    string sequence =
                        new string(firstKind, firstRun)
                        + new string(secondKind, secondRun)
                        + new string(firstKind, firstKindBatches - firstRun)
                        + new string(secondKind, secondKindBatches - secondRun);
                    AssertShapeBoundsHold(draw, scenario, geometry, sequence);
                }
            }
        }
    }

    [Fact]
    public void Two_run_bounds_are_exact()
    {
        foreach (var draw in Draw.Times(500))
        {
            var scenario = draw.ClosedLoop();
            int made = draw.Whole(1, 30);
            int remade = draw.Whole(1, 30);
            string newRun = new('M', made);
            string remanufacturingRun = new('R', remade);
            string[] sequences = [newRun + remanufacturingRun, remanufacturingRun + newRun];

            foreach (string sequence in sequences)
            {
                var shape = ShapeOf(PlanOutline.RunsOf(sequence));
                var bound = new ShapeBounds(GeometryOf(scenario), shape, Orders: null).Near(made, remade);

                Expect.Close(Formulas.Sequence(scenario, sequence).B, bound.At(made, remade), context: scenario);
            }
        }
    }

    [Fact]
    public void Stock_bound_is_below_every_completion_of_a_partial_sequence()
    {
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.ClosedLoop();
            var geometry = GeometryOf(scenario);
            int made = draw.Whole(2, 6);
            int remade = draw.Whole(2, 6);
            var lattice = new Lattice(geometry, made, remade);
            foreach (string sequence in Enumeration.Sequences(made, remade))
            {
                var runs = PlanOutline.RunsOf(sequence);
                var shape = ShapeOf(runs);
                bool[] orders = DrawOrderingRuns(draw, runs);
                double holding = Formulas.Sequence(scenario, sequence).B + WaitingCost(scenario, runs, orders);

                var partial = lattice.Start(shape);
                for (int run = 0; run < runs.Length - 2; run++)
                {
                    if (orders[run])
                    {
                        partial = partial.WithOrderInNextRun();
                    }

                    int ordersLater = orders.Skip(run + 1).Count(order => order);
                    var completions = lattice.CompletionsOf(shape, run, partial, orders[run], ordersLater);
                    double settled = lattice.SettledHolding(partial) + lattice.WaitingHolding(partial);
                    double bound = settled + StockBound.Of(geometry, completions).Cost;

                    Expect.AtMost(
                        holding,
                        bound,
                        context: new
                        {
                            sequence,
                            run,
                            scenario,
                        }
                    );
                    partial = lattice.After(partial, runs[run].Kind, runs[run].Batches, isLast: false);
                }
            }
        }
    }

    [Fact]
    public void Memo_bound_from_one_partial_sequence_is_below_every_completion_of_another()
    {
        var state = new CompletionMemo.State(
            Search: 1,
            Run: 4,
            OrdersLeft: 0,
            New: 4,
            Remanufactured: 4,
            OrderHeight: 0
        );
        var stateInOtherSearch = state with { Search = 2 };
        string[] starts =
        [
            .. Enumeration.Sequences(4, 4).Where(start => start[0] == 'M' && PlanOutline.RunsOf(start).Length == 4),
        ];
        string[] ends = [.. Enumeration.Sequences(3, 3).Where(end => end[0] == 'M' && end[^1] == 'R')];

        foreach (var draw in Draw.Times(100))
        {
            var scenario = draw.ClosedLoop();
            var geometry = GeometryOf(scenario);
            var lattice = new Lattice(geometry, 7, 7);
            var memo = new CompletionMemo(geometry.Chain);
            var solvedStarts = Array.ConvertAll(starts, start => SolveStart(scenario, lattice, start, ends));

            foreach (var known in solvedStarts)
            {
                memo.Store(state, known.Partial, known.BestCompletion);

                Assert.Equal(known.BestCompletion, memo.Bound(state, known.Partial));
                Assert.Equal(double.NegativeInfinity, memo.Bound(stateInOtherSearch, known.Partial));
                foreach (var other in solvedStarts)
                {
                    Expect.AtMost(other.BestCompletion, memo.Bound(state, other.Partial), context: scenario);
                }
            }
        }
    }

    [Fact]
    public void Triangle_bound_is_below_every_plan_with_as_many_runs_and_close_on_a_full_line()
    {
        const int repeats = 100;
        int tight = 0;
        foreach (var draw in Draw.Times(200))
        {
            var drawn = draw.ClosedLoop();
            var scenario = draw.Chance(0.5) ? drawn : WithFullLine(drawn);
            var geometry = GeometryOf(scenario);
            foreach (var plans in Enumeration.Plans(scenario, 9).GroupBy(plan => plan.Outline.Runs.Length))
            {
                double bound = TriangleBound.Of(geometry, new Shape(BatchKind.New, Runs: plans.Key));

                Expect.AtMost(plans.Min(plan => plan.Cost), bound, context: scenario);
            }

            // The same two runs many times over, without material, whose orders the bound takes to be ideal.
            var plain = scenario with { MaterialOrderCost = null, MaterialHoldingCost = null };
            double bestRepeated = Enumeration.Counts(8).Min(counts => CostOfRepeatedRuns(plain, counts, repeats));
            double repeatedBound = TriangleBound.Of(GeometryOf(plain), new Shape(BatchKind.New, 2 * repeats));

            Expect.AtMost(bestRepeated, repeatedBound, context: plain);
            if (repeatedBound > 0.9 * bestRepeated)
            {
                tight++;
            }
        }

        Assert.True(tight > 30, $"The bound came close only {tight} times.");
    }

    [Fact]
    public void Where_every_run_is_said_to_order_some_best_plan_does()
    {
        int applied = 0;
        foreach (var draw in Draw.Times(600))
        {
            var scenario = draw.ClosedLoop() with
            {
                MaterialOrderCost = draw.Log(5, 3000),
                MaterialHoldingCost = draw.Log(0.2, 12),
                SetupCost = 0,
                RemanufacturingSetupCost = 0,
            };
            if (!GeometryOf(scenario).OrdersInEveryRun)
            {
                continue;
            }

            var plans = Enumeration.Plans(scenario, draw.Whole(2, 5), draw.Whole(1, 4)).ToList();
            double best = plans.Min(plan => plan.Cost);
            double bestThatOrders = plans.Where(HasAnOrderPerNewRun).Min(plan => plan.Cost);

            Expect.Close(best, bestThatOrders, context: scenario);
            applied++;
        }

        Assert.True(applied > 100);
    }

    private static PathGeometry GeometryOf(Scenario scenario) => new(new Chain(scenario));

    private static Shape ShapeOf(RunOutline[] runs) => new(runs[0].Kind, runs.Length);

    private static bool HasAnOrderPerNewRun(Listed plan) =>
        plan.Before.Length >= plan.Outline.Runs.Count(run => run.Kind == BatchKind.New);

    /// <summary>The scenario with remanufacturing so slow that the line has no idle time.</summary>
    private static Scenario WithFullLine(Scenario scenario)
    {
        double returns = scenario.Returns!.Value;
        double productionTime = (scenario.Demand - returns) / scenario.ProductionRate!.Value;
        return scenario with { RemanufacturingRate = returns / (1 - productionTime), FixCycleTime = null };
    }

    private static double CostOfRepeatedRuns(Scenario scenario, Enumeration.BatchCounts counts, int repeats)
    {
        string twoRuns = new string('M', counts.Made) + new string('R', counts.Remade);
        string sequence = string.Concat(Enumerable.Repeat(twoRuns, repeats));
        return Formulas.ClosedLoop(scenario, sequence, before: [], cycles: 1);
    }

    private static SolvedStart SolveStart(Scenario scenario, in Lattice lattice, string start, string[] ends)
    {
        var partial = lattice.Start(new Shape(BatchKind.New, Runs: 6));
        foreach (var run in PlanOutline.RunsOf(start))
        {
            partial = lattice.After(partial, run.Kind, run.Batches, isLast: false);
        }

        double bestHolding = ends.Min(end => Formulas.Sequence(scenario, start + end).B);
        return new SolvedStart(partial, bestHolding - lattice.SettledHolding(partial));
    }

    /// <summary>Marks the runs that order material: the first new run, and about half of the later ones.</summary>
    private static bool[] DrawOrderingRuns(Draw draw, RunOutline[] runs)
    {
        bool[] orders = new bool[runs.Length];
        for (int run = 0; run < runs.Length; run++)
        {
            if (runs[run].Kind == BatchKind.New)
            {
                orders[run] = run < 2 || draw.Chance(0.5);
            }
        }

        return orders;
    }

    /// <summary>Checks the bounds of a sequence's shape and of a tail, taken at its own counts and at others.</summary>
    private static void AssertShapeBoundsHold(Draw draw, Scenario scenario, PathGeometry geometry, string sequence)
    {
        var runs = PlanOutline.RunsOf(sequence);
        int made = PlanOutline.Batches(runs, BatchKind.New);
        int remade = PlanOutline.Batches(runs, BatchKind.Remanufactured);
        bool[] orders = DrawOrderingRuns(draw, runs);
        int orderingRuns = orders.Count(order => order);
        double holding = Formulas.Sequence(scenario, sequence).B;
        double holdingWithWaiting = holding + WaitingCost(scenario, runs, orders);

        double[] otherCounts = [1, 2, draw.Log(1, 50), double.PositiveInfinity];
        double otherMade = draw.Pick(otherCounts);
        double otherRemade = draw.Pick(otherCounts);
        AssertHoldWhenTakenNear(made, remade);
        AssertHoldWhenTakenNear(otherMade, otherRemade);

        void AssertHoldWhenTakenNear(double nearMade, double nearRemade)
        {
            foreach (var family in DrawFamiliesOf(draw, ShapeOf(runs)))
            {
                var anyOrders = new ShapeBounds(geometry, family, Orders: null).Near(nearMade, nearRemade);
                var theseOrders = new ShapeBounds(geometry, family, orderingRuns).Near(nearMade, nearRemade);

                var context = new
                {
                    sequence,
                    family,
                    nearMade,
                    nearRemade,
                    scenario,
                };
                Expect.AtMost(holding, anyOrders.At(made, remade), context: context);
                Expect.AtMost(holdingWithWaiting, theseOrders.At(made, remade), context: context);
            }
        }
    }

    /// <summary>
    /// A shape and, if it has three runs or more, one of the tails and one of the spans that hold it.
    /// </summary>
    private static Shape[] DrawFamiliesOf(Draw draw, Shape shape)
    {
        if (shape.Runs == 2)
        {
            return [shape];
        }

        var tail = new Shape(shape.First, draw.Whole(3, shape.Runs), OrMore: true);
        var span = new Shape(shape.First, tail.Runs) { FurtherRuns = Math.Max(1, shape.Runs - tail.Runs) };
        return [shape, tail, span];
    }

    /// <summary>The cost of material that waits through remanufacturing, if only the marked runs order.</summary>
    private static double WaitingCost(Scenario scenario, RunOutline[] runs, bool[] orders)
    {
        double returns = scenario.Returns!.Value;
        double newBatchSize = (scenario.Demand - returns) / PlanOutline.Batches(runs, BatchKind.New);
        double remanufacturingTime = returns / scenario.RemanufacturingRate!.Value;
        double remanufacturedBatchTime = remanufacturingTime / PlanOutline.Batches(runs, BatchKind.Remanufactured);

        double waitedSinceOrder = 0;
        double waitingStock = 0;
        for (int run = 0; run < runs.Length; run++)
        {
            if (orders[run])
            {
                waitedSinceOrder = 0;
            }

            if (runs[run].Kind == BatchKind.New)
            {
                waitingStock += runs[run].Batches * newBatchSize * waitedSinceOrder;
            }
            else
            {
                waitedSinceOrder += runs[run].Batches * remanufacturedBatchTime;
            }
        }

        return waitingStock * (scenario.MaterialHoldingCost ?? 0);
    }

    /// <summary>A partial sequence, and the least holding cost that any of its completions adds.</summary>
    private readonly record struct SolvedStart(PartialSequence Partial, double BestCompletion);
}
