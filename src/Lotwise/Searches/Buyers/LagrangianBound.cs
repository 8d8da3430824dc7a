using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>The bound for one run with deliveries in any order: a Lagrangian relaxation of the line's time.</summary>
/// <remarks>
/// <para>
/// What ties the buyers together is that the line makes one batch at a time. The relaxation drops this rule, and puts a
/// price on each period of the run instead. Every buyer then chooses its own best times (see
/// <see cref="BuyerSubproblem"/>).
/// </para>
/// <para>
/// <b>Claim.</b> For any prices, no plan costs less than the buyers' own best costs less the price of the whole run.
/// </para>
/// <para>
/// <b>Argument.</b> A real plan uses each period exactly once, so its buyers pay just the price of the whole run, which
/// is refunded. Buyers that choose alone can only do better than in that plan.
/// </para>
/// <para>
/// <b>In the literature.</b> This is a Lagrangian relaxation of the line's capacity, and the prices are its
/// multipliers. A subgradient method looks for the prices with the highest bound. It raises them where the buyers'
/// choices overlap, and lowers them where the line would stand.
/// </para>
/// </remarks>
/// <param name="search">The search that the work is counted in.</param>
/// <param name="unpriced">
/// A bound without prices, which has a term for each buyer. Only the holding costs in these terms are replaced. Its
/// shipment costs, limits, setups and material are kept.
/// </param>
internal sealed class LagrangianBound(SearchState search, CostBound unpriced)
{
    /// <summary>The number of prices. More would follow the buyers closer, and take longer to settle.</summary>
    private const int Periods = 256;

    /// <summary>
    /// The final bound cuts each period into this many parts, so that it loses less by rounding to them.
    /// </summary>
    private const int PartsPerPeriod = 8;

    /// <summary>
    /// A buyer's cost is tabled up to this many batches. With more, they are so small that
    /// <see cref="BuyerSubproblem.CostOfSingleUnits"/> is close.
    /// </summary>
    private const int MostTabledBatches = 96;

    // A table reaches well past the count that its buyer chose, since other cycle times call for other counts.
    private const int TableLengthPerBatch = 2;
    private const int SpareTableLength = 4;

    /// <summary>The most batches that a buyer chooses while the prices move. Its table must reach further.</summary>
    private const int MostChosenBatches = MostTabledBatches / TableLengthPerBatch;

    /// <summary>The prices suit the cycle times within this factor, so the counts of all of them are allowed.</summary>
    private const double NearbyCycles = 1.05;

    // The prices move by a share of what would reach the target if the bound were linear (Polyak's step size).
    private const double FirstStepSize = 0.5;
    private const double ShrinkFactor = 0.7;
    private const int IterationsBeforeShrinking = 12;

    /// <summary>The weight of the latest subgradient in the running mean that keeps prices from zigzagging.</summary>
    private const double Smoothing = 0.1;

    private readonly Chain chain = search.Chain;
    private readonly BuyerSubproblem subproblem = new(search);
    private readonly double[] prices = new double[Periods];

    /// <summary>
    /// How often the buyers' choices take up each period. Less 1, that is a subgradient of the bound.
    /// </summary>
    private readonly double[] load = new double[Periods];

    /// <summary>The running mean of the subgradients, along which the prices move.</summary>
    private readonly double[] direction = new double[Periods];

    /// <summary>The number of batches that each buyer chose last, or 0 before its first choice.</summary>
    private readonly int[] batchCounts = new int[search.Chain.Buyers.Length];

    /// <summary>
    /// Moves the prices towards the best for one cycle time, and gives the bound that they make for all.
    /// </summary>
    /// <param name="cycleTime">The cycle time.</param>
    /// <param name="target">The cost of a known plan, which the bound is steered towards.</param>
    /// <param name="mostIterations">How often the prices may move.</param>
    /// <param name="mostSteps">The work that this may take, in steps of the work budget.</param>
    public CostBound Improve(double cycleTime, double target, int mostIterations, long mostSteps)
    {
        var nearby = new TimeWindow(cycleTime / NearbyCycles, cycleTime * NearbyCycles);
        var atCycleTime = WindowEnd.Exactly(cycleTime) with { Window = nearby };
        long workLimit = search.Steps + mostSteps;
        double[] bestPrices = [.. prices];
        double bestBound = double.NegativeInfinity;
        double stepSize = FirstStepSize;
        int iterationsWithoutGain = 0;
        for (int iteration = 0; iteration < mostIterations && search.Steps < workLimit; iteration++)
        {
            double bound = LetBuyersChoose(atCycleTime);

            // The prices move less far once their moves stop raising the bound.
            iterationsWithoutGain = bound > bestBound ? 0 : iterationsWithoutGain + 1;
            if (iterationsWithoutGain > IterationsBeforeShrinking)
            {
                stepSize *= ShrinkFactor;
                iterationsWithoutGain = 0;
            }

            if (bound > bestBound)
            {
                bestBound = bound;
                prices.CopyTo(bestPrices, 0);
            }

            UpdateDirection();
            if (bound < target)
            {
                // Prices are holding costs at a cycle of length 1, so the gap is scaled to that cycle.
                MovePrices(stepSize * (target - bestBound) / cycleTime);
            }
        }

        bestPrices.CopyTo(prices, 0);
        return BoundFromPrices();
    }

