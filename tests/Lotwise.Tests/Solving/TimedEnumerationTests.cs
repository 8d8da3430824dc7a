namespace Lotwise.Tests.Solving;

/// <summary>Pauses, setup times, buyers and carbon against a list of all small plans.</summary>
public class TimedEnumerationTests
{
    [Fact]
    public void Pauses() =>
        Agree(40, draw => Any(draw) with { IdleTime = IdleTime.Anywhere, MaxRuns = draw.Whole(2, 6) });

    [Fact]
    public void Setup_times() => Agree(40, draw => draw.WithSetupTimes(Any(draw)));

    [Fact]
    public void Setup_times_and_pauses() =>
        Agree(20, draw => draw.WithSetupTimes(Any(draw)) with { IdleTime = IdleTime.Anywhere });

    [Fact]
    public void Buyers_in_a_forward_chain() =>
        Agree(30, draw => draw.WithBuyers(Sometimes(draw, draw.Forward()), draw.Whole(2, 3)));

    [Fact]
    public void Buyers_with_everything() =>
        Agree(16, draw =>
            draw.WithBuyers(draw.Chance(0.3) ? draw.WithSetupTimes(Any(draw)) : Any(draw), 2) with
            {
                IdleTime = draw.Chance(0.5) ? IdleTime.Anywhere : null,
            }
        );

    [Fact]
    public void A_carbon_price_and_a_cap() => Agree(60, draw => draw.WithCarbon(Any(draw)));

    [Fact]
    public void Carbon_with_everything() => Agree(24, draw => draw.WithCarbon(
                draw.Whole(0, 2) switch
                {
                    0 => Any(draw) with { IdleTime = IdleTime.Anywhere },
                    1 => draw.WithSetupTimes(Any(draw)),
                    _ => draw.WithBuyers(Any(draw), 2),
                }
            ));

    private static Scenario Any(Draw draw) => Sometimes(draw, draw.Chance(0.25) ? draw.Forward() : draw.ClosedLoop());

    private static Scenario Sometimes(Draw draw, Scenario scenario) =>
        draw.Chance(0.4) ? draw.Limited(scenario) with { FixMaterialPolicy = null } : scenario;

    /// <summary>With its counts fixed, the search must find the list's best. With them free, its bound must not cut that off.</summary>
    private static void Agree(int draws, Func<Draw, Scenario> make)
    {
        int compared = 0;
        foreach (var draw in Draw.Times(draws))
        {
            var scenario = make(draw);
            int buyers = scenario.Buyers?.Count ?? 1;
            var free = Planner.Solve(scenario, new() { WorkLimit = 400_000 });
            var (made, remade) =
                free is { HasPlan: true, Sequence.Length: <= 5 } ? (free.NewBatches, free.RemanufacturedBatches)
                : scenario.Returns > 0 ? (draw.Whole(buyers, 3), draw.Whole(buyers, 4 - buyers))
                : (draw.Whole(buyers, 5), 0);
            var result = Planner.Solve(
                scenario with
                {
                    FixNewBatches = made,
                    FixRemanufacturedBatches = remade,
                },
                new() { WorkLimit = 4_000_000 }
            );
            double ceiling = result.HasPlan ? result.TotalCost * (1 + 1e-6) : double.PositiveInfinity;
            double best = TimedPlan.All(scenario, made, remade).Min(plan => plan.Cost(ceiling));
            if (!result.HasPlan)
            {
                Assert.True(
                    double.IsInfinity(best) || result.Message!.Contains("cheapest"),
                    $"{best}: {result.Message} {scenario}"
                );
                continue;
            }

            compared++;

            // The list may part two blocks with a pause of no length.
            Expect.AtMost(
                best,
                scenario is { DeliveryOrder: DeliveryOrder.Blocks, IdleTime: IdleTime.Anywhere }
                    ? result.LowerBound
                    : result.TotalCost,
                1e-8,
                scenario
            );
            Expect.AtMost(
                result.TotalCost,
                result.MaterialOrdersPerCycle > 6 || result.CyclesPerMaterialOrder > 6 ? 0 : best,
                1e-6,
                scenario
            );
            Expect.AtMost(
                result.TotalCost,
                free.HasPlan ? free.LowerBound
                    : free.Status == Status.Infeasible ? double.NaN
                    : 0,
                1e-9,
                scenario
            );
            Expect.AtMost(result.TotalCost, free.Status == Status.Optimal ? free.TotalCost : 0, 1e-9, scenario);
        }

        Assert.True(compared > draws / 2);
    }
}
