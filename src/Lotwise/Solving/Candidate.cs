using Lotwise.Plans;
using Lotwise.Scenarios;
using Lotwise.Solving.Counts;

namespace Lotwise.Solving;

/// <summary>A plan that a search found, with the cost that the search claims for it.</summary>
/// <param name="Priced">Its cost, T and u.</param>
/// <param name="Runs">Its runs.</param>
/// <param name="Orders">m.</param>
/// <param name="MaterialBefore">Where its orders arrive, or null if they split its only run of new batches evenly.</param>
internal sealed record Candidate(Priced Priced, RunOutline[] Runs, int Orders, int[]? MaterialBefore)
{
    public double Cost => Priced.Cost;

    public int Batches { get; } = Outline.Batches(Runs, BatchKind.New) + Outline.Batches(Runs, BatchKind.Remanufactured);

    public int Pauses => Runs.Count(run => run.Pause > 0);

    public bool IsSameAs(Candidate other) => Orders == other.Orders && Batches == other.Batches && Runs.AsSpan().SequenceEqual(other.Runs);

    public Outline ToOutline(Scenario scenario)
    {
        int newBatches = Outline.Batches(Runs, BatchKind.New);
        bool lineUp = Orders > 0 && (Runs.Length > 1 || newBatches % Orders == 0);
        int[] before = MaterialBefore ?? (lineUp ? Outline.EvenOrders(Runs[0].Kind == BatchKind.New ? 0 : Runs[0].Batches, newBatches, Orders) : []);
        return new(Priced.CycleTime, Runs, Orders, (int)Math.Min(Priced.Cycles, SizeLimits.Count), before) { TimeUnit = scenario.TimeUnit, Rate = scenario.Rate, Buyers = scenario.Buyers is { } buyers ? [.. buyers.Select(buyer => buyer.Name)] : [] };
    }
}
