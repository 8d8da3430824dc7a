using Lotwise.Solving.Counts;

namespace Lotwise.Solving.ClosedLoop;

/// <summary>
/// The closed-loop search. It takes the shapes by their number of runs, until the tail bound shows that the setups and
/// shipments of further runs cost more than even endless interleaving could save.
/// </summary>
internal sealed class ShapeSearch
{
    /// <summary>How many more shapes are bounded one by one, once the work limit is reached, before the tail takes the rest.</summary>
    private const int ShapesPastLimit = 2000;

    private readonly Search search;
    private readonly Loop loop;
    private readonly SequencePricer pricer;
    private readonly RunSearch runSearch;

    public ShapeSearch(Search search)
    {
        this.search = search;
        loop = new(search.Chain);
        pricer = new(search);
        runSearch = new(search, loop, pricer);
        search.HoldingError = loop.Rounding;
    }

    public void Run()
    {
        var choices = search.Choices;
        if (choices.Sequence is { } given)
        {
            new GivenSequenceSearch(search, loop, pricer, given).Run();
            search.EndFamily("the fixed sequence", "count bound");
            return;
        }

        if (choices.Example is { } example)
        {
            // Fixed orders rule out most sequences. Without a plan to beat, the search for one would have no end.
            new GivenSequenceSearch(search, loop, pricer, example).Run();
            search.EndFamily("a first plan with the fixed orders", "count bound");
        }

        bool remanufacturedFirst = choices.MayStartWith(BatchKind.Remanufactured), newFirst = choices.MayStartWith(BatchKind.New);
        for (int runs = 2, spare = ShapesPastLimit; remanufacturedFirst || newFirst; runs++)
        {
            remanufacturedFirst = remanufacturedFirst && Take(new(BatchKind.Remanufactured, runs), isLast: spare <= 0);
            newFirst = newFirst && Take(new(BatchKind.New, runs), isLast: spare <= 0);
            spare -= search.IsExhausted || runs >= RunSearch.MostRuns ? 1 : 0;
            if (search.Shortlist.Plans is [var best, ..] && NoOptimum.IsEndless(search, best))
            {
                spare = 0;
            }
        }
    }

    /// <summary>Deals with one shape. False if that also deals with all shapes with more runs.</summary>
    private bool Take(Shape shape, bool isLast)
    {
        var counts = shape.Restrict(search.Choices.Counts);
        if (shape.Runs > 2)
        {
            var tail = shape with { OrMore = true };
            bool closed = Counts(tail).Closes(counts, out var bound);
            if (closed || isLast || bound.Cost >= search.OpenBound)
            {
                if (!closed)
                {
                    search.LeaveOpen(bound.Cost);
                }

                EndFamily(tail, "tail bound");
                return false;
            }
        }

        Explore(shape, counts);
        EndFamily(shape, search.CountsExamined == 0 ? "shape bound" : shape.Runs == 2 ? "count bound" : "count and stock bounds");
        return true;
    }

    private void Explore(Shape shape, in CountBox counts)
    {
        runSearch.Enter(shape);
        var all = Counts(shape);
        int newRuns = shape.RunsOf(BatchKind.New);
        if (newRuns == 1 || counts.Orders.High == 0)
        {
            Scan(all, shape, counts);
            return;
        }

        if (all.Closes(counts, out var bound))
        {
            return;
        }

        Scan(all, shape, counts.Within(Count.Orders, CountRange.From(newRuns)));
        if (loop.OrdersInEveryRun && search.WantsBestOnly && search.Choices.MaterialBefore is null)
        {
            return;
        }

        // With fewer orders than new runs, material waits through gaps, and each number of orders has a floor of its own.
        for (int orders = newRuns - 1; orders >= 1; orders--)
        {
            if (search.IsExhausted && shape.Runs > RunSearch.MostRuns / 8)
            {
                search.LeaveOpen(bound.Cost);
                return;
            }

            Scan(Counts(shape, orders), shape, counts.Within(Count.Orders, CountRange.Exactly(orders)));
        }
    }

    private void Scan(in CountSearch counts, Shape shape, in CountBox box)
    {
        if (shape.Runs <= RunSearch.MostRuns)
        {
            counts.Scan(box);
        }
        else if (!counts.Closes(box, out var bound))
        {
            search.LeaveOpen(bound.Cost);
        }
    }

    private CountSearch Counts(Shape shape, int? orders = null)
    {
        search.Audit?.Enter(shape);
        search.Spend(2);
        return new(search, ShapeCosts.Of(loop, shape, orders), shape.Runs, runSearch);
    }

    private void EndFamily(Shape shape, string closedBy) => search.EndFamily(search.Families is null ? "" : shape.ToString(), closedBy);
}
