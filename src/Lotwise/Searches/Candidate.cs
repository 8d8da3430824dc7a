using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches;

/// <summary>A plan that a search found, with the cost that the search claims for it.</summary>
/// <param name="Priced">Its cost, T and u.</param>
/// <param name="Runs">Its runs.</param>
/// <param name="Orders">m.</param>
/// <param name="MaterialBefore">Where its orders arrive, or null if they split its only run of new batches evenly.</param>
internal sealed record Candidate(PricedCycle Priced, RunOutline[] Runs, int Orders, int[]? MaterialBefore)
{
    public double Cost => Priced.Cost;

    public int Batches { get; } =
        PlanOutline.Batches(Runs, BatchKind.New) + PlanOutline.Batches(Runs, BatchKind.Remanufactured);

    public int Pauses => Runs.Count(run => run.Pause > 0);

    public bool IsSameAs(Candidate other) =>
        Orders == other.Orders && Batches == other.Batches && Runs.AsSpan().SequenceEqual(other.Runs);

    public PlanOutline ToOutline(Scenario scenario)
    {
        int newBatches = PlanOutline.Batches(Runs, BatchKind.New);
        bool lineUp = Orders > 0 && (Runs.Length > 1 || newBatches % Orders == 0);
        int[] before = MaterialBefore
            ?? (
                lineUp
                    ? PlanOutline.EvenOrders(Runs[0].Kind == BatchKind.New ? 0 : Runs[0].Batches, newBatches, Orders)
                    : []
            );
        return new(Priced.CycleTime, Runs, Orders, (int)Math.Min(Priced.Cycles, SizeLimits.Count), before)
        {
            TimeUnit = scenario.TimeUnit,
            RemanufacturedRate = scenario.RemanufacturedRate,
            Buyers = scenario.Buyers is { } buyers ? [.. buyers.Select(buyer => buyer.Name)] : [],
        };
    }
}
