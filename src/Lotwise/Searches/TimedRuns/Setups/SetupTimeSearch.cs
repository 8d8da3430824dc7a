using Lotwise.Model;
using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>The search for a closed loop whose runs follow each other as soon as they are set up.</summary>
/// <remarks>
/// Without pauses the two kinds alternate. So the search takes two runs, then three and so on, each with either kind
/// first, until <see cref="SetupShapeBound"/> rules out all plans with more. That bound also spares most shapes
/// their search.
/// </remarks>
internal sealed class SetupTimeSearch(SearchState search)
{
    // The size of the small plans that are tried first. They are few enough to be searched in a moment.
    private const int MostRunsOfSmallPlan = 6;
    private const int MostBatchesOfSmallPlan = 12;

    /// <summary>
    /// Plans with up to so many runs are searched even where there can be no proof. The scenario's most runs have no
    /// say in this, so that the search for pauses starts from the same plan however many runs it may use.
    /// </summary>
    private const int RunsAlwaysSearched = 6;

    /// <summary>From one try of the tail bound to the next, the runs grow by this factor.</summary>
    private const double TailGrowth = 1.5;

    /// <summary>Where there can be no proof, a bound this close to the highest tail bound is good enough.</summary>
    private const double ShareOfHighestTail = 0.995;

    private readonly Chain chain = search.Chain;
    private readonly AllowedChoices choices = search.Choices;
    private readonly PatternSearch patternSearch = new(search, mayPause: false);
    private readonly SetupShapeBound setupBound = new(search);

    /// <summary>The runs at which the tail bound is tried next.</summary>
    private int nextTailRuns = SetupShapeBound.FewestRunsInTail;

    /// <summary>The most that the tail bound can reach, if too little for a proof. Null until it is known.</summary>
    private double? highestTailBound;

    /// <summary>The bound of the <see cref="GapSearch"/> on all shapes that are left, once it has run.</summary>
    private double? boundOfRest;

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
        if (choices.FirstOfTwoRuns is null)
        {
            SearchFrom(SetupShapeBound.FewestRuns);
        }
    }

    /// <summary>Accounts for all plans with some runs or more. These are three at least.</summary>
    public void SearchFrom(int fewestRuns)
    {
        for (int runs = fewestRuns; !TryEndWithTail(runs); runs++)
        {
            SearchShapes(runs);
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

        string name = search.RecordsFamilies ? shape.ToString() : "";
        if (TrySettleByBound(shape))
        {
            search.EndFamily(name, Bounds.Shape);
            return;
        }

        patternSearch.Run(Pattern.Of(chain, shape), choices.Counts);
        if (search.FamilyIsOpen)
        {
            search.RaiseOpenBound(BestBound(shape, Cutoff(shape.Runs)));
        }

        var closedBy = search.CountsExamined == 0 ? Bounds.Shape : Bounds.Pattern | Bounds.Timing;
        search.EndFamily(name, closedBy);
    }

    /// <summary>The highest bound to be had on plans that are not searched. It is of no use beyond a target.</summary>
    private double BestBound(Shape shape, double target)
    {
        double bound = setupBound.Best(shape, choices.Counts, target);
        if (shape.Runs < SetupShapeBound.FewestRuns)
        {
            return bound;
        }

        bool hasStepsForGap = search is { IsExhausted: true, HasPlan: true, IsPastGraceSteps: false };
        if (boundOfRest is null && bound < target && hasStepsForGap)
        {
            double highestTarget = Math.Min(target, highestTailBound ?? double.PositiveInfinity);
            boundOfRest = double.IsFinite(highestTarget) ? GapSearch.Bound(search, shape.Runs, highestTarget) : 0;
        }

        return Math.Max(bound, boundOfRest ?? 0);
    }

    private double Cutoff(int runs) => search.Shortlist.Cutoff(runs, runs, 0);

    /// <summary>
    /// The bound that plans with some runs need. Once a proof is out of reach, it is enough that they do not widen the
    /// gap. Up to <see cref="RunsAlwaysSearched"/>, they are searched even so.
    /// </summary>
    private double Target(int runs)
    {
        if (runs <= RunsAlwaysSearched && !search.IsExhausted)
        {
            return Cutoff(runs);
        }

        double withinReach = (highestTailBound ?? double.PositiveInfinity) * ShareOfHighestTail;
        return Math.Min(Cutoff(runs), Math.Min(search.OpenBound, withinReach));
    }

    /// <summary>Accounts for a shape by its bound alone, if that suffices or if the work has run out.</summary>
    private bool TrySettleByBound(Shape shape)
    {
        if (shape.Runs < SetupShapeBound.FewestRuns)
        {
            return false;
        }

        double target = Target(shape.Runs);
        if (search.IsExhausted)
        {
            Settle(shape.Runs, BestBound(shape, target));
            return true;
        }

        double bound = setupBound.Try(shape, choices.Counts, target);
        if (bound < target)
        {
            return false;
        }

        // A shape that need not be ruled out may still be, and then counts as proven.
        bool mayBeProven = search.ProvenRuns is null && bound < Cutoff(shape.Runs);
        double higher = mayBeProven ? setupBound.Try(shape, choices.Counts, Cutoff(shape.Runs)) : bound;
        Settle(shape.Runs, Math.Max(bound, higher));
        return true;
    }

    private void Settle(int runs, double bound)
    {
        if (bound >= Cutoff(runs))
        {
            search.RuleOut(bound);
            return;
        }

        search.LeaveOpen(bound);
        search.ProvenRuns ??= runs - 1;
    }

    /// <summary>
    /// Records all plans with some runs or more as one last family, if their bound suffices or if the search must end.
    /// </summary>
    /// <returns>Whether the search has ended.</returns>
    private bool TryEndWithTail(int runs)
    {
        if (runs < SetupShapeBound.FewestRunsInTail)
        {
            return false;
        }

        bool mustEnd = search.IsPastGraceSteps || runs > RunSearch.MostRuns || boundOfRest > 0;
        if (runs < nextTailRuns && !mustEnd)
        {
            return false;
        }

        nextTailRuns = 2 * (int)Math.Ceiling(runs * TailGrowth / 2);
        if (runs > RunsAlwaysSearched && search.HasPlan && highestTailBound is null)
        {
            FindHighestTailBound();
        }

        var tail = Tail(runs);
        double target = Target(runs);
        double bound = mustEnd ? BestBound(tail, target) : setupBound.Try(tail, choices.Counts, target);
        if (bound < target && !mustEnd)
        {
            return false;
        }

        Settle(runs, bound);
        search.EndFamily($"{runs} or more runs", Bounds.Tail, isTail: true);
        return true;
    }

    private static Shape Tail(int runs) => new(BatchKind.New, runs, OrMore: true);

    /// <summary>
    /// Where setups fill the idle time, a cycle written out twice ties with itself, and no number of runs is the last.
    /// Even the tail bound at the limit of size then stays below the best plan.
    /// </summary>
    private void FindHighestTailBound()
    {
        double cutoff = Cutoff(RunSearch.MostRuns);
        double bound = setupBound.Best(Tail(RunSearch.MostRuns), choices.Counts, cutoff);
        highestTailBound = bound < cutoff ? bound : double.PositiveInfinity;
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
