using Lotwise.Model;
using Lotwise.Searches.Counts;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// Makes the sequences that the annealing starts from. Each buyer gets the numbers of batches that suit it alone, and
/// these are spread evenly over runs of equal length. A closed loop with several runs of a kind also has starts that
/// serve these runs alike, with the same number of a buyer's batches in each.
/// </summary>
/// <param name="search">The search that the work is counted in.</param>
/// <param name="bound">A bound whose terms tell each buyer's best counts.</param>
/// <param name="pricer">Tells whether sequences have pauses, and places for orders.</param>
internal sealed class StartingSequences(SearchState search, CostBound bound, DeliverySequencePricer pricer)
{
    /// <summary>
    /// Free shipments would ask for endless batches. A start has no more than the annealing can move.
    /// </summary>
    public const int MostBatches = 20_000;

    /// <summary>Without pauses, starts have up to this many runs. The annealing can add more.</summary>
    private const int MostAlternatingRuns = 7;

    /// <summary>
    /// A count is rounded up to a multiple only from this near. Batches that share a run save less than a buyer alone
    /// would.
    /// </summary>
    private const double ShareRoundedUp = 0.3;

    private readonly Chain chain = search.Chain;
    private readonly AllowedChoices choices = search.Choices;

    /// <summary>The kinds of the runs in each pattern that is worth a start, the most promising first.</summary>
    public IEnumerable<BatchKind[]> Patterns()
    {
        if (pricer.MostRunsWithPauses is { } runs)
        {
            bool startIsFixed = choices is not { Sequence: null, MaterialBefore: null, FirstOfTwoRuns: null };
            var patterns = Pattern.UpTo(chain, runs, everyRotation: startIsFixed).Select(pattern => pattern.Kinds);
            return patterns.Where(kinds => kinds.Length == runs).OrderByDescending(ChangesOfKind);
        }

        if (!chain.IsClosedLoop || choices.Sequence is not null)
        {
            return [chain.Kinds];
        }

        return AlternatingPatterns();
    }

    /// <summary>The starts for a pattern and a cycle time.</summary>
    public List<DeliverySequence> For(BatchKind[] pattern, double cycleTime)
    {
        var starts = WithLikelyOrders(pattern, cycleTime, servesRunsAlike: false);
        if (!pricer.MayPause && pattern.Length > chain.Kinds.Length)
        {
            starts.AddRange(WithLikelyOrders(pattern, cycleTime, servesRunsAlike: true));
        }

        return starts;
    }

    /// <summary>Starts that differ in their number of orders only.</summary>
    private List<DeliverySequence> WithLikelyOrders(BatchKind[] pattern, double cycleTime, bool servesRunsAlike)
    {
        var deliveries = Deliveries(pattern, cycleTime, servesRunsAlike);
        search.Spend(20 + (2 * deliveries.Count));
        if (!pricer.PlacesOrders)
        {
            return [new DeliverySequence(deliveries)];
        }

        int[] newPlaces = [.. Enumerable.Range(0, deliveries.Count).Where(IsNew)];
        var orderCounts = LikelyOrderCounts(pattern, cycleTime, newPlaces.Length);
        return [.. orderCounts.Select(orders => WithEvenOrders(deliveries, newPlaces, orders))];

        bool IsNew(int place) => deliveries[place].Kind == BatchKind.New;
    }

    private static int ChangesOfKind(BatchKind[] pattern) =>
        Enumerable.Range(1, pattern.Length - 1).Count(run => pattern[run] != pattern[run - 1]);

    private static int RunsOf(BatchKind kind, ReadOnlySpan<BatchKind> pattern) => pattern.Count(kind);

    private static int Rounded(int count, int multiple) =>
        multiple * Math.Max(1, (int)(((double)count / multiple) + ShareRoundedUp));

    private static DeliverySequence WithEvenOrders(List<Delivery> deliveries, int[] newPlaces, int orders)
    {
        // The first order needs no mark, since material always arrives for the first new batch.
        var sequence = new DeliverySequence(deliveries);
        foreach (int number in PlanOutline.EvenOrders(0, newPlaces.Length, orders).Skip(1))
        {
            sequence.Deliveries[newPlaces[number - 1]].HasOrder = true;
        }

        return sequence;
    }

    /// <summary>The buyer of each batch, so that every buyer's batches are spread evenly among the others.</summary>
    private static Queue<int> Interleave(int[] counts)
    {
        var buyers =
            from buyer in Enumerable.Range(0, counts.Length)
            from batch in Enumerable.Range(0, counts[buyer])
            orderby (batch + 0.5) / counts[buyer]
            select buyer;
        return new Queue<int>(buyers);
    }

    private IEnumerable<BatchKind[]> AlternatingPatterns()
    {
        for (int runs = 2; runs <= MostAlternatingRuns; runs++)
        {
            foreach (var first in chain.Kinds)
            {
                yield return [.. Enumerable.Range(0, runs).Select(new Shape(first, runs).KindOf)];
            }
        }
    }

    /// <summary>
    /// One order, one for each new run, and the multiple of that which is nearest the economic number.
    /// </summary>
    private IEnumerable<int> LikelyOrderCounts(BatchKind[] pattern, double cycleTime, int newBatches)
    {
        int newRuns = Math.Max(1, RunsOf(BatchKind.New, pattern));
        double economicOrders = cycleTime * Math.Sqrt(chain.MaterialInUse / chain.OrderCost);
        double[] likely = [1, newRuns, Math.Round(economicOrders / newRuns) * newRuns];
        var allowed = choices.Counts.Orders & CountRange.UpTo(newBatches);
        return likely.Select(orders => (int)allowed.Nearest(orders)).Distinct();
    }

