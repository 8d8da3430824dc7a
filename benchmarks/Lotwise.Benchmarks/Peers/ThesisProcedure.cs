namespace Lotwise.Benchmarks.Peers;

/// <summary>
/// The peer: the procedure of Alkhatib (2016). It solves every pair of batch counts with a general solver, raises their
/// sum, and stops once the cost has risen five times in a row.
/// </summary>
/// <remarks>
/// The cost is linear only at a given cycle time. Each pair starts at the cycle time of its best two-run plan, and is
/// solved again only if the solver finds a cheaper plan. That is the fewest solves that could do, and proves a local
/// optimum only.
/// </remarks>
internal sealed class ThesisProcedure(Scenario scenario, PeerSolver solver)
{
    private const int RisesBeforeStopping = 5;

    /// <summary>A plan that saves less than this share is not worth another solve.</summary>
    private const double LeastSaving = 1e-9;

    /// <summary>The programs that were solved so far.</summary>
    public int Solves { get; private set; }

    /// <summary>The cost of the best plan that the procedure finds.</summary>
    public double Run()
    {
        double best = double.PositiveInfinity;
        double previous = double.PositiveInfinity;
        int risesInARow = 0;
        for (int total = 2; risesInARow < RisesBeforeStopping; total++)
        {
            double cost = LeastCostWith(total);
            risesInARow = cost > previous ? risesInARow + 1 : 0;
            best = Math.Min(best, cost);
            previous = cost;
        }

        return best;
    }

    /// <summary>Tries every way to split some batches between the two kinds.</summary>
    private double LeastCostWith(int total)
    {
        double least = double.PositiveInfinity;
        for (int newCount = 1; newCount < total; newCount++)
        {
            var batches = new PeerBatches(scenario, newCount, remanufacturedCount: total - newCount);
            least = Math.Min(least, LocalOptimum(batches));
        }

        return least;
    }

    /// <summary>Finds the best plan for a cycle time and the best cycle time for that plan, in turn.</summary>
    private double LocalOptimum(PeerBatches batches)
    {
        var plan = PeerPricing.BestOfTwoRuns(batches);
        while (true)
        {
            Solves++;
            var next = SequenceProgram.Solve(batches, solver, plan.CycleTime);
            if (next.Cost >= plan.Cost * (1 - LeastSaving))
            {
                return Math.Min(plan.Cost, next.Cost);
            }

            plan = next;
        }
    }
}
