using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>What a plan keeps when its cycle is stretched. Plans with the same key count as one candidate.</summary>
/// <param name="RemanufacturedRate">Its remanufactured rate.</param>
/// <param name="Summary">Its sequence and its material orders, in a few words.</param>
/// <param name="RunsHash">A hash of its runs and their buyers, which the summary may leave out.</param>
internal sealed record PlanKey(double? RemanufacturedRate, string Summary, int RunsHash)
{
    // Two primes. System.HashCode is seeded anew in each process, and results must repeat.
    private const int RunMultiplier = 31;
    private const int BuyerMultiplier = 7919;

    public static PlanKey Of(PlanOutline plan)
    {
        int hash = 0;
        foreach (var run in plan.Runs)
        {
            hash = unchecked((RunMultiplier * hash) + (run.BuyerIndex * BuyerMultiplier) + run.Batches);
        }

        return new(plan.RemanufacturedRate, plan.Summary.ToString(), hash);
    }
}