    /// <summary>
    /// Lets every buyer choose its batches and their times at the present prices, and sums their load.
    /// </summary>
    /// <param name="cycle">The cycle time T, its frequency 1/T, and the window of nearby cycle times.</param>
    /// <returns>
    /// The cost of these choices, less the refund. It only guides the prices. It is no true bound, because each buyer
    /// tries only a few counts.
    /// </returns>
    private double LetBuyersChoose(WindowEnd cycle)
    {
        subproblem.SetPrices(prices);
        Array.Clear(load);
        double cost = unpriced.WithoutDeliveries(cycle) - (subproblem.TotalPrice * cycle.Time);
        for (int buyer = 0; buyer < batchCounts.Length; buyer++)
        {
            cost += ChooseBatchCount(buyer, cycle);
            subproblem.AddLoad(chain.Buyers[buyer], batchCounts[buyer], load);
        }

        return cost;
    }

    /// <summary>Gives a buyer the best of its last count and the two next to it, as prices move slowly.</summary>
    /// <returns>The buyer's cost with that count.</returns>
    private double ChooseBatchCount(int buyer, WindowEnd cycle)
    {
        var term = unpriced.Deliveries[buyer];
        var allowed = term.AllowedIn(cycle.Window);
        double lastCount = batchCounts[buyer] > 0 ? batchCounts[buyer] : term.Cheapest(cycle).Count;
        double leastCost = double.PositiveInfinity;
        int countTried = 0;
        for (int change = -1; change <= 1; change++)
        {
            int count = (int)Math.Clamp(allowed.Nearest(lastCount + change), 1, MostChosenBatches);
            if (count == countTried)
            {
                continue;
            }

            countTried = count;
            double holding = subproblem.Cost(chain.Buyers[buyer], count);
            double cost = (term.FixedCost * count * cycle.Frequency) + (cycle.Time * holding);
            if (cost < leastCost)
            {
                leastCost = cost;
                batchCounts[buyer] = count;
            }
        }

        return leastCost;
    }

    private void UpdateDirection()
    {
        for (int period = 0; period < Periods; period++)
        {
            double overlap = load[period] - 1;
            direction[period] += Smoothing * (overlap - direction[period]);
        }
    }

    /// <summary>Moves the prices as far along the direction as would raise a linear bound by some amount.</summary>
    private void MovePrices(double wantedRise)
    {
        // The latest subgradient counts too. That keeps the step short where the running mean is near 0.
        double squaredNorm = 0;
        for (int period = 0; period < Periods; period++)
        {
            double overlap = load[period] - 1;
            double squares = (direction[period] * direction[period]) + (Smoothing * overlap * overlap);
            squaredNorm += squares * subproblem.PeriodLength;
        }

        if (squaredNorm > 0)
        {
            for (int period = 0; period < Periods; period++)
            {
                prices[period] += wantedRise * direction[period] / squaredNorm;
            }
        }
    }

    /// <summary>The bound that the present prices give, for every cycle time and all counts.</summary>
    private CostBound BoundFromPrices()
    {
        subproblem.SetPrices([.. prices.SelectMany(price => Enumerable.Repeat(price, PartsPerPeriod))]);
        var deliveries = new CountTerm[batchCounts.Length];
        for (int buyer = 0; buyer < deliveries.Length; buyer++)
        {
            deliveries[buyer] = TermFromPrices(buyer);
        }

        return unpriced with
        {
            Refund = subproblem.TotalPrice,
            Deliveries = deliveries,
        };
    }

    /// <summary>A buyer's term: a table up to well past its last count, and the bound of single units beyond.</summary>
    private CountTerm TermFromPrices(int index)
    {
        var buyer = chain.Buyers[index];
        int wantedLength = (TableLengthPerBatch * batchCounts[index]) + SpareTableLength;
        double[] table = new double[Math.Min(MostTabledBatches, wantedLength)];
        for (int count = 1; count <= table.Length; count++)
        {
            table[count - 1] = subproblem.Cost(buyer, count);
        }

        // While a batch is made it is at the vendor, and not at the buyer. The table includes that, but single units
        // do not. Past the table, the holding cost of n batches is BaseHolding + SharedHolding/n.
        double runTime = 1 - chain.Idle;
        double correctionForVendor = (chain.VendorHolding - buyer.Holding) * buyer.Demand * buyer.Share * runTime / 2;
        return unpriced.Deliveries[index] with
        {
            BaseHolding = subproblem.CostOfSingleUnits(buyer),
            SharedHolding = correctionForVendor,
            HoldingTable = table,
        };
    }
}
