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
/// multipliers. <see cref="LinePrices"/> looks for those with the highest bound.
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

    private readonly Chain chain = search.Chain;
    private readonly BuyerSubproblem subproblem = new(search);
    private readonly LinePrices prices = new(search, new double[Periods], search.Chain[search.Chain.Kinds[0]].Time);

    /// <summary>The number of batches that each buyer chose last, or 0 before its first choice.</summary>
    private readonly int[] batchCounts = new int[search.Chain.Buyers.Length];

    /// <summary>
    /// Moves the prices towards the best for one cycle time, and gives the bound that they make for all.
    /// </summary>
    public CostBound Improve(PricingGoal goal)
    {
        prices.Improve(LetBuyersChoose, goal);
        return BoundFromPrices();
    }

    /// <summary>
    /// Lets every buyer choose its batches and their times at the present prices, and sums their load.
    /// </summary>
    /// <param name="cycle">The cycle time T, its frequency 1/T, and the window of nearby cycle times.</param>
    /// <returns>The cost of these choices, less the refund.</returns>
    private double LetBuyersChoose(WindowEnd cycle)
    {
        subproblem.SetPrices(prices.ByPeriod);
        double cost = unpriced.WithoutDeliveries(cycle) - (subproblem.TotalPrice * cycle.Time);
        for (int buyer = 0; buyer < batchCounts.Length; buyer++)
        {
            cost += ChooseBatchCount(buyer, cycle);
            subproblem.AddLoad(chain.Buyers[buyer], batchCounts[buyer], prices);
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

    /// <summary>The bound that the present prices give, for every cycle time and all counts.</summary>
    private CostBound BoundFromPrices()
    {
        subproblem.SetPrices(prices.InParts(PartsPerPeriod));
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
