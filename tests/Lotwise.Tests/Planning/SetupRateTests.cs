using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Tests.Planning;

/// <summary>The bounds on an interval of rates with setup times, against plans at single rates within it.</summary>
public class SetupRateTests
{
    private const int Steps = 20_000;

    [Fact]
    public void No_sequence_at_a_rate_of_the_interval_is_cheaper_than_in_its_stand_in()
    {
        int compared = 0;
        foreach (var draw in Draw.Times(600))
        {
            var scenario = AnyChain(draw) with { FixSequence = draw.Sequence(draw.Whole(1, 5), draw.Whole(1, 5)) };
            var rates = AnyInterval(draw, scenario, widest: 0.2);
            if (!StandInChain.Suits(scenario) || StandInChain.Of(scenario, rates) is not { } standIn)
            {
                continue;
            }

            if (CostAt(scenario, AnyRate(draw, rates)) is { } cost)
            {
                Expect.AtMost(cost, BoundOf(standIn, cost), context: scenario);
                compared++;
            }
        }

        Assert.True(compared >= 120, $"Only {compared} were compared.");
    }

    [Fact]
    public void No_plan_holds_more_once_it_is_moved_to_its_stand_in()
    {
        int compared = 0;
        foreach (var draw in Draw.Times(1500))
        {
            var scenario = draw.ClosedLoop() with { MaterialHoldingCost = draw.Log(0.01, 1000) };

            compared += TryCompareMovedPlan(draw, scenario, draw.Whole(1, 2), remade: 2) ? 1 : 0;
        }

        Assert.True(compared >= 500, $"Only {compared} were compared.");
    }

    /// <summary>With both rates close to demand, the buyer holds little but the cover for that batch.</summary>
    [Fact]
    public void No_plan_with_one_slow_batch_holds_more_once_it_is_moved_to_its_stand_in()
    {
        int compared = 0;
        foreach (var draw in Draw.Times(300))
        {
            var scenario = Examples.ClosedLoop with
            {
                Returns = draw.Even(400, 800),
                ProductionRate = draw.Even(2100, 2200),
                RemanufacturingRate = draw.Even(1900, 2000),
                VendorHoldingCost = draw.Log(0.1, 4),
                ReturnsHoldingCost = draw.Log(0.05, 1),
                MaterialHoldingCost = 0.01,
            };

            compared += TryCompareMovedPlan(draw, scenario, made: 4, remade: 1) ? 1 : 0;
        }

        Assert.True(compared >= 100, $"Only {compared} were compared.");
    }

    [Fact]
    public void The_bounds_on_all_sequences_hold_at_every_rate_of_the_interval()
    {
        foreach (var draw in Draw.Times(60))
        {
            var scenario = AnyChain(draw);
            var rates = AnyInterval(draw, scenario, widest: 1);
            if (CostAt(scenario, AnyRate(draw, rates)) is not { } cost)
            {
                continue;
            }

            Expect.AtMost(cost, SetupRateBound.Of(scenario, rates), context: scenario);
            if (StandInChain.Suits(scenario) && StandInChain.Of(scenario, rates) is { } standIn)
            {
                Expect.AtMost(cost, BoundOf(standIn, cost), context: scenario);
            }
        }
    }

    [Fact]
    public void The_best_rate_with_setup_times_is_proven()
    {
        var withAllReturns = Examples.ClosedLoop with
        {
            NewUnitCost = 10,
            RemanufacturedUnitCost = 8,
            SetupTime = 0.01,
            RemanufacturingSetupTime = 0.02,
        };

        var result = Planner.Solve(withAllReturns with { Remanufacture = Remanufacture.Best });

        Assert.Equal(Status.Optimal, result.Status);
        Expect.Close(Planner.Solve(withAllReturns).TotalCost, result.TotalCost);
    }

