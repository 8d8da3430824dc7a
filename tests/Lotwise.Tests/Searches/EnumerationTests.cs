namespace Lotwise.Tests.Searches;

/// <summary>The searches against a plain list of all small plans.</summary>
public class EnumerationTests
{
    [Fact]
    public void Closed_loop_matches_the_best_of_all_small_plans()
    {
        const int mostBatches = 8;
        int small = 0;
        int interleaved = 0;
        foreach (var draw in Draw.Times(400))
        {
            var scenario = draw.ClosedLoop();
            double best = Enumeration.Plans(scenario, mostBatches).Min(plan => plan.Cost);

            var result = Planner.Solve(scenario, new() { WorkLimit = 2_000_000 });

            int cycles = result.CyclesPerMaterialOrder;
            double costByFormulas = Formulas.ClosedLoop(scenario, result.Sequence, result.MaterialBefore, cycles);
            Expect.Close(costByFormulas, result.Cost, context: scenario);
            Expect.AtMost(best, result.LowerBound, context: scenario);
            bool isListed = result.Sequence.Length <= mostBatches && cycles <= Enumeration.MostCycles;
            if (result.Status == Status.Optimal && isListed)
            {
                Expect.Close(best, result.Cost, context: scenario);
                small++;
                if (result.Plan!.Runs.Count > 2)
                {
                    interleaved++;
                }
            }
        }

        Assert.True(small > 200, $"Only {small} optima were small.");
        Assert.True(interleaved > 20, $"Only {interleaved} small optima were interleaved.");
    }

    [Fact]
    public void Fixed_batch_counts_give_the_best_of_all_their_sequences()
    {
        foreach (var draw in Draw.Times(500))
        {
            int made = draw.Whole(1, 6);
            int remade = draw.Whole(1, 6);
            var scenario = draw.ClosedLoop() with { FixNewBatches = made, FixRemanufacturedBatches = remade };

            AssertSolvesToBestOf(scenario, Enumeration.Plans(scenario, made, remade));
        }
    }

    [Fact]
    public void Long_two_stage_sequences_are_the_best_of_all()
    {
        const int batches = 16;
        foreach (var draw in Draw.Times(40))
        {
            int made = draw.Whole(4, 12);
            int remade = batches - made;
            var scenario = draw.ClosedLoop() with
            {
                MaterialOrderCost = null,
                MaterialHoldingCost = null,
                SetupCost = draw.Log(0.1, 30),
                RemanufacturingSetupCost = draw.Log(0.1, 30),
                FixNewBatches = made,
                FixRemanufacturedBatches = remade,
            };

            AssertSolvesToBestOf(scenario, Enumeration.Plans(scenario, made, remade));
        }
    }

    [Fact]
    public void Any_mix_of_fixed_decisions_gives_the_best_plan_that_keeps_them()
    {
        foreach (var draw in Draw.Times(500))
        {
            int made = draw.Whole(1, 5);
            int remade = draw.Whole(1, 4);
            var free = DrawClosedLoopWithMaterial(draw);
            var plans = Enumeration.Plans(free, made, remade).ToList();

            // All decisions are fixed as one plan has them, so that they never conflict.
            var model = draw.Pick(plans);
            var modelPolicy = model.Cycles > 1 ? MaterialPolicy.OneToMany : MaterialPolicy.ManyToOne;
            var scenario = free with
            {
                FixNewBatches = made,
                FixRemanufacturedBatches = remade,
                FixSequence = draw.Chance(0.3) ? model.Sequence : null,
                FixMaterialBefore = draw.Chance(0.3) ? model.Before : null,
                FixMaterialOrdersPerCycle = draw.Chance(0.3) ? model.Before.Length : null,
                FixCyclesPerMaterialOrder = draw.Chance(0.3) ? model.Cycles : null,
                FixMaterialPolicy = draw.Chance(0.7) ? null : modelPolicy,
            };

            AssertSolvesToBestOf(scenario, plans.Where(plan => KeepsFixedDecisions(scenario, plan)));
        }
    }

    [Fact]
    public void Fixed_arrivals_with_free_counts_are_no_dearer_than_any_small_plan()
    {
        foreach (var draw in Draw.Times(60))
        {
            var free = DrawClosedLoopWithMaterial(draw);
            var plans = Enumeration.Plans(free, mostBatches: 7).ToList();
            var scenario = free with { FixMaterialBefore = draw.Pick(plans).Before };
            double best = plans.Where(plan => KeepsFixedDecisions(scenario, plan)).Min(plan => plan.Cost);

            var result = Planner.Solve(scenario, new() { WorkLimit = 300_000 });

            Assert.Equal(scenario.FixMaterialBefore, result.MaterialBefore);
            Expect.AtMost(best, result.LowerBound, context: scenario);
        }
    }

