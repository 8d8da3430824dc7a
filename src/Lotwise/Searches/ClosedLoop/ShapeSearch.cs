using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// The closed-loop search. It takes the shapes by their number of runs, until the tail bound shows that the setups and
/// shipments of further runs cost more than even endless interleaving could save.
/// </summary>
internal sealed class ShapeSearch
{
    /// <summary>The steps after which a search is slow enough to look ahead for a better plan.</summary>
    private const int ScoutAfter = 20_000;

    private readonly SearchState search;
    private readonly Func<CycleProblem, WorkBudget, SearchOutcome> solve;
    private readonly Loop loop;
    private readonly SequencePricer pricer;
    private readonly RunSearch runSearch;

    /// <param name="search">The search's state.</param>
    /// <param name="solve">The search that this one is a stage of. It is asked for a small first plan.</param>
    public ShapeSearch(SearchState search, Func<CycleProblem, WorkBudget, SearchOutcome> solve)
    {
        this.solve = solve;
        this.search = search;
        loop = new(search.Chain);
        pricer = new(search);
        runSearch = new(search, loop, pricer);
        search.HoldingError = loop.Rounding;
    }

    /// <summary>Finds the cheapest plans, and a bound on those that the budget left no time to rule out.</summary>
    public static SearchOutcome Solve(CycleProblem problem, WorkBudget budget)
    {
        var search = new SearchState(problem, budget);
        new ShapeSearch(search, Solve).Run();
        return search.ToOutcome();
    }

    public void Run()
    {
        var choices = search.Choices;
        if (choices.Sequence is { } given)
        {
            new GivenSequenceSearch(search, loop, pricer, given).Run();
            search.EndFamily("the fixed sequence", Bounds.Count);
            return;
        }

        if (choices.FirstOfTwoRuns is { } first)
        {
            Take(new(first, 2));
            return;
        }

        if (choices.Example is { } example)
        {
            // Fixed orders rule out most sequences. Without a plan to beat, the search for one would have no end.
            new GivenSequenceSearch(search, loop, pricer, example).Run();
            if (!search.HasPlan && ShortExample(example) is { } other)
            {
                new GivenSequenceSearch(search, loop, pricer, other).Run();
            }

            search.ForgetFamily();
        }

        bool remanufacturedFirst = choices.MayStartWith(BatchKind.Remanufactured),
            newFirst = choices.MayStartWith(BatchKind.New);
        bool mayScout = choices.MaterialBefore is null;
        for (int runs = 2; remanufacturedFirst || newFirst; runs++)
        {
            // With a slow kind and a small store, few runs may only just fit, and leave a long search without a good plan to beat.
            if (
                mayScout
                && (
                    search.Steps > ScoutAfter || (loop.Slow is not null && search.Chain.Limits is { LimitsStock: true })
                )
            )
            {
                mayScout = false;
                Scout(runs);
            }

            remanufacturedFirst = remanufacturedFirst && Take(new(BatchKind.Remanufactured, runs));
            newFirst = newFirst && Take(new(BatchKind.New, runs));
        }
    }

    /// <summary>A sequence that keeps to the limits too, if there is one that is not much longer than the example.</summary>
    private RunOutline[]? ShortExample(RunOutline[] example)
    {
        var few = CountRange.UpTo((2.0 * example.Sum(run => run.Batches)) + 8);
        var choices = search.Choices with
        {
            Example = null,
            Counts = search.Choices.Counts.Within(CountKind.New, few).Within(CountKind.Remanufactured, few),
        };
        var small = solve(
            new(search.Chain, choices),
            new(Steps: 0) { FirstPlanSteps = Math.Min(search.FirstPlanSteps, 4_000_000) / 4 }
        );
        search.Spend(small.Steps);
        return small.HasPlan ? small.Plans[0].Runs : null;
    }

