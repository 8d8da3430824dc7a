namespace Lotwise.Tests.Solving;

/// <summary>The solvers against a plain list of all small plans.</summary>
public class EnumerationTests
{
    [Fact]
    public void Closed_loop_matches_the_best_of_all_small_plans()
    {
        int small = 0,
            interleaved = 0;
        foreach (var draw in Draw.Times(400))
        {
            var scenario = draw.ClosedLoop();
            var result = Planner.Solve(scenario, new() { WorkLimit = 2_000_000 });
            double best = Enumeration.Plans(scenario, 8).Min(plan => plan.Cost);

            Expect.Close(
                Formulas.ClosedLoop(scenario, result.Sequence, result.MaterialBefore, result.CyclesPerMaterialOrder),
                result.Cost,
                context: scenario
            );
            Expect.AtMost(best, result.LowerBound, context: scenario);
            if (
                result.Status == Status.Optimal
                && result.Sequence.Length <= 8
                && result.CyclesPerMaterialOrder <= Enumeration.MostCycles
            )
            {
                Expect.Close(best, result.Cost, context: scenario);
                small++;
                interleaved += result.Plan!.Runs.Count > 2 ? 1 : 0;
            }
        }

        Assert.True(
            small > 200 && interleaved > 20,
            $"Only {small} optima were small, and {interleaved} of them interleaved."
        );
    }

    [Fact]
    public void Fixed_batch_counts_give_the_best_of_all_their_sequences()
    {
        foreach (var draw in Draw.Times(500))
        {
            var (made, remade) = (draw.Whole(1, 6), draw.Whole(1, 6));
            var scenario = draw.ClosedLoop() with { FixNewBatches = made, FixRemanufacturedBatches = remade };
            AssertBest(scenario, Enumeration.Plans(scenario, made, remade));
        }
    }

    [Fact]
    public void Long_two_stage_sequences_are_the_best_of_all()
    {
        foreach (var draw in Draw.Times(40))
        {
            int made = draw.Whole(4, 12);
            var scenario = draw.ClosedLoop() with
            {
                MaterialOrderCost = null,
                MaterialHoldingCost = null,
                SetupCost = draw.Log(0.1, 30),
                RemanufacturingSetupCost = draw.Log(0.1, 30),
                FixNewBatches = made,
                FixRemanufacturedBatches = 16 - made,
            };
            AssertBest(scenario, Enumeration.Plans(scenario, made, 16 - made));
        }
    }

    [Fact]
    public void Any_mix_of_fixed_decisions_gives_the_best_plan_that_keeps_them()
    {
        foreach (var draw in Draw.Times(500))
        {
            var (made, remade) = (draw.Whole(1, 5), draw.Whole(1, 4));
            var free = draw.ClosedLoop() with
            {
                MaterialOrderCost = draw.Log(5, 1000),
                MaterialHoldingCost = draw.Log(0.5, 10),
            };
            var plans = Enumeration.Plans(free, made, remade).ToList();
            var model = draw.Pick(plans);
            var scenario = free with
            {
                FixNewBatches = made,
                FixRemanufacturedBatches = remade,
                FixSequence = draw.Chance(0.3) ? model.Sequence : null,
                FixMaterialBefore = draw.Chance(0.3) ? model.Before : null,
                FixMaterialOrdersPerCycle = draw.Chance(0.3) ? model.Before.Length : null,
                FixCyclesPerMaterialOrder = draw.Chance(0.3) ? model.Cycles : null,
                FixMaterialPolicy =
                    draw.Chance(0.7) ? null
                    : model.Cycles > 1 ? MaterialPolicy.OneToMany
                    : MaterialPolicy.ManyToOne,
            };
            AssertBest(scenario, plans.Where(plan => Keeps(scenario, plan)));
        }
    }

