namespace Lotwise.Searches.Buyers;

/// <summary>The floor for one run with deliveries in any order. It puts a price on each moment of the run, and lets every buyer book its own.</summary>
/// <remarks>
/// A real plan uses each moment once, so it pays the sum of the prices, which is refunded. Buyers that choose alone can only do better.
/// That holds for any prices. They are raised where the bookings overlap and lowered where the line would stand, by a subgradient method.
/// </remarks>
internal sealed class LagrangianBound(SearchState search, CostBound plain)
{
    private const int Moments = 256,
        Finer = 8,
        MostBatches = 96;

    private readonly Chain chain = search.Chain;
    private readonly BuyerSubproblem booking = new(search);
    private readonly double[] prices = new double[Moments],
        direction = new double[Moments];
    private readonly int[] counts = new int[search.Chain.Buyers.Length];

    /// <summary>Moves the prices towards the best for one T, and gives the floor that they make for all.</summary>
    /// <param name="time">T.</param>
    /// <param name="target">The cost of a plan.</param>
    /// <param name="rounds">The most moves.</param>
    /// <param name="steps">The work that they may take.</param>
    public CostBound Improve(double time, double target, int rounds, long steps)
    {
        var (edge, end) = (new Edge(new(time / 1.05, time * 1.05), 1 / time, time), search.Steps + steps);
        double[] best = [.. prices],
            use = new double[Moments];
        double highest = double.NegativeInfinity,
            pace = 0.5;
        for (int round = 0, failures = 0; round < rounds && search.Steps < end; round++)
        {
            double bound = Book(edge, use);
            (failures, pace) =
                bound > highest ? (0, pace)
                : failures < 12 ? (failures + 1, pace)
                : (0, pace * 0.7);
            (highest, best) = bound > highest ? (bound, [.. prices]) : (highest, best);

            // A running mean of the overlaps keeps the moves from zigzagging.
            double squares = 0;
            for (int moment = 0; moment < Moments; moment++)
            {
                direction[moment] += 0.1 * (use[moment] - 1 - direction[moment]);
                squares +=
                    ((direction[moment] * direction[moment]) + (0.1 * (use[moment] - 1) * (use[moment] - 1)))
                    * booking.Step;
            }

            for (int moment = 0; moment < Moments && squares > 0 && bound < target; moment++)
            {
                prices[moment] += pace * (target - highest) / time * direction[moment] / squares;
            }
        }

        best.CopyTo(prices, 0);
        return Floor();
    }

    private double Book(Edge edge, double[] use)
    {
        booking.SetPrices(prices);
        Array.Clear(use);
        double bound = plain.Beside(edge) - (booking.Total * edge.Time);
        for (int buyer = 0; buyer < counts.Length; buyer++)
        {
            var term = plain.Deliveries[buyer];
            var allowed = term.Allowed(edge.Window);
            double near = counts[buyer] > 0 ? counts[buyer] : term.Least(edge).Count,
                least = double.PositiveInfinity;
            foreach (
                int count in new[] { near - 1, near, near + 1 }
                    .Select(count => (int)Math.Clamp(allowed.Nearest(count), 1, MostBatches / 2))
                    .Distinct()
            )
            {
                double cost =
                    (term.Each * count * edge.Frequency) + (edge.Time * booking.Cost(chain.Buyers[buyer], count));
                (least, counts[buyer]) = cost < least ? (cost, count) : (least, counts[buyer]);
            }

            booking.Mark(chain.Buyers[buyer], counts[buyer], use);
            bound += least;
        }

        return bound;
    }

    private CostBound Floor()
    {
        booking.SetPrices([.. prices.SelectMany(price => Enumerable.Repeat(price, Finer))]);
        return plain with
        {
            Refund = booking.Total,
            Deliveries =
            [
                .. plain
                    .Deliveries.Zip(chain.Buyers, counts)
                    .Select(each =>
                        each.First with
                        {
                            Base = booking.Flow(each.Second),
                            Shared =
                                (chain.VendorHolding - each.Second.Holding)
                                * each.Second.Demand
                                * each.Second.Share
                                * (1 - chain.Idle)
                                / 2,
                            Table =
                            [
                                .. Enumerable
                                    .Range(1, Math.Min(MostBatches, (2 * each.Third) + 4))
                                    .Select(count => booking.Cost(each.Second, count)),
                            ],
                        }
                    ),
            ],
        };
    }
}
