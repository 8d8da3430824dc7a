namespace Lotwise.Tests.Searches;

/// <summary>
/// With several buyers, more freedom never gives a dearer plan. The work limits are so low that the local search ends
/// far from the best plan, where chance would break each of these rules.
/// </summary>
public class BuyerFreedomTests
{
    private const long LittleWork = 40_000;

    [Fact]
    public void A_free_order_is_no_dearer_than_blocks()
    {
        foreach (var draw in Draw.Times(20))
        {
            var scenario = SeveralBuyers(draw);

            double inBlocks = Cost(scenario with { DeliveryOrder = DeliveryOrder.Blocks });

            Expect.AtMost(inBlocks, Cost(scenario with { DeliveryOrder = DeliveryOrder.Free }), context: scenario);
        }
    }

    [Fact]
    public void Pauses_and_then_more_runs_are_no_dearer()
    {
        foreach (var draw in Draw.Times(10))
        {
            var scenario = SeveralBuyers(draw) with { IdleTime = null };
            double narrower = Cost(scenario);
            foreach (int runs in (int[])[2, 3, 5, 8])
            {
                double wider = Cost(scenario with { IdleTime = IdleTime.Anywhere, MaxRuns = runs });

                Expect.AtMost(narrower, wider, context: scenario);
                narrower = wider;
            }
        }
    }

    [Fact]
    public void A_higher_work_limit_is_no_dearer()
    {
        foreach (var draw in Draw.Times(15))
        {
            var scenario = SeveralBuyers(draw);
            double shorter = Cost(scenario, workLimit: 1);
            foreach (long workLimit in (long[])[10_000, 30_000, 40_000, 160_000])
            {
                double longer = Cost(scenario, workLimit);

                Expect.AtMost(shorter, longer, context: scenario);
                shorter = longer;
            }
        }
    }

    [Fact]
    public void Many_buyers_with_pauses_get_a_plan_that_prices_to_itself()
    {
        foreach (var draw in Draw.Times(2))
        {
            var scenario = draw.WithBuyers(draw.ClosedLoop(), 55) with { IdleTime = IdleTime.Anywhere };
            Buyer[] numbered = [.. scenario.Buyers!.Select((buyer, index) => buyer with { Name = $"Shop {index}" })];
            scenario = scenario with { Buyers = numbered };

            var result = Planner.Solve(scenario, new() { WorkLimit = 2_500_000 });

            Expect.Close(result.Cost, Planner.Price(scenario, result.Plan!, new() { WorkLimit = 1 }).Cost);
        }
    }

    private static Scenario SeveralBuyers(Draw draw)
    {
        var chain = draw.Chance(0.7) ? draw.ClosedLoop() : draw.Forward();
        if (draw.Chance(0.3))
        {
            chain = draw.WithSetupTimes(chain);
        }

        var withBuyers = draw.WithBuyers(chain, draw.Whole(3, 8));
        return withBuyers with { FixCycleTime = null, IdleTime = draw.Chance(0.5) ? IdleTime.Anywhere : null };
    }

    /// <summary>The cost of the best plan found. It is 0 if the costs leave no cheapest plan.</summary>
    private static double Cost(Scenario scenario, long workLimit = LittleWork)
    {
        var result = Planner.Solve(scenario, new() { WorkLimit = workLimit });
        return result.HasPlan ? result.Cost : 0;
    }
}
