using Lotwise.Solving.Counts;

namespace Lotwise.Solving.ClosedLoop;

/// <summary>Floors under B that hold for all batch counts of a shape.</summary>
/// <remarks>
/// The counts enter B only through Batching and through I0. While a batch is made, finished stock must cover demand:
/// D·t as the batch starts, which is q as it ends. Each floor keeps some of these needs, and is linear in 1/n1 and 1/n2.
/// </remarks>
internal static class ShapeCosts
{
    /// <summary>The floors for a shape, in which only <paramref name="orders"/> of the new runs order material, if that is given.</summary>
    public static FamilyCosts Of(Loop loop, Shape shape, int? orders = null)
    {
        var (first, second) = shape is { Runs: 2, OrMore: false } ? TwoRuns(loop, shape.First) : MoreRuns(loop, shape, orders);
        var common = loop.Batching + new HoldingFloor(loop.Base - loop.Rounding);
        return new(shape.Setups(loop.Chain), common + first, common + second);
    }

    /// <summary>Exact: each run needs most stock at its start if it keeps up with demand, and otherwise at its end.</summary>
    private static (HoldingFloor, HoldingFloor) TwoRuns(Loop loop, BatchKind first)
    {
        var (chain, second) = (loop.Chain, first.Other());
        var stocks = new HoldingFloor(first == BatchKind.New
            ? chain.ReturnsHolding * loop.LeastReturns
            : (chain.ReturnsHolding * loop.ReturnsDrain) - loop.AreaValue);
        var afterFirst = new HoldingFloor(-chain[first].Surplus);
        var firstNeed = loop.Slow == first ? BatchSize(chain, first) + afterFirst : Cover(chain, first);
        var secondNeed = loop.Slow == second ? BatchSize(chain, second) + new HoldingFloor(-chain.Demand * chain.Idle) : Cover(chain, second) + afterFirst;
        return (stocks + (chain.BuyerHolding * firstNeed), stocks + (chain.BuyerHolding * secondNeed));
    }

    private static (HoldingFloor, HoldingFloor) MoreRuns(Loop loop, Shape shape, int? orders)
    {
        var (chain, first, second) = (loop.Chain, shape.First, shape.First.Other());
        bool newFirst = first == BatchKind.New;
        var path = shape.OrMore
            ? new Stairs(0, 0, double.PositiveInfinity, newFirst, EndsUp: false)
            : new Stairs(0, 0, shape.RunsOf(BatchKind.Remanufactured), newFirst, shape.Last == BatchKind.Remanufactured);
        Stairs? material = orders is { } count ? new(0, 0, newFirst ? count : count + 1, newFirst, EndsUp: true) : null;
        var (cost, weight) = StockBound.Of(loop, new(path, BuyerOpening: 0, loop.LeastReturns, BuyerFloor: 0, material));

        // The stock bound is linear in the floor under the buyer's line and in the least I0, so it can be taken at 0 for both.
        HoldingFloor With(HoldingFloor floor, HoldingFloor opening) =>
            new HoldingFloor(cost) + (weight * floor) + ((chain.BuyerHolding - weight) * opening);

        var start = Cover(chain, first);
        double surplus = chain[first].Surplus;
        if (loop.Slow == first)
        {
            // The first run has a batch at least, and loses ground with each.
            return (With(BatchSize(chain, first), start), With(Cover(chain, second), Cover(chain, second) + HoldingFloor.Per(first, -surplus)));
        }

        // The first run gains at most the surplus of all batches that later runs do not need.
        var gain = new HoldingFloor(-surplus) + HoldingFloor.Per(first, surplus * (shape.RunsOf(first) - 1));
        return (With(start, start), loop.Slow == second ? With(BatchSize(chain, second), start) : With(default, Cover(chain, second) + gain));
    }

    /// <summary>D·t: the demand during one batch.</summary>
    private static HoldingFloor Cover(Chain chain, BatchKind kind) => HoldingFloor.Per(kind, chain.Demand * chain[kind].Time);

    private static HoldingFloor BatchSize(Chain chain, BatchKind kind) => HoldingFloor.Per(kind, chain[kind].Output);
}
