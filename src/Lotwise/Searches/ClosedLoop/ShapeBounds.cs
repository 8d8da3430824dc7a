using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The shape bound: floors under B for all batch counts of a shape, in which only <paramref name="Orders"/> of the new runs
/// order material, if that is given.
/// </summary>
/// <remarks>
/// The counts enter B only through Batching and through the finished stock that covers demand while a batch is made: D·t as
/// it starts, which is q as it ends. Each such need is linear in 1/n1 and 1/n2, and the stock bound is linear in the needs
/// once its reaches are chosen. So the needs and reaches that are best near some counts give a floor for all counts.
/// </remarks>
internal readonly record struct ShapeBounds(Loop Loop, Shape Shape, int? Orders) : IHoldingBounds
{
    public int Steps => IsTwoRuns ? 1 : 2 * StockBound.Steps(Loop, Orders is not null);

    private bool IsTwoRuns => Shape is { Runs: 2, OrMore: false };

    public HoldingBound Near(double newBatches, double remanufacturedBatches)
    {
        var (loop, shape) = (Loop, Shape);
        var (chain, first, second) = (loop.Chain, shape.First, shape.First.Other());
        var near = new Nearby(1 / newBatches, 1 / remanufacturedBatches);
        var common = loop.Batching + new HoldingBound(loop.Base - loop.Rounding);
        var opening = Opening(near, out var turn);
        if (IsTwoRuns)
        {
            // With two runs, these are all the needs there are, and the floor is exact.
            return common
                + (chain.BuyerHolding * opening)
                + new HoldingBound(
                    first == BatchKind.New
                        ? chain.ReturnsHolding * loop.LeastReturns
                        : (chain.ReturnsHolding * loop.ReturnsDrain) - loop.AreaValue
                );
        }

        bool newFirst = first == BatchKind.New;
        var path = shape.OrMore
            ? new Stairs(0, 0, double.PositiveInfinity, newFirst, EndsUp: false)
            : new Stairs(
                0,
                0,
                shape.RunsOf(BatchKind.Remanufactured),
                newFirst,
                shape.Last == BatchKind.Remanufactured
            );
        Stairs? material = Orders is { } count ? new(0, 0, newFirst ? count : count + 1, newFirst, EndsUp: true) : null;
        if (loop.Slow != second)
        {
            return With(turn, opening, startHasFloor: false);
        }

        // Each slow run ends on its own last batch, or on cover for the next. The start of the cycle has that cover too,
        // so with it as both floor and opening stock, the buyer's line is at its lowest whatever the counts.
        var covered = With(Cover(first), Cover(first), startHasFloor: true);
        return near.At(BatchSize(second)) > near.At(Cover(first))
            ? near.Higher(covered, With(BatchSize(second), opening, startHasFloor: false))
            : covered;

        HoldingBound With(in HoldingBound floor, in HoldingBound opening, bool startHasFloor)
        {
            var (cost, weight, _) = StockBound.Of(
                loop,
                new(path, near.At(opening), loop.LeastReturns, near.At(floor), startHasFloor, material)
            );
            double rest = chain.BuyerHolding - weight;
            return common
                + new HoldingBound(cost - (weight * near.At(floor)) - (rest * near.At(opening)))
                + (weight * floor)
                + (rest * opening);
        }
    }

    /// <remarks>
    /// The last batch leaves I0 + D·ρ. A fast kind in p runs raises the stock by σ/p or more in one of them, from a level that
    /// covers its first batch or, after a slow run, holds that run's last. A slow kind lowers it likewise, to its own last batch.
    /// </remarks>
    public HoldingBound PeakNear(double newBatches, double remanufacturedBatches)
    {
        var near = new Nearby(1 / newBatches, 1 / remanufacturedBatches);
        var peak = Opening(near, out _) + new HoldingBound(Loop.Chain.Demand * Loop.Chain.Idle);
        foreach (var kind in (ReadOnlySpan<BatchKind>)[BatchKind.New, BatchKind.Remanufactured])
        {
            var rest =
                kind == Loop.Slow ? BatchSize(kind)
                : Shape.First == Loop.Slow ? near.Higher(Cover(kind), BatchSize(Shape.First))
                : Cover(kind);
            peak = near.Higher(
                peak,
                rest + new HoldingBound(Shape.OrMore ? 0 : Math.Abs(Loop.Chain[kind].Surplus) / Shape.RunsOf(kind))
            );
        }

        return peak;
    }

    /// <summary>
    /// What I0 must cover: the first batch, and the first run with the batch after it, which needs <paramref name="turn"/>. A run
    /// that gains on demand has at most the batches that later runs leave it; one that loses has at least one.
    /// </summary>
    private HoldingBound Opening(Nearby near, out HoldingBound turn)
    {
        var (chain, first) = (Loop.Chain, Shape.First);
        double surplus = chain[first].Surplus;
        var firstRun =
            IsTwoRuns ? new(-surplus)
            : surplus < 0 ? HoldingBound.Per(first, -surplus)
            : new HoldingBound(-surplus) + HoldingBound.Per(first, surplus * (Shape.RunsOf(first) - 1));
        turn = near.Higher(BatchSize(first), Cover(first.Other()));
        var opening = near.Higher(Cover(first), turn + firstRun);

        // After the last slow batch, finished stock only rises, to I0 + D·ρ.
        return Loop.Slow is { } slow
            ? near.Higher(opening, BatchSize(slow) + new HoldingBound(-chain.Demand * chain.Idle))
            : opening;
    }

    /// <summary>D·t: the demand during one batch.</summary>
    private HoldingBound Cover(BatchKind kind) => HoldingBound.Per(kind, Loop.Chain.Demand * Loop.Chain[kind].Time);

    private HoldingBound BatchSize(BatchKind kind) => HoldingBound.Per(kind, Loop.Chain[kind].Output);

    /// <summary>1/n1 and 1/n2, at which floors are compared.</summary>
    private readonly record struct Nearby(double PerNew, double PerRemanufactured)
    {
        public double At(in HoldingBound need) =>
            need.Base + (need.PerNew * PerNew) + (need.PerRemanufactured * PerRemanufactured);

        public HoldingBound Higher(in HoldingBound a, in HoldingBound b) => At(b) > At(a) ? b : a;
    }
}