    [Fact]
    public void Fixed_arrivals_with_free_counts_are_no_dearer_than_any_small_plan()
    {
        foreach (var draw in Draw.Times(60))
        {
            var free = draw.ClosedLoop() with
            {
                MaterialOrderCost = draw.Log(5, 1000),
                MaterialHoldingCost = draw.Log(0.5, 10),
            };
            var plans = Enumeration.Plans(free, 7).ToList();
            var scenario = free with { FixMaterialBefore = draw.Pick(plans).Before };
            var result = Planner.Solve(scenario, new() { WorkLimit = 300_000 });

            Assert.Equal(scenario.FixMaterialBefore, result.MaterialBefore);
            Expect.AtMost(
                plans.Where(plan => Keeps(scenario, plan)).Min(plan => plan.Cost),
                result.LowerBound,
                context: scenario
            );
        }
    }

    [Fact]
    public void Forward_chain_matches_the_best_over_n_u_and_m()
    {
        foreach (var draw in Draw.Times(300))
        {
            var scenario = draw.Forward() with
            {
                FixMaterialPolicy = draw.Pick<MaterialPolicy?>([null, .. Enum.GetValues<MaterialPolicy>()]),
            };
            var result = Planner.Solve(scenario);
            int orders = scenario.FixMaterialPolicy is null or MaterialPolicy.ManyToOne ? 200 : 1;
            int cycles = scenario.FixMaterialPolicy is null or MaterialPolicy.OneToMany ? 100 : 1;
            double best = Enumerable
                .Range(1, 80)
                .Min(n =>
                    Math.Min(
                        Enumerable.Range(1, orders).Min(m => Formulas.Forward(scenario, n, m, 1)),
                        Enumerable.Range(1, cycles).Min(u => Formulas.Forward(scenario, n, 1, u))
                    )
                );

            Assert.Equal(Status.Optimal, result.Status);
            Expect.Close(best, result.Cost, context: scenario);
        }
    }

    [Fact]
    public void Alternatives_are_the_next_best_of_all_plans()
    {
        foreach (var draw in Draw.Times(100))
        {
            var scenario = draw.ClosedLoop() with
            {
                FixNewBatches = 4,
                FixRemanufacturedBatches = 3,
                FixCyclesPerMaterialOrder = 1,
            };
            scenario = scenario with { MaterialOrderCost = draw.Log(5, 1000), MaterialHoldingCost = draw.Log(0.5, 10) };
            var explanation = Planner.Solve(scenario, new() { Explain = true }).Explanation!;
            var ranked = Enumeration
                .Plans(scenario, 4, 3)
                .Where(plan => plan.Cycles == 1)
                .GroupBy(plan => (plan.Sequence, plan.Before.Length), (_, plans) => plans.Min(plan => plan.Cost))
                .Order()
                .ToList();

            Assert.True(explanation.AlternativesProven);
            Assert.Equal(5, explanation.Alternatives.Count);
            Assert.All(explanation.Alternatives, (plan, place) =>
                Expect.Close(ranked[place + 1], plan.Cost, context: scenario)
            );
        }
    }

    private static bool Keeps(Scenario scenario, Listed plan) =>
        (scenario.FixSequence ?? plan.Sequence) == plan.Sequence
        && (scenario.FixMaterialBefore ?? plan.Before).SequenceEqual(plan.Before)
        && (scenario.FixMaterialOrdersPerCycle ?? plan.Before.Length) == plan.Before.Length
        && (scenario.FixCyclesPerMaterialOrder ?? plan.Cycles) == plan.Cycles
        && scenario.FixMaterialPolicy switch
        {
            MaterialPolicy.OneToMany => plan.Before.Length == 1,
            MaterialPolicy.ManyToOne => plan.Cycles == 1,
            _ => true,
        };

    private static void AssertBest(Scenario scenario, IEnumerable<Listed> plans)
    {
        var result = Planner.Solve(scenario);
        double best = plans.Min(plan => plan.Cost);

        Assert.True(result.Status == Status.Optimal, $"{result.Message} {scenario}");
        Expect.AtMost(best, result.Cost, context: scenario);
        if (result.CyclesPerMaterialOrder <= Enumeration.MostCycles)
        {
            Expect.Close(best, result.Cost, context: scenario);
        }
    }
}
