using Lotwise.Benchmarks;
using Lotwise.Numerics;
using MathNet.Numerics.Distributions;

namespace Lotwise.Tests.Uncertainty;

public class SimulationTests
{
    private static readonly Scenario Uncertain = Examples.ClosedLoop with
    {
        DemandSd = 200,
        ReturnsSd = 80,
        FillRate = 0.98,
    };
    private static readonly SolveOptions Quick = new() { WorkLimit = 100_000 };

    [Fact]
    public void Without_variation_it_equals_the_replay() => Assert.All(Draw.Times(60), draw =>
        {
            var scenario = draw.WithCarbon(draw.Chance(0.3) ? draw.Forward() : draw.ClosedLoop()) with
            {
                IdleTime = draw.Chance(0.3) ? IdleTime.Anywhere : null,
                NewUnitCost = 1,
                EmissionsCap = null,
            };
            scenario = draw.Chance(0.3) ? draw.WithSetupTimes(scenario) : scenario;
            var run = Study.Simulate(
                draw.Chance(0.3) ? draw.WithBuyers(scenario, 3) : scenario,
                draws: new() { Cycles = 100 },
                options: Quick
            );
            if (run.Cycle.HasPlan)
            {
                Expect.Close(run.Cycle.Cost, run.Cost.Mean, 1e-8, scenario);
                Expect.Close(run.Cycle.TotalCost, run.TotalCost.High, 1e-8, scenario);
                Expect.Close(
                    run.Cycle.Stocks.BuyerMaximum,
                    run.Buyers.Sum(buyer => buyer.PeakStock.Mean),
                    1e-8,
                    scenario
                );
                Assert.Equal((1, 0), (run.FillRate.Low, run.Buyers.Sum(buyer => buyer.StockOuts.High)));
            }
        });

    [Theory]
    [InlineData(0.2)]
    [InlineData(1)]
    [InlineData(7.5)]
    [InlineData(10_000)]
    public void Its_statistics_agree_with_a_numerical_library(double shape)
    {
        var dice = new Random(1);
        double[] draws = [.. Enumerable.Range(0, 40_000).Select(_ => Statistics.Gamma(dice, shape)).Order()];
        double level = Math.Log10(shape);

        Assert.All(Enumerable.Range(1, 39), step =>
            Assert.Equal(step / 40.0, Gamma.CDF(shape, 1, draws[1000 * step]), 0.008)
        );
        Assert.Equal(Normal.PDF(0, 1, level) - (level * Normal.CDF(0, 1, -level)), Statistics.Loss(level, 1), 1e-4);
        Expect.Close(StudentT.InvCDF(0, 1, Statistics.Stretches - 1, 0.975), Statistics.Confidence, 1e-6);
    }

    [Fact]
    public void One_batch_on_a_very_fast_line_has_the_fill_rate_of_the_gamma_loss_function()
    {
        // The batch comes at once, and brings the stock up to one cycle's mean demand and the safety stock.
        var scenario = Examples.Forward with
        {
            ProductionRate = 1e12,
            DemandSd = 400,
            FixNewBatches = 1,
            FixCycleTime = 0.25,
            FillRate = 0.9,
        };
        var run = Study.Simulate(scenario, draws: new() { Cycles = 200_000 });
        double level = 500 + run.Cycle.Stocks!.Safety,
            shape = 25 * 0.25,
            rate = 2000 / 160_000.0;
        double waiting =
            (500 * (1 - Gamma.CDF(shape + 1, rate, level))) - (level * (1 - Gamma.CDF(shape, rate, level)));

        Assert.Equal(1 - (waiting / 500), run.FillRate.Mean, 0.002);
    }

    [Fact]
    public void The_simulated_fill_rate_is_within_half_a_point_of_its_target()
    {
        var generator = new Generator(seed: 11);
        var isWithin = Draw.Times(24)
            .ToList()
            .ConvertAll(draw =>
            {
                var scenario = generator.Uncertain(
                    draw.Chance(0.3) ? generator.Forward() : generator.ClosedLoop("everyday")
                );
                var run = Study.Simulate(scenario, options: Quick);

                Assert.InRange(
                    scenario.FillRate!.Value,
                    run.Cycle.Stocks!.Safety > 0 ? run.FillRate.Low - 0.005 : 0,
                    run.FillRate.High + 0.005
                );
                return run.Cycle.Stocks.Safety == 0 || Math.Abs(run.FillRate.Mean - scenario.FillRate.Value) <= 0.005;
            });

        // The check has an error of its own, which its interval allows for.
        Assert.True(isWithin.Count(within => within) >= 0.9 * isWithin.Count);
    }

