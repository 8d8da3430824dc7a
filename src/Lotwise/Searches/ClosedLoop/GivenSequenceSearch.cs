using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The search for the best plan with a given sequence of runs. Only the material orders and the cycle time are left to
/// choose.
/// </summary>
internal sealed class GivenSequenceSearch : IFixedCountsSearch
{
    private readonly SearchState search;
    private readonly SequencePricer pricer;
    private readonly RunOutline[] runs;

    // The sequence's holding cost without material, and its highest stock at the buyer, in a cycle of length 1.
    private readonly double holding;
    private readonly double peak;

    private GivenSequenceSearch(
        SearchState search,
        SequencePricer pricer,
        RunOutline[] runs,
        double holding,
        double peak
    )
    {
        this.search = search;
        this.pricer = pricer;
        this.runs = runs;
        this.holding = holding;
        this.peak = peak;
    }

    /// <summary>Offers the best plans with these runs to the search's shortlist.</summary>
    public static void Run(SearchState search, PathGeometry geometry, SequencePricer pricer, RunOutline[] runs)
    {
        var shape = new Shape(runs[0].Kind, runs.Length);
        int newBatches = PlanOutline.Batches(runs, BatchKind.New);
        int remanufacturedBatches = PlanOutline.Batches(runs, BatchKind.Remanufactured);
        var lattice = new Lattice(geometry, newBatches, remanufacturedBatches);
        var sequence = lattice.Start(shape);
        for (int run = 0; run < runs.Length; run++)
        {
            sequence = lattice.After(sequence, runs[run].Kind, runs[run].Batches, isLast: run == runs.Length - 1);
        }

        double holding = lattice.Holding(sequence);
        var bounds = new ConstantHoldingBounds(
            new HoldingBound(holding - geometry.RoundingMargin),
            new HoldingBound(sequence.Peak)
        );
        var counts = search
            .Choices.Counts.Within(CountKind.New, CountRange.Exactly(newBatches))
            .Within(CountKind.Remanufactured, CountRange.Exactly(remanufacturedBatches));

        // These bounds hold for this sequence alone, so they say nothing about the plan that an audit follows.
        search.Audit?.Skip();
        var given = new GivenSequenceSearch(search, pricer, runs, holding, sequence.Peak);
        double setups = shape.Setups(search.Chain);
        new CountSearch<ConstantHoldingBounds>(search, setups, runs.Length, bounds, given).Scan(counts);
    }

    /// <summary>Prices the sequence with one number of material orders.</summary>
    public void Examine(double setups, in CountBox counts)
    {
        int orders = (int)counts.Orders.Low;
        var fixedCounts = new FixedCounts(search.Chain, setups, runs.Length, counts, orders, peak);
        pricer.Offer(fixedCounts, runs, holding);
    }
}
