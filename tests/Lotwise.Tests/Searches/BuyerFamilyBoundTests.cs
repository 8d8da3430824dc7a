using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Planning;
using Lotwise.Searches;
using Lotwise.Searches.Buyers;
using Lotwise.Searches.Counts;

namespace Lotwise.Tests.Searches;

/// <summary>The bounds for a closed loop with several buyers, against every small plan that they cover.</summary>
public class BuyerFamilyBoundTests
{
    private const long AmpleWork = 100_000_000;
    private const double Rounding = 1e-9;
    private const int TrialsOfDescent = 200;

    [Fact]
    public void The_bounds_of_a_family_and_of_its_tails_are_below_every_plan_with_its_counts()
    {
        foreach (var draw in Draw.Times(20))
        {
            var scenario = TwoBuyers(draw);
            var search = SearchFor(scenario);
            var end = WindowEnd.Exactly(scenario.FixCycleTime!.Value);
            var byOrders = SmallPlans(scenario).GroupBy(plan => plan.Orders);
            foreach (var (family, plans) in byOrders.SelectMany(same => ByFamily(search.Chain, same, draw.Whole(0, 7))))
            {
                var counts = search.Choices.Counts.Within(CountKind.Orders, CountRange.Exactly(plans[0].Orders));
                var paths = new PathBounds(search.Chain, counts);
                var tail = family.Shape with { Runs = draw.Whole(2, family.Shape.Runs), OrMore = true };

                List<CostBound> bounds = [.. paths.Of(family), .. paths.Of(RunFamily.Of(search.Chain, tail))];

                foreach (var plan in plans)
                {
                    double highest = bounds.Max(bound => AtCountsOf(plan, bound, end));
                    Expect.AtMost(plan.Cost(), highest, context: scenario);
                    Expect.AtMost(plan.Cost(), bounds.Max(bound => bound.At(end)), context: scenario);
                }
            }
        }
    }

    [Fact]
    public void The_bounds_of_a_family_are_below_good_plans_with_many_batches()
    {
        foreach (var draw in Draw.Times(40))
        {
            var chain = draw.ClosedLoop() with { MaterialOrderCost = 100, MaterialHoldingCost = draw.Log(0.01, 8) };
            var scenario = WithBuyers(draw, chain, draw.Whole(2, 4));
            var search = SearchFor(scenario);
            int orders = draw.Whole(1, 2);
            var counts = search.Choices.Counts.Within(CountKind.Orders, CountRange.Exactly(orders));
            var paths = new PathBounds(search.Chain, counts);
            var end = WindowEnd.Exactly(scenario.FixCycleTime!.Value);
            var descent = EverCheaperPlans(draw, scenario, orders);
            foreach (var (family, plans) in ByFamily(search.Chain, descent, splits: draw.Whole(0, 9)))
            {
                double highest = paths.Of(family).Max(bound => AtCountsOf(plans[0], bound, end));

                Expect.AtMost(plans[^1].Cost(), highest, context: scenario);
            }
        }
    }

    [Fact]
    public void The_batches_of_a_buyer_are_at_least_as_early_as_their_bound()
    {
        foreach (var draw in Draw.Times(20))
        {
            var scenario = TwoBuyers(draw);
            var chain = new Chain(scenario);
            var noCost = new CountTerm(FixedCost: 0, SharedHolding: 0, CountRange.From(1), TimeWindow.Any);
            var withoutMaterial = scenario with { MaterialOrderCost = null, MaterialHoldingCost = null };
            foreach (var plan in SmallPlans(withoutMaterial, remade: 3))
            {
                foreach (var kind in chain.Kinds)
                {
                    bool isNew = kind == BatchKind.New;
                    var ways = EarlyBatches.Of(chain, ShapeOf(plan), chain.Buyers[0], kind);

                    double bound = EarlyBatches.AddTo(noCost, ways, holding: 1).Holding(Batches(plan, 0, isNew));

                    Expect.AtMost(WaitingStock(plan, isNew) + Rounding, bound, context: scenario);
                }
            }
        }
    }

