using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Tests.Planning;

/// <summary>The bounds of the search over the remanufactured rate, against plans at single rates.</summary>
public class RateBoundTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 30_000 };

    [Fact]
    public void No_rate_is_cheaper_than_the_bound_and_every_result_prices_to_itself()
    {
        int proven = 0;
        int betweenTheEnds = 0;
        foreach (var draw in Draw.Times(40))
        {
            var scenario = WithFreeRate(draw, AnyClosedLoop(draw));
            var atFixedRates = PlansOnGridOfRates(scenario);

            var result = Planner.Solve(scenario, new() { WorkLimit = 1_000_000 });

            Assert.False(result.Status == Status.Infeasible && atFixedRates.Count > 0, scenario.ToString());
            if (!result.HasPlan)
            {
                continue;
            }

            Assert.All(atFixedRates, other => Expect.AtMost(other.TotalCost, result.LowerBound, context: scenario));
            var repriced = Planner.Price(scenario, result.Plan, new() { WorkLimit = 1 });
            Expect.Close(result.TotalCost, repriced.TotalCost, context: scenario);
            if (result.Status == Status.Optimal)
            {
                proven++;
            }

            if (result is { RemanufacturedRate: > 0, DisposedRate: > 0 })
            {
                betweenTheEnds++;
            }
        }

        Assert.True(proven >= 12, $"Only {proven} were proven.");
        Assert.True(betweenTheEnds >= 3, $"Only {betweenTheEnds} chose a rate between the ends.");
    }

    [Fact]
    public void Each_bound_on_an_interval_holds_at_every_rate_in_it()
    {
        foreach (var draw in Draw.Times(250))
        {
            var closedLoop = draw.Chance(0.5) ? draw.Limited(draw.ClosedLoop()) : draw.ClosedLoop();
            var scenario = WithFreeRate(draw, closedLoop);
            var rates = AnyInterval(draw, scenario);
            double rate = draw.Pick([rates.Low, rates.High, draw.Even(rates.Low, rates.High)]);
            string sequence = draw.Sequence(draw.Whole(1, 5), draw.Whole(1, 5));

            var result = Planner.Solve(RemanufacturingRange.At(scenario, rate) with { FixSequence = sequence }, Quick);

            if (result.HasPlan)
            {
                Expect.AtMost(result.Cost, RoughRateBound.Of(scenario, rates), context: scenario);
                Expect.AtMost(result.Cost, CostInRelaxedChain(scenario, rates, sequence), context: scenario);
                ExpectSagCovers(scenario, rates, rate, sequence);
            }
        }
    }

    private static double CostInRelaxedChain(Scenario scenario, RateInterval rates, string sequence)
    {
        var relaxed = RelaxedChain.Of(scenario with { FixSequence = sequence }, rates);
        var search = new RateTrials(scenario, default).Search(relaxed, steps: 1_000_000);
        return search!.Plans[0].Cost;
    }

    private static void ExpectSagCovers(Scenario scenario, RateInterval rates, double rate, string sequence)
    {
        double HoldingAt(double returns) => Formulas.Sequence(scenario with { Returns = returns }, sequence).B;

        double share = (rate - rates.Low) / rates.Width;
        double chord = ((1 - share) * HoldingAt(rates.Low)) + (share * HoldingAt(rates.High));
        double sag = BoundFromEnds.Sag(scenario, rates, PlanOutline.RunsOf(sequence));
        Expect.AtMost(HoldingAt(rate), chord * (1 - sag), 1e-12, scenario);
    }

    private static List<Result> PlansOnGridOfRates(Scenario scenario)
    {
        const int Intervals = 40;
        double usable = RemanufacturingRange.Of(scenario).Usable;
        var rates = Enumerable.Range(0, Intervals + 1).Select(point => usable * point / Intervals);
        var results = rates.Select(rate => Planner.Solve(RemanufacturingRange.At(scenario, rate), Quick));
        return [.. results.Where(result => result.HasPlan)];
    }

    private static RateInterval AnyInterval(Draw draw, Scenario scenario)
    {
        var range = RemanufacturingRange.Of(scenario);
        double low = draw.Even(range.Lowest, range.Highest);
        double width = (range.Highest - low) * draw.Log(1e-3, 1);
        return new(low, low + width);
    }

    private static Scenario AnyClosedLoop(Draw draw) =>
        draw.Whole(0, 6) switch
        {
            0 => draw.Limited(draw.ClosedLoop()),
            1 => draw.ClosedLoop() with { IdleTime = IdleTime.Anywhere, MaxRuns = 3 },
            2 => draw.WithCarbon(WithUnitEmissions(draw.ClosedLoop())),
            3 when draw.Chance(0.5) => draw.WithSetupTimes(draw.ClosedLoop()),
            3 => draw.WithBuyers(draw.ClosedLoop(), 2),
            _ => draw.ClosedLoop(),
        };

    private static Scenario WithUnitEmissions(Scenario scenario) =>
        scenario with
        {
            EmissionsPerNewUnit = 0.1,
            EmissionsPerRemanufacturedUnit = 0.05,
        };

    /// <summary>Leaves the rate to choose, with unit costs so close that the cycle's cost decides.</summary>
    private static Scenario WithFreeRate(Draw draw, Scenario scenario) =>
        scenario with
        {
            Remanufacture = Remanufacture.Best,
            Returns = scenario.Returns * draw.Pick([1, 1, 3]),
            NewUnitCost = 100 / Math.Sqrt(scenario.Demand),
            RemanufacturedUnitCost = draw.Even(20, 120) / Math.Sqrt(scenario.Demand),
        };
}
