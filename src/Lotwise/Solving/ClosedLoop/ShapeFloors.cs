using Lotwise.Solving.Counts;

namespace Lotwise.Solving.ClosedLoop;

/// <summary>
/// The shape bound: floors under B for all batch counts of a shape, in which only <paramref name="Orders"/> of the new runs
/// order material, if that is given.
/// </summary>
/// <remarks>
/// The counts enter B only through Batching and through the finished stock that covers demand while a batch is made: D·t as
/// it starts, which is q as it ends. Each such need is linear in 1/n1 and 1/n2, and the stock bound is linear in the needs
/// once its reaches are chosen. So the needs and reaches that are best near some counts give a floor for all counts.
/// </remarks>
internal readonly record struct ShapeFloors(Loop Loop, Shape Shape, int? Orders) : IFloors
{
    public int Steps => Shape is { Runs: 2, OrMore: false } ? 1 : 2 * StockBound.Steps(Loop, Orders is not null);

    public HoldingFloor Near(double newBatches, double remanufacturedBatches)
    {
        var (loop, shape) = (Loop, Shape);
        var (chain, first, second) = (loop.Chain, shape.First, shape.First.Other());
        double perNew = 1 / newBatches, perRemanufactured = 1 / remanufacturedBatches;
        var common = loop.Batching + new HoldingFloor(loop.Base - loop.Rounding);

        // What I0 must cover: the first batch, and the first run with the batch after it. A run that gains on demand has at
        // most the batches that later runs leave it; one that loses has at least one.
        double surplus = chain[first].Surplus;
        bool isTwoRuns = shape is { Runs: 2, OrMore: false };
        var firstRun = isTwoRuns ? new(-surplus)
            : surplus < 0 ? HoldingFloor.Per(first, -surplus)
            : new HoldingFloor(-surplus) + HoldingFloor.Per(first, surplus * (shape.RunsOf(first) - 1));
        var turn = Higher(BatchSize(first), Cover(second));
        var opening = Higher(Cover(first), turn + firstRun);
        if (loop.Slow is { } slow)
        {
            // After the last slow batch, finished stock only rises, to I0 + D·ρ.
            opening = Higher(opening, BatchSize(slow) + new HoldingFloor(-chain.Demand * chain.Idle));
        }

        if (isTwoRuns)
        {
            // With two runs, these are all the needs there are, and the floor is exact.
            return common + (chain.BuyerHolding * opening) + new HoldingFloor(first == BatchKind.New
                ? chain.ReturnsHolding * loop.LeastReturns
                : (chain.ReturnsHolding * loop.ReturnsDrain) - loop.AreaValue);
        }

        bool newFirst = first == BatchKind.New;
        var path = shape.OrMore
            ? new Stairs(0, 0, double.PositiveInfinity, newFirst, EndsUp: false)
            : new Stairs(0, 0, shape.RunsOf(BatchKind.Remanufactured), newFirst, shape.Last == BatchKind.Remanufactured);
        Stairs? material = Orders is { } count ? new(0, 0, newFirst ? count : count + 1, newFirst, EndsUp: true) : null;
        if (loop.Slow != second)
        {
            return With(turn, opening, startHasFloor: false);
        }

        // Each slow run ends on its own last batch, or on cover for the next. The start of the cycle has that cover too,
        // so with it as both floor and opening stock, the buyer's line is at its lowest whatever the counts.
        var covered = With(Cover(first), Cover(first), startHasFloor: true);
        return At(BatchSize(second)) > At(Cover(first)) ? Higher(covered, With(BatchSize(second), opening, startHasFloor: false)) : covered;

        HoldingFloor With(in HoldingFloor floor, in HoldingFloor opening, bool startHasFloor)
        {
            var (cost, weight, _) = StockBound.Of(loop, new(path, At(opening), loop.LeastReturns, At(floor), startHasFloor, material));
            double rest = chain.BuyerHolding - weight;
            return common + new HoldingFloor(cost - (weight * At(floor)) - (rest * At(opening))) + (weight * floor) + (rest * opening);
        }

        double At(in HoldingFloor need) => need.Base + (need.PerNew * perNew) + (need.PerRemanufactured * perRemanufactured);

        HoldingFloor Higher(in HoldingFloor a, in HoldingFloor b) => At(b) > At(a) ? b : a;
    }

    /// <summary>D·t: the demand during one batch.</summary>
    private HoldingFloor Cover(BatchKind kind) => HoldingFloor.Per(kind, Loop.Chain.Demand * Loop.Chain[kind].Time);

    private HoldingFloor BatchSize(BatchKind kind) => HoldingFloor.Per(kind, Loop.Chain[kind].Output);
}
