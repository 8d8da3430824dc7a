using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Tests.Solving;

public class DisposalTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 30_000 };

    [Fact]
    public void Returns_that_cannot_be_used_are_disposed_of()
    {
        var half = Planner.Solve(
            Examples.ClosedLoop with
            {
                Returns = 1600,
                UsableReturnsShare = 0.5,
                DisposalCost = 0.25,
            }
        );
        var plenty = Planner.Solve(Examples.ClosedLoop with { Returns = 2400, RemanufacturingRate = 3000 });
        var slow = Planner.Solve(Examples.ClosedLoop with { RemanufacturingRate = 1000, DisposalCost = 1 }, Quick);

        Expect.Close(3302.726147 + 200, half.TotalCost);
        Assert.Equal(
            (Status.Optimal, 2000, 400, 0),
            (plenty.Status, plenty.RemanufacturedRate, plenty.DisposedRate, plenty.NewBatches)
        );
        Expect.Says(plenty.Warning, "400 returns per year", "disposed of at no cost");
        Expect.Close(2000 / 3.0, slow.RemanufacturedRate);
        Expect.Close(1, slow.LineUtilisation);
    }

    [Fact]
    public void A_line_slower_than_demand_must_remanufacture_enough()
    {
        var scenario = Examples.ClosedLoop with
        {
            ProductionRate = 1800,
            RemanufacturingRate = 8000,
            Remanufacture = Remanufacture.Best,
            RemanufacturedUnitCost = 50,
        };

        Assert.InRange(Planner.Solve(scenario, new() { WorkLimit = 1_000_000 }).RemanufacturedRate, 258.06, 270);
        Assert.Equal(Status.Infeasible, Planner.Solve(scenario with { FixRemanufacturedRate = 250 }).Status);
        Expect.Says(Planner.Solve(scenario with { FixRemanufacturedRate = 900 }).Message, "at most 800");
    }

    [Fact]
    public void A_rate_without_a_cheapest_plan_counts_only_if_it_is_cheaper()
    {
        var choosing = Examples.ClosedLoop with
        {
            Remanufacture = Remanufacture.Best,
            NewUnitCost = 10,
            RemanufacturedUnitCost = 5,
        };
        var free = Examples.ClosedLoop with
        {
            VendorHoldingCost = 0,
            BuyerHoldingCost = 0,
            ReturnsHoldingCost = 0,
            Remanufacture = Remanufacture.Best,
            FixSequence = "RMMRM",
        };

        Assert.All([choosing with { MaterialOrderCost = 0 }, choosing with { BuyerHoldingCost = 0 }], scenario =>
            Expect.Close(
                Planner.Solve(scenario with { Remanufacture = null }).TotalCost,
                Planner.Solve(scenario).TotalCost
            )
        );
        Expect.Says(
            Planner.Solve(choosing with { MaterialOrderCost = 0, NewUnitCost = 1 }).Message,
            "material_order_cost is 0"
        );
        Expect.Says(
            Planner.Solve(choosing with { NewUnitCost = 1, FixRemanufacturedBatches = 2 }).Message,
            "ask for remanufactured batches"
        );
        Expect.Says(
            Planner.Solve(choosing with { Returns = 2500, RemanufacturingRate = 4000, FixNewBatches = 2 }).Message,
            "ask for new batches"
        );
        Assert.NotEqual(Status.Infeasible, Planner.Solve(free, Quick).Status);
    }

    [Fact]
    public void A_clash_is_one_at_every_rate()
    {
        var scenario = Examples.ClosedLoop with
        {
            Remanufacture = Remanufacture.Best,
            MinShipment = 290,
            MaxShipment = 300,
        };
        var capped = scenario with
        {
            Returns = 830,
            MinShipment = 300,
            MaxCycleTime = 1,
            EmissionsPerNewUnit = 2,
            EmissionsPerRemanufacturedUnit = 1,
            EmissionsPerShipment = 50,
            EmissionsPerSetup = 100,
            EmissionsCap = 3700,
        };

        Expect.Says(
            Planner.Solve(scenario with { FixSequence = "RMMM", MaxBuyerStock = 400 }).Message,
            "max_buyer_stock"
        );
        Expect.Says(Planner.Solve(capped).Message, "limits are 3,800");
    }

    [Fact]
    public void No_rate_is_cheaper_than_the_bound_and_every_result_prices_to_itself()
    {
        int proven = 0,
            between = 0;
        foreach (var draw in Draw.Times(40))
        {
            var scenario = Choosing(draw, Varied(draw));
            var result = Planner.Solve(scenario, new() { WorkLimit = 1_000_000 });
            var others = Enumerable
                .Range(0, 41)
                .Select(step =>
                    Planner.Solve(
                        RemanufacturingRange.At(scenario, RemanufacturingRange.Of(scenario).Usable * step / 40),
                        Quick
                    )
                )
                .Where(other => other.HasPlan)
                .ToList();
            Assert.False(result.Status == Status.Infeasible && others.Count > 0, scenario.ToString());
            if (result.HasPlan)
            {
                Assert.All(others, other => Expect.AtMost(other.TotalCost, result.LowerBound, 1e-9, scenario));
                Expect.Close(
                    result.TotalCost,
                    Planner.Price(scenario, result.Plan, new() { WorkLimit = 1 }).TotalCost,
                    1e-9,
                    scenario
                );
                (proven, between) = (
                    proven + (result.Status == Status.Optimal ? 1 : 0),
                    between + (result is { RemanufacturedRate: > 0, DisposedRate: > 0 } ? 1 : 0)
                );
            }
        }

        Assert.True(proven >= 12 && between >= 3, $"{proven} proven, {between} between the ends.");
    }

    [Fact]
    public void Each_bound_on_an_interval_holds_at_every_rate_in_it() => Assert.All(Draw.Times(250), draw =>
        {
            var scenario = Choosing(draw, draw.Chance(0.5) ? draw.Limited(draw.ClosedLoop()) : draw.ClosedLoop());
            var (_, lowest, highest) = RemanufacturingRange.Of(scenario);
            double from = draw.Even(lowest, highest),
                until = from + ((highest - from) * draw.Log(1e-3, 1)),
                rate = draw.Pick([from, until, draw.Even(from, until)]);
            var (span, trials) = (new RateSpan(scenario, from, until), new RateTrials(scenario, default));
            var sequence = Planner.Solve(
                RemanufacturingRange.At(scenario, rate) with
                {
                    FixSequence = draw.Sequence(draw.Whole(1, 5), draw.Whole(1, 5)),
                },
                Quick
            );
            if (sequence.HasPlan)
            {
                var relaxed = new RateSpan(scenario with { FixSequence = sequence.Sequence }, from, until).Relaxed();
                Expect.AtMost(sequence.Cost, span.Roughly(), 1e-9, scenario);
                Expect.AtMost(sequence.Cost, trials.Run(relaxed, 1_000_000)!.Plans[0].Cost, 1e-9, scenario);
                double share = (rate - from) / (until - from),
                    line = ((1 - share) * Holding(from)) + (share * Holding(until));
                Expect.AtMost(Holding(rate), line * (1 - span.Sag(sequence.Plan.Outline.Runs)), 1e-12, scenario);
            }

            double Holding(double at) => Formulas.Sequence(scenario with { Returns = at }, sequence.Sequence).B;
        });

    private static Scenario Varied(Draw draw) =>
        draw.Whole(0, 6) switch
        {
            0 => draw.Limited(draw.ClosedLoop()),
            1 => draw.ClosedLoop() with { IdleTime = IdleTime.Anywhere, MaxRuns = 3 },
            2 => draw.WithCarbon(
                draw.ClosedLoop() with
                {
                    EmissionsPerNewUnit = 0.1,
                    EmissionsPerRemanufacturedUnit = 0.05,
                }
            ),
            3 => draw.Chance(0.5) ? draw.WithSetupTimes(draw.ClosedLoop()) : draw.WithBuyers(draw.ClosedLoop(), 2),
            _ => draw.ClosedLoop(),
        };

    /// <summary>Unit costs so close that the cycle's cost decides.</summary>
    private static Scenario Choosing(Draw draw, Scenario scenario) =>
        scenario with
        {
            Remanufacture = Remanufacture.Best,
            Returns = scenario.Returns * draw.Pick([1, 1, 3]),
            NewUnitCost = 100 / Math.Sqrt(scenario.Demand),
            RemanufacturedUnitCost = draw.Even(20, 120) / Math.Sqrt(scenario.Demand),
        };
}
