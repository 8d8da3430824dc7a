using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Tests.Searches;

/// <summary>The group, interruption and carry-over bounds against every small plan with pauses.</summary>
public class PatternBoundTests
{
    /// <summary>The list finds its pauses numerically, to this precision.</summary>
    private const double PrecisionOfList = 1e-6;

    [Fact]
    public void No_plan_holds_less_than_the_bounds_on_its_pattern_and_on_its_first_runs()
    {
        foreach (var draw in Draw.Times(40))
        {
            var scenario = draw.ClosedLoop() with { IdleTime = IdleTime.Anywhere, FixCycleTime = 1 };
            var chain = new Chain(scenario);
            int made = draw.Whole(1, 4);
            var plans = TimedPlan.All(scenario, made, remade: 5 - made);
            foreach (var plan in plans.Where(plan => plan.Cycles == 1 && draw.Chance(0.5)))
            {
                AssertBoundsHold(chain, plan);
            }
        }
    }

    [Fact]
    public void No_plan_with_a_slow_kind_holds_less_however_its_fast_runs_are_split()
    {
        const int Batches = 8;
        foreach (var draw in Draw.Times(12))
        {
            var scenario = Examples.ClosedLoop with
            {
                ProductionRate = draw.Even(8000, 20_000),
                RemanufacturingRate = draw.Even(1000, 1300),
                MaterialOrderCost = null,
                MaterialHoldingCost = null,
                IdleTime = IdleTime.Anywhere,
                FixCycleTime = 1,
            };
            for (int first = 1; first < Batches; first++)
            {
                Step[] steps =
                [
                    .. Run(isNew: true, first),
                    .. Run(isNew: true, Batches - first),
                    .. Run(isNew: false, Batches),
                ];
                var plan = new TimedPlan(scenario, steps, Before: null, Orders: 0, Cycles: 1, MayPause: true);
                AssertBoundsHold(new Chain(scenario), plan);
            }
        }
    }

    [Fact]
    public void No_plan_holds_less_however_its_material_waits_through_remanufacturing()
    {
        int raised = 0;
        foreach (var draw in Draw.Times(150))
        {
            var scenario = draw.ClosedLoop() with
            {
                MaterialOrderCost = 100,
                MaterialHoldingCost = draw.Log(0.05, 12),
                IdleTime = IdleTime.Anywhere,
                FixCycleTime = 1,
            };
            var chain = new Chain(scenario);
            var steps = AlternatingGroups(draw);
            string sequence = string.Concat(steps.Select(step => step.IsNew ? 'M' : 'R'));
            foreach (int[] before in Enumeration.Arrivals(sequence).Where(before => before.Length <= 2))
            {
                var plan = new TimedPlan(scenario, steps, before, before.Length, Cycles: 1, MayPause: true);
                AssertBoundsHold(chain, plan);

                var pattern = new Pattern(chain, [.. RunsOf(plan).Select(run => run.Kind)]);
                raised += pattern.ExtraForCarryOver(plan.Orders) > 0 ? 1 : 0;
            }
        }

        Assert.True(raised > 200, $"The carry-over bound was the higher one for only {raised} plans.");
    }

    [Fact]
    public void A_plan_whose_one_order_could_wait_through_several_runs_is_proven_with_little_work()
    {
        var scenario = new Scenario
        {
            Demand = 640,
            ProductionRate = 2000,
            SetupCost = 2000,
            ShipmentCost = 330,
            VendorHoldingCost = 5,
            BuyerHoldingCost = 8.9,
            MaterialOrderCost = 6500,
            MaterialHoldingCost = 1.5,
            Returns = 446,
            RemanufacturingRate = 606,
            RemanufacturingSetupCost = 2100,
            ReturnsHoldingCost = 1.75,
            IdleTime = IdleTime.Anywhere,
        };

        var result = Planner.Solve(scenario, new() { WorkLimit = 1_000_000 });

        Assert.Equal(Status.Optimal, result.Status);
    }

