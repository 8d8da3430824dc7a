using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Planning;
using Lotwise.Searches;
using Lotwise.Searches.Buyers;

namespace Lotwise.Tests.Searches;

/// <summary>The bounds for several buyers, each against plans that it must not cut off.</summary>
public class BuyerBoundTests
{
    private const long AmpleWork = 10_000_000;

    [Fact]
    public void Any_prices_on_the_line_give_a_bound_below_every_order_of_deliveries()
    {
        foreach (var draw in Draw.Times(25))
        {
            var forward = draw.Forward();
            double cycleTime = draw.Log(0.05, 2);
            var withBuyers = draw.WithBuyers(forward with { FixCycleTime = cycleTime }, draw.Whole(2, 3));
            var scenario = BuyerList.Resolve(withBuyers with { DeliveryOrder = null });
            var allPlans = TimedPlan.All(scenario, made: 5, remade: 0);
            var plans = allPlans.Where(plan => plan is { Orders: 1, Cycles: 1 }).ToList();

            // A wrong target and any number of iterations leave prices that are far from the best.
            double target = draw.Log(0.8, 3) * plans.Min(plan => plan.Cost());
            int iterations = draw.Whole(1, 80);
            var search = SearchFor(scenario);
            var plain = new BuyerBounds(search.Chain, search.Choices.Counts).AnyOrder(mostRuns: 1, mostStops: 1)[0];

            var bound = new LagrangianBound(search, plain).Improve(new(cycleTime, target, iterations, AmpleWork));

            var end = WindowEnd.Exactly(cycleTime);
            var ofSingleUnits = WithoutTables(bound);
            foreach (var plan in plans)
            {
                double cost = plan.Cost();
                Expect.AtMost(cost, bound.WithoutDeliveries(end) + DeliveryTerms(bound, plan, end));
                Expect.AtMost(cost, ofSingleUnits.WithoutDeliveries(end) + DeliveryTerms(ofSingleUnits, plan, end));
            }
        }
    }

    [Fact]
    public void No_ends_that_a_buyer_could_choose_are_cheaper_than_its_subproblem()
    {
        foreach (var draw in Draw.Times(300))
        {
            var search = SearchFor(BuyerList.Resolve(draw.WithBuyers(draw.Forward(), 4)));
            var chain = search.Chain;
            var buyer = chain.Buyers[0];
            int batches = draw.Whole(1, 9);
            double runTime = chain.New.Time;
            double batchTime = runTime * buyer.Share / batches;
            double price = draw.Even(-1, 1) * chain.Demand;
            double firstEnd = draw.Even(batchTime, 2 * batchTime);
            double[] ends = LatestEnds(batches, firstEnd, batchTime, runTime);

            double atBuyer = buyer.Holding * buyer.Demand * (ends[0] + 0.5 - ends.Average());
            double forLineTime = price * runTime * buyer.Share;
            double atVendor = chain.VendorHolding * buyer.Demand * batchTime / 2;
            double cost = atBuyer + forLineTime + atVendor;

            var subproblem = new BuyerSubproblem(search);
            subproblem.SetPrices([.. Enumerable.Repeat(price, 256)]);

            double correctionForVendor = (chain.VendorHolding - buyer.Holding) * buyer.Demand * batchTime / 2;
            Expect.AtMost(cost, subproblem.Cost(buyer, batches));
            Expect.AtMost(cost, subproblem.CostOfSingleUnits(buyer) + correctionForVendor);
        }
    }

    [Fact]
    public void Each_bound_for_several_runs_is_below_every_plan_with_its_counts()
    {
        const int MostRuns = 6;
        var end = WindowEnd.Exactly(1);
        foreach (var draw in Draw.Times(20))
        {
            var withoutMaterial = draw.ClosedLoop() with
            {
                FixCycleTime = end.Time,
                MaterialOrderCost = null,
                MaterialHoldingCost = null,
                IdleTime = draw.Chance(0.3) ? IdleTime.Anywhere : null,
            };
            var scenario = BuyerList.Resolve(draw.WithBuyers(withoutMaterial, 2));
            var search = SearchFor(scenario);
            int mostStops = scenario.MayPause ? MostRuns : 1;

            var bounds = new BuyerBounds(search.Chain, search.Choices.Counts).AnyOrder(MostRuns, mostStops);

            // Pauses multiply the plans, and each takes a linear program, so these get one batch fewer.
            int made = scenario.MayPause ? 2 : 3;
            foreach (var plan in TimedPlan.All(scenario, made, remade: 2))
            {
                double highest = bounds.Max(bound => RunTerms(bound, plan, end) + DeliveryTerms(bound, plan, end));
                Expect.AtMost(plan.Cost(), highest, context: scenario);
            }
        }
    }

    private static SearchState SearchFor(Scenario scenario)
    {
        var chain = new Chain(scenario);
        var problem = new CycleProblem(chain, FixedDecisions.Resolve(scenario, chain, out _));
        return new SearchState(problem, new WorkBudget(AmpleWork));
    }

    /// <summary>Without its table, a term falls back on the formula that it uses for many batches.</summary>
    private static CostBound WithoutTables(CostBound bound) =>
        bound with
        {
            Deliveries = Array.ConvertAll(bound.Deliveries, term => term with { HoldingTable = [] }),
        };

    /// <summary>Each batch ends just as it is needed, or earlier if the rest would not fit into the run.</summary>
    private static double[] LatestEnds(int batches, double firstEnd, double batchTime, double runTime)
    {
        double[] ends = new double[batches];
        for (int batch = 0; batch < batches; batch++)
        {
            double needed = firstEnd + ((double)batch / batches);
            double leavingRoom = runTime - ((batches - 1 - batch) * batchTime);
            ends[batch] = Math.Min(needed, leavingRoom);
        }

        return ends;
    }

    /// <summary>The sum of a bound's terms for runs, at a plan's own counts. New runs have the first term.</summary>
    private static double RunTerms(CostBound bound, TimedPlan plan, WindowEnd end)
    {
        double sum = 0;
        foreach (var (index, term) in bound.Runs.Index())
        {
            bool isNew = index == 0;
            sum += term.At(plan.Steps.Count(step => step.StartsRun && step.IsNew == isNew), end);
        }

        return sum;
    }

    /// <summary>The same for deliveries. The buyers' terms for new batches come before all others.</summary>
    private static double DeliveryTerms(CostBound bound, TimedPlan plan, WindowEnd end)
    {
        double sum = 0;
        foreach (var (index, term) in bound.Deliveries.Index())
        {
            bool isNew = index < plan.Buyers.Length;
            int buyer = index % plan.Buyers.Length;
            sum += term.At(plan.Steps.Count(step => step.Buyer == buyer && step.IsNew == isNew), end);
        }

        return sum;
    }
}
