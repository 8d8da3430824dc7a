using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.ClosedLoop;

namespace Lotwise.Tests.Solving;

/// <summary>The bounds on whole shapes and on the rest of a sequence, each against every small plan.</summary>
public class ShapeBoundTests
{
    [Fact]
    public void Shape_and_tail_floors_are_below_every_plan_wherever_they_are_taken()
    {
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.ClosedLoop();
            var loop = new Loop(new Chain(scenario));
            foreach (var (made, remade) in Enumeration.Counts(8))
            {
                foreach (string sequence in Enumeration.Sequences(made, remade))
                {
                    AssertFloors(draw, scenario, loop, sequence);
                }
            }
        }
    }

    [Fact]
    public void Shape_floors_are_below_sequences_with_long_runs()
    {
        foreach (var draw in Draw.Times(400))
        {
            var scenario = draw.ClosedLoop();
            var loop = new Loop(new Chain(scenario));
            var (made, remade) = (draw.Whole(3, 14), draw.Whole(3, 14));
            char first = draw.Pick(['M', 'R']),
                second = first == 'M' ? 'R' : 'M';
            for (int a = 1; a <= made; a++)
            {
                for (int b = 1; b <= remade; b++)
                {
                    AssertFloors(
                        draw,
                        scenario,
                        loop,
                        new string(first, a)
                            + new string(second, b)
                            + new string(first, made - a)
                            + new string(second, remade - b)
                    );
                }
            }
        }
    }

    [Fact]
    public void Two_run_floors_are_exact()
    {
        foreach (var draw in Draw.Times(500))
        {
            var scenario = draw.ClosedLoop();
            string made = new('M', draw.Whole(1, 30)),
                remade = new('R', draw.Whole(1, 30));
            foreach (
                var (first, sequence) in new[]
                {
                    (BatchKind.New, made + remade),
                    (BatchKind.Remanufactured, remade + made),
                }
            )
            {
                var floor = new ShapeBounds(new(new(scenario)), new(first, 2), null).Near(made.Length, remade.Length);
                Expect.Close(
                    Formulas.Sequence(scenario, sequence).B,
                    floor.At(made.Length, remade.Length),
                    context: scenario
                );
            }
        }
    }

    [Fact]
    public void Stock_bound_is_below_every_completion_of_a_start()
    {
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.ClosedLoop();
            var loop = new Loop(new Chain(scenario));
            var (made, remade) = (draw.Whole(2, 6), draw.Whole(2, 6));
            var lattice = new Lattice(loop, made, remade);
            foreach (string sequence in Enumeration.Sequences(made, remade))
            {
                var runs = PlanOutline.RunsOf(sequence);
                var shape = new Shape(runs[0].Kind, runs.Length);
                bool[] orders =
                [
                    .. runs.Select((run, index) => run.Kind == BatchKind.New && (index < 2 || draw.Chance(0.5))),
                ];
                double holding = Formulas.Sequence(scenario, sequence).B + Waiting(scenario, runs, orders);
                var progress = lattice.Start(shape);
                for (int run = 0; run < runs.Length - 2; run++)
                {
                    progress = orders[run] ? progress with { OrderHeight = progress.Remanufactured } : progress;
                    var rest = lattice.Remainder(
                        shape,
                        run,
                        progress,
                        orders[run],
                        orders.Skip(run + 1).Count(order => order)
                    );
                    double soFar = lattice.Settled(progress) + lattice.Waiting(progress);
                    Expect.AtMost(holding, soFar + StockBound.Of(loop, rest).Cost, context: (sequence, run, scenario));
                    progress = lattice.After(progress, runs[run].Kind, runs[run].Batches, isLast: false);
                }
            }
        }
    }

    [Fact]
    public void Memo_bound_from_one_start_is_below_every_completion_of_another()
    {
        foreach (var draw in Draw.Times(100))
        {
            var scenario = draw.ClosedLoop();
            var loop = new Loop(new Chain(scenario));
            var lattice = new Lattice(loop, 7, 7);
            var memo = new RemainderMemo(loop.Chain);
            var point = new RemainderMemo.Point(
                Search: 1,
                Run: 4,
                Orders: 0,
                New: 4,
                Remanufactured: 4,
                OrderHeight: 0
            );
            var ends = Enumeration.Sequences(3, 3).Where(end => end[0] == 'M' && end[^1] == 'R').ToList();
            var starts = Enumeration
                .Sequences(4, 4)
                .Where(start => start[0] == 'M' && PlanOutline.RunsOf(start).Length == 4)
                .Select(start =>
                {
                    var progress = PlanOutline
                        .RunsOf(start)
                        .Aggregate(lattice.Start(new(BatchKind.New, 6)), (done, run) =>
                            lattice.After(done, run.Kind, run.Batches, isLast: false)
                        );
                    return (
                        Progress: progress,
                        ToGo: ends.Min(end => Formulas.Sequence(scenario, start + end).B) - lattice.Settled(progress)
                    );
                })
                .ToList();

            foreach (var known in starts)
            {
                memo.Learn(point, known.Progress, known.ToGo);
                Assert.Equal(known.ToGo, memo.Bound(point, known.Progress));
                Assert.Equal(double.NegativeInfinity, memo.Bound(point with { Search = 2 }, known.Progress));
                Assert.All(starts, other =>
                    Expect.AtMost(other.ToGo, memo.Bound(point, other.Progress), context: scenario)
                );
            }
        }
    }

    [Fact]
    public void Triangle_bound_is_below_every_plan_with_as_many_runs_and_close_on_a_full_line()
    {
        int tight = 0;
        foreach (var draw in Draw.Times(200))
        {
            var scenario = draw.ClosedLoop();
            double making = (scenario.Demand - scenario.Returns!.Value) / scenario.ProductionRate!.Value;
            scenario = draw.Chance(0.5)
                ? scenario
                : scenario with
                {
                    RemanufacturingRate = scenario.Returns / (1 - making),
                    FixCycleTime = null,
                };
            var loop = new Loop(new Chain(scenario));
            foreach (
                var plans in Enumeration.Plans(scenario, 9).GroupBy(plan => plan.Outline.Runs.Length, plan => plan.Cost)
            )
            {
                Expect.AtMost(plans.Min(), TriangleBound.Of(loop, new(BatchKind.New, plans.Key)), context: scenario);
            }

            // The same two runs a hundred times over, without material, whose orders the bound takes to be ideal.
            var plain = scenario with { MaterialOrderCost = null, MaterialHoldingCost = null };
            var repeated = Enumeration
                .Counts(8)
                .Min(counts =>
                    Formulas.ClosedLoop(
                        plain,
                        string.Concat(
                            Enumerable.Repeat(new string('M', counts.Made) + new string('R', counts.Remade), 100)
                        ),
                        [],
                        1
                    )
                );
            double bound = TriangleBound.Of(new(new(plain)), new(BatchKind.New, 200));
            Expect.AtMost(repeated, bound, context: plain);
            tight += bound > 0.9 * repeated ? 1 : 0;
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
            if (new Loop(new Chain(scenario)).OrdersInEveryRun)
            {
                var plans = Enumeration.Plans(scenario, draw.Whole(2, 5), draw.Whole(1, 4)).ToList();
                var ordering = plans.Where(plan =>
                    plan.Before.Length >= plan.Outline.Runs.Count(run => run.Kind == BatchKind.New)
                );
                Expect.Close(plans.Min(plan => plan.Cost), ordering.Min(plan => plan.Cost), context: scenario);
                applied++;
            }
        }

        Assert.True(applied > 100);
    }

    private static void AssertFloors(Draw draw, Scenario scenario, Loop loop, string sequence)
    {
        var runs = PlanOutline.RunsOf(sequence);
        var shape = new Shape(runs[0].Kind, runs.Length);
        var (made, remade) = (
            PlanOutline.Batches(runs, BatchKind.New),
            PlanOutline.Batches(runs, BatchKind.Remanufactured)
        );
        bool[] orders = [.. runs.Select((run, index) => run.Kind == BatchKind.New && (index < 2 || draw.Chance(0.5)))];
        int ordering = orders.Count(order => order);
        double holding = Formulas.Sequence(scenario, sequence).B,
            waiting = Waiting(scenario, runs, orders);

        double[] elsewhere = [1, 2, draw.Log(1, 50), double.PositiveInfinity];
        foreach (var (nearMade, nearRemade) in new[] { (made, remade), (draw.Pick(elsewhere), draw.Pick(elsewhere)) })
        {
            foreach (
                var family in runs.Length == 2
                    ? [shape]
                    : new[] { shape, shape with { Runs = draw.Whole(3, runs.Length), OrMore = true } }
            )
            {
                var context = (sequence, family, nearMade, nearRemade, scenario);
                Expect.AtMost(
                    holding,
                    new ShapeBounds(loop, family, null).Near(nearMade, nearRemade).At(made, remade),
                    context: context
                );
                Expect.AtMost(
                    holding + waiting,
                    new ShapeBounds(loop, family, ordering).Near(nearMade, nearRemade).At(made, remade),
                    context: context
                );
            }
        }
    }

    /// <summary>The cost of material that waits through remanufacturing, if only the marked runs order.</summary>
    private static double Waiting(Scenario scenario, RunOutline[] runs, bool[] orders)
    {
        double size = (scenario.Demand - scenario.Returns!.Value) / PlanOutline.Batches(runs, BatchKind.New);
        double duration =
            scenario.Returns.Value
            / scenario.RemanufacturingRate!.Value
            / PlanOutline.Batches(runs, BatchKind.Remanufactured);
        double waited = 0,
            total = 0;
        for (int run = 0; run < runs.Length; run++)
        {
            waited = orders[run] ? 0 : waited + (runs[run].Kind == BatchKind.New ? 0 : runs[run].Batches * duration);
            total += runs[run].Kind == BatchKind.New ? runs[run].Batches * size * waited : 0;
        }

        return total * (scenario.MaterialHoldingCost ?? 0);
    }
}
