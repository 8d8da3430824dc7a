using Lotwise.Benchmarks;
using MathNet.Numerics.Distributions;

namespace Lotwise.Tests.Studies;

public class SimulationTests
{
    private const double HalfAPoint = 0.005;

    private static readonly SolveOptions Quick = new() { WorkLimit = 100_000 };

    [Fact]
    public void Without_variation_it_equals_the_replay()
    {
        const double Tolerance = 1e-8;
        foreach (var draw in Draw.Times(60))
        {
            var scenario = AnyCertainChain(draw);
            var simulation = Study.Simulate(scenario, draws: new() { Cycles = 100 }, options: Quick);
            var planned = simulation.Cycle;
            if (!planned.HasPlan)
            {
                continue;
            }

            double peaks = simulation.Buyers.Sum(buyer => buyer.PeakStock.Mean);
            Expect.Close(planned.Cost, simulation.Cost.Mean, Tolerance, scenario);
            Expect.Close(planned.TotalCost, simulation.TotalCost.High, Tolerance, scenario);
            Expect.Close(planned.Stocks.BuyerMaximum, peaks, Tolerance, scenario);
            Assert.Equal(1, simulation.FillRate.Low);
            Assert.Equal(0, simulation.Buyers.Sum(buyer => buyer.StockOuts.High));
        }
    }

    [Fact]
    public void One_batch_on_a_very_fast_line_has_the_fill_rate_of_the_gamma_loss_function()
    {
        const double CycleTime = 0.25;
        const double Spread = 400;
        var scenario = Examples.Forward with
        {
            ProductionRate = 1e12,
            DemandSd = Spread,
            FixNewBatches = 1,
            FixCycleTime = CycleTime,
            FillRate = 0.9,
        };
        var simulation = Study.Simulate(scenario, draws: new() { Cycles = 200_000 });

        // The batch comes at once, and brings the stock up to one cycle's mean demand and the safety stock.
        double meanDemand = scenario.Demand * CycleTime;
        double level = meanDemand + simulation.Cycle.Stocks!.Safety;
        double rate = scenario.Demand / (Spread * Spread);
        double shape = meanDemand * rate;
        double chanceOfShortage = 1 - Gamma.CDF(shape, rate, level);
        double demandInShortCycles = meanDemand * (1 - Gamma.CDF(shape + 1, rate, level));
        double backorders = demandInShortCycles - (level * chanceOfShortage);

        Assert.Equal(1 - (backorders / meanDemand), simulation.FillRate.Mean, tolerance: 0.002);
    }

    [Fact]
    public void The_simulated_fill_rate_is_within_half_a_point_of_its_target()
    {
        var generator = new Generator(seed: 11);
        int cases = 0;
        int onTarget = 0;
        foreach (var draw in Draw.Times(24))
        {
            var chain = draw.Chance(0.3) ? generator.Forward() : generator.ClosedLoop("everyday");
            var scenario = generator.Uncertain(chain);
            var simulation = Study.Simulate(scenario, options: Quick);
            double target = scenario.FillRate!.Value;
            var simulated = simulation.FillRate;

            // A plan that needs no safety stock may do better than its target.
            bool hasSafetyStock = simulation.Cycle.Stocks!.Safety > 0;
            Assert.InRange(target, hasSafetyStock ? simulated.Low - HalfAPoint : 0, simulated.High + HalfAPoint);
            cases++;
            if (!hasSafetyStock || Math.Abs(simulated.Mean - target) <= HalfAPoint)
            {
                onTarget++;
            }
        }

        // The simulation has an error of its own, which its interval allows for and its mean does not.
        Assert.True(onTarget >= 0.9 * cases);
    }

    [Fact]
    public void Returns_around_demand_still_vary()
    {
        var scenario = Examples.ClosedLoop with { RemanufacturingRate = 4000, ReturnsSd = 600, FillRate = 0.99 };
        var aboveDemand = Study.Simulate(scenario with { Returns = 3000 });
        var justBelowDemand = Planner.Solve(scenario with { Returns = 1990 });

        Assert.True(aboveDemand.Cycle.Stocks?.Safety > 0);
        Assert.Equal(0.99, aboveDemand.FillRate.Mean, HalfAPoint);
        Assert.Equal(Status.Feasible, justBelowDemand.Status);
        Expect.Says(justBelowDemand.Warning, "pile up");
    }

    [Fact]
    public void Too_many_batches_are_refused_with_a_code()
    {
        var scenario = Examples.Forward with { FixNewBatches = 30 };
        var refusal = Study.Simulate(scenario, draws: new() { Cycles = SimulationOptions.MostCycles }).Cycle;

        Assert.Equal("simulation-too-long", Assert.Single(refusal.Diagnostics).Code);
        Expect.Says(refusal.Message, "300,000,000 batches", "Choose fewer cycles.");
    }

    private static Scenario AnyCertainChain(Draw draw)
    {
        var chain = draw.Chance(0.3) ? draw.Forward() : draw.ClosedLoop();
        var scenario = draw.WithCarbon(chain) with { NewUnitCost = 1, EmissionsCap = null, IdleTime = null };
        if (draw.Chance(0.3))
        {
            scenario = scenario with { IdleTime = IdleTime.Anywhere };
        }

        if (draw.Chance(0.3))
        {
            scenario = draw.WithSetupTimes(scenario);
        }

        return draw.Chance(0.3) ? draw.WithBuyers(scenario, 3) : scenario;
    }
}