    [Fact]
    public void The_formula_for_earliness_is_below_its_table()
    {
        foreach (var draw in Draw.Times(100))
        {
            var chain = new Chain(TwoBuyers(draw));
            var shape = new Shape(draw.Pick(chain.Kinds), draw.Whole(2, 9));
            var ways = EarlyBatches.Of(chain, shape, chain.Buyers[0], draw.Pick(chain.Kinds));
            var plain = new CountTerm(FixedCost: 0, SharedHolding: 1, CountRange.From(1), TimeWindow.Any);

            var tabled = EarlyBatches.AddTo(plain, ways, holding: 1);

            var formula = tabled with { HoldingTable = [] };
            for (int count = 1; count <= tabled.HoldingTable.Length; count++)
            {
                Expect.AtMost(tabled.Holding(count), formula.Holding(count), context: shape);
            }
        }
    }

    [Fact]
    public void Any_prices_give_a_bound_below_every_plan_of_a_family()
    {
        foreach (var draw in Draw.Times(4))
        {
            var scenario = TwoBuyers(draw) with { MaterialOrderCost = null, MaterialHoldingCost = null };
            var search = SearchFor(scenario);
            double cycleTime = scenario.FixCycleTime!.Value;
            var end = WindowEnd.Exactly(cycleTime);
            var paths = new PathBounds(search.Chain, search.Choices.Counts);
            foreach (var plans in ByFamily(search.Chain, SmallPlans(scenario), splits: draw.Whole(0, 3)))
            {
                var unpriced = paths.Of(plans.Family)[0];
                double target = draw.Log(0.9, 1.3) * plans.Plans.Min(plan => plan.Cost());
                var goal = new PricingGoal(cycleTime, target, draw.Whole(1, 60), AmpleWork);
                var pricing = new FamilyPricing(search, plans.Family, unpriced, new double[FamilyPricing.Periods]);

                var bound = pricing.Improve(goal, long.MaxValue)!.Into(unpriced);

                foreach (var plan in plans.Plans)
                {
                    double byBuyers = bound.Buyers.Select((term, buyer) => HighestCell(term, plan, buyer, end)).Sum();
                    Expect.AtMost(plan.Cost(), bound.WithoutDeliveries(end) + byBuyers, context: scenario);
                    Expect.AtMost(plan.Cost(), bound.At(end), context: scenario);
                }
            }
        }
    }

    [Fact]
    public void Single_units_cost_no_more_than_any_number_of_batches()
    {
        foreach (var draw in Draw.Times(100))
        {
            var search = SearchFor(TwoBuyers(draw));
            var buyer = search.Chain.Buyers[0];
            var family = RunFamily.Of(search.Chain, new Shape(draw.Pick(search.Chain.Kinds), draw.Whole(2, 3)));
            var line = new PricedLine(search, family, new double[512]);
            var subproblem = new TwoKindSubproblem(search);
            var made = line.Batches(buyer, BatchKind.New, draw.Whole(10, 30));
            var remade = line.Batches(buyer, BatchKind.Remanufactured, draw.Whole(10, 30));

            var madeUnits = line.SingleUnits(buyer, BatchKind.New, draw.Whole(1, 6));
            var remadeUnits = line.SingleUnits(buyer, BatchKind.Remanufactured, draw.Whole(1, 6));

            double ofBatches = subproblem.Cost(line, buyer, made, remade);
            Assert.True(subproblem.Cost(line, buyer, madeUnits, remade) <= ofBatches);
            Assert.True(subproblem.Cost(line, buyer, made, remadeUnits) <= ofBatches);
            Assert.True(subproblem.Cost(line, buyer, madeUnits, remadeUnits) <= ofBatches);
        }
    }

