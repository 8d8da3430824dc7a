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
/// the sum of s(i)·s(j) over all pairs of buyers. Just after a batch of size q for buyer j, it is higher than that by
/// at least q − D·s(j)·x(j).
/// </para>
/// <para>
/// <b>Argument.</b> Each buyer must last until its next batch is made, which gives the first sum. The line makes one
/// batch at a time, so of any two buyers one must also last through the other's batch. That gives the second. A buyer
/// that has just got a batch holds q, in place of its part of these sums, which is at most D·s(j)·x(j).
/// </para>
/// <para>
/// Which buyer has the least x is not known. Nor is it known which has the least of that excess, which counts where a
/// slow run ends. So each of these two parts is paid by the buyer for whom that is cheapest.
/// </para>
/// <para>
/// <b>In the literature.</b> The cover is a weighted sum of completion times on a single machine, bounded pair by pair.
/// </para>
/// </remarks>
/// <param name="Chain">The chain.</param>
/// <param name="Deliveries">A term for each buyer's new batches, then one for its remanufactured ones.</param>
/// <param name="Pooled">The holding cost of the pool.</param>
/// <param name="ExcessCost">What each unit of the excess costs where a slow run ends.</param>
internal sealed record CoveredBuyers(Chain Chain, CountTerm[] Deliveries, double Pooled, double ExcessCost)
{
    /// <summary>About the work of one evaluation, in steps.</summary>
    public int Steps => Usual.Concat(WithExcess ?? []).Sum(terms => terms.Steps);

    private Terms[] Usual => field ??= AllTerms(excessCost: 0);

    /// <summary>The terms of a buyer that also pays the excess. They are null if there is none to pay.</summary>
    private Terms[]? WithExcess => field ??= ExcessCost > 0 ? AllTerms(ExcessCost) : null;

    /// <summary>The least cost of all buyers, of which one pays for the pairs and one for the excess.</summary>
    public double Least(WindowEnd end)
    {
        // These are the least costs of the buyers so far, by which of the two parts they have paid.
        double neither = 0;
        double pairsOnly = double.PositiveInfinity;
        double excessOnly = double.PositiveInfinity;
        double both = double.PositiveInfinity;
        for (int buyer = 0; buyer < Usual.Length; buyer++)
        {
            var plain = Usual[buyer].Least(end);
            var excess = WithExcess?[buyer].Least(end).AtLeast(plain) ?? plain;
            double paysOne = Math.Min(pairsOnly + excess.Own, excessOnly + plain.WithPairs);
            both = Math.Min(paysOne, Math.Min(both + plain.Own, neither + excess.WithPairs));
            pairsOnly = Math.Min(pairsOnly + plain.Own, neither + plain.WithPairs);
            excessOnly = Math.Min(excessOnly + plain.Own, neither + excess.Own);
            neither += plain.Own;
        }

        return both;
    }

    private Terms[] AllTerms(double excessCost)
    {
        double pairs = Math.Max(0, 1 - Chain.Buyers.Sum(buyer => buyer.Share * buyer.Share)) / 2;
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

            // The excess is that of a slow batch, and x is at most τ/n of the other kind.
            double partOfExcess = process.Surplus < 0 ? process.Output : -demandWhileMade;
            var plain = Deliveries[((int)kind * terms.Length) + buyer]
                .WithMoreShared(excessCost * share * partOfExcess);
            var ifShorter = plain.WithMoreShared(Pooled * demandWhileMade * share * share);
            return new KindTerms(plain, ifShorter, ifShorter.WithMoreShared(Pooled * demandWhileMade * pairs));
        }
    }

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
            return new Costs(Either(Made.IfShorter, Remade.IfShorter), Either(Made.IfShortest, Remade.IfShortest));

            double Either(CountTerm ifMade, CountTerm ifRemade) =>
                Math.Min(ifMade.Cheapest(end).Cost + remade, made + ifRemade.Cheapest(end).Cost);
        }
    }

    /// <summary>What a buyer pays with its own cover, and with that of the pairs as well.</summary>
    private readonly record struct Costs(double Own, double WithPairs)
    {
        /// <summary>An excess is never negative, though its formula may be.</summary>
        public Costs AtLeast(Costs other) => new(Math.Max(Own, other.Own), Math.Max(WithPairs, other.WithPairs));
    }
}
