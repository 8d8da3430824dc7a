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
/// close to that path as one likes, and needs no more than that. So <see cref="ShapeBounds"/> holds for it.
/// </para>
/// <para><b>In the literature.</b> This is echelon stock accounting, with a fluid relaxation of the echelon.</para>
/// </remarks>
internal sealed class PathBounds(Chain chain, CountBox counts)
{
    /// <summary>The shape bound holds for all counts, and is highest near these.</summary>
    private const double EndlessBatches = 1e12;

    /// <summary>The waiting of material is bounded for up to this many orders.</summary>
    private const int MostOrdersThatWait = 8;

    private readonly Pool[] pools = [PoolAt(chain, counts, 0), PoolAt(chain, counts, 0.5), PoolAt(chain, counts, 1)];

    /// <summary>Bounds on all plans of a shape. The first pools nothing.</summary>
    public List<CostBound> Of(Shape shape) => [.. pools.Select(pool => Of(shape, pool))];

    /// <summary>Pools some share of the most that can be pooled.</summary>
    private static Pool PoolAt(Chain chain, CountBox counts, double share)
    {
        double pooled = share * Math.Max(0, BuyerBounds.MostPooled(chain));
        var singleBuyer = chain.Scenario with { Buyers = null, BuyerHoldingCost = pooled, VendorHoldingCost = pooled };
        var deliveries = new BuyerBounds(chain, counts).PooledDeliveries(pooled, mostStops: 1);
        return new Pool(new PathGeometry(new Chain(singleBuyer)), deliveries);
    }

    private static double Holding(Pool pool, Shape shape, int? orders)
    {
        var bound = new ShapeBounds(pool.Geometry, shape, orders).Near(EndlessBatches, EndlessBatches);
        return Math.Max(0, bound.Base);
    }

    private CostBound Of(Shape shape, Pool pool)
    {
        double holding = Holding(pool, shape, orders: null);
        var runs = new CountTerm(shape.Setups(chain), SharedHolding: 0, CountRange.Exactly(1), TimeWindow.Any)
        {
            BaseHolding = holding,
        };

        // With fewer orders than new runs, material waits. A tail has a bound on that for a single order only.
        int mostOrders = shape.OrMore ? 1 : Math.Min(MostOrdersThatWait, shape.RunsOf(BatchKind.New) - 1);
        double[] waiting = new double[mostOrders];
        for (int orders = 1; orders <= mostOrders; orders++)
        {
            waiting[orders - 1] = Math.Max(0, Holding(pool, shape, orders) - holding);
        }

        return new CostBound(chain, counts, [runs], pool.Deliveries).WithWaitingMaterial(waiting);
    }

    /// <summary>
    /// The single buyer for one pooled holding cost, and the terms for what the real ones pay on top.
    /// </summary>
    private sealed record Pool(PathGeometry Geometry, CountTerm[] Deliveries);
}
