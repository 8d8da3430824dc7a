namespace Lotwise.Searches.Buyers;

/// <summary>
/// Improves a long sequence of deliveries by the changes that most often pay, each tried once in turn.
/// </summary>
/// <remarks>
/// Random moves would take long to find these among very many deliveries. A buyer holds least if its batches are about
/// as far apart as they last, and the ends of a run are where they are furthest apart. The best places should go to
/// the buyers with the highest holding costs.
/// </remarks>
/// <param name="search">The search that the work is counted in.</param>
/// <param name="pricer">Scores the sequences, and offers them to the search.</param>
/// <param name="start">The sequence to improve.</param>
/// <param name="workLimit">The count of the search's steps at which it ends.</param>
internal sealed class GreedySweep(
    SearchState search,
    DeliverySequencePricer pricer,
    ScoredSequence start,
    long workLimit
)
{
    /// <summary>Each change may make others pay that did not before.</summary>
    private const int Passes = 3;

    /// <summary>A pause first moves by one part in this many of the sequence, and then by ever half as much.</summary>
    private const int FirstShiftDivisor = 6;

    private const int ShortestShift = 4;

    private readonly DeliverySequence candidate = start.Sequence.Copy();
    private ScoredSequence best = start;

    private enum Change
    {
        AddAtStartOfRun,
        AddAtEndOfRun,
        AddBeside,
        SplitToBothEnds,
        MoveToStartOfRun,
        MoveToEndOfRun,
        Remove,
    }

    private bool HasWork => search.Steps < workLimit && !search.IsExhausted;

    public ScoredSequence Run()
    {
        var changes = Enum.GetValues<Change>();
        for (int pass = 0; pass < Passes; pass++)
        {
            ShiftBetweenRuns();
            ShiftPauses();
            SortRuns();
            for (int place = 0; place < best.Sequence.Count && HasWork; place++)
            {
                TryChanges(place, changes);
            }
        }

        return best;
    }

    private static bool StartsRun(ReadOnlySpan<Delivery> deliveries, int place) =>
        place == 0 || deliveries[place].HasPause || deliveries[place].Kind != deliveries[place - 1].Kind;

    /// <summary>Looks for better lengths of the runs of a kind that a run of the other kind parts.</summary>
    private void ShiftBetweenRuns()
    {
        for (int shift = best.Sequence.Count / FirstShiftDivisor; shift >= ShortestShift; shift /= 2)
        {
            for (int place = 0; place < best.Sequence.Count; place = RunAround(place).End)
            {
                if (!TryShiftRun(RunAround(place), shift))
                {
                    TryShiftRun(RunAround(place), -shift);
                }
            }
        }
    }

    /// <summary>Moves a run past some batches of the other kind that follow or precede it, if that pays.</summary>
    private bool TryShiftRun(RunPlaces run, int shift)
    {
        int start = run.Start + Math.Min(0, shift);
        int end = run.End + Math.Max(0, shift);
        if (run.Start == 0 || run.End == best.Sequence.Count || start < 0 || end > best.Sequence.Count || !HasWork)
        {
            return false;
        }

        candidate.CopyFrom(best.Sequence);
        var deliveries = candidate.Deliveries;
        DeliverySequence.SwapParts(deliveries[start..end], lengthOfFirst: shift > 0 ? run.Length : -shift);

        // An order for the run after it stays at the start of that run.
        int oldNext = shift > 0 ? run.Start : run.End;
        int newNext = run.End + shift;
        if (deliveries[oldNext].HasOrder && newNext < deliveries.Length)
        {
            deliveries[oldNext].HasOrder = false;
            deliveries[newNext].HasOrder = true;
        }

        return KeepIfCheaper();
    }

    /// <summary>The same for runs that a pause parts. Single batches would change their lengths too slowly.</summary>
    private void ShiftPauses()
    {
        for (int shift = best.Sequence.Count / FirstShiftDivisor; shift >= ShortestShift; shift /= 2)
        {
            for (int place = 0; place < best.Sequence.Count; place++)
            {
                if (best.Sequence.Deliveries[place].HasPause && !TryShiftPause(place, place + shift))
                {
                    TryShiftPause(place, place - shift);
                }
            }
        }
    }

    /// <summary>Moves a pause, and any order that comes with it, if that pays.</summary>
    private bool TryShiftPause(int from, int to)
    {
        if (to <= 0 || to >= best.Sequence.Count || !HasWork)
        {
            return false;
        }

        candidate.CopyFrom(best.Sequence);
        var deliveries = candidate.Deliveries;
        deliveries[to].HasPause = true;
        deliveries[to].HasOrder |= deliveries[from].HasOrder;
        deliveries[from].HasPause = false;
        deliveries[from].HasOrder = false;
        return KeepIfCheaper();
    }

    /// <summary>Sorts all runs in the same direction, and then each by itself.</summary>
    private void SortRuns()
    {
        List<RunPlaces> runs = [];
        for (int place = 0; place < best.Sequence.Count; place = runs[^1].End)
        {
            runs.Add(RunAround(place));
        }

        TrySorting(runs);
        foreach (var run in runs)
        {
            TrySorting([run]);
        }
    }

    private void TrySorting(List<RunPlaces> runs)
    {
        for (int direction = -1; direction <= 1 && HasWork; direction += 2)
        {
            candidate.CopyFrom(best.Sequence);
            foreach (var run in runs)
            {
                SortByHolding(run, direction);
            }

            KeepIfCheaper();
        }
    }

    /// <summary>Sorts the buyers that get a single batch in a run. All other batches keep their places.</summary>
    private void SortByHolding(RunPlaces run, int direction)
    {
        var places = Enumerable.Range(run.Start, run.Length).GroupBy(BuyerAt);
        int[] singles = [.. places.Where(ofBuyer => ofBuyer.Count() == 1).Select(ofBuyer => ofBuyer.First())];
        int[] buyers = [.. singles.Select(BuyerAt).OrderBy(buyer => direction * search.Chain.Buyers[buyer].Holding)];
        for (int index = 0; index < singles.Length; index++)
        {
            candidate.Deliveries[singles[index]].Buyer = buyers[index];
        }

        search.Spend(run.Length);

        int BuyerAt(int place) => candidate.Deliveries[place].Buyer;
    }

    /// <summary>Makes the first change to a delivery that pays, if any does.</summary>
    private void TryChanges(int place, Change[] changes)
    {
        var run = RunAround(place);
        foreach (var change in changes)
        {
            candidate.CopyFrom(best.Sequence);
            Apply(change, place, run);
            if (KeepIfCheaper() || !HasWork)
            {
                return;
            }
        }
    }

    /// <summary>Works from the end of the run to its start, so that no step moves the place of a later one.</summary>
    private void Apply(Change change, int place, RunPlaces run)
    {
        var delivery = candidate.Deliveries[place];
        if (change is Change.AddAtEndOfRun or Change.SplitToBothEnds or Change.MoveToEndOfRun)
        {
            candidate.Insert(run.End, delivery, afterPauseAndOrder: false);
        }

        if (change is Change.AddBeside)
        {
            candidate.Insert(place, delivery, afterPauseAndOrder: true);
        }

        if (change is Change.SplitToBothEnds or Change.MoveToStartOfRun or Change.MoveToEndOfRun or Change.Remove)
        {
            candidate.RemoveAt(place);
        }

        if (change is Change.AddAtStartOfRun or Change.SplitToBothEnds or Change.MoveToStartOfRun)
        {
            candidate.Insert(run.Start, delivery, afterPauseAndOrder: run.Start < candidate.Count);
        }
    }

    private bool KeepIfCheaper()
    {
        double score = pricer.Score(candidate);
        if (!(score < best.Score * (1 - Shortlist.Tie)))
        {
            return false;
        }

        best = new ScoredSequence(candidate.Copy(), score);
        return true;
    }

    private RunPlaces RunAround(int place)
    {
        var deliveries = best.Sequence.Deliveries;
        int first = place;
        while (!StartsRun(deliveries, first))
        {
            first--;
        }

        int end = place + 1;
        while (end < deliveries.Length && !StartsRun(deliveries, end))
        {
            end++;
        }

        return new RunPlaces(first, end);
    }

    /// <summary>The place of a run's first batch, and the place after its last.</summary>
    private readonly record struct RunPlaces(int Start, int End)
    {
        public int Length => End - Start;
    }
}
