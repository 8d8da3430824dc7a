namespace Lotwise.Searches.Buyers;

/// <summary>Finds a good plan for several buyers, by simulated annealing over the sequence of deliveries.</summary>
/// <remarks>
/// <para>
/// An annealing run makes one random move after another. It keeps each that does not raise the cost by much, and grows
/// stricter until it keeps only those that lower it. The pricer offers every cheap sequence to the search on the way.
/// </para>
/// <para>
/// The work is shared among the starts by successive halving: all get a short run, and the better half goes on to a
/// longer one. The draws are seeded, so results repeat.
/// </para>
/// </remarks>
internal sealed class Annealing
{
    private const int Seed = 1;

    /// <summary>The starts that take part. No pattern gives more than a few, so that they differ.</summary>
    private const int MostStarts = 16;
    private const int MostStartsPerPattern = 4;

    /// <summary>The trials for each batch of a sequence from which on more of them find little.</summary>
    private const int MostTrialsPerBatch = 3_000;

    /// <summary>One trial in this many makes two moves, for the changes that only pay together.</summary>
    private const int TrialsPerDoubleMove = 4;

    /// <summary>
    /// How much a trial may raise the cost at first, as a share of the cost over n√n for n batches. A small chain has
    /// time for a search at each of these temperatures.
    /// </summary>
    private static readonly double[] Temperatures = [0.4, 1.5, 5];

    /// <summary>With fewer trials per batch than this, there is no time to cool or to compare starts.</summary>
    private const int FewestTrialsToAnneal = 1000;

    /// <summary>That holds for sequences of at least this many batches.</summary>
    public const int FewestBatchesToDescend = 100;

    /// <summary>The best start then gets a <see cref="GreedySweep"/>, and one run at this low temperature.</summary>
    private const double DescentTemperature = 0.02;

    /// <summary>That descent gets as far with one part in this many of the work.</summary>
    private const int DescentDivisor = 2;

    private readonly SearchState search;
    private readonly DeliverySequencePricer pricer;
    private readonly long limitForFirstPlan;
    private readonly Random random = new(Seed);
    private readonly RandomMoves moves;

    /// <param name="search">The search that the work is counted in.</param>
    /// <param name="pricer">Scores the sequences, and offers them to the search.</param>
    /// <param name="limitForFirstPlan">The count of the search's steps up to which it goes on without a plan.</param>
    public Annealing(SearchState search, DeliverySequencePricer pricer, long limitForFirstPlan)
    {
        this.limitForFirstPlan = limitForFirstPlan;
        this.search = search;
        this.pricer = pricer;
        moves = new RandomMoves(random, search.Chain.Buyers.Length, pricer.MayPause, pricer.PlacesOrders);
    }

    /// <summary>Searches for plans, and offers them to the search.</summary>
    /// <param name="startingSequences">Makes the sequences to start from.</param>
    /// <param name="cycleTimes">The cycle times to make them for.</param>
    /// <param name="work">The steps that it may take once there is a plan.</param>
    public void Run(StartingSequences startingSequences, double[] cycleTimes, long work)
    {
        // The starts get a quarter of the work. No further temperature begins in the last quarter.
        long workLimit = search.Steps + work;
        var starts = Starts(startingSequences, cycleTimes, work - (3 * work / 4));
        Improve(starts, workLimit, limitForNewTemperature: workLimit - (work / 4));
    }

    /// <summary>The best sequences to start from that some steps suffice to find.</summary>
    public List<ScoredSequence> Starts(StartingSequences startingSequences, double[] cycleTimes, long work)
    {
        long workLimit = search.Steps + work;
        List<ScoredSequence> starts = [];
        foreach (var pattern in startingSequences.Patterns())
        {
            if (HasReached(workLimit))
            {
                break;
            }

            starts.AddRange(BestStarts(startingSequences, pattern, cycleTimes, workLimit));
        }

        return Best(starts, MostStarts);
    }

    /// <summary>Anneals from some starts for some steps.</summary>
    /// <returns>The best sequence that it came by, or null if there are no starts.</returns>
    public ScoredSequence? Improve(List<ScoredSequence> starts, long work) =>
        Improve(Best(starts, MostStarts), search.Steps + work, limitForNewTemperature: search.Steps + (3 * work / 4));

    private ScoredSequence? Improve(List<ScoredSequence> starts, long workLimit, long limitForNewTemperature)
    {
        if (starts.Count == 0)
        {
            return null;
        }

        long work = workLimit - search.Steps;
        if (search.HasPlan && !HasTimeToAnneal(starts[0].Sequence, work))
        {
            // With pauses there is a descent for each number of runs, and each finds less than the one before.
            long workForDescent = work / DescentDivisor / (pricer.MostRunsWithPauses ?? 1);
            return Descend(starts[0], search.Steps + workForDescent);
        }

        List<ScoredSequence> results = [];
        foreach (double temperature in Temperatures)
        {
            results.Add(HalveSuccessively(starts, temperature, workLimit));
            if (HasReached(limitForNewTemperature))
            {
                break;
            }
        }

        return results.MinBy(result => result.Score);
    }

