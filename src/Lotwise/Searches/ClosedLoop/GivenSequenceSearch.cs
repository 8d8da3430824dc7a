using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>The search for one given sequence, where only the material orders, u and T are left to choose.</summary>
internal sealed class GivenSequenceSearch(SearchState search, Loop loop, SequencePricer pricer, RunOutline[] runs)
    : IFixedCountsSearch
{
    private double holding,
        peak;

    public void Run()
    {
        var shape = new Shape(runs[0].Kind, runs.Length);
        int newBatches = PlanOutline.Batches(runs, BatchKind.New),
            remanufactured = PlanOutline.Batches(runs, BatchKind.Remanufactured);
        var lattice = new Lattice(loop, newBatches, remanufactured);
        var progress = lattice.Start(shape);
        for (int run = 0; run < runs.Length; run++)
        {
            progress = lattice.After(progress, runs[run].Kind, runs[run].Batches, isLast: run == runs.Length - 1);
        }

        (holding, peak) = (lattice.Holding(progress), progress.Peak);
        var counts = search
            .Choices.Counts.Within(CountKind.New, CountRange.Exactly(newBatches))
            .Within(CountKind.Remanufactured, CountRange.Exactly(remanufactured));
        search.Audit?.Skip();
        new CountSearch<ConstantHoldingBounds>(
            search,
            shape.Setups(search.Chain),
            runs.Length,
            new(new(holding - loop.Rounding), new(peak)),
            this
        ).Scan(counts);
    }

    public void Examine(double setups, in CountBox counts) =>
        pricer.Offer(new(search.Chain, setups, runs.Length, counts, (int)counts.Orders.Low, peak), runs, holding);
}