    [Fact]
    public void The_least_of_a_group_is_the_least_over_a_grid_of_shares()
    {
        const int Parts = 100;
        foreach (var draw in Draw.Times(30))
        {
            var cost = new GroupCost(draw.Log(0.1, 10), draw.Even(0, 1), draw.Log(0.1, 10), draw.Even(1, 3));
            double leastOnGrid = double.PositiveInfinity;
            for (int first = 0; first <= Parts; first++)
            {
                for (int second = 0; first + second <= Parts; second++)
                {
                    double holding = HoldingOfThreeRuns(cost, (double)first / Parts, (double)second / Parts);
                    leastOnGrid = Math.Min(leastOnGrid, holding);
                }
            }

            Expect.AtMost(leastOnGrid, cost.Least(runs: 3), context: cost);
            Expect.Close(leastOnGrid, cost.Least(runs: 3), tolerance: 0.05, cost);
        }
    }

    private static IEnumerable<Step> Run(bool isNew, int batches) =>
        Enumerable.Range(0, batches).Select(batch => new Step(isNew, Buyer: 0, StartsRun: batch == 0));

    /// <summary>Two or three new runs, each followed by one remanufacturing run or by two.</summary>
    private static Step[] AlternatingGroups(Draw draw)
    {
        List<Step> steps = [];
        for (int pairsLeft = draw.Whole(2, 3); pairsLeft > 0; pairsLeft--)
        {
            steps.AddRange(Run(isNew: true, draw.Whole(1, 2)));
            steps.AddRange(Run(isNew: false, draw.Whole(1, 3)));
            if (draw.Chance(0.25))
            {
                steps.AddRange(Run(isNew: false, draw.Whole(1, 2)));
            }
        }

        return [.. steps];
    }

    private static double HoldingOfThreeRuns(GroupCost cost, double first, double second)
    {
        double third = 1 - first - second;
        double relief = cost.Growth - 1;
        double largest = Math.Max(third, Math.Max(second - (relief * third), first - (relief * (second + third))));
        double squares = (first * first) + (second * second) + (third * third);
        return (cost.PerRun * squares) + cost.PerGroup + (cost.PerLastRun * largest);
    }

    private static void AssertBoundsHold(Chain chain, TimedPlan plan)
    {
        var runs = RunsOf(plan);
        var pattern = new Pattern(chain, [.. runs.Select(run => run.Kind)]);
        int made = plan.Steps.Count(step => step.IsNew);
        int remade = plan.Steps.Length - made;
        double materialInUse = plan.Orders == 0 ? 0 : chain.MaterialInUse / plan.Orders;
        double holding = plan.Cost() - plan.FixedCost - materialInUse;

        double patternBound = pattern.HoldingBounds(plan.Orders).Near(made, remade).At(made, remade);
        patternBound += pattern.ExtraForCarryOver(plan.Orders);
        Expect.AtMost(holding, patternBound, PrecisionOfList, plan.Scenario);

        double batching = Pattern.Batching(chain, BatchKind.New) / made;
        batching += Pattern.Batching(chain, BatchKind.Remanufactured) / remade;
        for (int run = 0; run < runs.Count; run++)
        {
            double share = (double)runs[run].Batches / (runs[run].Kind == BatchKind.New ? made : remade);
            double bound = batching + BoundOfKind(BatchKind.New, pattern.NewGroups, run, share);
            bound += BoundOfKind(BatchKind.Remanufactured, pattern.RemanufacturingGroups, run, share);
            Expect.AtMost(holding, bound, PrecisionOfList, plan.Scenario);
        }

        double BoundOfKind(BatchKind kind, GroupBound? groups, int run, double share) =>
            groups?.With(run, share) ?? (Pattern.Triangle(chain, kind) / pattern.RunsOf(kind));
    }

    private static List<RunOutline> RunsOf(TimedPlan plan)
    {
        List<RunOutline> runs = [];
        foreach (var step in plan.Steps)
        {
            if (step.StartsRun)
            {
                runs.Add(new RunOutline(step.IsNew ? BatchKind.New : BatchKind.Remanufactured, 1));
            }
            else
            {
                runs[^1] = runs[^1] with { Batches = runs[^1].Batches + 1 };
            }
        }

        return runs;
    }
}
