using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Searches;
using Lotwise.Searches.Buyers;

namespace Lotwise.Tests.Solving;

public class LineAndBuyerTests
{
    private static readonly SolveOptions Quick = new() { WorkLimit = 200_000 };

    [Fact]
    public void The_example_pauses_as_the_model_says()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { IdleTime = IdleTime.Anywhere });

        Assert.Equal(
            ("MM-MM-RRRR", "plans with at most 6 runs or no pauses"),
            (result.Plan?.ShortSequence.Name, result.ProofScope)
        );
        Assert.Equal(3189.8276, result.Cost, 4);
    }

    [Fact]
    public void Pauses_never_make_a_plan_dearer() => Assert.All(Draw.Times(60), draw =>
        {
            var scenario = draw.ClosedLoop();
            Expect.AtMost(
                Planner.Solve(scenario, Quick).Cost,
                Planner.Solve(scenario with { IdleTime = IdleTime.Anywhere, MaxRuns = draw.Whole(1, 4) }, Quick).Cost,
                1e-12,
                scenario
            );
        });

    [Fact]
    public void Setup_times_say_when_they_force_a_longer_cycle()
    {
        var (loose, tight) = (
            Planner.Solve(Examples.Forward with { SetupTime = 0.1 }),
            Planner.Solve(Examples.Forward with { SetupTime = 0.4 })
        );

        Assert.Equal((Status.Optimal, null, 0.1), (loose.Status, loose.Message, loose.Plan?.Runs[0].Start));
        Expect.Close(0.8, tight.CycleTime);
        Expect.Says(tight.Message, "force a longer cycle");
        Expect.Says(
            Planner.Solve(Examples.Forward with { SetupTime = 0.4, MaxCycleTime = 0.5 }).Message,
            "max_cycle_time",
            "setup times",
            "0.8 years"
        );
    }

    [Fact]
    public void Fixed_arrivals_leave_pauses_and_setup_times_their_plans()
    {
        var pausing = Examples.Forward with { SetupCost = 20, IdleTime = IdleTime.Anywhere };
        var store = Examples.ClosedLoop with { SetupTime = 0.01, FixMaterialBefore = [2, 4] };

        Expect.AtMost(
            Planner.Solve(pausing with { FixNewBatches = 3, FixMaterialOrdersPerCycle = 2 }).Cost,
            Planner.Solve(pausing with { FixMaterialBefore = [1, 2] }).Cost
        );
        Assert.Equal([1, 2, 4], Planner.Solve(pausing with { FixMaterialBefore = [1, 2, 4] }).MaterialBefore);
        Expect.AtMost(
            Planner.Solve(store with { FixRemanufacturedBatches = 1 }).Cost,
            Planner.Solve(store, Quick).Cost
        );
        Expect.Says(
            Planner
                .Solve(
                    store with
                    {
                        FixMaterialBefore = null,
                        FixSequence = string.Concat(Enumerable.Repeat("MR", 30_000)),
                    }
                )
                .Message,
            "more than 400 runs"
        );
    }

    [Fact]
    public void Setup_times_find_a_plan_that_only_fits_its_store_in_three_runs()
    {
        var scenario = new Scenario
        {
            Demand = 1000,
            ProductionRate = 1613,
            SetupCost = 32,
            ShipmentCost = 89,
            VendorHoldingCost = 0.99,
            BuyerHoldingCost = 1.5,
            MaterialOrderCost = 900,
            MaterialHoldingCost = 0.23,
            Returns = 250,
            RemanufacturingRate = 775,
            RemanufacturingSetupCost = 25,
            ReturnsHoldingCost = 3.3,
            MaxBuyerStock = 83,
            SetupTime = 0.0077,
            RemanufacturingSetupTime = 0.02,
            FixCycleTime = 0.181,
        };

        Expect.AtMost(Planner.Solve(scenario with { FixSequence = "MRM" }).Cost, Planner.Solve(scenario).Cost);
    }

    [Fact]
    public void One_buyer_in_a_list_gives_the_single_buyer_result() => Assert.All(Draw.Times(30), draw =>
        {
            var single = draw.Limited(draw.ClosedLoop());
            var listed = Lotwise.Model.BuyerList.Combine([single]) with
            {
                Buyers = [single.AllBuyers[0] with { Name = "A" }],
            };
            var (one, other) = (Planner.Solve(single, Quick), Planner.Solve(listed, Quick));

            Assert.Equal(
                (one.Status, one.Cost, one.Sequence, one.Message),
                (other.Status, other.Cost, other.Sequence, other.Message)
            );
        });

    [Fact]
    public void Every_result_prices_to_itself_and_its_buyers_add_up() => Assert.All(Draw.Times(30), draw =>
        {
            var scenario = draw.WithBuyers(
                draw.WithSetupTimes(draw.Chance(0.5) ? draw.ClosedLoop() : draw.Forward()),
                draw.Whole(2, 6)
            ) with
            {
                FixCycleTime = null,
                IdleTime = draw.Chance(0.5) ? IdleTime.Anywhere : null,
            };
            var result = Planner.Solve(scenario, Quick);

            Assert.True(
                result.HasPlan || result.Message!.Contains("cheapest", StringComparison.Ordinal),
                result.Message
            );
            if (result.HasPlan)
            {
                Expect.Close(
                    result.Cost,
                    Planner
                        .Price(
                            scenario with
                            {
                                Buyers = [.. scenario.Buyers!.Reverse()],
                            },
                            result.Plan,
                            new() { WorkLimit = 1 }
                        )
                        .Cost
                );
                Expect.Close(result.Costs.Buyer, result.Buyers.Sum(buyer => buyer.Cost));
                Assert.True(scenario.DeliveryOrder != DeliveryOrder.Blocks || result.Plan.Outline.IsInBlocks);
            }
        });

    [Fact]
    public void Any_prices_on_the_line_give_a_floor_under_every_order_of_deliveries() =>
        Assert.All(Draw.Times(25), draw =>
        {
            var scenario = Lotwise.Model.BuyerList.Resolve(
                draw.WithBuyers(draw.Forward() with { FixCycleTime = draw.Log(0.05, 2) }, draw.Whole(2, 3)) with
                {
                    DeliveryOrder = null,
                }
            );
            var chain = new Chain(scenario);
            var search = new SearchState(
                new(chain, FixedDecisions.Resolve(scenario, chain, out _)),
                new(Steps: 10_000_000)
            );
            var (time, plans) = (
                scenario.FixCycleTime!.Value,
                TimedPlan.All(scenario, 5, 0).Where(plan => plan is { Orders: 1, Cycles: 1 }).ToList()
            );
            var plain = new BuyerBounds(chain, search.Choices.Counts).AnyOrder(1, 1)[0];
            var floor = new LagrangianBound(search, plain).Improve(
                time,
                draw.Log(0.8, 3) * plans.Min(plan => plan.Cost(double.MaxValue)),
                draw.Whole(1, 80),
                10_000_000
            );
            WindowEnd edge = new(new(time, time), 1 / time, time);

            Assert.All(plans, plan =>
                Assert.All(
                    [
                        floor,
                        floor with
                        {
                            Deliveries = [.. floor.Deliveries.Select(term => term with { HoldingTable = [] })],
                        },
                    ],
                    each =>
                        Expect.AtMost(
                            plan.Cost(double.MaxValue),
                            each.WithoutDeliveries(edge)
                                + each.Deliveries.Select(
                                        (term, buyer) => term.At(plan.Steps.Count(step => step.Buyer == buyer), edge)
                                    )
                                    .Sum()
                        )
                )
            );
        });

    [Fact]
    public void No_ends_that_a_buyer_could_choose_are_cheaper_than_its_booking() => Assert.All(Draw.Times(300), draw =>
        {
            var chain = new Chain(Lotwise.Model.BuyerList.Resolve(draw.WithBuyers(draw.Forward(), 4)));
            var (booking, buyer, batches) = (
                new BuyerSubproblem(new(new(chain, new(default)), new(Steps: 1))),
                chain.Buyers[0],
                draw.Whole(1, 9)
            );
            double run = chain.New.Time,
                length = run * buyer.Share / batches,
                price = draw.Even(-1, 1) * chain.Demand,
                first = draw.Even(length, 2 * length);
            booking.SetPrices([.. Enumerable.Repeat(price, 256)]);
            double[] ends =
            [
                .. Enumerable
                    .Range(0, batches)
                    .Select(batch =>
                        Math.Min(first + ((double)batch / batches), run - ((batches - 1 - batch) * length))
                    ),
            ];
            double cost =
                (buyer.Holding * buyer.Demand * (ends[0] + 0.5 - ends.Average()))
                + (price * run * buyer.Share)
                + (chain.VendorHolding * buyer.Demand * length / 2);

            Expect.AtMost(cost, booking.Cost(buyer, batches));
            Expect.AtMost(
                cost,
                booking.CostOfSingleUnits(buyer) + ((chain.VendorHolding - buyer.Holding) * buyer.Demand * length / 2)
            );
        });

    [Fact]
    public void Each_floor_for_several_runs_is_under_every_plan_with_its_counts() => Assert.All(Draw.Times(20), draw =>
        {
            var given = draw.ClosedLoop() with
            {
                FixCycleTime = 1,
                MaterialOrderCost = null,
                MaterialHoldingCost = null,
                IdleTime = draw.Chance(0.3) ? IdleTime.Anywhere : null,
            };
            var scenario = Lotwise.Model.BuyerList.Resolve(draw.WithBuyers(given, 2));
            var (chain, edge) = (new Chain(scenario), new WindowEnd(new(1, 1), 1, 1));
            var floors = new BuyerBounds(chain, FixedDecisions.Resolve(scenario, chain, out _).Counts).AnyOrder(
                6,
                mostStops: scenario.MayPause ? 6 : 1
            );

            foreach (var plan in TimedPlan.All(scenario, scenario.MayPause ? 2 : 3, 2))
            {
                double Count(int kind, Func<Step, bool> which) =>
                    plan.Steps.Count(step => step.IsNew == (kind == 0) && which(step));
                Expect.AtMost(
                    plan.Cost(double.MaxValue),
                    floors.Max(floor =>
                        floor.Runs.Select((term, kind) => term.At(Count(kind, step => step.StartsRun), edge)).Sum()
                        + floor
                            .Deliveries.Select(
                                (term, index) => term.At(Count(index / 2, step => step.Buyer == index % 2), edge)
                            )
                            .Sum()
                    ),
                    1e-9,
                    scenario
                );
            }
        });

    [Fact]
    public void Buyers_that_leave_no_plan_say_why()
    {
        Buyer north = new() { Name = "North", Demand = 600 },
            south = new() { Name = "South", Demand = 1400 };
        string? Message(params Buyer[] buyers) =>
            Planner.Solve(Examples.Forward with { Buyers = buyers }, Quick).Message;

        Expect.Says(Message(north, north), "'North' is listed twice");
        Expect.Says(Message(north), "add up to 600");
        Expect.Says(Message(north, south with { ShipmentCost = 0 }), "each further delivery to 'South'");
        Expect.Says(
            Message(north with { MinShipment = 500, MaxBuyerStock = 400 }, south),
            "min_shipment",
            "max_buyer_stock"
        );
    }
}
