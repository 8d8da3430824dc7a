using Lotwise.Benchmarks;
using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Planning;
using Lotwise.Searches;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Searches;

public class SpanSearchTests
{
    private const int FewestRuns = 6;
    private const int MostRuns = (2 * FewestRuns) - 1;

    /// <summary>
    /// Evenly interleaved plans are priced one by one. With a cost to beat just above a plan's, the spans must leave
    /// its shape open for its number of orders.
    /// </summary>
    [Fact]
    public void The_spans_leave_open_every_plan_that_beats_the_cost_so_far()
    {
        var random = new Random(17);
        foreach (var scenario in new Generator(17).ClosedLoops("busy", 40))
        {
            for (int runs = FewestRuns; runs <= MostRuns; runs++)
            {
                var shape = new Shape(random.Next(2) == 0 ? BatchKind.New : BatchKind.Remanufactured, runs);
                int orders = random.Next(1, shape.RunsOf(BatchKind.New) + 1);
                var sequence = shape.Evenly(shape.RunsOf(BatchKind.New), 2 * shape.RunsOf(BatchKind.Remanufactured));
                var fixedPlan = scenario with { FixSequence = PlanOutline.Spell(sequence) };
                if (scenario.MaterialOrderCost is not null)
                {
                    fixedPlan = fixedPlan with { FixMaterialOrdersPerCycle = orders };
                }

                var plan = Planner.Solve(fixedPlan);
                var open = OpenOrders(scenario, shape, plan.Cost * (1 + 1e-6));

                Assert.Contains(open, range => range.Contains(plan.MaterialOrdersPerCycle));
            }
        }
    }

    [Fact]
    public void Against_the_best_plan_the_spans_close_most_shapes_whole()
    {
        var shape = new Shape(BatchKind.New, MostRuns);
        var scenarios = new Generator(17).ClosedLoops("busy", 20).ToList();

        int closed = scenarios.Count(scenario => OpenOrders(scenario, shape, Planner.Solve(scenario).Cost).Count == 0);

        Assert.InRange(closed, scenarios.Count / 2, scenarios.Count);
    }

    /// <summary>
    /// The tail bound only closes beyond the most runs that can be searched, so the shape bound must close the rest.
    /// </summary>
    [Fact]
    public void A_line_whose_tail_closes_at_hundreds_of_runs_is_proven()
    {
        var scenario = new Scenario
        {
            Demand = 877,
            ProductionRate = 5297,
            SetupCost = 529,
            ShipmentCost = 247,
            VendorHoldingCost = 7.46,
            BuyerHoldingCost = 6.35,
            MaterialOrderCost = 3175,
            MaterialHoldingCost = 3.97,
            Returns = 163.99,
            RemanufacturingRate = 197.35,
            RemanufacturingSetupCost = 258,
            ReturnsHoldingCost = 0.619,
        };

        Assert.Equal(Status.Optimal, Planner.Solve(scenario).Status);
    }

    /// <summary>Only one form of the stock bound closes its shapes of six and seven runs at once.</summary>
    [Fact]
    public void A_line_of_mostly_slow_remanufacturing_is_proven_in_few_steps()
    {
        var scenario = new Scenario
        {
            Demand = 7910,
            ProductionRate = 28200,
            SetupCost = 15.3,
            ShipmentCost = 13.1,
            VendorHoldingCost = 5.98,
            BuyerHoldingCost = 5.49,
            MaterialOrderCost = 210,
            MaterialHoldingCost = 2.59,
            Returns = 6720,
            RemanufacturingRate = 7456,
            RemanufacturingSetupCost = 20.3,
            ReturnsHoldingCost = 0.706,
        };

        Assert.Equal(Status.Optimal, Planner.Solve(scenario, new() { WorkLimit = 30_000 }).Status);
    }

    private static List<CountRange> OpenOrders(Scenario scenario, Shape shape, double toBeat)
    {
        var chain = new Chain(scenario);
        var problem = new CycleProblem(chain, FixedDecisions.Resolve(scenario, chain, out _)) { CostToBeat = toBeat };
        var search = new SearchState(problem, new WorkBudget(long.MaxValue));
        var geometry = new PathGeometry(chain);
        var spans = new SpanSearch(search, new RunSearch(search, geometry, new SequencePricer(search)));
        var counts = problem.Choices.Counts;
        spans.Start(shape with { Runs = FewestRuns }, counts.Orders);
        for (int runs = FewestRuns; runs < shape.Runs; runs++)
        {
            var earlier = shape with { Runs = runs };
            spans.OpenParts(earlier, earlier.Restrict(counts));
        }

        return spans.OpenParts(shape, shape.Restrict(counts)).ConvertAll(part => part.Orders);
    }
}
