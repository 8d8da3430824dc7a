namespace Lotwise.Searches.Buyers;

/// <summary>
/// The bound for a closed loop with several buyers, no pauses and no setup times: a best-first branch and bound over
/// the shape and the ends of the runs. It looks for no plans.
/// </summary>
/// <remarks>
/// A <see cref="RunFamily"/> has the bounds of its shape from <see cref="PathBounds"/>, and <see cref="CycleScan"/>
/// finds their least over all cycle times. The family with the lowest bound gets prices from
/// <see cref="FamilyPricing"/> for the cycle time at which it is lowest. After a few rounds of that it is split, and
/// its parts keep what was proven. The search ends with its work, or at a lowest family that cannot be split.
/// </remarks>
/// <param name="search">The search, which must have a plan.</param>
/// <param name="workLimit">The count of the search's steps at which it ends.</param>
internal sealed class FamilySearch(SearchState search, long workLimit)
{
    private const int FewestRuns = 2;

    /// <summary>On windows of this relative width, a bound is within a part in ten thousand of its least.</summary>
    private const double Precision = 0.02;

    /// <summary>A cycle is long if it is over this many times that of the best plan.</summary>
    private const double LongCycle = 1.6;

    /// <summary>
    /// At a long cycle, shapes with more runs than this are split as far as they can be before they get prices.
    /// </summary>
    private const int MostRunsToPrice = 4;

    /// <summary>About the work of the bounds from a family's paths.</summary>
    private const int StepsPerFamily = 2_000;

    private const int RoundsBeforeSplitting = 1;
    private const int RoundsWithoutSplitting = 5;
    private const int IterationsPerRound = 120;

    /// <summary>A family keeps this many of its latest sets of prices, since each slows its scan.</summary>
    private const int MostKeptPrices = 5;

    /// <summary>Moving the prices may take one part in so many of the work left. The tables need the rest.</summary>
    private const int WorkLeftDivisor = 6;

    private readonly Chain chain = search.Chain;
    private readonly PathBounds paths = new(search.Chain, search.Choices.Counts);
    private readonly CycleScan scan = new(search);
    private readonly PriorityQueue<Node, double> open = new();

    /// <summary>A bound on all plans, or null if none is cheaper than the best that is known.</summary>
    public double? LowestBound()
    {
        foreach (var shape in FirstShapes())
        {
            Enqueue(new Node(RunFamily.Of(chain, shape), Priced: [], new double[FamilyPricing.Periods]));
        }

        while (open.TryDequeue(out var lowest, out double bound))
        {
            if (search.Steps >= workLimit || !TryRaise(lowest))
            {
                return bound;
            }
        }

        return null;
    }

    private IEnumerable<Shape> FirstShapes()
    {
        if (search.Choices.FirstOfTwoRuns is { } firstKind)
        {
            yield return new Shape(firstKind, FewestRuns);
            yield break;
        }

        foreach (var first in chain.Kinds)
        {
            yield return new Shape(first, FewestRuns);
            yield return new Shape(first, FewestRuns + 1, OrMore: true);
        }
    }

    /// <summary>Puts a family back with better prices, or its parts in its place.</summary>
    private bool TryRaise(Node node)
    {
        var parts = node.Family.Split();
        bool canSplit = parts.Length > 0;
        int rounds = canSplit ? RoundsBeforeSplitting : RoundsWithoutSplitting;
        bool isSplitFirst = canSplit && HasManyRunsAtLongCycle(node);
        if (node.Rounds < rounds && node.Lowest.IsShort && !isSplitFirst)
        {
            return TryPrice(node);
        }

        foreach (var part in parts)
        {
            Enqueue(node with { Family = part, Rounds = 0 });
        }

        return canSplit;
    }

    /// <summary>
    /// Many runs are low at long cycles, where prices are dear to find and gain little until the ranges are narrow.
    /// </summary>
    private bool HasManyRunsAtLongCycle(Node node)
    {
        bool hasLongCycle = node.Lowest.Middle > LongCycle * search.Shortlist.Plans[0].Priced.CycleTime;
        bool hasManyRuns = node.Family.Shape is { OrMore: true } or { Runs: > MostRunsToPrice };
        return hasManyRuns && hasLongCycle;
    }

    private bool TryPrice(Node node)
    {
        var pricing = new FamilyPricing(search, node.Family, paths.Of(node.Family)[0], node.Prices);
        long work = (workLimit - search.Steps) / WorkLeftDivisor;
        var goal = new PricingGoal(node.Lowest.Middle, search.Shortlist.Plans[0].Cost, IterationsPerRound, work)
        {
            Halvings = node.Rounds,
            EndsWithMean = true,
        };
        if (pricing.Improve(goal, workLimit) is not { } priced)
        {
            return false;
        }

        PricedBuyers[] kept = [.. node.Priced.TakeLast(MostKeptPrices - 1), priced];
        Enqueue(node with { Priced = kept, Prices = pricing.Prices, Rounds = node.Rounds + 1 });
        return true;
    }

    /// <summary>Bounds a family by no less than it was before, and drops it if that rules it out.</summary>
    private void Enqueue(Node node)
    {
        var bounds = paths.Of(node.Family);
        search.Spend(StepsPerFamily);
        var unpooled = bounds[0];
        bounds.AddRange(node.Priced.Select(priced => priced.Into(unpooled)));
        if (scan.LowestOpenWindow(bounds, Precision) is { } lowest)
        {
            double bound = Math.Max(lowest.Bound, node.Lowest.Bound);
            open.Enqueue(node with { Lowest = lowest with { Bound = bound } }, bound);
        }
    }

    /// <summary>A family that may hold a cheaper plan.</summary>
    /// <param name="Family">Its plans.</param>
    /// <param name="Priced">What prices have proven of it, or of a family that it is a part of.</param>
    /// <param name="Prices">The latest of these prices.</param>
    private sealed record Node(RunFamily Family, PricedBuyers[] Priced, double[] Prices)
    {
        /// <summary>The rounds of prices that were made for this very family.</summary>
        public int Rounds { get; init; }

        /// <summary>The cycle times at which its bound is lowest.</summary>
        public BoundedWindow Lowest { get; init; }
    }
}
