using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.SingleRun;

/// <summary>
/// The search for a chain that makes one kind of batch in one run: the forward chain, or returns that cover all demand.
/// There is no sequence to choose, so a search over the counts is all that it takes.
/// </summary>
/// <remarks>
/// <para>
/// The counts of a plan are its n batches and m material orders. B is its holding cost at T = 1, that is, on a cycle of
/// length 1. D is the demand, τ the share of time that the line works and ρ the share that it stands. hv, hb and hr are
/// the holding costs at the vendor, at the buyer and of returns.
/// </para>
/// <para>
/// B is a formula in the counts. <see cref="CountSearch{TBounds}"/> rules out ranges of counts with that formula, and
/// calls <see cref="Examine"/> for the counts that are left.
/// </para>
/// </remarks>
internal sealed class SingleRunSearch : IFixedCountsSearch
{
    private readonly SearchState search;
    private readonly BatchKind kind;

    /// <summary>B without material. It has the form of a bound, and is exact.</summary>
    private readonly HoldingBound holding;

    /// <summary>The highest stock at the buyer at T = 1, which is exact too.</summary>
    private readonly HoldingBound peak;

    public SingleRunSearch(SearchState search)
    {
        this.search = search;
        bool makesNewProduct = search.Chain.New.Output > 0;
        kind = makesNewProduct ? BatchKind.New : BatchKind.Remanufactured;
        holding = HoldingOf(search.Chain, kind);
        peak = PeakOf(search.Chain, kind);
    }

    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var search = new SearchState(problem, budget);
        new SingleRunSearch(search).Run();
        return search.ToOutcome();
    }

    /// <summary>Searches all plans with one run, and reports them as one family that the count bound closes.</summary>
    public void Run()
    {
        var choices = search.Choices;
        var allowed = choices.Counts with { New = choices.Counts.New & choices.NewBatchesOfOneRun };
        var bounds = new ConstantHoldingBounds(holding, peak);
        double setups = search.Chain[kind].SetupCost;

        new CountSearch<ConstantHoldingBounds>(search, setups, runs: 1, bounds, this).Scan(allowed);
        search.EndFamily("one run", Bounds.Count);
    }

    /// <summary>Prices the only plan with these counts.</summary>
    public void Examine(double setups, in CountBox counts)
    {
        int orders = (int)counts.Orders.Low;
        double peakStock = peak.At(counts.New.Low, counts.Remanufactured.Low);
        var fixedCounts = new FixedCounts(search.Chain, setups, runs: 1, counts, orders, peakStock);

        double productHolding = holding.At(fixedCounts.NewBatches, fixedCounts.RemanufacturedBatches);

        // Each of m equal orders is 1/m as large as a single one. A chain without material has no orders.
        double materialHolding = orders > 0 ? search.Chain.MaterialInUse / orders : 0;
        var priced = fixedCounts.Price(productHolding + materialHolding);
        search.Offer(priced, [new RunOutline(kind, fixedCounts.Batches)], orders, materialBefore: null);
    }

    /// <summary>B = hb·D·ρ/2 + (hv + hb)·D·τ/(2n). Returns that cover all demand add hr·D·ρ/2.</summary>
    /// <remarks>
    /// Finished stock starts at D·τ/n, which is used while the first batch is made. It rises by D·ρ during the run and
    /// falls back while the line stands, so its mean is D·τ/n + D·ρ/2. Of that, the batch that is being made keeps
    /// D·τ/(2n) at the vendor. Returns pile up to D·ρ while the line stands, and the run uses them up.
    /// </remarks>
    private static HoldingBound HoldingOf(Chain chain, BatchKind kind)
    {
        double returnsHolding = kind == BatchKind.New ? 0 : chain.ReturnsHolding;
        double forIdleTime = (chain.BuyerHolding + returnsHolding) * chain.Demand * chain.Idle / 2;
        double forOneBatch = (chain.VendorHolding + chain.BuyerHolding) * chain.Demand * chain[kind].Time / 2;
        return new HoldingBound(forIdleTime) + HoldingBound.Per(kind, forOneBatch);
    }

    /// <summary>
    /// The buyer's stock is highest as the run ends. It must then last through the idle time and the making of the next
    /// first batch, so it is D·ρ + D·τ/n.
    /// </summary>
    private static HoldingBound PeakOf(Chain chain, BatchKind kind)
    {
        double usedWhileIdle = chain.Demand * chain.Idle;
        double usedDuringRun = chain.Demand * chain[kind].Time;
        return new HoldingBound(usedWhileIdle) + HoldingBound.Per(kind, usedDuringRun);
    }
}