    /// <summary>The deliveries without orders. Runs that the fixed decisions give take the pattern's place.</summary>
    private List<Delivery> Deliveries(BatchKind[] pattern, double cycleTime, bool servesRunsAlike)
    {
        var givenRuns = choices.Sequence ?? choices.Example;
        Dictionary<BatchKind, Queue<int>> buyersByKind = [];
        foreach (var kind in chain.Kinds)
        {
            int? givenTotal = givenRuns is null ? null : PlanOutline.Batches(givenRuns, kind);
            int runs = RunsOf(kind, pattern);

            // A slow kind has few batches, and a buyer need not get one in each of its runs.
            int multiple = servesRunsAlike && chain[kind].Surplus >= 0 ? runs : 1;
            buyersByKind[kind] = Interleave(BatchCounts(kind, cycleTime, runs, multiple, givenTotal));
        }

        List<Delivery> deliveries = [];
        foreach (var run in givenRuns ?? EqualRuns(pattern, buyersByKind))
        {
            for (int batch = 0; batch < run.Batches; batch++)
            {
                int buyer = buyersByKind[run.Kind].Dequeue();
                deliveries.Add(new Delivery(run.Kind, buyer, HasPause: batch == 0 && pricer.MayPause));
            }
        }

        return deliveries;
    }

    /// <summary>Shares the batches of each kind among its runs, as equally as can be.</summary>
    private static RunOutline[] EqualRuns(BatchKind[] pattern, Dictionary<BatchKind, Queue<int>> buyersByKind)
    {
        var batchesLeft = buyersByKind.ToDictionary(entry => entry.Key, entry => entry.Value.Count);
        var runs = new RunOutline[pattern.Length];
        for (int run = 0; run < runs.Length; run++)
        {
            var kind = pattern[run];
            int batches = batchesLeft[kind] / RunsOf(kind, pattern.AsSpan(run));
            runs[run] = new RunOutline(kind, batches);
            batchesLeft[kind] -= batches;
        }

        return runs;
    }

    /// <summary>
    /// Each buyer's batches of a kind: its own best count, rounded to a multiple of some number, and then scaled to a
    /// total that is allowed.
    /// </summary>
    private int[] BatchCounts(BatchKind kind, double cycleTime, int runs, int multiple, int? givenTotal)
    {
        var atCycleTime = WindowEnd.Exactly(cycleTime);
        int firstTerm = Array.IndexOf(chain.Kinds, kind) * chain.Buyers.Length;
        var terms = bound.Deliveries[firstTerm..(firstTerm + chain.Buyers.Length)];
        int[] ownBest = Array.ConvertAll(terms, term => Rounded(OwnBestCount(term, atCycleTime), multiple));
        int ownTotal = ownBest.Sum();
        int total = givenTotal ?? AllowedTotal(kind, ownTotal, cycleTime, runs);

        int[] counts = Array.ConvertAll(ownBest, count => Math.Max(1, (int)((long)count * total / ownTotal)));
        while (counts.Sum() != total)
        {
            // Rounding has missed the total. The buyer to whom it costs least gets a batch more, or one fewer.
            int change = Math.Sign(total - counts.Sum());
            var candidates = Enumerable.Range(0, counts.Length).Where(buyer => counts[buyer] + change > 0);
            int cheapest = candidates.MinBy(buyer => CostOfChange(buyer, change));
            counts[cheapest] += change;
            search.Spend(counts.Length);
        }

        return counts;

        double CostOfChange(int buyer, int change) =>
            terms[buyer].At(counts[buyer] + change, atCycleTime) - terms[buyer].At(counts[buyer], atCycleTime);
    }

    /// <summary>
    /// If no count keeps to a buyer's limits at this cycle time, it gets the fewest that are not too big.
    /// </summary>
    private int OwnBestCount(CountTerm term, WindowEnd atCycleTime)
    {
        var allowed = term.AllowedIn(atCycleTime.Window);
        double count = allowed.IsEmpty ? allowed.Low : term.Cheapest(atCycleTime).Count;
        return (int)Math.Clamp(count, 1, MostBatches / bound.Deliveries.Length);
    }

    /// <summary>The number of batches of a kind that is nearest to what the buyers want.</summary>
    private int AllowedTotal(BatchKind kind, int wanted, double cycleTime, int runs)
    {
        double withinCap = Math.Min(wanted, MostBatchesUnderCap(cycleTime, runs));
        int oneForEachRunAndBuyer = Math.Max(runs, chain.Buyers.Length);
        return (int)choices.Counts[(CountKind)kind].Nearest(Math.Max(withinCap, oneForEachRunAndBuyer));
    }

    /// <summary>
    /// A kind's equal share of the shipments that a cap on emissions leaves, after runs and an order.
    /// </summary>
    private double MostBatchesUnderCap(double cycleTime, int runsOfKind)
    {
        if (chain.Limits is not { Emissions.PerShipment: > 0 } limits)
        {
            return double.PositiveInfinity;
        }

        double timeForShipments = cycleTime - limits.Emissions.ShortestCycle(runsOfKind * chain.Kinds.Length, 0, 1);
        return Math.Floor(timeForShipments / limits.Emissions.PerShipment / chain.Kinds.Length);
    }
}
