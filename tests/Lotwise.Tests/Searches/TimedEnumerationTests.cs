namespace Lotwise.Tests.Searches;

/// <summary>Pauses, setup times, buyers and carbon against a list of all small plans.</summary>
public class TimedEnumerationTests
{
    /// <summary>The most batches of the plans that are listed.</summary>
    private const int MostBatches = 5;

    /// <summary>The list finds its cycle times and pauses numerically, to this precision.</summary>
    private const double PrecisionOfList = 1e-6;

    private static readonly SolveOptions WithFreeCounts = new() { WorkLimit = 400_000 };
    private static readonly SolveOptions WithFixedCounts = new() { WorkLimit = 4_000_000 };

    [Fact]
    public void Pauses() =>
        AssertAgreement(40, draw => AnyChain(draw) with { IdleTime = IdleTime.Anywhere, MaxRuns = draw.Whole(2, 6) });

    [Fact]
    public void Setup_times() => AssertAgreement(40, AnyChainWithSetupTimes);

    [Fact]
    public void Setup_times_and_pauses() =>
        AssertAgreement(20, draw => AnyChainWithSetupTimes(draw) with { IdleTime = IdleTime.Anywhere });

    [Fact]
    public void Buyers_in_a_forward_chain() => AssertAgreement(30, ForwardChainWithBuyers);

    [Fact]
    public void Buyers_with_everything() => AssertAgreement(16, AnyChainWithTwoBuyers);

    [Fact]
    public void A_carbon_price_and_a_cap() => AssertAgreement(60, draw => draw.WithCarbon(AnyChain(draw)));

    [Fact]
    public void Carbon_with_everything() => AssertAgreement(24, draw => draw.WithCarbon(AnyExtendedChain(draw)));

    private static Scenario AnyChain(Draw draw)
    {
        var scenario = draw.Chance(0.25) ? draw.Forward() : draw.ClosedLoop();
        return SometimesLimited(draw, scenario);
    }

    private static Scenario AnyChainWithSetupTimes(Draw draw) => draw.WithSetupTimes(AnyChain(draw));

    private static Scenario ForwardChainWithBuyers(Draw draw)
    {
        var scenario = SometimesLimited(draw, draw.Forward());
        return draw.WithBuyers(scenario, draw.Whole(2, 3));
    }

    private static Scenario AnyChainWithTwoBuyers(Draw draw)
    {
        var scenario = draw.Chance(0.3) ? AnyChainWithSetupTimes(draw) : AnyChain(draw);
        var withBuyers = draw.WithBuyers(scenario, 2);
        return withBuyers with { IdleTime = draw.Chance(0.5) ? IdleTime.Anywhere : null };
    }

    /// <summary>A chain with pauses, with setup times, or with two buyers.</summary>
    private static Scenario AnyExtendedChain(Draw draw) =>
        draw.Whole(0, 2) switch
        {
            0 => AnyChain(draw) with { IdleTime = IdleTime.Anywhere },
            1 => AnyChainWithSetupTimes(draw),
            _ => draw.WithBuyers(AnyChain(draw), 2),
        };

    /// <summary>The list has the plans of every material policy, so none is fixed.</summary>
    private static Scenario SometimesLimited(Draw draw, Scenario scenario) =>
        draw.Chance(0.4) ? draw.Limited(scenario) with { FixMaterialPolicy = null } : scenario;

    /// <summary>
    /// With its counts fixed, the search must find the list's best plan. With them free, its bound must not cut that
    /// plan off.
    /// </summary>
    private static void AssertAgreement(int draws, Func<Draw, Scenario> drawScenario)
    {
        int compared = 0;
        foreach (var draw in Draw.Times(draws))
        {
            var scenario = drawScenario(draw);
            var free = Planner.Solve(scenario, WithFreeCounts);
            var counts = CountsToList(draw, scenario, free);
            var withCounts = scenario with { FixNewBatches = counts.Made, FixRemanufacturedBatches = counts.Remade };

            var result = Planner.Solve(withCounts, WithFixedCounts);

            double ceiling = result.HasPlan ? result.TotalCost * (1 + PrecisionOfList) : double.PositiveInfinity;
            double bestListed = TimedPlan.All(scenario, counts.Made, counts.Remade).Min(plan => plan.Cost(ceiling));
            if (result.HasPlan)
            {
                AssertIsBestListed(scenario, result, bestListed);
                AssertIsNotCutOff(scenario, result, free);
                compared++;
            }
            else
            {
                AssertHasNoBestPlan(scenario, result, bestListed);
            }
        }

        Assert.True(compared > draws / 2, $"Only {compared} scenarios had a plan.");
    }

    /// <summary>The counts of the best plan if it is small, or else random ones that serve every buyer.</summary>
    private static Enumeration.BatchCounts CountsToList(Draw draw, Scenario scenario, Result free)
    {
        if (free is { HasPlan: true, Sequence.Length: <= MostBatches })
        {
            return new(free.NewBatches, free.RemanufacturedBatches);
        }

        int buyers = scenario.Buyers?.Count ?? 1;
        if (scenario.Returns > 0)
        {
            return new(Made: draw.Whole(buyers, 3), Remade: draw.Whole(buyers, 4 - buyers));
        }

        return new(Made: draw.Whole(buyers, MostBatches), Remade: 0);
    }

    private static void AssertIsBestListed(Scenario scenario, Result result, double bestListed)
    {
        // The list may part two blocks with a pause of no length, which the search does not offer as a plan.
        bool listMayBeCheaper = scenario is { DeliveryOrder: DeliveryOrder.Blocks, IdleTime: IdleTime.Anywhere };
        double claimedLeast = listMayBeCheaper ? result.LowerBound : result.TotalCost;
        Expect.AtMost(bestListed, claimedLeast, 1e-8, scenario);

        bool isListed =
            result.MaterialOrdersPerCycle <= TimedEnumeration.MostOrdersOrCycles
            && result.CyclesPerMaterialOrder <= TimedEnumeration.MostOrdersOrCycles;
        if (isListed)
        {
            Expect.AtMost(result.TotalCost, bestListed, PrecisionOfList, scenario);
        }
    }

    /// <summary>Asserts that nothing which the search with free counts claims is refuted by a plan.</summary>
    private static void AssertIsNotCutOff(Scenario scenario, Result result, Result free)
    {
        Assert.True(free.Status != Status.Infeasible, $"A plan was ruled out. {scenario}");
        if (free.HasPlan)
        {
            Expect.AtMost(result.TotalCost, free.LowerBound, context: scenario);
        }

        if (free.Status == Status.Optimal)
        {
            Expect.AtMost(result.TotalCost, free.TotalCost, context: scenario);
        }
    }

    /// <summary>Either no plan keeps to the limits, or the cost keeps falling and none is the cheapest.</summary>
    private static void AssertHasNoBestPlan(Scenario scenario, Result result, double bestListed)
    {
        bool isJustified = double.IsInfinity(bestListed) || result.Message!.Contains("cheapest");
        Assert.True(isJustified, $"{bestListed}: {result.Message} {scenario}");
    }
}