    [Fact]
    public void Forward_chain_matches_the_best_over_batches_orders_and_cycles()
    {
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.Forward() with
            {
                FixMaterialPolicy = draw.Pick<MaterialPolicy?>([null, .. Enum.GetValues<MaterialPolicy>()]),
            };
            double best = Enumerable.Range(1, 80).Min(batches => BestForwardCost(scenario, batches));

            var result = Planner.Solve(scenario);

            Assert.Equal(Status.Optimal, result.Status);
            Expect.Close(best, result.Cost, context: scenario);
        }
    }

    [Fact]
    public void Alternatives_are_the_next_best_of_all_plans()
    {
        const int made = 4;
        const int remade = 3;
        foreach (var draw in Draw.Times(100))
        {
            var scenario = DrawClosedLoopWithMaterial(draw) with
            {
                FixNewBatches = made,
                FixRemanufacturedBatches = remade,
                FixCyclesPerMaterialOrder = 1,
            };

            // Alternatives differ in their sequence or in their number of orders.
            var rankedCosts = Enumeration
                .Plans(scenario, made, remade)
                .Where(plan => plan.Cycles == 1)
                .GroupBy(plan => new { plan.Sequence, Orders = plan.Before.Length })
                .Select(plans => plans.Min(plan => plan.Cost))
                .Order()
                .ToList();

            var explanation = Planner.Solve(scenario, new() { Explain = true }).Explanation!;

            Assert.True(explanation.AlternativesProven);
            Assert.Equal(5, explanation.Alternatives.Count);
            Assert.All(explanation.Alternatives, (plan, place) =>
                Expect.Close(rankedCosts[place + 1], plan.Cost, context: scenario)
            );
        }
    }

    private static Scenario DrawClosedLoopWithMaterial(Draw draw) =>
        draw.ClosedLoop() with
        {
            MaterialOrderCost = draw.Log(5, 1000),
            MaterialHoldingCost = draw.Log(0.5, 10),
        };

    /// <summary>The least cost with this many batches, over the material orders that the policy allows.</summary>
    private static double BestForwardCost(Scenario scenario, int batches)
    {
        int mostOrders = scenario.FixMaterialPolicy is null or MaterialPolicy.ManyToOne ? 200 : 1;
        int mostCycles = scenario.FixMaterialPolicy is null or MaterialPolicy.OneToMany ? 100 : 1;
        double manyToOne = Enumerable
            .Range(1, mostOrders)
            .Min(orders => Formulas.Forward(scenario, batches, orders, 1));
        double oneToMany = Enumerable
            .Range(1, mostCycles)
            .Min(cycles => Formulas.Forward(scenario, batches, 1, cycles));
        return Math.Min(manyToOne, oneToMany);
    }

    private static bool KeepsFixedDecisions(Scenario scenario, Listed plan)
    {
        bool keepsPolicy = scenario.FixMaterialPolicy switch
        {
            MaterialPolicy.OneToMany => plan.Before.Length == 1,
            MaterialPolicy.ManyToOne => plan.Cycles == 1,
            _ => true,
        };
        return keepsPolicy
            && (scenario.FixSequence ?? plan.Sequence) == plan.Sequence
            && (scenario.FixMaterialBefore ?? plan.Before).SequenceEqual(plan.Before)
            && (scenario.FixMaterialOrdersPerCycle ?? plan.Before.Length) == plan.Before.Length
            && (scenario.FixCyclesPerMaterialOrder ?? plan.Cycles) == plan.Cycles;
    }

    private static void AssertSolvesToBestOf(Scenario scenario, IEnumerable<Listed> plans)
    {
        double best = plans.Min(plan => plan.Cost);

        var result = Planner.Solve(scenario);

        Assert.True(result.Status == Status.Optimal, $"{result.Message} {scenario}");
        Expect.AtMost(best, result.Cost, context: scenario);

        // An order that lasts longer than any listed one may beat them all.
        if (result.CyclesPerMaterialOrder <= Enumeration.MostCycles)
        {
            Expect.Close(best, result.Cost, context: scenario);
        }
    }
}
