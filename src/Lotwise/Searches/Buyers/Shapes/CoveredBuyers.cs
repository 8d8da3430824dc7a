namespace Lotwise.Searches.Buyers;

/// <summary>
/// The cover bound: the buyers' terms together with the stock that the pool can never go below, its <i>cover</i>.
/// </summary>
/// <remarks>
/// <para>
/// Take a cycle of length 1 with the demand D. Buyer i has the share s(i) of it, and its shortest batch takes the time
/// s(i)·x(i) to make. So x(i) is the least of τ/n over the two kinds.
/// </para>
/// <para>
/// <b>Claim.</b> Whenever a batch starts or ends, all finished stock is at least D·Σ s(i)²·x(i) + D·p·min x. Here p is
/// the sum of s(i)·s(j) over all pairs of buyers. Just after a batch for some buyer, it is at least that batch plus the
/// cover of the other buyers. What that exceeds the cover of all by is the <i>excess</i>.
/// </para>
/// <para>
/// <b>Argument.</b> Each buyer must last until its next batch is made, which gives the first sum. The line makes one
/// batch at a time, so of any two buyers one must also last through the other's batch. That gives the second.
/// </para>
/// <para>
/// Which buyer has the least x is not known. Nor is it known which has the least excess, which counts where a slow run
/// ends. So each of these two parts is paid by the buyer for whom that is cheapest. The excess takes some pairs out of
/// p. A buyer's least cost is concave in what it pays for x, so a share of the pairs costs at least that share of all.
/// </para>
/// <para>
/// <b>In the literature.</b> The cover is a weighted sum of completion times on a single machine, bounded pair by pair.
/// </para>
/// </remarks>
/// <param name="Chain">The chain.</param>
/// <param name="Deliveries">A term for each buyer's new batches, then one for its remanufactured ones.</param>
/// <param name="Pooled">The holding cost of the pool.</param>
/// <param name="ExcessCost">
/// What each unit of the excess costs where a slow run ends, at most <paramref name="Pooled"/>.
/// </param>
internal sealed record CoveredBuyers(Chain Chain, CountTerm[] Deliveries, double Pooled, double ExcessCost)
{
    /// <summary>The sum p.</summary>
    private readonly double pairs = Chain.Buyers.Sum(PairsWith) / 2;

    /// <summary>About the work of one evaluation, in steps.</summary>
    public int Steps => Usual.Concat(WithExcess ?? []).Sum(terms => terms.Steps);

    private Terms[] Usual => field ??= AllTerms(excessCost: 0);

    /// <summary>The terms of a buyer that also pays the excess. They are null if there is none to pay.</summary>
    private Terms[]? WithExcess => field ??= ExcessCost > 0 ? AllTerms(ExcessCost) : null;

    /// <summary>The least cost of all buyers, of which one pays for the pairs and one for the excess.</summary>
    public LeastCost Least(WindowEnd end)
    {
        var usual = Array.ConvertAll(Usual, terms => terms.Least(end));
        double withOwnCover = usual.Sum(costs => costs.Own);
        if (!double.IsFinite(withOwnCover))
        {
            return new LeastCost(withOwnCover, Excess: 0);
        }

        double forPairs = usual.Min(costs => costs.ForPairs);
        if (WithExcess is null)
        {
            return new LeastCost(withOwnCover + forPairs, Excess: 0);
        }

        double forBoth = double.PositiveInfinity;
        for (int buyer = 0; buyer < usual.Length; buyer++)
        {
            var costs = WithExcess[buyer].Least(end);
            double forOtherPairs = ShareOfPairsLeft(Chain.Buyers[buyer]) * Math.Min(forPairs, costs.ForPairs);
            forBoth = Math.Min(forBoth, costs.Own - usual[buyer].Own + forOtherPairs);
        }

        // An excess is never negative, though its formula may be.
        double forExcess = Math.Max(0, forBoth - forPairs);
        return new LeastCost(withOwnCover + forPairs + forExcess, forExcess / (ExcessCost * end.Time));
    }

    /// <summary>The part of p from the pairs that hold a buyer.</summary>
    private static double PairsWith(ChainBuyer buyer) => buyer.Share * (1 - buyer.Share);

    private double ShareOfPairsLeft(ChainBuyer withExcess) =>
        pairs > 0 ? 1 - (ExcessCost * PairsWith(withExcess) / (Pooled * pairs)) : 0;

    private Terms[] AllTerms(double excessCost)
    {
        var terms = new Terms[Chain.Buyers.Length];
        for (int buyer = 0; buyer < terms.Length; buyer++)
        {
            terms[buyer] = new Terms(TermsOf(buyer, BatchKind.New), TermsOf(buyer, BatchKind.Remanufactured));
        }

        return terms;

        KindTerms TermsOf(int buyer, BatchKind kind)
        {
            var process = Chain[kind];
            double share = Chain.Buyers[buyer].Share;
            double demandWhileMade = Chain.Demand * process.Time;

            // With the excess, a buyer holds a slow batch in place of its own cover.
            double slowBatch = process.Surplus < 0 ? process.Output * share : 0;
            var plain = Deliveries[((int)kind * terms.Length) + buyer].WithMoreShared(excessCost * slowBatch);
            var ifShorter = plain.WithMoreShared((Pooled - excessCost) * demandWhileMade * share * share);
            return new KindTerms(plain, ifShorter, ifShorter.WithMoreShared(Pooled * demandWhileMade * pairs));
        }
    }

    /// <summary>The least cost of all buyers.</summary>
    /// <param name="Cost">That cost, with the excess.</param>
    /// <param name="Excess">
    /// What the excess adds to it, in units at T = 1. The least cost is concave in <see cref="ExcessCost"/>, so if that
    /// is lower, no more than these units get cheaper.
    /// </param>
    public readonly record struct LeastCost(double Cost, double Excess);

    /// <summary>The terms for a buyer's batches of one kind.</summary>
    /// <param name="Plain">The term if its batches of the other kind are the shorter ones.</param>
    /// <param name="IfShorter">The term if these are, and so give its x.</param>
    /// <param name="IfShortest">The term if that x is also the least of all.</param>
    private sealed record KindTerms(CountTerm Plain, CountTerm IfShorter, CountTerm IfShortest);

    /// <summary>The terms of one buyer.</summary>
    private sealed record Terms(KindTerms Made, KindTerms Remade)
    {
        private const int TermsPerKind = 3;

        public int Steps => TermsPerKind * (Made.Plain.Steps + Remade.Plain.Steps);

        public Costs Least(WindowEnd end)
        {
            double made = Made.Plain.Cheapest(end).Cost;
            double remade = Remade.Plain.Cheapest(end).Cost;
            double own = Either(Made.IfShorter, Remade.IfShorter);
            return new Costs(own, Either(Made.IfShortest, Remade.IfShortest) - own);

            double Either(CountTerm ifMade, CountTerm ifRemade) =>
                Math.Min(ifMade.Cheapest(end).Cost + remade, made + ifRemade.Cheapest(end).Cost);
        }
    }

    /// <summary>What a buyer pays with its own cover, and what the cover of the pairs would add to that.</summary>
    private readonly record struct Costs(double Own, double ForPairs);
}