    [Fact]
    public void The_example_with_three_buyers_has_a_narrow_gap()
    {
        Buyer[] buyers =
        [
            new() { Name = "North", Demand = 400 },
            new()
            {
                Name = "South",
                Demand = 700,
                BuyerHoldingCost = 5,
            },
            new() { Name = "West", Demand = 900 },
        ];

        var result = Planner.Solve(Examples.ClosedLoop with { Buyers = buyers }, new() { WorkLimit = 10_000_000 });

        Assert.InRange(result.Gap, 0, 0.05);
    }

    [Fact]
    public void A_busy_line_with_slow_remanufacturing_has_a_narrow_gap()
    {
        Buyer[] buyers =
        [
            new()
            {
                Name = "North",
                Demand = 300,
                BuyerHoldingCost = 3,
            },
            new()
            {
                Name = "South",
                Demand = 500,
                BuyerHoldingCost = 4,
            },
            new()
            {
                Name = "West",
                Demand = 1200,
                BuyerHoldingCost = 5,
            },
        ];
        var busy = Examples.ClosedLoop with { Returns = 400, RemanufacturingRate = 900, Buyers = buyers };

        var result = Planner.Solve(busy, new() { WorkLimit = 10_000_000 });

        Assert.InRange(result.Gap, 0, 0.05);
    }

    private static Scenario TwoBuyers(Draw draw) => WithBuyers(draw, draw.ClosedLoop(), count: 2);

    private static Scenario WithBuyers(Draw draw, Scenario chain, int count)
    {
        var atFixedCycle = chain with { FixCycleTime = draw.Log(10, 60) / Math.Sqrt(chain.Demand) };
        return BuyerList.Resolve(draw.WithBuyers(atFixedCycle, count) with { DeliveryOrder = null });
    }

    private static IEnumerable<TimedPlan> SmallPlans(Scenario scenario, int remade = 2) =>
        TimedPlan.All(scenario, made: 3, remade).Where(plan => plan.Cycles == 1);

    /// <summary>The steps of a descent that moves single batches. All its plans have the same random counts.</summary>
    private static IEnumerable<TimedPlan> EverCheaperPlans(Draw draw, Scenario scenario, int orders)
    {
        List<Step> steps = [];
        foreach (bool isNew in draw.Chance(0.5) ? [true, false] : new[] { false, true })
        {
            for (int buyer = 0; buyer < scenario.Buyers!.Count; buyer++)
            {
                steps.AddRange(Enumerable.Repeat(new Step(isNew, buyer, StartsRun: false), draw.Whole(1, 4)));
            }
        }

        double lowest = double.PositiveInfinity;
        for (int trial = 0; trial < TrialsOfDescent; trial++)
        {
            List<Step> moved = [.. steps];
            int place = draw.Whole(0, steps.Count - 1);
            moved.RemoveAt(place);
            moved.Insert(draw.Whole(0, moved.Count), steps[place]);
            var inRuns = moved.Select(
                (step, at) => step with { StartsRun = at == 0 || moved[at - 1].IsNew != step.IsNew }
            );
            int[] newPlaces = [.. Enumerable.Range(1, moved.Count).Where(number => moved[number - 1].IsNew)];
            int[] before =
            [
                .. Enumerable.Range(0, orders).Select(order => newPlaces[order * newPlaces.Length / orders]),
            ];
            var plan = new TimedPlan(scenario, [.. inRuns], before, orders, Cycles: 1, MayPause: false);
            double cost = plan.Cost();
            if (cost < lowest)
            {
                lowest = cost;
                steps = moved;
                yield return plan;
            }
        }
    }

    private static SearchState SearchFor(Scenario scenario)
    {
        var chain = new Chain(scenario);
        var problem = new CycleProblem(chain, FixedDecisions.Resolve(scenario, chain, out _));
        return new SearchState(problem, new WorkBudget(AmpleWork));
    }

    private static Shape ShapeOf(TimedPlan plan) =>
        new(plan.Steps[0].IsNew ? BatchKind.New : BatchKind.Remanufactured, plan.Steps.Count(step => step.StartsRun));

