using Lotwise.Benchmarks;

namespace Lotwise.Tests.Planning;

/// <summary>The work limit, cancelling, and inputs far from realistic ones.</summary>
public class WorkLimitTests
{
    /// <summary>A closed loop without idle time. Ever longer cycles nearly tie, so its search never ends.</summary>
    private static readonly Scenario FullLine = Examples.ClosedLoop with
    {
        ProductionRate = 2400,
        RemanufacturingRate = 1600,
    };

    [Theory]
    [InlineData(1)]
    [InlineData(300)]
    [InlineData(1000)]
    public void A_search_that_is_cut_short_brackets_the_optimum(int limit)
    {
        var everyThird = Cases.Read("generated-closed-loop").Where((_, index) => index % 3 == 0);
        var options = new SolveOptions { WorkLimit = limit };
        int unproven = 0;
        foreach (var scenario in everyThird.Select(row => row.Scenario))
        {
            var best = Planner.Solve(scenario);
            var cutShort = Planner.Solve(scenario, options);
            var repeated = Planner.Solve(scenario, options);

            Expect.AtMost(best.Cost, cutShort.LowerBound, context: scenario);
            Expect.AtMost(cutShort.Cost, best.Cost, context: scenario);
            Assert.Equal(cutShort.Status == Status.Optimal, cutShort.Gap == 0);
            Assert.Equal(cutShort.LowerBound, repeated.LowerBound);
            if (cutShort.Status == Status.Feasible)
            {
                unproven++;
            }
        }

        Assert.True(unproven > 5);
    }

    [Fact]
    public void A_search_can_be_cancelled_while_it_runs()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMilliseconds(20));
        var withoutLimit = new SolveOptions { WorkLimit = long.MaxValue };

        Assert.Throws<OperationCanceledException>(() => Planner.Solve(FullLine, withoutLimit, stop.Token));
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
            ExpectProofOrReason(result, scenario);
            Assert.InRange(result.Explanation?.Steps ?? 0, 0, 20_000_000);
            if (!result.HasPlan)
            {
                continue;
            }

            Assert.True(result.Cost is > 0 and < double.PositiveInfinity, scenario.ToString());
            Assert.True(result.Gap is >= 0 and <= 1, scenario.ToString());
            if (scenario.Returns is { } returns && returns > 0 && returns < scenario.Demand)
            {
                string sequence = draw.Sequence(draw.Whole(1, 3), draw.Whole(1, 3));
                var rival = Planner.Solve(scenario with { FixSequence = sequence });
                double rivalCost = rival.HasPlan ? rival.Cost : result.Cost;
                Expect.AtMost(rivalCost, result.LowerBound, context: scenario);
            }
        }

        Assert.Equal([Status.Optimal, Status.Feasible, Status.Invalid], seen.Order());
    }

    [Fact]
    public void Further_steps_allocate_next_to_nothing()
    {
        long inLongSearch = BytesAllocated(workLimit: 6_000_000);
        long inShortSearch = BytesAllocated(workLimit: 1_000_000);

        // Buffers grow now and then, but that is under a tenth of a byte per step.
        Assert.InRange(inLongSearch - inShortSearch, -500_000, 500_000);
    }

    [Fact]
    public void The_deepest_search_fits_a_small_stack()
    {
        // Free setups on a full line make it best to change kind after every batch.
        var scenario = FullLine with
        {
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

        Assert.Equal(Status.Optimal, result!.Status);
        Assert.Equal(400, result.Plan!.Runs.Count);
    }

    [Fact]
    public void Thousands_of_batches_are_proven()
    {
        var scenario = Examples.ClosedLoop with { ShipmentCost = 1e-4 };

        var result = Planner.Solve(scenario);

        Assert.Equal(Status.Optimal, result.Status);
        Assert.True(result.NewBatches > 1000);
        Assert.True(result.RemanufacturedBatches > 1000);
        Expect.Close(Formulas.ClosedLoop(scenario, result.Sequence, result.MaterialBefore, 1), result.Cost);
    }

    [Fact]
    public void Where_rounding_could_hide_a_better_plan_there_is_no_proof()
    {
        // So many runs hold next to nothing, and the holding cost is the difference of terms a million times its size.
        var scenario = Examples.ClosedLoop with
        {
            Returns = 1000,
            ProductionRate = 1e12,
            RemanufacturingRate = 1000.00001,
            VendorHoldingCost = 0,
            ReturnsHoldingCost = 0,
            MaterialOrderCost = null,
            MaterialHoldingCost = null,
            FixSequence = string.Concat(Enumerable.Repeat("MR", 200_000)),
        };

        var result = Planner.Solve(scenario);

        Assert.Equal(Status.Feasible, result.Status);
        Assert.InRange(result.Gap, 1e-12, 1e-6);
        Expect.Says(result.Message, "rounding");
    }

    [Fact]
    public void An_explanation_covers_all_plans_and_leaves_the_result_alone()
    {
        var plain = Planner.Solve(Examples.ClosedLoop);

        var explained = Planner.Solve(Examples.ClosedLoop, new() { Explain = true });

        Assert.Null(plain.Explanation);
        Assert.Equal(plain.Cost, explained.Cost);
        Assert.Equal(plain.Sequence, explained.Sequence);
        var families = explained.Explanation!.Families;
        Assert.Equal(2, families.Count(family => family.ClosedBy == "tail bound"));
        Expect.Close(plain.Cost, families.Min(family => family.LowerBound));
        Assert.Equal("RRRMM", explained.Explanation.Alternatives[0].Sequence);
    }

    private static void ExpectProofOrReason(Result result, Scenario scenario)
    {
        if (result.Status == Status.Optimal)
        {
            Assert.True(result.Gap == 0, scenario.ToString());
        }
        else
        {
            Assert.True(result.Message is { Length: > 20 }, scenario.ToString());
        }
    }

    private static long BytesAllocated(long workLimit)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var result = Planner.Solve(FullLine, new() { WorkLimit = workLimit });
        Assert.Equal(Status.Feasible, result.Status);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
