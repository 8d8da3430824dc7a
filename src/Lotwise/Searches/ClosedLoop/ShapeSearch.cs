using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>The top level of the closed-loop search: a branch and bound over shapes.</summary>
/// <remarks>
/// <para>
/// A shape is a first kind of batch and a number of runs. The search takes the shapes with 2 runs, then 3, and so on.
/// For each, a count search chooses the numbers of batches and orders, <see cref="RunSearch"/> the length of each run,
/// and <see cref="SequencePricer"/> the arrivals of material and the cycle time.
/// </para>
/// <para>
/// The tail of a shape is all sequences with its first kind and at least its runs. The search ends when the tail bound
/// shows that the setups and shipments of those runs cost more than even endless interleaving could save. A family of
/// plans is "closed" if a bound rules it out, and "left open" if its bound goes into the result's lower bound instead.
/// </para>
/// </remarks>
internal sealed class ShapeSearch
{
    /// <summary>The steps after which a search is slow enough to look ahead for a better plan.</summary>
    private const int StepsBeforeHeuristic = 20_000;

    /// <summary>A closed loop has a run of each kind.</summary>
    private const int FewestRuns = 2;

    /// <summary>With fewer runs, one more changes the bound too much for a span to be worth a trial.</summary>
    private const int FewestRunsOfSpan = 6;

    private readonly SearchState search;
    private readonly Func<CycleProblem, WorkBudget, SearchOutcome> solve;
    private readonly PathGeometry geometry;
    private readonly SequencePricer pricer;
    private readonly RunSearch runSearch;
    private readonly PrimalHeuristics heuristics;

    // The bound on B of the latest tail of each first kind. It holds for the later tails, which are parts of that one.
    private HoldingBound? newFirstTailHolding;
    private HoldingBound? remanufacturedFirstTailHolding;

    // Most searches end before they need these.
    private SpanSearch? newFirstSpans;
    private SpanSearch? remanufacturedFirstSpans;