    /// <summary>
    /// Prices evenly interleaved plans with ever more runs. If the best plan has many, every shape on the way to it would
    /// otherwise be searched in full, for a plan that the next one beats. This only adds candidates, and rules nothing out.
    /// </summary>
    private void Scout(int fewestRuns)
    {
        for (
            int pairs = (fewestRuns + 1) / 2;
            2 * pairs <= RunSearch.MostRuns && !search.IsExhausted;
            pairs += 1 + (pairs / 8)
        )
        {
            foreach (var first in (ReadOnlySpan<BatchKind>)[BatchKind.Remanufactured, BatchKind.New])
            {
                var shape = new Shape(first, 2 * pairs);
                var counts = shape.Restrict(search.Choices.Counts);
                if (
                    !Counts(shape).Closes(counts, out var bound)
                    && bound.New + bound.Remanufactured < 100 * RunSearch.MostRuns
                )
                {
                    var runs = shape.Evenly(
                        PerRun(counts.New, bound.New),
                        PerRun(counts.Remanufactured, bound.Remanufactured)
                    );
                    new GivenSequenceSearch(search, loop, pricer, runs).Run();
                }
            }

            int PerRun(CountRange range, double batches) => (int)range.Nearest(pairs * Math.Round(batches / pairs));
        }

        search.ForgetFamily();
    }

    /// <summary>Deals with one shape. False if that also deals with all shapes with more runs.</summary>
    private bool Take(Shape shape)
    {
        var counts = shape.Restrict(search.Choices.Counts);
        if (loop.OrdersInEveryRun && search.WantsBestOnly && search.Choices.MaterialBefore is null)
        {
            counts = counts.Within(CountKind.Orders, CountRange.From(shape.RunsOf(BatchKind.New)));
        }

        if (shape.Runs > 2)
        {
            var tail = shape with { OrMore = true };
            bool closed = ClosesTail(tail, counts, out double bound);

            // Once something is left open, going on is only worth it while it raises the result's bound.
            if (closed || bound >= search.OpenBound || search.IsPastGraceSteps || shape.Runs > SizeLimits.Count)
            {
                if (!closed)
                {
                    search.LeaveOpen(bound);
                }

                EndFamily(tail, Bounds.Tail);
                return false;
            }
        }

        runSearch.Enter(shape);
        Explore(shape, counts);
        EndFamily(
            shape,
            search.CountsExamined == 0 ? Bounds.Shape
                : shape.Runs == 2 ? Bounds.Count
                : Bounds.Count | Bounds.Stock
        );
        return true;
    }

    /// <summary>Endless interleaving with a single order keeps its material waiting, so that case gets a floor of its own.</summary>
    private bool ClosesTail(Shape tail, in CountBox counts, out double bound)
    {
        bool closed = Counts(tail).Closes(counts, out var all);
        bound = all.Cost;
        return closed
            || (
                all.Orders < 2
                && counts.Orders.Contains(1)
                && Counts(tail, 1).Closes(counts.Within(CountKind.Orders, CountRange.Exactly(1)), out _)
                && Counts(tail).Closes(counts.Within(CountKind.Orders, CountRange.From(2)), out _)
            );
    }

    /// <summary>
    /// With fewer orders than new runs, material waits through gaps, and the floor depends on the number of orders. The floor
    /// for the most orders in a range holds for all of it, so the range is halved only where that does not close it.
    /// </summary>
    private void Explore(Shape shape, in CountBox counts)
    {
        var (fewest, most) = counts.Orders;
        int newRuns = shape.RunsOf(BatchKind.New);
        var family = Counts(shape, most > 0 && most < newRuns ? (int)most : null);
        bool isUniform = fewest == most || fewest >= newRuns;
        if (isUniform && shape.Runs <= RunSearch.MostRuns)
        {
            family.Scan(counts);
        }
        else if (!family.Closes(counts, out var bound))
        {
            if (isUniform || search.IsPastGraceSteps || (search.IsExhausted && bound.Cost >= search.OpenBound))
            {
                search.LeaveOpen(bound.Cost);
                return;
            }

            double split = most >= newRuns ? newRuns : Math.Floor((fewest + most) / 2) + 1;
            Explore(shape, counts.Within(CountKind.Orders, CountRange.From(split)));
            Explore(shape, counts.Within(CountKind.Orders, CountRange.UpTo(split - 1)));
        }
    }

    private CountSearch<ShapeBounds> Counts(Shape shape, int? orders = null)
    {
        search.Audit?.Enter(shape);
        return new(search, shape.Setups(search.Chain), shape.Runs, new(loop, shape, orders), runSearch);
    }

    private void EndFamily(Shape shape, Bounds closedBy)
    {
        if (search.FamilyIsOpen)
        {
            search.RaiseOpenBound(Math.Sqrt(search.Chain.TriangleShare) * TriangleBound.Of(loop, shape));
        }

        search.EndFamily(!search.RecordsFamilies ? "" : shape.ToString(), closedBy, isTail: shape.OrMore);
    }
}
