using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.SingleRun;

/// <summary>
/// The search for a chain that makes one kind of batch in one run: the forward chain, or returns that cover all demand.
/// There is no sequence to choose, so a search over the counts is all that it takes.
/// </summary>
/// <remarks>
/// A plan has n batches and m material orders. B is its holding cost at T = 1, that is, on a cycle of length 1. D is
/// the demand, τ the share of time that the line works and ρ the share that it stands. hv, hb and hr are the holding
/// costs at the vendor, at the buyer and of returns.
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
        kind = search.Chain.New.Output > 0 ? BatchKind.New : BatchKind.Remanufactured;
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

    /// <summary>Searches all plans with one run, as one family.</summary>
    public void Run()
    {
        var choices = search.Choices;
        var allowed = choices.Counts with { New = choices.Counts.New & choices.OneRun };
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
        double materialHolding = orders > 0 ? search.Chain.MaterialInUse / orders : 0;
        var priced = fixedCounts.Price(productHolding + materialHolding);
        search.Offer(priced, [new RunOutline(kind, fixedCounts.Batches)], orders, materialBefore: null);
    }

    /// <summary>B = hb·D·ρ/2 + (hv + hb)·D·τ/(2n). Returns that cover all demand add hr·D·ρ/2.</summary>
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
