using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Replay;
using Lotwise.Searches;

namespace Lotwise.Tests.Replay;

public class ReplayTests
{
    private const int Digits = 9;

    [Fact]
    public void Any_closed_loop_plan_costs_what_the_formulas_say()
    {
        foreach (var draw in Draw.Times(500))
        {
            var scenario = draw.ClosedLoop() with
            {
                FixCycleTime = draw.Log(0.01, 10),
                MaterialOrderCost = 70,
                MaterialHoldingCost = 3,
            };
            string sequence = draw.Sequence(draw.Whole(1, 7), draw.Whole(1, 7));
            int[] before = draw.Pick([.. Enumeration.Arrivals(sequence)]);
            int cycles = before.Length == 1 ? draw.Whole(1, 5) : 1;
            var replayed = Walk(
                scenario,
                new(scenario.FixCycleTime!.Value, PlanOutline.RunsOf(sequence), before.Length, cycles, before)
            );

            Assert.Null(replayed.Fault);
            Expect.Close(Formulas.ClosedLoop(scenario, sequence, before, cycles), replayed.Costs.Subtotal, 1e-11);
        }
    }

    [Fact]
    public void Any_forward_plan_costs_what_the_formulas_say()
    {
        foreach (var draw in Draw.Times(500))
        {
            var scenario = draw.Forward() with { FixCycleTime = draw.Log(0.01, 10) };
            bool ordersSeveralTimes = draw.Chance(0.5);
            int batches = draw.Whole(1, 9);
            int orders = ordersSeveralTimes ? draw.Whole(1, 9) : 1;
            int cycles = ordersSeveralTimes ? 1 : draw.Whole(1, 9);
            var replayed = Walk(
                scenario,
                new(scenario.FixCycleTime!.Value, [new(BatchKind.New, batches)], orders, cycles, [])
            );

            Assert.Null(replayed.Fault);
            Expect.Close(Formulas.Forward(scenario, batches, orders, cycles), replayed.Costs.Subtotal, 1e-11);
        }
    }

    [Fact]
    public void The_example_has_the_stocks_and_shares_that_follow_by_hand()
    {
        // At T = 1 an R batch is 200 units and an M batch 400, and each takes 0.1.
        var result = Planner.Solve(
            Examples.ClosedLoop with
            {
                FixSequence = "RRRRMMM",
                FixMaterialBefore = [5],
                FixCycleTime = 1,
                CapitalShare = 0.25,
            }
        );
        var stocks = result.Stocks!;
        Assert.Equal(200, stocks.BuyerOpening, Digits);
        Assert.Equal(0, stocks.BuyerMinimum, Digits);
        Assert.Equal(800, stocks.BuyerMaximum, Digits);
        Assert.Equal(480, stocks.ReturnsOpening, Digits);
        Assert.Equal(280, stocks.BuyerAverage, Digits);
        Assert.Equal(100, stocks.VendorAverage, Digits);
        Assert.Equal(240, stocks.ReturnsAverage, Digits);
        Assert.Equal(180, stocks.MaterialAverage, Digits);

        var costs = result.Costs!;
        Assert.Equal(450, costs.Setups, Digits);
        Assert.Equal(700, costs.Shipments, Digits);
        Assert.Equal(200, costs.MaterialOrders, Digits);
        Assert.Equal(1120, costs.BuyerHolding, Digits);
        Assert.Equal(700 + 840, costs.Buyer, Digits);
        Assert.Equal(450 + 200 + 300 + 360 + 240 + 280, costs.Vendor, Digits);

        Assert.Equal(0.7, result.LineUtilisation, Digits);
        Assert.Equal(1200, result.Plan!.MaterialOrders.Single().Quantity, Digits);
    }

