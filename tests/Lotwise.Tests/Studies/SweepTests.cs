using Lotwise.Replay;

namespace Lotwise.Tests.Studies;

public class SweepTests
{
    [Fact]
    public void Each_point_is_what_solving_it_alone_gives_on_any_number_of_threads()
    {
        Variation[] grid = [new("returns", 0, 400, 1100, 1900, 2500), new(nameof(Scenario.SetupCost), 50, 200, 800)];
        var points = Study.Sweep(Examples.ClosedLoop, grid).Points;

        Assert.Equal(
            grid[0].Values.SelectMany(returns => grid[1].Values.Select(setup => new[] { returns, setup })),
            points.Select(point => point.Values)
        );
        Assert.Equal(
            points.Select(Figures),
            Study.Sweep(Examples.ClosedLoop, grid, new() { Threads = 1 }).Points.Select(Figures)
        );
        Assert.All(points, point =>
        {
            var alone = Planner.Solve(
                Examples.ClosedLoop with
                {
                    Returns = point.Values[0],
                    SetupCost = point.Values[1],
                }
            );
            Assert.Equal((alone.Status, alone.Cost, alone.Sequence, alone.Message), Figures(point));
        });

        static (Status, double, string, string?) Figures(SweepPoint point) =>
            (point.Result.Status, point.Result.Cost, point.Result.Sequence, point.Result.Message);
    }

    [Fact]
    public void A_change_of_shape_is_named()
    {
        // Table 19 of the thesis, solved: RMM, RRMMM, RRMM and RRMM again.
        Assert.Equal(
            [
                ShapeChanges.None,
                ShapeChanges.Counts | ShapeChanges.Sequence,
                ShapeChanges.Counts,
                ShapeChanges.Counts,
                ShapeChanges.None,
                ShapeChanges.Status,
            ],
            Study
                .Sweep(Examples.ClosedLoop, [new("returns", 0, 400, 500, 600, 700, -1)])
                .Points.Select(point => point.Changes[0])
        );
        Assert.True(
            Study
                .Sweep(Examples.Forward, [new("material_order_cost", 200, 20_000)])
                .Points[1]
                .Changes[0]
                .HasFlag(ShapeChanges.Policy)
        );
    }

    [Fact]
    public void A_hard_point_gets_more_of_the_work_limit()
    {
        var busy = Benchmarks
            .Cases.Read("generated-closed-loop")
            .Select(known => known.Scenario)
            .First(scenario => Planner.Solve(scenario, new() { WorkLimit = 5000 }).Status == Status.Feasible);

        Assert.Equal(
            Status.Optimal,
            Study.Sweep(busy, [new("demand", busy.Demand)], new() { WorkLimit = 1_000_000 }).Points[0].Result.Status
        );
    }

    [Fact]
    public void Misuse_is_refused_before_any_work()
    {
        double[] many = [.. Enumerable.Range(1, 1000).Select(value => (double)value)];

        Expect.Says(
            Assert
                .Throws<ArgumentException>(() =>
                    Study.Sweep(Examples.Forward, [new("demand", many), new("setup_cost", many)])
                )
                .Message,
            "1,000,000 points",
            "250,000"
        );
        Assert.Throws<ArgumentException>(() => Study.Sweep(Examples.Forward, [new("demand", 1), new("Demand", 2)]));
        Assert.Throws<ArgumentException>(() => new Variation("item", 1));
        Assert.Throws<OperationCanceledException>(() =>
            Study.Sweep(Examples.Forward, [new("demand", many)], cancellationToken: new(canceled: true))
        );
    }

    [Fact]
    public void Inputs_are_ranked_by_their_swing_with_the_loss_of_keeping_the_plan()
    {
        var (today, ranking) = (
            Planner.Solve(Examples.ClosedLoop),
            Study.Sensitivity(Examples.ClosedLoop with { NewUnitCost = 10, PackSize = 12 })
        );
        var shipments = ranking.Single(each => each.Field == "shipment_cost");

        Assert.Equal((12, "demand"), (ranking.Count, ranking[0].Field));
        Assert.Equal(ranking.OrderByDescending(each => each.Swing), ranking);
        Expect.Close(
            Planner.Solve(Examples.ClosedLoop with { ShipmentCost = 120 }).Cost
                - Planner.Solve(Examples.ClosedLoop with { ShipmentCost = 80 }).Cost,
            shipments.Swing
        );

        // Today's seven deliveries a cycle each cost 20 more.
        Expect.Close(
            today.Cost + (7 * 20 / today.CycleTime) - shipments.Higher.Best.Cost,
            shipments.Higher.Loss!.Value
        );
    }

    [Fact]
    public void A_side_without_a_plan_and_a_plan_that_no_longer_fits_say_why()
    {
        var ranking = Study
            .Sensitivity(Examples.Forward with { ProductionRate = 2200, MaxShipment = 200 })
            .ToDictionary(each => each.Field);

        Expect.Says(ranking["demand"].Higher.Best.Message, "cannot keep up");
        Expect.Says(ranking["max_shipment"].Lower.Kept.Message, "largest delivery is 200, above max_shipment 160");
        Assert.Null(ranking["max_shipment"].Lower.Loss);
        Assert.Equal(["demand", "production_rate"], ranking.Keys.Take(2).Order());
    }

    [Fact]
    public void The_curves_of_a_chart_have_the_averages_that_are_charged_for()
    {
        int lasting = 0;
        foreach (var draw in Draw.Times(150))
        {
            var scenario = draw.Chance(0.3) ? draw.Forward() : draw.ClosedLoop();
            if (
                Planner.Solve(scenario, new() { WorkLimit = 20_000 }) is
                { HasPlan: true, CyclesPerMaterialOrder: < 50 and var cycles } result
            )
            {
                var (curves, stocks) = (StockCurves.Of(scenario, result.Plan, result.Stocks, cycles), result.Stocks);
                Assert.All(
                    [
                        (curves.Material, stocks.MaterialAverage),
                        (curves.Returns, stocks.ReturnsAverage),
                        (curves.Vendor, stocks.VendorAverage),
                        (curves.Buyers[0], stocks.BuyerAverage),
                    ],
                    pair =>
                        Expect.Close(
                            1 + pair.Item2,
                            1
                                + (
                                    pair.Item1.Zip(pair.Item1.Skip(1), (a, b) =>
                                            (b.Time - a.Time) * (a.Level + b.Level) / 2
                                        )
                                        .Sum() / (cycles * result.CycleTime)
                                ),
                            1e-8,
                            scenario
                        )
                );
                lasting += cycles > 1 ? 1 : 0;
            }
        }

        Assert.True(lasting > 5);
    }
}
