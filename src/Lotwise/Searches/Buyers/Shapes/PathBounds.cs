using Lotwise.Numerics;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>The bounds for several buyers that follow from the shape of a closed loop.</summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> Without pauses and setup times, a plan holds at least the sum of these: the shape bound of a single
/// buyer with a pooled holding cost and endlessly small batches; the cover of <see cref="CoveredBuyers"/> at that cost;
/// and <see cref="BuyerBounds.Batches"/> and <see cref="EarlyBatches"/> at the rest of each buyer's.
/// </para>
/// <para>
/// <b>Argument.</b> The returns, the waiting material and the sum of all finished stock less its cover depend only on
/// the lattice path of the runs, whoever gets the batches. None of them is negative. A single buyer with ever smaller
/// batches comes as close to that path as one likes, and needs no more than that. So <see cref="ShapeBounds"/> holds
/// for it, and so does <see cref="RangeBound"/>. Where a slow run ends, the pool also holds an excess over its cover,
/// which is no more than a batch. That is just what these bounds ask of a single buyer whose slow batches have the size
/// of the excess.
/// </para>
/// <para><b>In the literature.</b> This is echelon stock accounting, with a fluid relaxation of the echelon.</para>
/// </remarks>
internal sealed class PathBounds(Chain chain, CountBox counts)
{
    /// <summary>The shape bound holds for all counts, and is highest near these.</summary>
    private const double EndlessBatches = 1e12;

    /// <summary>The bounds are highest where the excess is one part in this many of the slow kind's output.</summary>
    private const double UsualBatches = 16;

    /// <summary>The waiting of material is bounded for up to this many orders.</summary>
    private const int MostOrdersThatWait = 8;

    /// <summary>
    /// Which pooled holding cost is best depends on the family, so some shares of the most are taken.
    /// </summary>
    private static readonly double[] PooledShares = [0, 0.33, 0.67, 1];

    private readonly Pool[] pools = Array.ConvertAll(PooledShares, share => PoolAt(chain, counts, share));

    /// <summary>Bounds on all plans of a family. The first pools nothing.</summary>
    public List<CostBound> Of(RunFamily family) => [.. pools.Select(pool => Bound(family, pool))];

    /// <summary>Pools some share of the most that can be pooled.</summary>
    private static Pool PoolAt(Chain chain, CountBox counts, double share)
    {
        double pooled = share * Math.Max(0, BuyerBounds.MostPooled(chain));
        var singleBuyer = chain.Scenario with { Buyers = null, BuyerHoldingCost = pooled, VendorHoldingCost = pooled };
        var deliveries = new BuyerBounds(chain, counts).PooledDeliveries(pooled, mostStops: 1);
        return new Pool(pooled, new PathGeometry(new Chain(singleBuyer)), deliveries);
    }

    /// <summary>The higher of the shape bound and the range bound, at the usual excess.</summary>
    private static PoolHolding Holding(PathGeometry geometry, RunFamily family, int? orders)
    {
        double usualExcess = geometry.SlowKind is { } slow ? geometry.Chain[slow].Output / UsualBatches : 0;
        var byRanges = new RangeBound(geometry, family).Holding(hasSingleOrder: orders == 1, usualExcess);
        return ByShape(new ShapeBounds(geometry, family.Shape, orders)).OrHigher(byRanges, usualExcess);
    }

    private static PoolHolding ByShape(ShapeBounds bounds)
    {
        var chain = bounds.Geometry.Chain;
        switch (bounds.Geometry.SlowKind)
        {
            case BatchKind.New:
                var slowNew = bounds.Near(UsualBatches, EndlessBatches);
                return new PoolHolding(slowNew.Base, slowNew.PerNew / chain.New.Output);
            case BatchKind.Remanufactured:
                var slowRemade = bounds.Near(EndlessBatches, UsualBatches);
                return new PoolHolding(slowRemade.Base, slowRemade.PerRemanufactured / chain.Remanufacturing.Output);
            default:
                return new PoolHolding(bounds.Near(EndlessBatches, EndlessBatches).Base, PerExcess: 0);
        }
    }

    /// <summary>
    /// Any number of orders, as null, and then each number with which material waits. A tail has a bound on that for a
    /// single order only.
    /// </summary>
    private static List<int?> OrdersToBound(Shape shape)
    {
        int most = shape.OrMore ? 1 : Math.Min(MostOrdersThatWait, shape.RunsOf(BatchKind.New) - 1);
        return [null, .. Enumerable.Range(1, most)];
    }

    private CostBound Bound(RunFamily family, Pool pool)
    {
        var holdings = OrdersToBound(family.Shape).ConvertAll(orders => Holding(pool.Geometry, family, orders));
        var withAnyOrders = holdings[0] with { PerExcess = Math.Min(pool.Pooled, holdings[0].PerExcess) };
        var runs = new CountTerm(family.Shape.Setups(chain), SharedHolding: 0, CountRange.Exactly(1), TimeWindow.Any)
        {
            BaseHolding = withAnyOrders.Base,
        };
        var bound = new CostBound(chain, counts, [runs], pool.Deliveries)
        {
            Covered = new CoveredBuyers(chain, WithEarliness(family.Shape, pool), pool.Pooled, withAnyOrders.PerExcess),
            Waiting = [.. holdings.Skip(1).Select(holding => holding.Above(withAnyOrders))],
        };
        return bound.WithWaitingMaterial(excess: 0);
    }

    private CountTerm[] WithEarliness(Shape shape, Pool pool)
    {
        List<CountTerm> terms = [];
        foreach (var kind in chain.Kinds)
        {
            foreach (var buyer in chain.Buyers)
            {
                var ways = EarlyBatches.Of(chain, shape, buyer, kind);
                double holding = (buyer.Holding - pool.Pooled) * buyer.Demand;
                terms.Add(EarlyBatches.AddTo(pool.Deliveries[terms.Count], ways, holding));
            }
        }

        return [.. terms];
    }

    /// <summary>A pooled holding cost, its single buyer, and the terms for what the real ones pay on top.</summary>
    private sealed record Pool(double Pooled, PathGeometry Geometry, CountTerm[] Deliveries);
}
