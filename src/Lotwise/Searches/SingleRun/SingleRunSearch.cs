using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.SingleRun;

/// <summary>A chain with one kind of batch, and so one run: the forward chain, or returns that cover all demand.</summary>
internal sealed class SingleRunSearch : IFixedCountsSearch
{
    private readonly SearchState search;
    private readonly BatchKind kind;
    private readonly HoldingBound holding,
        peak;

    public SingleRunSearch(SearchState search)
    {
        this.search = search;
        var chain = search.Chain;
        kind = chain.New.Output > 0 ? BatchKind.New : BatchKind.Remanufactured;

        // B = (hv + hb)·D·τ/(2n) + hb·D·ρ/2, and returns that cover all demand add hr·D·ρ/2. This floor is exact.
        double whileIdle = chain.BuyerHolding + (kind == BatchKind.New ? 0 : chain.ReturnsHolding);
        holding =
            new HoldingBound(whileIdle * chain.Demand * chain.Idle / 2)
            + HoldingBound.Per(kind, (chain.VendorHolding + chain.BuyerHolding) * chain.Demand * chain[kind].Time / 2);

        // The buyer's stock is highest as the run ends, and must last through the idle time and the next first batch.
        peak = new HoldingBound(chain.Demand * chain.Idle) + HoldingBound.Per(kind, chain.Demand * chain[kind].Time);
    }

    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var search = new SearchState(problem, budget);
        new SingleRunSearch(search).Run();
        return search.ToOutcome();
    }

    public void Run()
    {
        new CountSearch<ConstantHoldingBounds>(
            search,
            search.Chain[kind].SetupCost,
            runs: 1,
            new(holding, peak),
            this
        ).Scan(search.Choices.Counts with { New = search.Choices.Counts.New & search.Choices.OneRun });
        search.EndFamily("one run", Bounds.Count);
    }

    public void Examine(double setups, in CountBox counts)
    {
        var cell = new FixedCounts(
            search.Chain,
            setups,
            runs: 1,
            counts,
            (int)counts.Orders.Low,
            peak.At(counts.New.Low, counts.Remanufactured.Low)
        );
        double material = cell.Orders > 0 ? search.Chain.MaterialInUse / cell.Orders : 0;
        var priced = cell.Price(holding.At(cell.NewBatches, cell.RemanufacturedBatches) + material);
        search.Offer(priced, [new RunOutline(kind, cell.Batches)], cell.Orders, null);
    }
}
