using Lotwise.Model;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>The search for a closed loop whose runs follow each other as soon as they are set up.</summary>
/// <remarks>
/// Without pauses the two kinds alternate. So the search takes two runs, then three and so on, each with either kind
/// first, until <see cref="SetupTailBound"/> rules out all plans with more.
/// </remarks>
internal sealed class SetupTimeSearch(SearchState search)
{
    // The size of the small plans that are tried first. They are few enough to be searched in a moment.
    private const int MostRunsOfSmallPlan = 6;
    private const int MostBatchesOfSmallPlan = 12;

    private readonly Chain chain = search.Chain;
    private readonly AllowedChoices choices = search.Choices;
    private readonly PatternSearch patternSearch = new(search, mayPause: false);
    private readonly SetupTailBound tailBound = new(search.Chain, search.Choices.Counts);

    public void Run()
    {
        if (choices.Sequence is { } sequence)
        {
            patternSearch.Run(PatternOf(sequence), choices.Counts);
            search.EndFamily("the fixed sequence", Bounds.Count);
            return;
        }

        FindFirstPlan();
        SearchShapes(runs: 2);
        if (choices.FirstOfTwoRuns is not null)
        {
            return;
        }

        int runs = 3;
        while (!TryEndWithTail(runs))
        {
            SearchShapes(runs);
            runs++;
        }
    }

    private Pattern PatternOf(RunOutline[] runs) => new(chain, Array.ConvertAll(runs, run => run.Kind));

    /// <summary>Searches the plans with some number of runs, as one family for each kind that may come first.</summary>
    private void SearchShapes(int runs)
    {
        SearchShape(new Shape(BatchKind.Remanufactured, runs));
        SearchShape(new Shape(BatchKind.New, runs));
    }

    private void SearchShape(Shape shape)
    {
        bool otherKindIsFirst = choices.FirstOfTwoRuns is { } first && first != shape.First;
        if (otherKindIsFirst || !choices.MayStartWith(shape.First))
        {
            return;
        }

        patternSearch.Run(Pattern.Of(chain, shape), choices.Counts);
        string name = search.RecordsFamilies ? shape.ToString() : "";
        var closedBy = search.CountsExamined == 0 ? Bounds.Shape : Bounds.Pattern | Bounds.Timing;
        search.EndFamily(name, closedBy);
    }

    /// <summary>
    /// Records all plans with some runs or more as one last family, if their bound rules them out or if searching on
    /// cannot lead to a proof.
    /// </summary>
    /// <returns>Whether the search has ended.</returns>
    private bool TryEndWithTail(int runs)
    {
        double cutoff = search.Shortlist.Cutoff(runs, runs, 0);
        double bound = tailBound.From(runs);
        if (bound >= cutoff)
        {
            search.RuleOut(bound);
        }
        else if (search.IsExhausted)
        {
            search.LeaveOpen(bound);
        }
        else if (IsProofOutOfReach(runs, cutoff))
        {
            search.LeaveOpen(bound);
            search.ProvenRuns = runs - 1;
        }
        else
        {
            return false;
        }

        search.EndFamily($"{runs} or more runs", Bounds.Tail, isTail: true);
        return true;
    }

    /// <summary>
    /// Where setups fill the idle time, a cycle written out twice ties with itself, and no number of runs is the last.
    /// The search then stops after the scenario's most runs.
    /// </summary>
    private bool IsProofOutOfReach(int runs, double cutoff)
    {
        if (runs > RunSearch.MostRuns)
        {
            return true;
        }

        return runs > chain.MostRuns && search.HasPlan && tailBound.From(RunSearch.MostRuns) < cutoff;
    }

    /// <summary>
    /// A store or fixed arrivals of material can leave a shape with no plan at all. Without a plan to beat, the search
    /// of that shape's counts would have no end. So a few likely plans are tried first.
    /// </summary>
    private void FindFirstPlan()
    {
        if (choices.Example is { } example)
        {
            TryCountsOf(example);
        }

        bool shapesMayBeEmpty = choices.Example is not null || chain.Limits is { LimitsStock: true };
        if (shapesMayBeEmpty && choices.FirstOfTwoRuns is null)
        {
            for (int runs = 2; runs <= MostRunsOfSmallPlan; runs++)
            {
                TrySmallPlansIfNoneIsKnown(new Shape(BatchKind.New, runs));
                TrySmallPlansIfNoneIsKnown(new Shape(BatchKind.Remanufactured, runs));
            }
        }

        // The search proper covers these plans again.
        search.ForgetFamily();
    }

    /// <summary>Tries the pattern and the counts of a sequence that allows the fixed arrivals.</summary>
    private void TryCountsOf(RunOutline[] example)
    {
        var newBatches = CountRange.Exactly(PlanOutline.Batches(example, BatchKind.New));
        var remanufacturedBatches = CountRange.Exactly(PlanOutline.Batches(example, BatchKind.Remanufactured));
        var counts = choices.Counts.Within(CountKind.New, newBatches);
        counts = counts.Within(CountKind.Remanufactured, remanufacturedBatches);
        if (example.Length > SizeLimits.RunsWithSetupTimes)
        {
            // Past the limit of size, an empty range leaves no plan to try.
            counts = counts.Within(CountKind.New, CountRange.None);
        }

        patternSearch.Run(PatternOf(example), counts);
    }

    private void TrySmallPlansIfNoneIsKnown(Shape shape)
    {
        if (search.HasPlan)
        {
            return;
        }

        var few = CountRange.UpTo(MostBatchesOfSmallPlan);
        var counts = choices.Counts.Within(CountKind.New, few).Within(CountKind.Remanufactured, few);
        patternSearch.Run(Pattern.Of(chain, shape), counts);
    }
}
