namespace Lotwise.Benchmarks;

/// <summary>
/// The peer: the procedure of Alkhatib (2016). It solves every pair of batch counts with a general solver, raises their sum,
/// and stops once the cost has risen five times in a row.
/// </summary>
/// <remarks>
/// The cost is linear only at a given cycle time. Each pair starts at the cycle time of its better two-run plan, and is solved
/// again only if the solver finds a cheaper plan. That is the fewest solves that could do, and proves a local optimum only.
/// </remarks>
internal sealed class ThesisProcedure(Scenario scenario, string solver)
{
    private const int Rises = 5;

    public int Solves { get; private set; }

    public double Run()
    {
        double best = double.PositiveInfinity,
            previous = double.PositiveInfinity;
        for (int batches = 2, rises = 0; rises < Rises; batches++)
        {
            double cost = Enumerable.Range(1, batches - 1).Min(made => Solve(new(scenario, made, batches - made)));
            (best, previous, rises) = (Math.Min(best, cost), cost, cost > previous ? rises + 1 : 0);
        }

        return best;
    }

    private double Solve(SequenceProgram program)
    {
        for (var plan = program.BestOfTwoRuns(); ; )
        {
            Solves++;
            var next = program.Solve(solver, plan.CycleTime);
            if (next.Cost >= plan.Cost * (1 - 1e-9))
            {
                return Math.Min(plan.Cost, next.Cost);
            }

            plan = next;
        }
    }
}
