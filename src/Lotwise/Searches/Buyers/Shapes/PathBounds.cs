using Lotwise.Numerics;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Buyers;

/// <summary>The bounds for several buyers that follow from the shape of a closed loop.</summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> Without pauses and setup times, a plan holds at least the shape bound of a single buyer with a pooled
/// holding cost and endlessly small batches, plus <see cref="BuyerBounds.Batches"/> for each buyer.
/// </para>
/// <para>
/// <b>Argument.</b> The returns, the waiting material and the sum of all finished stock depend only on the lattice path
/// of the runs, whoever gets the batches. None of them is negative. A single buyer with ever smaller batches comes as
/// close to that path as one likes, and needs no more than that. So <see cref="ShapeBounds"/> holds for it,
/// and so does <see cref="RangeBound"/>.
/// </para>
/// <para><b>In the literature.</b> This is echelon stock accounting, with a fluid relaxation of the echelon.</para>
/// </remarks>
internal sealed class PathBounds(Chain chain, CountBox counts)
{
    /// <summary>The shape bound holds for all counts, and is highest near these.</summary>
    private const double EndlessBatches = 1e12;

    /// <summary>
    /// The bound with cover is highest where the smallest batch is one part in this many of its kind.
    /// </summary>
    private const double UsualBatches = 16;

    /// <summary>The waiting of material is bounded for up to this many orders.</summary>
    private const int MostOrdersThatWait = 8;

    private readonly Pool[] pools = [PoolAt(chain, counts, 0), PoolAt(chain, counts, 0.5), PoolAt(chain, counts, 1)];

    /// <summary>Bounds on all plans of a family. The first pools nothing.</summary>
    public List<CostBound> Of(RunFamily family)
    {
        List<CostBound> bounds = [.. pools.Select(pool => WithoutCover(family, pool))];
        foreach (var pool in pools.Skip(1))
        {
            if (WithCover(family.Shape, pool) is { } bound)
            {
                bounds.Add(bound);
            }
        }

        return bounds;
    }

    /// <summary>Pools some share of the most that can be pooled.</summary>
    private static Pool PoolAt(Chain chain, CountBox counts, double share)
    {
        double pooled = share * Math.Max(0, BuyerBounds.MostPooled(chain));
        var singleBuyer = chain.Scenario with { Buyers = null, BuyerHoldingCost = pooled, VendorHoldingCost = pooled };
        var deliveries = new BuyerBounds(chain, counts).PooledDeliveries(pooled, mostStops: 1);
        return new Pool(new PathGeometry(new Chain(singleBuyer)), deliveries);
    }

    private static double Holding(Pool pool, RunFamily family, int? orders)
    {
        var bound = new ShapeBounds(pool.Geometry, family.Shape, orders).Near(EndlessBatches, EndlessBatches);
        return Math.Max(bound.Base, new RangeBound(pool.Geometry, family).Holding(hasSingleOrder: orders == 1));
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

    private CostBound WithoutCover(RunFamily family, Pool pool) =>
        Bound(family.Shape, pool, OrdersToBound(family.Shape).ConvertAll(orders => Holding(pool, family, orders)));

    /// <summary>The bound that makes the pool cover the smallest batch of each kind, if no part is negative.</summary>
    /// <remarks>
    /// <para>
    /// <b>Claim.</b> The shape bound holds for the pool, if 1/n stands for the share of its kind in the smallest batch.
    /// </para>
    /// <para>
    /// <b>Argument.</b> That bound asks only that finished stock covers the making of a batch as it starts and holds
    /// the batch as it ends, and that every run has a batch. Each real batch asks at least as much as the smallest.
    /// </para>
    /// <para><b>In the literature.</b> This is an aggregation of the buyers into one.</para>
    /// </remarks>
    private CostBound? WithCover(Shape shape, Pool pool)
    {
        var byOrders = OrdersToBound(shape).ConvertAll(orders => new ShapeBounds(pool.Geometry, shape, orders));
        var holdings = byOrders.ConvertAll(bounds => bounds.Near(UsualBatches, UsualBatches));
        double[] perKind = [holdings.Min(bound => bound.PerNew), holdings.Min(bound => bound.PerRemanufactured)];
        if (!(holdings[0].Base >= 0 && perKind.Min() >= 0))
        {
            return null;
        }

        int buyers = chain.Buyers.Length;
        var ifSmallest = pool.Deliveries.Select(
            (term, index) => Covering(term, perKind[index / buyers] * chain.Buyers[index % buyers].Share)
        );
        return Bound(shape, pool, holdings.ConvertAll(bound => bound.Base)) with { IfSmallest = [.. ifSmallest] };

        static CountTerm Covering(CountTerm term, double cover) =>
            term with
            {
                SharedHolding = term.SharedHolding + cover,
            };
    }

    /// <summary>Makes a bound from the holding cost of the path for each of <see cref="OrdersToBound"/>.</summary>
    private CostBound Bound(Shape shape, Pool pool, List<double> holdings)
    {
        var runs = new CountTerm(shape.Setups(chain), SharedHolding: 0, CountRange.Exactly(1), TimeWindow.Any)
        {
            BaseHolding = holdings[0],
        };
        double[] waiting = [.. holdings.Skip(1).Select(holding => Math.Max(0, holding - holdings[0]))];
        return new CostBound(chain, counts, [runs], pool.Deliveries).WithWaitingMaterial(waiting);
    }

    /// <summary>
    /// The single buyer for one pooled holding cost, and the terms for what the real ones pay on top.
    /// </summary>
    private sealed record Pool(PathGeometry Geometry, CountTerm[] Deliveries);
}
