namespace Lotwise.Searches.Buyers;

/// <summary>Looks for plans with pauses: first with two runs, then with up to three, and so on.</summary>
/// <remarks>
/// No stage knows how many will follow. So a higher limit on the runs only adds stages, and never gives a dearer plan.
/// A stage first tries the patterns with just its number of runs. If they come close to the best plan so far, the
/// stage anneals them and that plan for longer.
/// </remarks>
/// <param name="search">The search that the plans are offered to.</param>
/// <param name="workLimit">The steps that the stages take their shares of.</param>
internal sealed class PauseStages(SearchState search, long workLimit)
{
    private const int FewestRuns = 2;

    /// <summary>With r runs, the starts and their trial each get one part in r times this of the work.</summary>
    private const int TrialDivisor = 20;

    /// <summary>The longer annealing gets one part in this many.</summary>
    private const int AnnealingDivisor = 7;

    /// <summary>While there is no plan, a stage may take one part in this many of the steps for a first one.</summary>
    private const int FirstPlanDivisor = 6;

    /// <summary>A further run may pay only together with one of the other kind.</summary>
    private const int MostFurtherRuns = 2;

    /// <summary>A trial leaves a long sequence up to about this share above what more work finds.</summary>
    private const double GainAfterTrialOfLongSequence = 0.03;

    /// <summary>More runs pay more setups, so their cycle tends to be longer than the best plan's.</summary>
    private static readonly double[] CycleFactors = [1, 1.3, 1.7, 2.2, 3];

    private readonly Chain chain = search.Chain;
    private readonly CycleScan scan = new(search);

    /// <summary>Bounds on all plans with up to some number of runs.</summary>
    public List<CostBound> BoundsUpTo(int runs)
    {
        // In a closed loop, the other kind takes at least one of the runs.
        int mostRunsOfKind = runs - chain.Kinds.Length + 1;
        return new BuyerBounds(chain, search.Choices.Counts).AnyOrder(mostRunsOfKind, mostStops: runs);
    }

    public void Run()
    {
        for (int runs = FewestRuns; runs <= chain.MostRuns && !search.IsExhausted; runs++)
        {
            RunStage(runs);
        }
    }

    private void RunStage(int runs)
    {
        var bounds = BoundsUpTo(runs);
        double time = search.HasPlan ? search.Shortlist.Plans[0].Priced.CycleTime : scan.TypicalCycle;
        double[] times = scan.StartingTimes(bounds, CycleFactors.Select(factor => factor * time));
        if (times.Length == 0)
        {
            return;
        }

        var pricer = new DeliverySequencePricer(search, mostRunsWithPauses: runs);
        var annealing = new Annealing(search, pricer, search.Steps + (search.FirstPlanSteps / FirstPlanDivisor));
        var bestBefore = search.HasPlan ? search.Shortlist.Plans[0] : null;
        long trialWork = workLimit / TrialDivisor / runs;
        var starts = annealing.Starts(new StartingSequences(search, bounds[0], pricer), times, trialWork);
        var tried = annealing.Improve(starts, trialWork);

        // The best plan without pauses is new to the first stage, however its own patterns fare.
        if (runs == FewestRuns || bestBefore is null || IsPromising(tried, bestBefore, runs))
        {
            // A long sequence gets a descent from one start only. The best plan so far has had its own.
            bool hasHadDescent = runs > FewestRuns && bestBefore?.Batches >= Annealing.FewestBatchesToDescend;
            starts.AddRange(Leaders(pricer, tried, hasHadDescent ? null : bestBefore));
            annealing.Improve(starts, workLimit / AnnealingDivisor);
        }
    }

    /// <summary>Whether a trial beats the best plan before it, or comes close with not many more runs.</summary>
    private static bool IsPromising(ScoredSequence? tried, Candidate best, int runs)
    {
        if (tried is null)
        {
            return false;
        }

        bool isCheaper = tried.Score < best.Cost * (1 - Shortlist.Tolerance);
        double mostGain = Math.Max(1.0 / best.Batches, GainAfterTrialOfLongSequence);
        bool isClose = tried.Score < best.Cost * (1 + mostGain);
        return isCheaper || (isClose && runs <= RunsOf(best) + MostFurtherRuns);
    }

    private static int RunsOf(Candidate plan)
    {
        var neighbours = plan.Runs.Zip(plan.Runs.Skip(1));
        return 1 + neighbours.Count(pair => pair.Second.Pause > 0 || pair.Second.Kind != pair.First.Kind);
    }

    /// <summary>The best sequence of the trial, and the best plan before it if this stage allows that.</summary>
    private static List<ScoredSequence> Leaders(DeliverySequencePricer pricer, ScoredSequence? tried, Candidate? best)
    {
        List<ScoredSequence> leaders = tried is null ? [] : [tried];
        if (best is not null && best.Batches <= StartingSequences.MostBatches)
        {
            var sequence = DeliverySequence.Of(best);
            leaders.Add(new ScoredSequence(sequence, pricer.Score(sequence)));
        }

        return leaders.FindAll(leader => double.IsFinite(leader.Score));
    }
}
