using Lotwise.Benchmarks;

namespace Lotwise.Tests.Searches;

/// <summary>With pauses, more freedom never gives a dearer plan, even where the work limit ends the search.</summary>
public class PauseFreedomTests
{
    private static readonly int[] RisingRuns = [2, 3, 4, 6, 7];
    private static readonly int[] RisingWorkLimits = [1, 300, 1000, 1100, 4000, 15_000, 50_000];

    [Fact]
    public void More_runs_never_make_a_plan_dearer()
    {
        int unproven = 0;
        foreach (var draw in Draw.Times(24))
        {
            var scenario = AnyChainWithPauses(draw);
            var options = new SolveOptions { WorkLimit = (long)draw.Log(300, 30_000) };

            var results = Array.ConvertAll(RisingRuns, runs =>
                Planner.Solve(scenario with { MaxRuns = runs }, options)
            );

            AssertNeverDearer(results, scenario);
            unproven += results.Count(result => result.Status == Status.Feasible);
        }

        Assert.True(unproven > 20, $"The work limit ended only {unproven} searches.");
    }

    [Fact]
    public void More_work_never_makes_a_plan_dearer()
    {
        foreach (var draw in Draw.Times(30))
        {
            var scenario = AnyChainWithPauses(draw) with { MaxRuns = draw.Whole(2, 8) };

            var results = Array.ConvertAll(RisingWorkLimits, limit =>
                Planner.Solve(scenario, new() { WorkLimit = limit })
            );

            AssertNeverDearer(results, scenario);
            foreach (var result in results.Where(result => result.HasPlan))
            {
                Expect.AtMost(results[^1].TotalCost, result.LowerBound, context: scenario);
            }
        }
    }

    [Fact]
    public void Allowing_pauses_never_makes_a_plan_dearer()
    {
        foreach (var draw in Draw.Times(40))
        {
            var scenario = AnyChainWithPauses(draw);
            var options = new SolveOptions { WorkLimit = (long)draw.Log(300, 30_000) };

            var withoutPauses = Planner.Solve(scenario with { IdleTime = null }, options);
            var withPauses = Planner.Solve(scenario with { MaxRuns = draw.Whole(1, 7) }, options);

            AssertNeverDearer([withoutPauses, withPauses], scenario);
        }
    }

    [Fact]
    public void Every_hard_case_matches_or_beats_its_known_cost_with_little_work()
    {
        var cases = Cases.Searches();

        Assert.Equal(8, cases.Count);
        Assert.All(cases, row =>
        {
            var result = Planner.Solve(row.Scenario, new() { WorkLimit = 300_000 });

            Assert.True(result.HasPlan, result.Message);
            Expect.AtMost(row.KnownCost, result.TotalCost, tolerance: 1e-8, row.Scenario.Item);
        });
    }

    private static Scenario AnyChainWithPauses(Draw draw)
    {
        var scenario = draw.Chance(0.15) ? draw.Forward() : draw.ClosedLoop();
        if (draw.Chance(0.3))
        {
            scenario = draw.WithSetupTimes(scenario);
        }

        if (draw.Chance(0.3))
        {
            scenario = draw.Limited(scenario);
        }

        return scenario with
        {
            IdleTime = IdleTime.Anywhere,
        };
    }

    /// <summary>Asserts that once a result has a plan, every later one has a plan that is no dearer.</summary>
    private static void AssertNeverDearer(Result[] results, Scenario scenario)
    {
        double cost = double.PositiveInfinity;
        foreach (var result in results.SkipWhile(result => !result.HasPlan))
        {
            Assert.True(result.HasPlan, $"{result.Message} {scenario}");
            Expect.AtMost(cost, result.TotalCost, context: scenario);
            cost = result.TotalCost;
        }
    }
}
