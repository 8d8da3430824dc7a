using Lotwise.Numerics;
using Lotwise.Planning;
using Lotwise.Searches;
using Lotwise.Searches.Counts;
using Lotwise.Searches.TimedRuns.Setups;

namespace Lotwise.Tests.Searches;

/// <summary>The bounds for closed loops with setup times and no pauses, against plans priced batch by batch.</summary>
public class SetupBoundTests
{
    private const double Rounding = 1e-9;

    [Fact]
    public void No_small_plan_is_below_the_bound_of_its_cell()
    {
        foreach (var draw in Draw.Times(20))
        {
            var scenario = WithSetups(draw);
            double stretch = Stretch(draw);
            foreach (var plan in TimedPlan.All(scenario, draw.Whole(2, 4), draw.Whole(2, 3)))
            {
                if (ShapeOf(plan).Runs >= SetupShapeBound.FewestRuns)
                {
                    CheckCells(plan, stretch, draw);
                }
            }
        }
    }

    [Fact]
    public void No_plan_of_many_runs_is_below_the_bound_of_its_cell()
    {
        foreach (var draw in Draw.Times(2000))
        {
            CheckCells(NearlyEvenPlan(draw), Stretch(draw), draw);
        }
    }

    [Fact]
    public void No_plan_is_below_the_bound_of_its_shape_or_of_a_tail()
    {
        foreach (var draw in Draw.Times(40))
        {
            var plan = NearlyEvenPlan(draw);
            var shape = ShapeOf(plan);
            var tail = new Shape(BatchKind.New, draw.Whole(SetupShapeBound.FewestRunsInTail, shape.Runs), OrMore: true);
            var problem = new CycleProblem(new Chain(plan.Scenario), new AllowedChoices(AnyCounts(plan)));
            var bound = new SetupShapeBound(new SearchState(problem, new WorkBudget(long.MaxValue)));
            double cost = plan.Cost();

            Expect.AtMost(cost, bound.Best(shape, CountsOf(plan), 2 * cost), Rounding, plan.Scenario);
            Expect.AtMost(cost, bound.Best(tail, AnyCounts(plan), 2 * cost), Rounding, plan.Scenario);
        }
    }

    [Fact]
    public void No_plan_is_below_the_bound_for_its_last_runs()
    {
        foreach (var draw in Draw.Times(300))
        {
            var plan = NearlyEvenPlan(draw);
            var shape = ShapeOf(plan);
            var chain = new Chain(plan.Scenario);
            var problem = new CycleProblem(chain, new AllowedChoices(AnyCounts(plan)));
            var bound = new LastRunsBound(new SearchState(problem, new WorkBudget(long.MaxValue)), shape);
            var limits = chain.Limits?.From(plan.ShortestCycle);
            var counts = new FixedCounts(
                chain,
                shape.Setups(chain),
                shape.Runs,
                CountsOf(plan),
                plan.Orders,
                0,
                limits
            );
            bound.Reset(counts, likelyHolding: chain.Demand * draw.Log(0.1, 10));
            double cost = plan.Cost();

            int end = plan.Steps.Length;
            for (int run = shape.Runs - 1; run >= 0; run--)
            {
                int start = Array.FindLastIndex(plan.Steps, end - 1, step => step.StartsRun);
                Expect.AtMost(cost, bound.With(run, end - start), Rounding, plan.Scenario);
                end = start;
            }
        }
    }

    [Fact]
    public void A_higher_work_limit_never_gives_a_dearer_plan()
    {
        foreach (var draw in Draw.Times(15))
        {
            var scenario = WithSetups(draw);

            var hasty = Planner.Solve(scenario, new() { WorkLimit = draw.Whole(100, 10_000) });
            var thorough = Planner.Solve(scenario, new() { WorkLimit = 100_000 });

            Expect.AtMost(hasty.Cost, thorough.Cost, 1e-12, scenario);
        }
    }

    [Fact]
    public void A_search_that_runs_out_of_steps_gives_a_bound_below_the_plan_of_a_longer_one()
    {
        foreach (var draw in Draw.Times(8))
        {
            var scenario = WithSetups(draw);
            var chain = new Chain(scenario);
            var problem = new CycleProblem(chain, FixedDecisions.Resolve(scenario, chain, out _));
            var longer = new SearchState(problem, new WorkBudget(50_000));
            new SetupTimeSearch(longer).SearchFrom(SetupShapeBound.FewestRuns);
            double cost = longer.Shortlist.Plans[0].Cost;

            var hasty = new SearchState(problem, new WorkBudget(1));
            hasty.Shortlist.Offer(longer.Shortlist.Plans[0]);
            hasty.Spend(1);
            double bound = GapSearch.Bound(hasty, SetupShapeBound.FewestRuns, cost * draw.Even(1, 1.05));

            Expect.AtMost(cost, bound, Rounding, scenario);
        }
    }