    [Fact]
    public void A_pause_costs_a_setup_and_moves_the_stocks()
    {
        // MM, a pause of 0.25, MM, each with its own order, is the forward example's cycle written out twice.
        var once = Planner.Solve(
            Examples.Forward with
            {
                FixCycleTime = 0.5,
                FixNewBatches = 2,
                FixMaterialPolicy = MaterialPolicy.OneToOne,
            }
        );
        var twice = Walk(
            Examples.Forward,
            new(1, [new(BatchKind.New, 2), new(BatchKind.New, 2, Pause: 0.25)], 2, 1, [1, 3])
        );

        Expect.Close(once.Cost, twice.Costs.Subtotal);
        Expect.Close(once.Stocks!.BuyerMaximum, twice.Stocks.BuyerMaximum);
    }

    [Theory]
    [InlineData(0.5, 1, 0, "after its cycle")]
    [InlineData(0, 0.9, 0, "runs out of material")]
    [InlineData(0, 1.1, 0, "more material than it uses")]
    [InlineData(0, 1, 0.01, "runs out of material")]
    public void A_plan_that_does_not_work_is_a_fault(double pause, double orderShare, double orderDelay, string fault)
    {
        var outline = new PlanOutline(1, [new(BatchKind.Remanufactured, 4), new(BatchKind.New, 3, pause)], 1, 1, [5]);
        var plan = Timeline.LayOut(Examples.ClosedLoop, outline);
        var order = plan.MaterialOrders[0];
        var altered = new Plan(
            plan.Outline,
            [.. plan.Runs],
            [order with { Quantity = order.Quantity * orderShare, Time = order.Time + orderDelay }]
        );

        Expect.Says(Replayer.Walk(Examples.ClosedLoop, altered).Fault?.ToString(), fault);
    }

    [Fact]
    public void A_claim_that_the_replay_refutes_is_an_error()
    {
        var chain = new Chain(Examples.ClosedLoop);
        var search = CycleSearch.Solve(
            new(chain, FixedDecisions.Resolve(Examples.ClosedLoop, chain, out _)),
            new(Steps: 10_000)
        );
        var best = search.Plans[0];
        var tooCheap = best with { Priced = best.Priced with { Cost = best.Cost * (1 - 1e-8) } };

        Assert.Throws<InvalidOperationException>(() => Proof.Confirm(Examples.ClosedLoop, search, tooCheap));
    }

    [Fact]
    public void Every_result_prices_to_itself()
    {
        foreach (var draw in Draw.Times(200))
        {
            var scenario = draw.Chance(0.3) ? draw.Forward() : draw.ClosedLoop();
            var options = new SolveOptions { WorkLimit = 50_000 };
            var solved = Planner.Solve(scenario, options);
            var priced = Planner.Price(scenario, solved.Plan!, options);

            Assert.Equal((solved.Status, solved.Costs, solved.Stocks), (priced.Status, priced.Costs, priced.Stocks));
            Expect.Close(solved.LowerBound, priced.LowerBound);
        }
    }

    [Fact]
    public void An_old_plan_under_new_demand_is_measured_against_the_new_best()
    {
        var old = Planner.Solve(Examples.ClosedLoop);
        var changed = Examples.ClosedLoop with { Demand = 2600 };
        var priced = Planner.Price(changed, old.Plan!);

        Assert.Equal(
            (Status.Feasible, old.Sequence, old.CycleTime),
            (priced.Status, priced.Sequence, priced.CycleTime)
        );
        Expect.Close(
            Formulas.ClosedLoop(changed with { FixCycleTime = old.CycleTime }, old.Sequence, [5], 1),
            priced.Cost
        );
        Expect.Close(Planner.Solve(changed).Cost, priced.LowerBound);
        Expect.Says(Planner.Price(Examples.Forward, old.Plan!).Message, "has remanufactured batches, but returns is 0");
        Expect.Says(
            Planner.Price(changed with { TimeUnit = TimeUnit.Week }, old.Plan!).Message,
            "counts time in years"
        );
    }

    private static Replayed Walk(Scenario scenario, PlanOutline outline) =>
        Replayer.Walk(scenario, Timeline.LayOut(scenario, outline));
}