    private ScoredSequence Descend(ScoredSequence start, long workLimit)
    {
        var swept = new GreedySweep(search, pricer, start, workLimit).Run();
        return Anneal(swept, DescentTemperature, Math.Max(0, workLimit - search.Steps), MostTrialsPerBatch);
    }

    /// <summary>Judges by the steps that one trial takes. A short sequence is annealed with any work.</summary>
    private bool HasTimeToAnneal(DeliverySequence sequence, long work)
    {
        if (sequence.Count < FewestBatchesToDescend)
        {
            return true;
        }

        long stepsBefore = search.Steps;
        pricer.Score(sequence);
        long trials = work / (search.Steps - stepsBefore);
        return trials >= (long)FewestTrialsToAnneal * sequence.Count;
    }

    private static List<ScoredSequence> Best(IEnumerable<ScoredSequence> sequences, int count) =>
        [.. sequences.OrderBy(sequence => sequence.Score).Take(count)];

    /// <summary>Without a plan, only the search's own limit ends the work.</summary>
    private bool HasReached(long workLimit) => search.IsExhausted || (search.HasPlan && search.Steps >= workLimit);

    private List<ScoredSequence> BestStarts(
        StartingSequences startingSequences,
        BatchKind[] pattern,
        double[] cycleTimes,
        long workLimit
    )
    {
        List<ScoredSequence> starts = [];
        foreach (double cycleTime in cycleTimes)
        {
            if (HasReached(workLimit))
            {
                break;
            }

            foreach (var sequence in startingSequences.For(pattern, cycleTime))
            {
                starts.Add(new ScoredSequence(sequence, pricer.Score(sequence)));
            }
        }

        // Cycle times that are close often give the same sequence, which shows in the same score.
        var usable = starts.Where(start => double.IsFinite(start.Score)).DistinctBy(start => start.Score);
        return Best(usable, MostStartsPerPattern);
    }

    /// <summary>Anneals all starts, then the better half of the results, and so on. Rounds get equal work.</summary>
    private ScoredSequence HalveSuccessively(List<ScoredSequence> starts, double temperature, long workLimit)
    {
        var remaining = starts;
        for (int roundsLeft = int.Log2(starts.Count) + 2; roundsLeft > 0; roundsLeft--)
        {
            long workForFirstPlan = search.HasPlan ? 0 : limitForFirstPlan - search.Steps;
            long workLeft = Math.Max(workLimit - search.Steps, workForFirstPlan);
            long workForEach = workLeft / roundsLeft / remaining.Count;
            int trialsPerBatch = MostTrialsPerBatch / remaining.Count;

            List<ScoredSequence> improved = [];
            foreach (var start in remaining)
            {
                improved.Add(Anneal(start, temperature, workForEach, trialsPerBatch));
            }

            remaining = Best(improved, (improved.Count + 1) / 2);
        }

        return remaining[0];
    }

    /// <summary>One annealing run, which ends with its work or with its trials.</summary>
    /// <returns>The best sequence that it came by.</returns>
    private ScoredSequence Anneal(ScoredSequence start, double temperature, long work, int trialsPerBatch)
    {
        var best = start;
        var current = start.Sequence.Copy();
        var candidate = start.Sequence.Copy();
        double currentScore = start.Score;
        double firstThreshold = temperature / (current.Count * Math.Sqrt(current.Count));
        long trials = (long)trialsPerBatch * current.Count;
        long stepsAtStart = search.Steps;
        for (long trial = 0; !search.IsExhausted; trial++)
        {
            double shareOfTrialsLeft = 1 - ((double)trial / trials);
            double shareOfWorkLeft = 1 - ((double)(search.Steps - stepsAtStart) / work);
            double shareLeft = Math.Min(shareOfTrialsLeft, shareOfWorkLeft);

            // With no work at all the share is 0/0, which ends the run too.
            if (!(shareLeft > 0))
            {
                break;
            }

            candidate.CopyFrom(current);
            MakeMoves(candidate);
            double score = pricer.Score(candidate);
            double threshold = firstThreshold * shareLeft * shareLeft * random.NextDouble();
            if (score <= currentScore * (1 + threshold))
            {
                // The old sequence becomes the space for the next candidate.
                var spare = current;
                current = candidate;
                candidate = spare;
                currentScore = score;
                if (score < best.Score)
                {
                    best = new ScoredSequence(current.Copy(), score);
                }
            }
        }

        return best;
    }

    private void MakeMoves(DeliverySequence sequence)
    {
        int moveCount = random.Next(TrialsPerDoubleMove) == 0 ? 2 : 1;
        for (int move = 0; move < moveCount && sequence.Count > 1; move++)
        {
            moves.Apply(sequence);
        }
    }
}