    [Fact]
    public void Safety_stock_raises_the_levels_counts_in_the_cost_and_shapes_the_plan()
    {
        var (certain, result) = (Planner.Solve(Examples.ClosedLoop), Planner.Solve(Uncertain));
        var stocks = result.Stocks!;

        Assert.Equal(Status.Feasible, result.Status);
        Expect.Close(stocks.Safety, stocks.BuyerMinimum);
        Expect.Says(result.ProofScope, "safety stock", "approximation");
        Expect.Close(certain.Cost, result.LowerBound);
        Expect.Close(4 * stocks.Safety, result.Costs!.SafetyStock);
        Expect.Close(result.Cost, Planner.Price(Uncertain, result.Plan!).Cost);
        Expect.Close(result.Cost - result.Costs.SafetyStock, Planner.Price(Examples.ClosedLoop, result.Plan!).Cost);
        Assert.True(
            result.Cost < Planner.Price(Uncertain, certain.Plan!).Cost
                && result.Cost < Planner.Solve(Uncertain with { FillRate = 0.995 }).Cost
        );
    }

    [Fact]
    public void Safety_stock_fits_the_store_and_stays_in_a_schedule()
    {
        var scenario = Uncertain with { MaxBuyerStock = 600 };
        var schedule = Planner.Schedule(scenario, new() { Start = new(2027, 1, 4), Until = new(2047, 1, 1) });

        Assert.InRange(schedule.Cycle.Stocks!.BuyerMaximum, 500, 600.000001);
        Assert.Equal(schedule.Cycle.Cost, schedule.Cost, 0.03 * schedule.Cost);
    }

    [Fact]
    public void It_changes_nothing_when_switched_off_and_refuses_what_cannot_be_held()
    {
        var certain = Planner.Solve(Examples.ClosedLoop);

        Assert.All(
            [
                Uncertain with
                {
                    FillRate = null,
                },
                Uncertain with
                {
                    DemandSd = 0,
                    ReturnsSd = 0,
                },
                Uncertain with
                {
                    FillRate = 0.3,
                },
            ],
            scenario =>
                Assert.Equal(
                    (Status.Optimal, certain.Cost),
                    Planner.Solve(scenario) is var result ? (result.Status, result.Cost) : default
                )
        );
        Expect.Says(Planner.Solve(Uncertain with { FillRate = 1 }).Message, "below 1");
        Expect.Says(
            Planner.Solve(Uncertain with { Returns = 2000, RemanufacturingRate = 3000 }).Message,
            "cannot be held"
        );
    }

    [Fact]
    public void Returns_around_demand_still_vary()
    {
        var scenario = Examples.ClosedLoop with { RemanufacturingRate = 4000, ReturnsSd = 600, FillRate = 0.99 };
        var (plenty, close) = (
            Study.Simulate(scenario with { Returns = 3000 }),
            Planner.Solve(scenario with { Returns = 1990 })
        );

        Assert.True(plenty.Cycle.Stocks?.Safety > 0);
        Assert.Equal(0.99, plenty.FillRate.Mean, 0.005);
        Assert.Equal(Status.Feasible, close.Status);
        Expect.Says(close.Warning, "pile up");
    }

    [Fact]
    public void The_command_repeats_with_its_seed_and_converts_a_weekly_spread()
    {
        string[] simulate =
        [
            "simulate",
            Tool.Example("gearbox.json"),
            "--set",
            "fill_rate=98%",
            "--cycles",
            "2000",
            "--format",
            "json",
        ];
        double Filled(params string[] more) =>
            Tool.Run([.. simulate, .. more]).Json.GetProperty("fill_rate").GetDouble();

        Assert.Equal(Filled("--set", "demand_sd=10%"), Filled("--set", "demand_sd=200"));
        Assert.NotEqual(Filled("--set", "demand_sd=200"), Filled("--set", "demand_sd=200", "--seed", "2"));
        Expect.Close(
            20 * Math.Sqrt(365 / 7.0),
            Tool.ReadAll($"{Tool.Header},demand_sd\nA,{Tool.Values},20/week")[0].DemandSd ?? 0
        );
        Expect.Says(Tool.Run("simulate", Tool.Example("gearbox.json"), "--cycles", "5").Errors, "--cycles is '5'");
    }
}
