using Lotwise.Searches.ClosedLoop;

namespace Lotwise.Searches.Buyers;

/// <summary>The range bound: the least holding cost of the lattice paths of one <see cref="RunFamily"/>.</summary>
/// <remarks>
/// <para>
/// The cost of a path is that of <see cref="PathGeometry"/>. Each opening stock is at least what the path <i>needs</i>
/// at the start of the cycle or at the end of any run, and so at least the mean of some such needs. Where a slow run
/// ends, any excess that the pool must keep adds to the need.
/// </para>
/// <para>
/// <b>Claim.</b> Choose one need for finished stock, and one for returns. With these as the opening stocks, no path of
/// the family costs less than the cheapest one whose runs all end at an end of their ranges, a <i>vertex</i>.
/// </para>
/// <para>
/// <b>Argument.</b> The needs, the area and the waiting of a single order are linear in each run's progress alone. So
/// each run in turn can move to an end of its range, and the cost does not rise.
/// </para>
/// <para><b>In the literature.</b> A multilinear function is least at a vertex of a box.</para>
/// </remarks>
internal sealed class RangeBound(PathGeometry geometry, RunFamily family)
{
    /// <summary>The vertices double with each run, so longer shapes get no bound.</summary>
    private const int MostRuns = 8;

    private readonly Chain chain = geometry.Chain;
    private readonly Shape shape = family.Shape;

    /// <summary>The bound, or 0 if there is none.</summary>
    /// <param name="hasSingleOrder">
    /// Whether all material arrives with the first new run, and waits from then on.
    /// </param>
    /// <param name="usualExcess">The excess at which the bound is to be highest.</param>
    public PoolHolding Holding(bool hasSingleOrder, double usualExcess)
    {
        var highest = new PoolHolding(Base: 0, PerExcess: 0);
        if (shape.OrMore || shape.Runs > MostRuns)
        {
            return highest;
        }

        // The last two runs complete their kinds, and have no range.
        var vertices = Enumerable.Range(0, 1 << (shape.Runs - 2)).Select(bits => PathAt(bits, hasSingleOrder)).ToList();
        int slowRuns = geometry.SlowKind is { } slow ? shape.RunsOf(slow) : 0;
        var excessCosts = WithMeans([0, .. Enumerable.Repeat(chain.BuyerHolding, slowRuns)]);
        for (int finished = 0; finished < excessCosts.Count; finished++)
        {
            for (int returns = 0; returns < vertices[0].ForReturns.Count; returns++)
            {
                double least = Least(vertices, finished, returns) - geometry.RoundingMargin;
                highest = highest.OrHigher(new PoolHolding(least, excessCosts[finished]), usualExcess);
            }
        }

        return highest;
    }

    /// <summary>The cost of the cheapest vertex, with one of the needs for each stock.</summary>
    private static double Least(List<PathCosts> vertices, int finished, int returns)
    {
        double least = double.PositiveInfinity;
        foreach (var path in vertices)
        {
            least = Math.Min(least, path.Rest + path.ForFinished[finished] + path.ForReturns[returns]);
        }

        return least;
    }

    /// <summary>The vertex whose runs have their most progress where some bits are set, and else their least.</summary>
    private PathCosts PathAt(int bits, bool hasSingleOrder)
    {
        // The start of the cycle needs 0.
        List<double> forFinished = [0];
        List<double> forReturns = [0];
        double made = 0;
        double remade = 0;
        double area = 0;
        double remadeBeforeOrder = 0;
        for (int run = 0; run < shape.Runs; run++)
        {
            double progress = ((bits >> run) & 1) == 1 ? family.Most[run] : family.Least[run];
            var kind = shape.KindOf(run);
            if (kind == BatchKind.New)
            {
                area += (progress - made) * remade;
                made = progress;
            }
            else
            {
                remade = progress;
                remadeBeforeOrder = run == 0 ? remade : remadeBeforeOrder;
                double used = (geometry.ReturnsOutflow * remade) - (geometry.ReturnsInflow * made);
                forReturns.Add(chain.ReturnsHolding * used);
            }

            if (kind == geometry.SlowKind)
            {
                double gained = (chain.New.Surplus * made) + (chain.Remanufacturing.Surplus * remade);
                forFinished.Add(-chain.BuyerHolding * gained);
            }
        }

        double waiting = hasSingleOrder ? geometry.WaitingCost * (area - remadeBeforeOrder) : 0;
        double rest = geometry.BaseHolding - (geometry.AreaValue * area) + waiting;
        return new PathCosts(rest, WithMeans(forFinished), WithMeans(forReturns));
    }

    /// <summary>Some needs, and the mean of each stretch of them.</summary>
    private static List<double> WithMeans(List<double> needs)
    {
        List<double> all = [];
        for (int first = 0; first < needs.Count; first++)
        {
            double sum = 0;
            for (int last = first; last < needs.Count; last++)
            {
                sum += needs[last];
                all.Add(sum / (last - first + 1));
            }
        }

        return all;
    }

    /// <summary>A path's holding cost without opening stocks, and the cost of each need for these.</summary>
    private sealed record PathCosts(double Rest, List<double> ForFinished, List<double> ForReturns);
}
