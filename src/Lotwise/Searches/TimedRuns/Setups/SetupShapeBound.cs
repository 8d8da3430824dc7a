using Lotwise.Numerics;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>
/// The setup bound: a bound on the plans of a shape with setup times and no pauses. For an open-ended shape it is the
/// tail bound, which ends the search over runs.
/// </summary>
/// <remarks>
/// <para><b>Claim.</b> No plan of the shape, with counts in the box, costs less than the bound.</para>
/// <para>
/// <b>Argument.</b> The cells always cover all plans, and <see cref="SetupCellBound"/> bounds each. The cell with the
/// lowest bound is halved again and again. Cycles so long that the runs' triangles alone reach the target (see
/// <see cref="Pattern"/>) need no cell.
/// </para>
/// <para><b>In the literature.</b> This is an interval branch and bound, best first.</para>
/// </remarks>
internal sealed class SetupShapeBound(SearchState search)
{
    /// <summary>Two runs have no lengths to choose, and are searched more quickly without this bound.</summary>
    public const int FewestRuns = 3;

    /// <summary>An open-ended shape needs two runs of each kind.</summary>
    public const int FewestRunsInTail = 4;

    /// <summary>The work of bounding one cell, in steps.</summary>
    private const int StepsPerCell = 7;

    /// <summary>The most cells that are halved for one bound.</summary>
    private const int MostSplits = 4_000;

    /// <summary>The middle of every so many cells is tried, to see whether the target is out of reach.</summary>
    private const int SplitsPerTrial = 4;

    /// <summary>A bound that misses its target is good enough within this share of the best that it could be.</summary>
    private const double Precision = 0.004;

    /// <summary>Stands in for an endless cycle, so that every cell has an end.</summary>
    private const double EndlessCycle = 1e30;

    /// <summary>A window that starts at 0 is cut at this share of its end.</summary>
    private const double FirstCut = 0.25;

    /// <summary>What is taken off a bound for rounding.</summary>
    private const double RoundingShare = 1e-12;

    private readonly Chain chain = search.Chain;
    private readonly PriorityQueue<SetupCell, double> cells = new();
    private SetupRuns runs;
    private CountBox counts;
    private double target;

    /// <summary>A bound that is given up on as soon as it is plain that it will miss a target.</summary>
    /// <returns>The bound, which is infinite if there is no such plan.</returns>
    public double Try(Shape shape, in CountBox box, double target) => Search(shape, box, target, precision: 1);

    /// <summary>A bound that reaches a target, or else is about as high as it can be.</summary>
    public double Best(Shape shape, in CountBox box, double target) => Search(shape, box, target, Precision);

    private static double Middle(TimeWindow window) =>
        window.Shortest > 0 ? Math.Sqrt(window.Shortest * window.Longest) : FirstCut * window.Longest;

    private static TimeWindow Point(double time) => new(time, time);

    private static TimeWindow LowerHalf(TimeWindow window) => window with { Longest = Middle(window) };

    private static TimeWindow UpperHalf(TimeWindow window) => window with { Shortest = Middle(window) };

    private static double Width(TimeWindow window) => 1 - (window.Shortest / window.Longest);

    private double Search(Shape shape, in CountBox box, double newTarget, double precision)
    {
        target = newTarget;
        runs = new SetupRuns(chain, shape);
        counts = box.Within(CountKind.New, CountRange.From(runs.Fewest(BatchKind.New)))
            .Within(CountKind.Remanufactured, CountRange.From(runs.Fewest(BatchKind.Remanufactured)));
        var allowed = AllowedCycleTimes();
        if (counts.IsEmpty || allowed.IsEmpty)
        {
            return double.PositiveInfinity;
        }

        // A discount grows with the cycle, which an open-ended shape does not bound.
        if (shape.Runs < FewestRuns || (shape.OrMore && chain.HoldingDiscount > 0))
        {
            return 0;
        }

        double leastHolding = LeastHolding();
        double longest = Math.Min(allowed.Longest, EndlessCycle);
        double beyond = double.PositiveInfinity;
        if (leastHolding > 0 && longest * leastHolding > 2 * target)
        {
            // Twice the target keeps this part clear of rounding.
            beyond = 2 * target;
            longest = beyond / leastHolding;
        }

        cells.Clear();
        Add(
            new SetupCell(
                allowed with
                {
                    Longest = longest,
                },
                Intervals(BatchKind.New),
                Intervals(BatchKind.Remanufactured)
            )
        );
        return Math.Max(0, Math.Min(beyond, Refine(precision)));
    }

    /// <summary>Halves the lowest cell until it reaches the target, or no halving can raise it much further.</summary>
    private double Refine(double precision)
    {
        double lowestPoint = double.PositiveInfinity;
        for (int splits = 0; cells.TryDequeue(out var cell, out double bound); splits++)
        {
            if (bound >= target || splits == MostSplits)
            {
                return bound;
            }

            if (splits % SplitsPerTrial == 0)
            {
                lowestPoint = Math.Min(lowestPoint, BoundAtMiddle(cell));
            }

            if (lowestPoint < target && Math.Max(0, bound) >= lowestPoint * (1 - precision))
            {
                return bound;
            }

            Split(cell);
        }

        return double.PositiveInfinity;
    }

    private TimeWindow AllowedCycleTimes()
    {
        var allowed = chain.Limits?.Cycle ?? chain.Cycle;
        if (runs.Shape.OrMore && !allowed.IsEmpty)
        {
            // The whole cycle may be longer than the stretch that stands for it.
            allowed = allowed with { Shortest = 0 };
        }

        return allowed.IsEmpty
            ? allowed
            : allowed.Widened().From(runs.SetupTime / chain.Idle * (1 - TimeWindow.BoundSlack));
    }

