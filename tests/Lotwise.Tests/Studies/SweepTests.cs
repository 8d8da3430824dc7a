namespace Lotwise.Tests.Studies;

public class SweepTests
{
    private static readonly Variation Returns = new("returns", 0, 400, 1100, 1900, 2500);
    private static readonly Variation SetupCosts = new(nameof(Scenario.SetupCost), 50, 200, 800);
    private static readonly double[] ThousandValues = [.. Enumerable.Range(1, 1000).Select(value => (double)value)];

    [Fact]
    public void The_last_field_changes_fastest()
    {
        var expected = Returns.Values.SelectMany(_ => SetupCosts.Values, (returns, setup) => new[] { returns, setup });
        var points = Study.Sweep(Examples.ClosedLoop, [Returns, SetupCosts]).Points;

        Assert.Equal(expected, points.Select(point => point.Values));
    }

    [Fact]
    public void Each_point_is_what_solving_it_alone_gives_on_any_number_of_threads()
    {
        var onAllThreads = Study.Sweep(Examples.ClosedLoop, [Returns, SetupCosts]).Points;
        var onOneThread = Study.Sweep(Examples.ClosedLoop, [Returns, SetupCosts], new() { Threads = 1 }).Points;

        Assert.Equal(onAllThreads.Count, onOneThread.Count);
        foreach (var (point, samePoint) in onAllThreads.Zip(onOneThread))
        {
            var scenario = Examples.ClosedLoop with { Returns = point.Values[0], SetupCost = point.Values[1] };
            var alone = Planner.Solve(scenario);
            ExpectSame(alone, point.Result);
            ExpectSame(alone, samePoint.Result);
        }
    }

    [Fact]
    public void A_change_of_shape_is_named()
    {
        // Table 19 of the thesis, solved: RMM, RRMMM, RRMM and RRMM again. Before it are no returns, and after it a
        // value that is not allowed.
        var sweep = Study.Sweep(Examples.ClosedLoop, [new("returns", 0, 400, 500, 600, 700, -1)]);
        ShapeChanges[] expected =
        [
            ShapeChanges.None,
            ShapeChanges.Counts | ShapeChanges.Sequence,
            ShapeChanges.Counts,
            ShapeChanges.Counts,
            ShapeChanges.None,
            ShapeChanges.Status,
        ];

        Assert.Equal(expected, sweep.Points.Select(point => point.Changes[0]));
    }

    [Fact]
    public void A_change_of_policy_is_named()
    {
        var sweep = Study.Sweep(Examples.Forward, [new("material_order_cost", 200, 20_000)]);

        Assert.True(sweep.Points[1].Changes[0].HasFlag(ShapeChanges.Policy));
    }

    [Fact]
    public void A_hard_point_gets_more_of_the_work_limit()
    {
        // The first round gives each point a two-hundredth of the limit, which is 5,000.
        var scenarios = Benchmarks.Cases.Read("generated-closed-loop").Select(known => known.Scenario);
        var hard = scenarios.First(each => Planner.Solve(each, new() { WorkLimit = 5000 }).Status == Status.Feasible);
        var sweep = Study.Sweep(hard, [new("demand", hard.Demand)], new() { WorkLimit = 1_000_000 });

        Assert.Equal(Status.Optimal, sweep.Points[0].Result.Status);
    }

    [Fact]
    public void Misuse_is_refused_before_any_work()
    {
        Variation[] tooLarge = [new("demand", ThousandValues), new("setup_cost", ThousandValues)];
        Variation[] variedTwice = [new("demand", 1), new("Demand", 2)];

        var error = Assert.Throws<ArgumentException>(() => Study.Sweep(Examples.Forward, tooLarge));
        Expect.Says(error.Message, "1,000,000 points", "250,000");
        Assert.Throws<ArgumentException>(() => Study.Sweep(Examples.Forward, variedTwice));
        Assert.Throws<ArgumentException>(() => new Variation("item", 1));
    }

    [Fact]
    public void A_cancelled_sweep_throws() =>
        Assert.Throws<OperationCanceledException>(() =>
            Study.Sweep(Examples.Forward, [new("demand", ThousandValues)], cancellationToken: new(canceled: true))
        );

    private static void ExpectSame(Result expected, Result actual)
    {
        Assert.Equal(expected.Status, actual.Status);
        Assert.Equal(expected.Cost, actual.Cost);
        Assert.Equal(expected.Sequence, actual.Sequence);
        Assert.Equal(expected.Message, actual.Message);
    }
}