    [Fact]
    public void No_other_place_for_an_order_is_cheaper_than_the_one_that_is_found()
    {
        const string sequence = "MMMMMMMRMMRRM";
        foreach (var draw in Draw.Times(40))
        {
            var scenario = WithSetups(draw) with { FixSequence = sequence };
            if (scenario.MaterialOrderCost is null)
            {
                continue;
            }

            var found = Planner.Solve(scenario with { FixMaterialOrdersPerCycle = 2 });

            foreach (int batch in Enumerable.Range(2, sequence.Length - 1).Where(batch => sequence[batch - 1] == 'M'))
            {
                var placed = Planner.Solve(scenario with { FixMaterialBefore = [1, batch] });
                Expect.AtMost(placed.Cost, found.Cost, Rounding, scenario);
            }
        }
    }

    private static Scenario WithSetups(Draw draw)
    {
        var scenario = draw.WithSetupTimes(draw.ClosedLoop() with { FixCycleTime = null });
        return scenario.SetupTime > 0 ? scenario : scenario with { SetupTime = 0.001 };
    }

    /// <summary>A cycle time over the shortest that holds the setups. The bounds are closest at 1.</summary>
    private static double Stretch(Draw draw) => 1 + draw.Log(1e-4, 5);

    /// <summary>Runs and orders that are equal or nearly so, since those come closest to the bounds.</summary>
    private static TimedPlan NearlyEvenPlan(Draw draw)
    {
        var scenario = WithSetups(draw);
        var shape = new Shape(draw.Pick([BatchKind.New, BatchKind.Remanufactured]), draw.Whole(4, 16));
        int[] usualLengths = [draw.Whole(1, 4), draw.Whole(1, 4)];
        double unevenness = draw.Pick([0, 0.1, 0.5]);
        int runsPerOrder = draw.Whole(1, 4);
        List<Step> steps = [];
        List<int> arrivals = [];
        for (int run = 0; run < shape.Runs; run++)
        {
            bool isNew = shape.KindOf(run) == BatchKind.New;
            if (isNew && run / 2 % runsPerOrder == 0)
            {
                arrivals.Add(steps.Count + 1);
            }

            int length = draw.Chance(unevenness) ? draw.Whole(1, 6) : usualLengths[run % 2];
            if (run == shape.Runs - 1 && draw.Chance(0.5))
            {
                // The last run holds least if it is short.
                length = draw.Whole(1, length);
            }

            steps.AddRange(Enumerable.Range(0, length).Select(batch => new Step(isNew, 0, StartsRun: batch == 0)));
        }

        if (scenario.MaterialOrderCost is null)
        {
            return new TimedPlan(scenario, [.. steps], Before: null, Orders: 0, Cycles: 1, MayPause: false);
        }

        int cycles = arrivals.Count == 1 ? draw.Whole(1, 3) : 1;
        return new TimedPlan(scenario, [.. steps], [.. arrivals], arrivals.Count, cycles, MayPause: false);
    }

    private static Shape ShapeOf(TimedPlan plan)
    {
        var first = plan.Steps[0].IsNew ? BatchKind.New : BatchKind.Remanufactured;
        return new Shape(first, plan.Steps.Count(step => step.StartsRun));
    }

    private static CountBox CountsOf(TimedPlan plan) =>
        new(
            CountRange.Exactly(plan.Steps.Count(step => step.IsNew)),
            CountRange.Exactly(plan.Steps.Count(step => !step.IsNew)),
            CountRange.Exactly(plan.Orders),
            CountRange.Exactly(plan.Cycles)
        );

    private static CountBox AnyCounts(TimedPlan plan) =>
        new(CountRange.Any, CountRange.Any, plan.Orders == 0 ? CountRange.None : CountRange.Any, CountRange.Any);

    /// <summary>Checks the plan at one cycle time, in its own shape and in a tail that holds it.</summary>
    private static void CheckCells(TimedPlan plan, double stretch, Draw draw)
    {
        double cycleTime = plan.ShortestCycle * stretch;
        double cost = (plan with { Scenario = plan.Scenario with { FixCycleTime = cycleTime } }).Cost();
        var chain = new Chain(plan.Scenario);
        var shape = ShapeOf(plan);
        var counts = CountsOf(plan);
        double width = draw.Pick([1, 1, 1.3]);
        var cell = new SetupCell(
            Around(cycleTime),
            Around(cycleTime / counts.New.Low),
            Around(cycleTime / counts.Remanufactured.Low)
        );
        var runs = new SetupRuns(chain, shape);
        var apart = runs with { KeepsEndsApart = true };
        Expect.AtMost(cost, new SetupCellBound(chain, runs, counts).On(cell), Rounding, plan.Scenario);
        Expect.AtMost(cost, new SetupCellBound(chain, apart, counts).On(cell), Rounding, plan.Scenario);
        if (shape.Runs < SetupShapeBound.FewestRunsInTail)
        {
            return;
        }

        int pairs = draw.Whole(2, shape.Runs / 2);
        var tail = new Shape(BatchKind.New, 2 * pairs, OrMore: true);
        var tailCell = cell with { Cycle = Around(cycleTime * pairs / (shape.Runs / 2)) };
        double ofTail = new SetupCellBound(chain, new SetupRuns(chain, tail), AnyCounts(plan)).On(tailCell);
        Expect.AtMost(cost, ofTail, Rounding, plan.Scenario);

        TimeWindow Around(double time) => new(time / draw.Even(1, width), time * draw.Even(1, width));
    }
}
