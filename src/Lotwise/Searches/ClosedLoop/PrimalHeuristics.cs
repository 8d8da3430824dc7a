using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// Finds good plans early, so that the exact search has a cost to beat. These heuristics only add candidates. They rule
/// nothing out, and the exact search covers their plans again.
/// </summary>
internal sealed class PrimalHeuristics(
    SearchState search,
    PathGeometry geometry,
    SequencePricer pricer,
    RunSearch runSearch
)
{
    // A short sequence has, of each kind, at most this many times the example's batches, and a few more.
    private const double ShortSequenceFactor = 2;
    private const int ShortSequenceExtraBatches = 8;

    /// <summary>
    /// The search for a short sequence gets a quarter of the steps for a first plan, and at most this.
    /// </summary>
    private const long MostShortSequenceSteps = 1_000_000;

    /// <summary>The number of runs grows by an eighth each time, so that a few dozen trials reach the most.</summary>
    private const int RunGrowthDivisor = 8;

    /// <summary>An interleaved plan with this many batches takes too long to price for a mere trial.</summary>
    private const int TooManyBatches = 100 * RunSearch.MostRuns;

    /// <summary>Offers a first plan that keeps to fixed arrivals of material.</summary>
    /// <remarks>Fixed arrivals rule out most sequences. Without a plan to beat, the search would have no end.</remarks>
    /// <param name="example">A sequence that allows the arrivals, but may break a limit.</param>
    /// <param name="solve">The whole search, which is asked for a short sequence if the example gives no plan.</param>
    public void OfferExample(RunOutline[] example, Func<CycleProblem, WorkBudget, SearchOutcome> solve)
    {
        GivenSequenceSearch.Run(search, geometry, pricer, example);
        if (!search.HasPlan)
        {
            OfferShortSequence(example, solve);
        }

        search.ForgetFamily();
    }

    /// <summary>Offers evenly interleaved plans, such as RMMRMMRMM, with ever more runs.</summary>
    /// <remarks>
    /// If the best plan has many runs, every shape on the way to it would otherwise be searched in full, for a plan
    /// that the next shape beats.
    /// </remarks>
    public void OfferInterleavedPlans(int fewestRuns)
    {
        int runPairs = (fewestRuns + 1) / 2;
        while (2 * runPairs <= RunSearch.MostRuns && !search.IsExhausted)
        {
            OfferInterleavedPlan(BatchKind.Remanufactured, runPairs);
            OfferInterleavedPlan(BatchKind.New, runPairs);
            runPairs += 1 + (runPairs / RunGrowthDivisor);
        }

        search.ForgetFamily();
    }

    /// <summary>The allowed count that is nearest to giving each run the same whole number of batches.</summary>
    private static int RoundToEqualRuns(double batches, int runs, CountRange allowed) =>
        (int)allowed.Nearest(runs * Math.Round(batches / runs));

    /// <summary>Looks for a sequence that keeps to the limits too, and is not much longer than the example.</summary>
    private void OfferShortSequence(RunOutline[] example, Func<CycleProblem, WorkBudget, SearchOutcome> solve)
    {
        int exampleBatches = example.Sum(run => run.Batches);
        var fewBatches = CountRange.UpTo((ShortSequenceFactor * exampleBatches) + ShortSequenceExtraBatches);
        var counts = search
            .Choices.Counts.Within(CountKind.New, fewBatches)
            .Within(CountKind.Remanufactured, fewBatches);
        var choices = search.Choices with { Example = null, Counts = counts };

        // A budget of no steps ends the search at its first plan.
        long firstPlanSteps = Math.Min(search.FirstPlanSteps / 4, MostShortSequenceSteps);
        var budget = new WorkBudget(Steps: 0) { FirstPlanSteps = firstPlanSteps };
        var outcome = solve(new CycleProblem(search.Chain, choices), budget);
        search.Spend(outcome.Steps);
        if (outcome.HasPlan)
        {
            GivenSequenceSearch.Run(search, geometry, pricer, outcome.Plans[0].Runs);
        }
    }

    /// <summary>Rounds the best fractional batch counts of a shape, and spreads them evenly over its runs.</summary>
    private void OfferInterleavedPlan(BatchKind firstKind, int runPairs)
    {
        var shape = new Shape(firstKind, 2 * runPairs);
        var counts = shape.Restrict(search.Choices.Counts);
        bool isClosed = runSearch.CountSearchFor(shape).Closes(counts, out var relaxed);
        if (!isClosed && relaxed.New + relaxed.Remanufactured < TooManyBatches)
        {
            int newBatches = RoundToEqualRuns(relaxed.New, runPairs, counts.New);
            int remanufacturedBatches = RoundToEqualRuns(relaxed.Remanufactured, runPairs, counts.Remanufactured);
            GivenSequenceSearch.Run(search, geometry, pricer, shape.Evenly(newBatches, remanufacturedBatches));
        }
    }
}