    [Fact]
    public void No_plan_of_two_runs_at_a_rate_of_the_interval_is_below_their_bound()
    {
        int close = 0;
        foreach (var draw in Draw.Times(600))
        {
            string newRun = new('M', draw.Whole(1, 5));
            string otherRun = new('R', draw.Whole(1, 5));
            string sequence = draw.Pick([newRun + otherRun, otherRun + newRun]);
            var scenario = AnyChain(draw) with { FixSequence = sequence, IdleTime = null, MaxRuns = null };
            var rates = AnyInterval(draw, scenario, widest: 0.9);
            var runs = PlanOutline.RunsOf(sequence);
            bool suits = scenario.HasSetupTimes && TwoRunRateBound.Suits(scenario, rates, runs);
            if (
                !suits
                || CostAt(scenario, rates.Low) is not { } atLow
                || CostAt(scenario, rates.High) is not { } atHigh
            )
            {
                continue;
            }

            // With these charges both ends cost the same, so that the least cost may lie between them.
            double changeOfCharges = atLow - atHigh;
            double share = draw.Even(0, 1);
            double atRate = CostAt(scenario, rates.Low + (share * rates.Width)) ?? double.PositiveInfinity;
            double cost = Math.Min(atLow, atRate + (share * changeOfCharges));
            double bound = new TwoRunRateBound(scenario, rates, runs).Value(changeOfCharges);

            Expect.AtMost(cost, bound, context: scenario);
            close += bound > 0.9999 * cost ? 1 : 0;
        }

        Assert.True(close >= 60, $"Only {close} bounds were close.");
    }

    [Fact]
    public void No_listed_sequence_at_a_rate_of_the_interval_is_below_the_bound_of_the_list()
    {
        int compared = 0;
        foreach (var draw in Draw.Times(300))
        {
            var scenario = AnyChain(draw) with { IdleTime = null, MaxRuns = null, NewUnitCost = draw.Log(0.01, 10) };
            var rates = AnyInterval(draw, scenario, widest: 0.2);
            double rate = AnyRate(draw, rates);
            string[] sequences = [AnySequence(draw), AnySequence(draw)];
            if (!StandInChain.Suits(scenario))
            {
                continue;
            }

            var trials = new RateTrials(scenario, default);
            var node = new RateNode(rates, double.NegativeInfinity, Steps, sequences);
            double bound = new BoundOfSetupSequences(scenario, trials).Tighten(node, sequences).Bound;

            foreach (string sequence in sequences)
            {
                if (CostAt(scenario with { FixSequence = sequence }, rate) is { } cost)
                {
                    Expect.AtMost(cost, bound - trials.Charges(rate), context: scenario);
                    compared++;
                }
            }
        }

        Assert.True(compared >= 150, $"Only {compared} were compared.");
    }

    [Fact]
    public void The_list_of_a_narrow_interval_holds_every_small_sequence_that_beats_the_best_plan()
    {
        int listed = 0;
        foreach (var draw in Draw.Times(60))
        {
            var scenario = AnyChain(draw) with { IdleTime = null, MaxRuns = null, ShipmentCost = 500 };
            var rates = AnyInterval(draw, scenario, widest: 0.005);
            if (!StandInChain.Suits(scenario))
            {
                continue;
            }

            // A poor plan to beat leaves several sequences open.
            var trials = new RateTrials(scenario, default);
            trials.SolveAt(rates.Middle, Steps, sequence: "MMRR");
            var node = new RateNode(rates, trials.LeastCharges(rates), Steps, Sequences: null);
            var fromStandIn = new BoundFromStandIn(scenario, trials, long.MaxValue);
            double toBeat = trials.Cutoff - trials.Charges(rates.Low);
            if (trials.Best is null || fromStandIn.Tighten(node).Sequences is not { } list)
            {
                continue;
            }

            var small = Enumerable.Range(1, 3).SelectMany(made => Enumeration.Sequences(made, remade: 4 - made));
            var better = small.Where(other => CostAt(scenario with { FixSequence = other }, rates.Low) < toBeat);
            Assert.All(better, sequence => Assert.Contains(sequence, list));
            listed += list.Length;
        }

        Assert.True(listed >= 50, $"Only {listed} sequences were listed.");
    }

    [Fact]
    public void No_rate_of_a_grid_is_below_the_bound_of_the_search_over_all_rates()
    {
        foreach (var draw in Draw.Times(6))
        {
            var scenario = AnyChain(draw);
            var search = new RateSearch(scenario, workLimit: 1_500_000, default);
            search.Run();
            double bound = Math.Min(search.OpenBound, search.Trials.Cutoff);

            var range = RemanufacturingRange.Of(scenario);
            foreach (double share in new[] { 0.2, 0.45, 0.7, 0.9, 0.99 })
            {
                double rate = range.Lowest + (share * (range.Highest - range.Lowest));
                if (CostAt(scenario, rate) is { } cost)
                {
                    Expect.AtMost(cost, bound - search.Trials.Charges(rate), context: scenario);
                }
            }
        }
    }

