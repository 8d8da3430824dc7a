using Lotwise.Plans;
using Lotwise.Solving.Counts;

namespace Lotwise.Solving;

/// <summary>A chain with one kind of batch, and so one run: the forward chain, or returns that cover all demand.</summary>
internal sealed class SingleRunSearch : ICellSearch
{
    private readonly Search search;
    private readonly BatchKind kind;
    private readonly HoldingFloor holding, peak;

    public SingleRunSearch(Search search)
    {
        this.search = search;
        var chain = search.Chain;
        kind = chain.New.Output > 0 ? BatchKind.New : BatchKind.Remanufactured;

        // B = (hv + hb)·D·τ/(2n) + hb·D·ρ/2, and returns that cover all demand add hr·D·ρ/2. This floor is exact.
        double whileIdle = chain.BuyerHolding + (kind == BatchKind.New ? 0 : chain.ReturnsHolding);
        holding = new HoldingFloor(whileIdle * chain.Demand * chain.Idle / 2)
            + HoldingFloor.Per(kind, (chain.VendorHolding + chain.BuyerHolding) * chain.Demand * chain[kind].Time / 2);

        // The buyer's stock is highest as the run ends, and must last through the idle time and the next first batch.
        peak = new HoldingFloor(chain.Demand * chain.Idle) + HoldingFloor.Per(kind, chain.Demand * chain[kind].Time);
    }

    public void Run()
    {
        new CountSearch<KnownFloors>(search, search.Chain[kind].SetupCost, runs: 1, new(holding, peak), this).Scan(search.Choices.Counts with { New = search.Choices.Counts.New & search.Choices.OneRun });
        search.EndFamily("one run", "count bound");
    }

    public void Examine(double setups, in CountBox counts)
    {
        var cell = new Cell(search.Chain, setups, runs: 1, counts, (int)counts.Orders.Low, peak.At(counts.New.Low, counts.Remanufactured.Low));
        double material = cell.Orders > 0 ? search.Chain.MaterialInUse / cell.Orders : 0;
        var priced = cell.Price(holding.At(cell.NewBatches, cell.RemanufacturedBatches) + material);
        search.Offer(priced, [new RunOutline(kind, cell.Batches)], cell.Orders, null);
    }
}