    /// <summary>The plans of each shape, in the parts that some splits make of it. No plan may get lost.</summary>
    private static List<FamilyPlans> ByFamily(Chain chain, IEnumerable<TimedPlan> plans, int splits)
    {
        var byShape = plans.GroupBy(ShapeOf);
        var families = byShape.Select(same => new FamilyPlans(RunFamily.Of(chain, same.Key), [.. same])).ToList();
        for (int split = 0; split < splits; split++)
        {
            families = [.. families.SelectMany(Split).Where(part => part.Plans.Count > 0)];
        }

        return families;
    }

    private static FamilyPlans[] Split(FamilyPlans whole)
    {
        if (whole.Family.Split() is not [var first, var second])
        {
            return [whole];
        }

        var isInFirst = whole.Plans.ToLookup(plan => Holds(first, plan));
        Assert.All(isInFirst[false], plan => Assert.True(Holds(second, plan)));
        return [new(first, [.. isInFirst[true]]), new(second, [.. isInFirst[false]])];
    }

    private static bool Holds(RunFamily family, TimedPlan plan)
    {
        List<double> progress = [];
        foreach (var (place, step) in plan.Steps.Index())
        {
            if (place + 1 == plan.Steps.Length || plan.Steps[place + 1].StartsRun)
            {
                double done = plan.Steps[..(place + 1)].Where(other => other.IsNew == step.IsNew).Sum(plan.Size);
                progress.Add(done / (step.IsNew ? plan.NewUnits : plan.Returns));
            }
        }

        return Enumerable
            .Range(0, progress.Count)
            .All(run => progress[run] >= family.Least[run] - Rounding && progress[run] <= family.Most[run] + Rounding);
    }

    private static int Batches(TimedPlan plan, int buyer, bool isNew) =>
        plan.Steps.Count(step => step.Buyer == buyer && step.IsNew == isNew);

    /// <summary>The first buyer's mean stock of batches of a kind that are not yet in use, over its demand.</summary>
    private static double WaitingStock(TimedPlan plan, bool isNew)
    {
        double time = 0;
        double usedUpAt = 0;
        double leastEarliness = double.PositiveInfinity;
        double waiting = 0;
        double lastsInAll = 0;
        foreach (var step in plan.Steps)
        {
            time += plan.Duration(step);
            if (step.Buyer == 0)
            {
                double lasts = plan.Size(step) / plan.Buyers[0].Demand;
                double counted = step.IsNew == isNew ? lasts : 0;
                leastEarliness = Math.Min(leastEarliness, usedUpAt - time);
                waiting += counted * (usedUpAt - time);
                lastsInAll += counted;
                usedUpAt += lasts;
            }
        }

        // The opening stock is just enough for the latest batch.
        return waiting - (lastsInAll * leastEarliness);
    }

    /// <summary>A bound with a plan's counts. The first terms are for each buyer's new batches.</summary>
    private static double AtCountsOf(TimedPlan plan, CostBound bound, WindowEnd end)
    {
        var covered = bound.Covered!;
        CountTerm[] terms = [.. covered.Deliveries];
        int buyers = plan.Buyers.Length;
        for (int index = 0; index < terms.Length; index++)
        {
            int count = Batches(plan, index % buyers, isNew: index < buyers);
            terms[index] = terms[index] with { Counts = CountRange.Exactly(count) };
        }

        var atCounts = new CoveredBuyers(covered.Chain, terms, covered.Pooled, covered.ExcessCost);
        return (bound with { Covered = atCounts }).At(end);
    }

    /// <summary>A buyer's term at its counts in a plan, or with the cell for all counts if that is higher.</summary>
    private static double HighestCell(TwoKindTerm term, TimedPlan plan, int buyer, WindowEnd end)
    {
        int made = Batches(plan, buyer, isNew: true);
        int remade = Batches(plan, buyer, isNew: false);
        double holding = Math.Max(term.Holding[made - 1][remade - 1], term.Holding[^1][^1]);
        return term.Made.At(made, end) + term.Remade.At(remade, end) + (end.Time * holding);
    }

    private sealed record FamilyPlans(RunFamily Family, List<TimedPlan> Plans);
}
