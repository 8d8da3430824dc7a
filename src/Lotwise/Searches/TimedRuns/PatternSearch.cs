using Lotwise.Searches.ClosedLoop;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// Searches all plans of a pattern. It picks the bound under which the counts of batches and orders are searched, and
/// hands each choice of counts that stays open to a <see cref="LengthSearch"/>.
/// </summary>
/// <param name="search">The search that the plans are offered to.</param>
/// <param name="mayPause">Whether the line may stand between runs for longer than their setups take.</param>
internal sealed class PatternSearch(SearchState search, bool mayPause)
{
    private readonly Chain chain = search.Chain;
    private readonly LayoutPricer pricer = new(search);

    /// <summary>A quick lower bound on the cost of all plans of a pattern.</summary>
    public double Bound(Pattern pattern)
    {
        // A bound alone examines no counts, and so needs no search for the lengths.
        var countSearch = UnderPatternBound(pattern, pattern.HoldingBounds(mostOrders: 0), lengths: null!);
        return countSearch.Bound(pattern.Restrict(search.Choices.Counts));
    }

    /// <summary>Searches the plans of a pattern whose counts lie in a box.</summary>
    public void Run(Pattern pattern, CountBox box)
    {
        var counts = pattern.Restrict(box);
        var lengths = new LengthSearch(search, pricer, pattern, mayPause);
        if (counts.Orders.High == 0)
        {
            SearchCounts(pattern, counts, lengths);
            return;
        }

        // With fewer orders than new runs some material must wait, so each such number has a higher bound of its own.
        SearchCounts(pattern, counts.Within(CountKind.Orders, CountRange.From(pattern.NewRuns)), lengths);
        for (int orders = pattern.NewRuns - 1; orders >= 1; orders--)
        {
            SearchCounts(pattern, counts.Within(CountKind.Orders, CountRange.Exactly(orders)), lengths);
        }
    }

    /// <summary>Searches under the pattern bound or, where it applies and is higher, the delay bound.</summary>
    private void SearchCounts(Pattern pattern, CountBox counts, LengthSearch lengths)
    {
        var holdingBounds = HoldingBounds(pattern, counts.Orders.High);
        var underPatternBound = UnderPatternBound(pattern, holdingBounds, lengths);
        if (!mayPause)
        {
            var underDelayBound = UnderDelayBound(pattern, holdingBounds.Peak, counts.Orders.High, lengths);
            double delayBound = underDelayBound.Bound(counts);
            double patternBound = underPatternBound.Bound(counts);
            if (delayBound > patternBound)
            {
                underDelayBound.Scan(counts);
                return;
            }
        }

        underPatternBound.Scan(counts);
    }

    /// <summary>Only patterns with pauses get the carry-over bound. Others can have too many runs for it.</summary>
    private ConstantHoldingBounds HoldingBounds(Pattern pattern, double mostOrders)
    {
        var bounds = pattern.HoldingBounds(mostOrders);
        if (!mayPause)
        {
            return bounds;
        }

        var carryOver = new HoldingBound(pattern.ExtraForCarryOver(mostOrders));
        return bounds with { Holding = bounds.Holding + carryOver };
    }

    private CountSearch<ConstantHoldingBounds> UnderPatternBound(
        Pattern pattern,
        ConstantHoldingBounds holdingBounds,
        LengthSearch lengths
    ) =>
        new(search, pattern.SetupCost, pattern.Kinds.Length, holdingBounds, lengths)
        {
            Limits = pattern.Limits,
            KeepsOrder = mayPause,
        };

    /// <summary>A search of the counts under the delay bound, which is for runs without pauses.</summary>
    /// <remarks>
    /// <para>
    /// <b>Claim.</b> With setup times, a plan costs at least the shape bound that holds without them, less
    /// <see cref="MostSavedByDelays"/>.
    /// </para>
    /// <para>
    /// <b>Argument.</b> The setups delay each run by at most their sum G. No opening stock at the buyer falls by a
    /// delay, so the buyer's stock falls by at most G for each unit that is made after the first run. Returns that are
    /// used in several runs fall by at most G for each unit too, and material only waits longer.
    /// </para>
    /// <para>
    /// <b>In the literature.</b> This is a perturbation bound: a bound for the problem without setup times, less the
    /// most that they can change.
    /// </para>
    /// </remarks>
    private CountSearch<DelayBounds> UnderDelayBound(
        Pattern pattern,
        HoldingBound peak,
        double mostOrders,
        LengthSearch lengths
    )
    {
        var shape = new Shape(pattern.Kinds[0], pattern.Kinds.Length);
        int? orderingRuns = pattern.MakesMaterialWait(mostOrders) ? (int)mostOrders : null;
        var bounds = new DelayBounds(new ShapeBounds(new PathGeometry(chain), shape, orderingRuns), peak);
        return new(search, pattern.SetupCost, pattern.Kinds.Length, bounds, lengths)
        {
            Limits = pattern.Limits,
            Discount = MostSavedByDelays(pattern),
        };
    }

    private double MostSavedByDelays(Pattern pattern)
    {
        var kinds = pattern.Kinds;
        double delayedUnits = kinds.Length == 2 ? chain[kinds[1]].Output : chain.Demand;
        double savingPerTime = chain.BuyerHolding * delayedUnits;
        if (pattern.RunsOf(BatchKind.Remanufactured) > 1)
        {
            savingPerTime += chain.ReturnsHolding * chain.Remanufacturing.Output;
        }

        // The setup of the first run delays all runs alike, which changes nothing.
        double longestDelay = kinds.Skip(1).Sum(kind => chain[kind].SetupTime);
        return savingPerTime * longestDelay;
    }

    /// <summary>A shape's bounds on the holding cost, with the pattern's bound on the buyer's highest stock.</summary>
    private readonly record struct DelayBounds(ShapeBounds Shape, HoldingBound Peak) : IHoldingBounds
    {
        public int Steps => Shape.Steps;

        public HoldingBound Near(double newBatches, double remanufacturedBatches) =>
            Shape.Near(newBatches, remanufacturedBatches);

        public HoldingBound PeakNear(double newBatches, double remanufacturedBatches) => Peak;
    }
}