    /// <param name="search">The search's state.</param>
    /// <param name="solve">The search that this one is a stage of. It may be asked for a small first plan.</param>
    public ShapeSearch(SearchState search, Func<CycleProblem, WorkBudget, SearchOutcome> solve)
    {
        this.search = search;
        this.solve = solve;
        geometry = new PathGeometry(search.Chain);
        pricer = new SequencePricer(search);
        runSearch = new RunSearch(search, geometry, pricer);
        heuristics = new PrimalHeuristics(search, geometry, pricer, runSearch);
    }

    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var search = new SearchState(problem, budget);
        new ShapeSearch(search, Solve).Run();
        return search.ToOutcome();
    }

    /// <summary>Searches all plans without pauses that the fixed decisions allow.</summary>
    public void Run()
    {
        search.HoldingError = geometry.RoundingMargin;
        var choices = search.Choices;
        if (choices.Sequence is { } fixedSequence)
        {
            GivenSequenceSearch.Run(search, geometry, pricer, fixedSequence);
            search.EndFamily("the fixed sequence", Bounds.Count);
            return;
        }

        if (choices.FirstOfTwoRuns is { } firstKind)
        {
            SearchShapeOrEndTail(new Shape(firstKind, FewestRuns));
            return;
        }

        if (choices.Example is { } example)
        {
            heuristics.OfferExample(example, solve);
        }

        SearchAllShapes();
    }

    private void SearchAllShapes()
    {
        bool remanufacturingFirstGoesOn = search.Choices.MayStartWith(BatchKind.Remanufactured);
        bool newFirstGoesOn = search.Choices.MayStartWith(BatchKind.New);

        // Evenly interleaved plans would hardly ever fit fixed arrivals of material.
        bool mayUseHeuristic = search.Choices.MaterialBefore is null;
        for (int runs = FewestRuns; remanufacturingFirstGoesOn || newFirstGoesOn; runs++)
        {
            if (mayUseHeuristic && NeedsGoodPlan())
            {
                mayUseHeuristic = false;
                heuristics.OfferInterleavedPlans(runs);
            }

            if (remanufacturingFirstGoesOn)
            {
                remanufacturingFirstGoesOn = SearchShapeOrEndTail(new Shape(BatchKind.Remanufactured, runs));
            }

            if (newFirstGoesOn)
            {
                newFirstGoesOn = SearchShapeOrEndTail(new Shape(BatchKind.New, runs));
            }
        }
    }

    /// <summary>Whether the search has been slow, or is likely to be.</summary>
    private bool NeedsGoodPlan()
    {
        // With a slow kind and a small store, few runs may only just fit. That leaves no good plan to beat for long.
        bool fewRunsMayBarelyFit = geometry.SlowKind is not null && search.Chain.Limits is { LimitsStock: true };
        return search.Steps > StepsBeforeHeuristic || fewRunsMayBarelyFit;
    }

    /// <summary>Searches one shape, unless its whole tail can be dealt with at once.</summary>
    /// <returns>Whether the shapes with more runs are still to be searched.</returns>
    private bool SearchShapeOrEndTail(Shape shape)
    {
        var counts = CountsToSearch(shape);
        var spans = SpansFor(shape);
        bool isWithinSpan = spans is not null && spans.Holds(shape);
        if (shape.Runs > FewestRuns && !isWithinSpan && TryEndTail(shape with { OrMore = true }, counts))
        {
            return false;
        }

        runSearch.Enter(shape);
        if (spans is null)
        {
            SearchCounts(shape, counts, knownHolding: null);
        }
        else
        {
            SearchWhatSpansLeave(spans, shape, counts);
        }

        EndFamily(shape, BoundsThatClosed(shape));
        return true;
    }

    /// <summary>Null where spans are of no use: with few runs, and once there can be no proof.</summary>
    private SpanSearch? SpansFor(Shape shape)
    {
        bool mayProve = !search.IsExhausted && double.IsPositiveInfinity(search.OpenBound);
        if (shape.Runs < FewestRunsOfSpan || !mayProve)
        {
            return null;
        }

        if (shape.First == BatchKind.New)
        {
            return newFirstSpans ??= new(search, runSearch);
        }

        return remanufacturedFirstSpans ??= new(search, runSearch);
    }

    private void SearchWhatSpansLeave(SpanSearch spans, Shape shape, in CountBox counts)
    {
        if (!spans.Holds(shape))
        {
            spans.Start(shape, counts.Orders);
        }

        foreach (var part in spans.OpenParts(shape, counts))
        {
            SearchCounts(shape, counts.Within(CountKind.Orders, part.Orders), part.Holding);
        }
    }

    private CountBox CountsToSearch(Shape shape)
    {
        var counts = shape.Restrict(search.Choices.Counts);
        if (geometry.OrdersInEveryRun && search.WantsBestOnly && search.Choices.MaterialBefore is null)
        {
            return counts.Within(CountKind.Orders, CountRange.From(shape.RunsOf(BatchKind.New)));
        }

        return counts;
    }

    /// <summary>Closes a tail, or leaves it open if going on is of no use. False if it does neither.</summary>
    private bool TryEndTail(Shape tail, in CountBox counts)
    {
        ref var holding = ref TailHolding(tail.First);
        var countSearch = runSearch.CountSearchFor(tail) with { KnownHolding = holding };
        bool isClosed = countSearch.Closes(counts, out var relaxed);
        holding = relaxed.Holding;
        if (!isClosed && relaxed.Orders < 2 && counts.Orders.Contains(1))
        {
            isClosed = ClosesWithSingleOrderApart(tail, counts);
        }

        if (!isClosed)
        {
            // Once something is left open, going on is only worth it while it raises the result's bound.
            bool givesUp = relaxed.Cost >= search.OpenBound || search.IsPastGraceSteps || tail.Runs > SizeLimits.Count;
            if (!givesUp)
            {
                return false;
            }

            search.LeaveOpen(relaxed.Cost);
        }

        EndFamily(tail, Bounds.Tail);
        return true;
    }

    private ref HoldingBound? TailHolding(BatchKind first) =>
        ref first == BatchKind.New ? ref newFirstTailHolding : ref remanufacturedFirstTailHolding;

    /// <summary>
    /// Endless interleaving with a single order keeps its material waiting, so that case has a higher bound of its own.
    /// </summary>
    private bool ClosesWithSingleOrderApart(Shape tail, in CountBox counts)
    {
        var singleOrder = counts.Within(CountKind.Orders, CountRange.Exactly(1));
        bool closesSingleOrder = runSearch.CountSearchFor(tail, orderingRuns: 1).Closes(singleOrder, out _);
        if (!closesSingleOrder)
        {
            return false;
        }

        var severalOrders = counts.Within(CountKind.Orders, CountRange.From(2));
        return runSearch.CountSearchFor(tail).Closes(severalOrders, out _);
    }

    /// <summary>Searches the counts of a shape, splitting the range of material orders where that is needed.</summary>
    /// <remarks>
    /// With fewer orders than new runs, material waits through remanufacturing, and the bound depends on the number of
    /// orders. The bound for the most orders in a range holds for all of it, so the range is halved only where that
    /// does not close it.
    /// </remarks>
    private void SearchCounts(Shape shape, in CountBox counts, HoldingBound? knownHolding)
    {
        double fewestOrders = counts.Orders.Low;
        double mostOrders = counts.Orders.High;
        int newRuns = shape.RunsOf(BatchKind.New);
        int? orderingRuns = mostOrders > 0 && mostOrders < newRuns ? (int)mostOrders : null;
        var countSearch = runSearch.CountSearchFor(shape, orderingRuns);
        if (knownHolding is { } known && ClosesAsItIs(countSearch, known, counts))
        {
            return;
        }

        bool oneBoundFitsAll = fewestOrders == mostOrders || fewestOrders >= newRuns;
        if (oneBoundFitsAll && shape.Runs <= RunSearch.MostRuns)
        {
            countSearch.Scan(counts);
            return;
        }

        bool isClosed = countSearch.Closes(counts, out var relaxed);
        if (isClosed)
        {
            return;
        }

        bool cannotRaiseResultBound = search.IsExhausted && relaxed.Cost >= search.OpenBound;
        if (oneBoundFitsAll || search.IsPastGraceSteps || cannotRaiseResultBound)
        {
            search.LeaveOpen(relaxed.Cost);
            return;
        }

        double split = mostOrders >= newRuns ? newRuns : Math.Floor((fewestOrders + mostOrders) / 2) + 1;
        SearchCounts(shape, counts.Within(CountKind.Orders, CountRange.From(split)), relaxed.Holding);
        SearchCounts(shape, counts.Within(CountKind.Orders, CountRange.UpTo(split - 1)), relaxed.Holding);
    }

    /// <summary>
    /// Whether the bound on B of a wider family closes some counts. It is no start for their search: refined step by
    /// step, it can stay far below a fresh one.
    /// </summary>
    private static bool ClosesAsItIs(in CountSearch<ShapeBounds> countSearch, HoldingBound holding, in CountBox counts)
    {
        var unrefined = countSearch with { KnownHolding = holding, MostRefinements = 0 };
        return unrefined.Closes(counts, out _);
    }

    /// <summary>The bounds that the search of a shape has used, for the explanation of the result.</summary>
    private Bounds BoundsThatClosed(Shape shape)
    {
        if (search.CountsExamined == 0)
        {
            return Bounds.Shape;
        }

        return shape.Runs == FewestRuns ? Bounds.Count : Bounds.Count | Bounds.Stock;
    }

    /// <summary>
    /// Records a shape or a tail as dealt with. If it is left open, the triangle bound may narrow the gap.
    /// </summary>
    private void EndFamily(Shape shape, Bounds closedBy)
    {
        if (search.FamilyIsOpen)
        {
            search.RaiseOpenBound(Math.Sqrt(search.Chain.TriangleShare) * TriangleBound.Of(geometry, shape));
        }

        string name = search.RecordsFamilies ? shape.ToString() : "";
        search.EndFamily(name, closedBy, isTail: shape.OrMore);
    }
}
