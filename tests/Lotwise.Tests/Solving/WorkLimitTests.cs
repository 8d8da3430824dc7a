using Lotwise.Benchmarks;

namespace Lotwise.Tests.Solving;

/// <summary>The work limit, cancelling, and inputs far from realistic ones.</summary>
public class WorkLimitTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    [InlineData(1000)]
    public void A_search_that_is_cut_short_brackets_the_optimum(int limit)
    {
        int unproven = 0;
        foreach (
            var scenario in Cases
                .Read("generated-closed-loop")
                .Where((_, index) => index % 3 == 0)
                .Select(row => row.Scenario)
        )
        {
            var (best, cut) = (Planner.Solve(scenario), Planner.Solve(scenario, new() { WorkLimit = limit }));

            Expect.AtMost(best.Cost, cut.LowerBound, context: scenario);
            Expect.AtMost(cut.Cost, best.Cost, context: scenario);
            Assert.Equal(cut.Status == Status.Optimal, cut.Gap == 0);
            Assert.Equal(cut.LowerBound, Planner.Solve(scenario, new() { WorkLimit = limit }).LowerBound);
            unproven += cut.Status == Status.Feasible ? 1 : 0;
        }

        Assert.True(unproven > 5);
    }

    [Fact]
    public void A_search_can_be_cancelled_while_it_runs()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));
        var endless = Examples.ClosedLoop with { ProductionRate = 2400, RemanufacturingRate = 1600 };

        Assert.Throws<OperationCanceledException>(() =>
            Planner.Solve(endless, new() { WorkLimit = long.MaxValue }, stop.Token)
        );
    }

    [Fact]
    public void Extreme_inputs_end_within_the_work_limit_with_a_plan_or_a_reason()
    {
        HashSet<Status> seen = [];
        foreach (var draw in Draw.Times(400))
        {
            var scenario = draw.Extreme();
            var result = Planner.Solve(scenario, new() { WorkLimit = 20_000, Explain = draw.Chance(0.2) });
            seen.Add(result.Status);

            Assert.True(
                result.Status == Status.Optimal ? result.Gap == 0 : result.Message?.Length > 20,
                scenario.ToString()
            );
            Assert.True(
                !result.HasPlan || (result.Cost is > 0 and < double.PositiveInfinity && result.Gap is >= 0 and <= 1),
                scenario.ToString()
            );
            Assert.InRange(result.Explanation?.Steps ?? 0, 0, 20_000_000);
            if (result.HasPlan && scenario.Returns > 0 && scenario.Returns < scenario.Demand)
            {
                var rival = Planner.Solve(
                    scenario with
                    {
                        FixSequence = draw.Sequence(draw.Whole(1, 3), draw.Whole(1, 3)),
                    }
                );
                Expect.AtMost(rival.HasPlan ? rival.Cost : result.Cost, result.LowerBound, context: scenario);
            }
        }

        Assert.Equal([Status.Optimal, Status.Feasible, Status.Invalid], seen.Order());
    }

    [Fact]
    public void Further_steps_allocate_next_to_nothing()
    {
        // Buffers grow now and then, but that is under a tenth of a byte per step.
        Assert.InRange(Allocated(6_000_000) - Allocated(1_000_000), -500_000, 500_000);

        static long Allocated(long steps)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(
                Status.Feasible,
                Planner
                    .Solve(
                        Examples.ClosedLoop with
                        {
                            ProductionRate = 2400,
                            RemanufacturingRate = 1600,
                        },
                        new() { WorkLimit = steps }
                    )
                    .Status
            );
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void The_deepest_search_fits_a_small_stack()
    {
        // Free setups on a full line make it best to change kind after every batch.
        var scenario = Examples.ClosedLoop with
        {
            ProductionRate = 2400,
            RemanufacturingRate = 1600,
            SetupCost = 0,
            RemanufacturingSetupCost = 0,
            MaterialOrderCost = null,
            MaterialHoldingCost = null,
            FixNewBatches = 200,
            FixRemanufacturedBatches = 200,
        };
        Result? result = null;
        var thread = new Thread(() => result = Planner.Solve(scenario), maxStackSize: 1024 * 1024);
        thread.Start();
        thread.Join();

        Assert.Equal((Status.Optimal, 400), (result!.Status, result.Plan!.Runs.Count));
    }

    [Fact]
    public void Thousands_of_batches_are_proven()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { ShipmentCost = 1e-4 });

        Assert.Equal(Status.Optimal, result.Status);
        Assert.True(result.NewBatches > 1000 && result.RemanufacturedBatches > 1000);
        Expect.Close(
            Formulas.ClosedLoop(
                Examples.ClosedLoop with
                {
                    ShipmentCost = 1e-4,
                },
                result.Sequence,
                result.MaterialBefore,
                1
            ),
            result.Cost
        );
    }

    [Fact]
    public void Where_rounding_could_hide_a_better_plan_there_is_no_proof()
    {
        // So many runs hold next to nothing, but B is still the difference of terms a million times its size.
        var result = Planner.Solve(
            Examples.ClosedLoop with
            {
                Returns = 1000,
                ProductionRate = 1e12,
                RemanufacturingRate = 1000.00001,
                VendorHoldingCost = 0,
                ReturnsHoldingCost = 0,
                MaterialOrderCost = null,
                MaterialHoldingCost = null,
                FixSequence = string.Concat(Enumerable.Repeat("MR", 200_000)),
            }
        );

        Assert.Equal(Status.Feasible, result.Status);
        Assert.InRange(result.Gap, 1e-12, 1e-6);
        Expect.Says(result.Message, "rounding");
    }

    [Fact]
    public void An_explanation_covers_all_plans_and_leaves_the_result_alone()
    {
        var (plain, explained) = (
            Planner.Solve(Examples.ClosedLoop),
            Planner.Solve(Examples.ClosedLoop, new() { Explain = true })
        );
        var families = explained.Explanation!.Families;

        Assert.Equal((plain.Cost, plain.Sequence, null), (explained.Cost, explained.Sequence, plain.Explanation));
        Assert.Equal(2, families.Count(family => family.ClosedBy == "tail bound"));
        Expect.Close(plain.Cost, families.Min(family => family.LowerBound));
        Assert.Equal("RRRMM", explained.Explanation.Alternatives[0].Sequence);
    }
}