    /// <summary>The cycle's cost of some plan at a rate, or null if a short search finds none.</summary>
    private static double? CostAt(Scenario scenario, double rate)
    {
        var atRate = RemanufacturingRange.At(scenario, rate);
        if (Requirements.Check(atRate) is not null)
        {
            return null;
        }

        var search = new RateTrials(atRate, default).Search(
            new(atRate),
            Steps,
            plansWanted: 1,
            double.PositiveInfinity
        );
        return search is { HasPlan: true } ? search.Plans[0].Cost : null;
    }

    /// <summary>Prices a random plan before and after its move. No fixed cost is left to hide a stock.</summary>
    /// <returns>False if the interval that was drawn has no stand-in.</returns>
    private static bool TryCompareMovedPlan(Draw draw, Scenario chain, int made, int remade)
    {
        var scenario = draw.WithSetupTimes(chain with { FixCycleTime = null }) with
        {
            ShipmentCost = 0,
            SetupCost = 0,
            RemanufacturingSetupCost = 0,
            MaterialOrderCost = 0,
            Remanufacture = Remanufacture.Best,
        };
        var rates = AnyInterval(draw, scenario, widest: 0.2);
        if (!StandInChain.Suits(scenario) || StandInChain.Of(scenario, rates) is not { } standIn)
        {
            return false;
        }

        var plan = draw.Pick([.. TimedPlan.All(scenario with { Returns = AnyRate(draw, rates) }, made, remade)]);
        var inStandIn = standIn.Chain.Scenario with { Returns = standIn.Chain.Remanufacturing.Output };
        var moved = new TimedPlan(inStandIn, plan.Steps, plan.Before, plan.Orders, plan.Cycles, plan.MayPause);

        // The line stands for as long as before, so the cycle stays the same multiple of the shortest.
        double stretch = 1 + draw.Log(1e-4, 30);
        double bound = standIn.CostShare * StretchedCost(moved, stretch);
        Expect.AtMost(StretchedCost(plan, stretch), bound, context: scenario);
        return true;
    }

    /// <summary>A plan's cost at some multiple of the shortest cycle that holds its setups.</summary>
    private static double StretchedCost(TimedPlan plan, double stretch) =>
        (plan with { Scenario = plan.Scenario with { FixCycleTime = stretch * plan.ShortestCycle } }).Cost();

    /// <summary>The stand-in's bound. It is infinite if the search rules out all plans near a known cost.</summary>
    private static double BoundOf(StandInChain standIn, double knownCost)
    {
        double costToBeat = 1.01 * knownCost / standIn.CostShare;
        var trials = new RateTrials(standIn.Chain.Scenario, default);
        var search = trials.Search(standIn.Chain, Steps, plansWanted: 1, costToBeat)!;
        double cheapest = search.HasPlan ? search.Plans[0].Cost : double.PositiveInfinity;
        return standIn.CostShare * Math.Min(cheapest, search.OpenBound);
    }

    private static Scenario AnyChain(Draw draw)
    {
        var closedLoop = draw.WithSetupTimes(draw.ClosedLoop());
        var scenario = draw.Whole(0, 7) switch
        {
            0 => draw.Limited(closedLoop),
            1 => draw.WithCarbon(closedLoop with { EmissionsPerNewUnit = 0.1, EmissionsPerRemanufacturedUnit = 0.05 }),
            2 => closedLoop with { IdleTime = IdleTime.Anywhere, MaxRuns = 3 },
            3 or 4 => WithLongSetups(closedLoop),
            _ => closedLoop,
        };
        return scenario with { Remanufacture = Remanufacture.Best };
    }

    /// <summary>Setups so long that they decide the cycle time.</summary>
    private static Scenario WithLongSetups(Scenario scenario) =>
        scenario with
        {
            SetupTime = 30 * scenario.SetupTime,
            RemanufacturingSetupTime = 30 * scenario.RemanufacturingSetupTime,
        };

    private static string AnySequence(Draw draw) => draw.Sequence(draw.Whole(1, 3), draw.Whole(1, 3));

    private static RateInterval AnyInterval(Draw draw, Scenario scenario, double widest)
    {
        var range = RemanufacturingRange.Of(scenario);
        double high = draw.Chance(0.5) ? range.Highest : draw.Even(range.Lowest, range.Highest);
        return new(high - ((high - range.Lowest) * draw.Log(1e-3, widest)), high);
    }

    private static double AnyRate(Draw draw, RateInterval rates) =>
        draw.Pick([rates.Low, rates.High, draw.Even(rates.Low, rates.High)]);
}