    private TimeWindow Intervals(BatchKind kind) => (chain.Limits?.Interval(kind) ?? TimeWindow.Any).Widened();

    /// <summary>The least holding cost at T = 1, by the pattern bound with one batch in each run at worst.</summary>
    private double LeastHolding() =>
        LeastHolding(BatchKind.New) + LeastHolding(BatchKind.Remanufactured) - chain.HoldingDiscount;

    private double LeastHolding(BatchKind kind) =>
        (Pattern.Triangle(chain, kind) + Math.Min(0, Pattern.Batching(chain, kind))) / runs.Most(kind);

    private double BoundAtMiddle(in SetupCell cell)
    {
        double cycleTime = Middle(cell.Cycle);
        var newInterval = MiddleInterval(cell.New, cycleTime, BatchKind.New);
        var otherInterval = MiddleInterval(cell.Remanufactured, cycleTime, BatchKind.Remanufactured);
        return BoundOn(new SetupCell(Point(cycleTime), newInterval, otherInterval));
    }

    /// <summary>The bound of a cell. An odd number of runs has a second, if the first misses the target.</summary>
    private double BoundOn(in SetupCell cell)
    {
        search.Spend(StepsPerCell);
        double bound = new SetupCellBound(chain, runs, counts).On(cell);
        if (bound >= target || runs.Shape.OrMore || runs.Shape.First != runs.Shape.Last)
        {
            return bound;
        }

        search.Spend(StepsPerCell);
        return Math.Max(bound, new SetupCellBound(chain, runs with { KeepsEndsApart = true }, counts).On(cell));
    }

    /// <summary>The part of a window of batch intervals that a whole number of batches gives.</summary>
    private TimeWindow Narrowed(TimeWindow interval, TimeWindow cycle, BatchKind kind)
    {
        var allowed = interval.Within(IntervalsIn(cycle, kind));
        if (runs.Shape.OrMore || allowed.IsEmpty)
        {
            return allowed;
        }

        var wider = allowed.Widened();
        double fewest = Math.Ceiling(cycle.Shortest / wider.Longest);
        double most = Math.Floor(cycle.Longest / wider.Shortest);
        return fewest > most ? TimeWindow.Empty : allowed.Within(new(cycle.Shortest / most, cycle.Longest / fewest));
    }

    /// <summary>The allowed interval that is about in the middle of a window, at one cycle time.</summary>
    private TimeWindow MiddleInterval(TimeWindow interval, double cycleTime, BatchKind kind)
    {
        double middle = IntervalsIn(Point(cycleTime), kind).Nearest(Middle(interval));
        return Point(runs.Shape.OrMore ? middle : cycleTime / Math.Round(cycleTime / middle));
    }

    /// <summary>The batch intervals that the allowed counts give at some cycle times.</summary>
    private TimeWindow IntervalsIn(TimeWindow cycle, BatchKind kind)
    {
        var batches = kind == BatchKind.New ? counts.New : counts.Remanufactured;
        double fewest = runs.Shape.OrMore ? runs.Fewest(kind) : batches.Low;
        return new TimeWindow(cycle.Shortest / batches.High, cycle.Longest / fewest);
    }

    /// <summary>Halves the window whose width costs the bound most, by a rough guess.</summary>
    private void Split(in SetupCell cell)
    {
        double forCycle = Width(cell.Cycle) * TimeWindow.At(cell.Cycle.Longest, runs.SetupCost, 2 * LeastHolding());
        double forNew = LossByInterval(cell, BatchKind.New);
        double forRemanufactured = LossByInterval(cell, BatchKind.Remanufactured);
        if (forCycle >= Math.Max(forNew, forRemanufactured))
        {
            Add(cell with { Cycle = LowerHalf(cell.Cycle) });
            Add(cell with { Cycle = UpperHalf(cell.Cycle) });
        }
        else if (forNew >= forRemanufactured)
        {
            Add(cell with { New = LowerHalf(cell.New) });
            Add(cell with { New = UpperHalf(cell.New) });
        }
        else
        {
            Add(cell with { Remanufactured = LowerHalf(cell.Remanufactured) });
            Add(cell with { Remanufactured = UpperHalf(cell.Remanufactured) });
        }
    }

    private double LossByInterval(in SetupCell cell, BatchKind kind)
    {
        var batches = kind == BatchKind.New ? counts.New : counts.Remanufactured;
        if (batches.IsSingle && !runs.Shape.OrMore)
        {
            // The interval follows from the cycle time.
            return 0;
        }

        var interval = cell.Interval(kind);
        double holding = Math.Max(chain.BuyerHolding, chain.VendorHolding) * chain[kind].Output * chain[kind].Time;
        return Width(interval) * TimeWindow.At(interval.Longest, chain.ShipmentCost, holding) / 2;
    }

    private void Add(in SetupCell cell)
    {
        if (cell.IsEmpty)
        {
            return;
        }

        var narrowed = cell with
        {
            New = Narrowed(cell.New, cell.Cycle, BatchKind.New),
            Remanufactured = Narrowed(cell.Remanufactured, cell.Cycle, BatchKind.Remanufactured),
        };
        if (narrowed.IsEmpty)
        {
            return;
        }

        double bound = BoundOn(narrowed) * (1 - RoundingShare);
        cells.Enqueue(narrowed, double.IsNaN(bound) ? 0 : bound);
    }
}
