using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>Closes many shapes of one first kind at once, where the tail bound is too weak to close them all.</summary>
/// <remarks>
/// <para>
/// On a busy line the tail bound may only close at a hundred runs, although nearly all shapes before that are far too
/// dear. A <i>span</i> is the shapes from some number of runs to another. This is a branch and bound over spans and
/// ranges of material orders. Only what it cannot close is searched shape by shape.
/// </para>
/// <para>
/// <b>Claim.</b> No plan of a span costs less than the shape bound with the setups of its shortest shape, the path of
/// its longest, and the material path of its most orders.
/// </para>
/// <para>
/// <b>Argument.</b> More runs pay more setups. <see cref="ShapeBounds"/> has the argument for the paths.
/// </para>
/// <para><b>In the literature.</b> This bounds monotone terms by their values at the ends of an interval.</para>
/// </remarks>
internal sealed class SpanSearch(SearchState search, RunSearch runSearch)
{
    /// <summary>
    /// What is still open of the present span. Each part starts with the present shape or a later one.
    /// </summary>
    private readonly List<Part> open = [];

    private int lastRuns;

    /// <summary>The lowest bound among the parts that were closed.</summary>
    private double lowestBound;

    /// <summary>Whether a shape lies in the present span.</summary>
    public bool Holds(Shape shape) => shape.Runs <= lastRuns;

    /// <summary>Starts the span from a shape to the one with nearly twice its runs.</summary>
    public void Start(Shape shortest, CountRange orders)
    {
        lastRuns = (2 * shortest.Runs) - 1;
        lowestBound = double.PositiveInfinity;
        open.Clear();
        open.Add(new(shortest with { FurtherRuns = lastRuns - shortest.Runs }, orders));
    }

    /// <summary>The parts of a shape that must still be searched. Ask for the shapes in order.</summary>
    /// <param name="shape">The shape.</param>
    /// <param name="counts">Its counts. They include those of all longer shapes.</param>
    public List<Part> OpenParts(Shape shape, in CountBox counts)
    {
        List<Part> parts = [];
        while (TryTake(shape.Runs, out var part))
        {
            if (part.Shapes.FurtherRuns == 0)
            {
                parts.Add(part);
            }
            else
            {
                CloseOrSplit(part, counts.Within(CountKind.Orders, part.Orders));
            }
        }

        // The shape's plans in a closed part cost at least this.
        search.RuleOut(lowestBound);
        return parts;
    }

    private bool TryTake(int runs, out Part part)
    {
        for (int index = open.Count - 1; index >= 0; index--)
        {
            part = open[index];
            if (part.Shapes.Runs == runs)
            {
                open.RemoveAt(index);
                return true;
            }
        }

        part = default;
        return false;
    }

    /// <summary>A part that stays open is halved in whichever way its bound is further from a real plan.</summary>
    private void CloseOrSplit(Part part, in CountBox counts)
    {
        var shapes = part.Shapes;
        double newRuns = shapes.Longest.RunsOf(BatchKind.New);
        double orderingRuns = Math.Min(counts.Orders.High, newRuns);
        int? fewerOrderingRuns = orderingRuns > 0 && orderingRuns < newRuns ? (int)orderingRuns : null;

        // Most of the work goes into bounds on B. So a part starts from the one that it inherits, and tries one more.
        var countSearch = runSearch.CountSearchFor(shapes, fewerOrderingRuns) with
        {
            KnownHolding = part.Holding,
            MostRefinements = 1,
        };
        if (countSearch.Closes(counts, out var relaxed))
        {
            lowestBound = Math.Min(lowestBound, relaxed.Cost);
            return;
        }

        var half = part with { Holding = relaxed.Holding };

        // The bound pays for few runs and orders, and has the stocks of many.
        double paidOrders = Math.Max(counts.Orders.Low, relaxed.Orders);
        double runsRatio = (double)shapes.Longest.Runs / shapes.Runs;

        // On busy lines, a ratio of runs loosens the bound about as much as its cube in orders does.
        double ordersRatioAsLoose = runsRatio * runsRatio * runsRatio;
        if (paidOrders > 0 && orderingRuns / paidOrders > ordersRatioAsLoose)
        {
            double lastOfFewer = Math.Floor(Math.Sqrt(paidOrders * orderingRuns));
            open.Add(half with { Orders = part.Orders with { High = lastOfFewer } });
            open.Add(half with { Orders = part.Orders with { Low = lastOfFewer + 1 } });
            return;
        }

        int furtherOfShorter = shapes.FurtherRuns / 2;
        var longer = new Shape(shapes.First, shapes.Runs + furtherOfShorter + 1);
        open.Add(half with { Shapes = shapes with { FurtherRuns = furtherOfShorter } });
        open.Add(half with { Shapes = longer with { FurtherRuns = shapes.Longest.Runs - longer.Runs } });
    }

    /// <summary>The plans of some shapes whose number of material orders lies in a range.</summary>
    /// <param name="Shapes">The shapes.</param>
    /// <param name="Orders">The range.</param>
    /// <param name="Holding">The bound on B of the part that it is a half of, or null.</param>
    internal readonly record struct Part(Shape Shapes, CountRange Orders, HoldingBound? Holding = null);
}
