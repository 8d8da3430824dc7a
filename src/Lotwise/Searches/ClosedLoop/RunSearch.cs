using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// Depth-first branch and bound over the run lengths of one shape with given batch counts. Where there are fewer
/// material orders than new runs, it also chooses which runs order.
/// </summary>
/// <remarks>
/// <para>
/// A <i>shape</i> fixes the first kind and the number of runs, whose kinds alternate. A <i>partial sequence</i> is the
/// runs chosen so far, and its <i>completions</i> are all ways to choose the rest. <see cref="Lattice"/> keeps the
/// accounts of a partial sequence, and <see cref="StockBound"/> bounds what any completion adds to them.
/// </para>
/// <para>Each run passes through three methods, and the last of them starts the next run:</para>
/// <code>
///   BranchOnOrder ─▶ BoundThenBranch ─▶ BranchOnLength ─▶ BranchOnOrder for the next run, or OfferSequence
/// </code>
/// <para>
/// "Holding" is the holding cost of a cycle of length 1. It includes material that waits through remanufacturing, but
/// not material in use, which depends on the counts alone. Each of the methods above returns a lower bound on the
/// holding of all the sequences below it, which is what <see cref="CompletionMemo"/> keeps.
/// </para>
/// </remarks>
internal sealed class RunSearch(SearchState search, PathGeometry geometry, SequencePricer pricer) : IFixedCountsSearch
{
    /// <summary>The deepest search, which keeps the recursion well within a thread's stack.</summary>
    public const int MostRuns = 400;

    /// <summary>The steps after which a search is long enough to repay the memory for a memo.</summary>
    private const int StepsBeforeMemo = 5000;

    /// <summary>It takes three runs for two different partial sequences to reach the same point.</summary>
    private const int FirstRunWithMemo = 3;

    /// <summary>The last run of each kind has no choice of length: it takes the batches that are left.</summary>
    private const int ForcedRuns = 2;

    /// <summary>Trying this many numbers of orders takes as long as one step of the work budget.</summary>
    private const int OrderCountsPerStep = 2;

    private const int InitialCapacity = 4;

    // The branch that is being searched: its runs, and which of them may order material. That choice only serves the
    // bounds. The pricer finds the best places for the orders itself.
    private RunOutline[] runs = new RunOutline[InitialCapacity];
    private bool[] mayOrder = new bool[InitialCapacity];

    private CompletionMemo? memo;
    private long searchNumber;

    // What is being searched. Enter sets the shape, and Examine the rest.
    private Shape shape;
    private CountBox counts;
    private Lattice lattice;
    private double setups;
    private int newBatches;
    private int remanufacturedBatches;
    private int fewestOrders;
    private int mostOrders;

    /// <summary>A lower bound on the buyer's peak stock in all these sequences, or 0 if it is not limited.</summary>
    private double leastPeak;

    /// <summary>The holding that a sequence with that peak must stay below to enter the shortlist.</summary>
    private double holdingCutoff;

    /// <summary>
    /// The branch and bound over a shape's counts, which hands the counts that survive to this search.
    /// </summary>
    /// <param name="family">The shape. Unless only bounds are wanted, <see cref="Enter"/> must be given it too.</param>
    /// <param name="orderingRuns">How many of the new runs order material, or null if all may.</param>
    public CountSearch<ShapeBounds> CountSearchFor(Shape family, int? orderingRuns = null)
    {
        search.Audit?.Enter(family);
        var bounds = new ShapeBounds(geometry, family, orderingRuns);
        return new CountSearch<ShapeBounds>(search, family.Setups(search.Chain), family.Runs, bounds, this);
    }

    /// <summary>Sets the shape for the calls of <see cref="Examine"/> that follow.</summary>
    public void Enter(Shape next)
    {
        shape = next;
        if (runs.Length < shape.Runs && shape.Runs <= MostRuns)
        {
            runs = new RunOutline[2 * shape.Runs];
            mayOrder = new bool[2 * shape.Runs];
        }
    }

    /// <summary>
    /// With an order for every new run, more orders change nothing about the sequence, so one search serves them all. A
    /// single order is kept apart, because it alone may last for several cycles.
    /// </summary>
    public bool Takes(CountRange orders) =>
        orders.IsSingle || (shape.Runs > ForcedRuns && orders.Low >= Math.Max(2, shape.RunsOf(BatchKind.New)));

    /// <summary>Searches all sequences of the shape that have these counts.</summary>
    public void Examine(double setups, in CountBox counts)
    {
        this.setups = setups;
        this.counts = counts;
        newBatches = (int)counts.New.Low;
        remanufacturedBatches = (int)counts.Remanufactured.Low;
        fewestOrders = (int)counts.Orders.Low;
        mostOrders = (int)counts.Orders.High;
        lattice = new Lattice(geometry, newBatches, remanufacturedBatches);
        searchNumber++;

        var start = lattice.Start(shape);
        leastPeak = PeakBound(run: 0, start);
        holdingCutoff = HighestHoldingCutoff(leastPeak);

        // Without material nothing waits, which is the same as if every new run ordered.
        int newRuns = shape.RunsOf(BatchKind.New);
        int orderingRuns = mostOrders == 0 ? newRuns : Math.Min(fewestOrders, newRuns);
        BranchOnOrder(run: 0, start, orderingRuns);

        // Whatever was pruned costs at least the cutoff. If the work ran out, the caller leaves these counts open.
        search.RuleOut(CostCutoff(fewestOrders));
    }

    /// <summary>Tries the next run without and with a material order, given how many runs are still to order.</summary>
    private double BranchOnOrder(int run, in PartialSequence partial, int ordersLeft)
    {
        mayOrder[run] = false;
        if (shape.KindOf(run) == BatchKind.Remanufactured)
        {
            return BoundThenBranch(run, partial, ordersLeft);
        }

        // The first new run must order, and so must all that are left once there is an order for each.
        int newRunsLeft = (shape.Runs - run + 1) / 2;
        double bound = double.PositiveInfinity;
        bool isFirstNewRun = partial.New == 0;
        if (!isFirstNewRun && ordersLeft < newRunsLeft)
        {
            bound = BoundThenBranch(run, partial, ordersLeft);
        }

        mayOrder[run] = true;
        if (ordersLeft == 0)
        {
            return bound;
        }

        double boundWithOrder = BoundThenBranch(run, partial.WithOrderInNextRun(), ordersLeft - 1);
        return Math.Min(bound, boundWithOrder);
    }

    /// <summary>Bounds the completions by the memo and the stock bound, and searches them if neither prunes.</summary>
    private double BoundThenBranch(int run, in PartialSequence partial, int ordersLeft)
    {
        if (shape.Runs - run <= ForcedRuns)
        {
            return BranchOnLength(run, partial, ordersLeft);
        }

        // No completion changes this part of the holding. The memo and the stock bound each bound the rest.
        double settled = lattice.SettledHolding(partial) + lattice.WaitingHolding(partial) - geometry.RoundingMargin;
        double bound = double.NegativeInfinity;
        var state = MemoState(run, partial, ordersLeft);
        if (memo is not null && run >= FirstRunWithMemo)
        {
            bound = settled + memo.Bound(state, partial);
            search.Spend(1);
            if (IsPruned(run, partial, bound))
            {
                return bound;
            }
        }

        var completions = lattice.CompletionsOf(shape, run, partial, mayOrder[run], ordersLeft);
        bound = Math.Max(bound, settled + StockBound.Of(geometry, completions).Cost);
        search.Spend(StockBound.Steps(geometry, withMaterial: completions.MaterialPaths is { VerticalSegments: > 1 }));
        if (IsPruned(run, partial, bound))
        {
            return bound;
        }

        bound = Math.Max(bound, BranchOnLength(run, partial, ordersLeft));

        // A search that ran out of steps has not seen all completions, so its bound must not be kept.
        if (run >= FirstRunWithMemo && search.Steps > StepsBeforeMemo && !search.IsExhausted)
        {
            memo ??= new CompletionMemo(search.Chain);
            memo.Store(state, partial, bound - settled);
        }

        return bound;
    }

    /// <summary>Tries every length for the next run that leaves a batch for each later run of its kind.</summary>
    private double BranchOnLength(int run, in PartialSequence partial, int ordersLeft)
    {
        var kind = shape.KindOf(run);
        int runsLeft = shape.Runs - run;
        int laterRunsOfKind = (runsLeft - 1) / 2;
        int batchesLeft =
            kind == BatchKind.New ? newBatches - partial.New : remanufacturedBatches - partial.Remanufactured;
        int longest = batchesLeft - laterRunsOfKind;
        int shortest = runsLeft > ForcedRuns ? 1 : longest;
        int batchesMade = partial.New + partial.Remanufactured;
        bool isLast = runsLeft == 1;

        double bound = double.PositiveInfinity;
        for (int batches = shortest; batches <= longest && !search.IsExhausted; batches++)
        {
            if (!search.Choices.Allows(kind, batchesMade, batches, isFirstNew: partial.New == 0))
            {
                search.Spend(1);
                continue;
            }

            runs[run] = new RunOutline(kind, batches);
            var extended = lattice.After(partial, kind, batches, isLast);
            double branchBound = isLast ? OfferSequence(extended) : BranchOnOrder(run + 1, extended, ordersLeft);
            bound = Math.Min(bound, branchBound);
        }

        return bound;
    }

    /// <summary>Prices a complete sequence with each number of orders that may bring it into the shortlist.</summary>
    private double OfferSequence(in PartialSequence complete)
    {
        double holdingWithoutMaterial = lattice.Holding(complete);
        double bound = holdingWithoutMaterial - geometry.RoundingMargin + lattice.WaitingHolding(complete);
        search.Spend(1);
        if (IsPruned(shape.Runs, complete, bound))
        {
            return bound;
        }

        search.Spend((mostOrders - fewestOrders) / OrderCountsPerStep);
        for (int orders = fewestOrders; orders <= mostOrders && !search.IsExhausted; orders++)
        {
            // A single number of orders has just passed this test in IsPruned.
            bool isCutOff = fewestOrders != mostOrders && bound >= HoldingCutoff(orders, complete.Peak);
            if (!isCutOff)
            {
                pricer.Offer(FixCounts(orders, complete.Peak), runs.AsSpan(0, shape.Runs), holdingWithoutMaterial);
            }
        }

        holdingCutoff = HighestHoldingCutoff(leastPeak);
        return bound;
    }

    /// <summary>
    /// Whether a bound on the holding keeps all completions out of the shortlist. NaN prunes nothing.
    /// </summary>
    private bool IsPruned(int run, in PartialSequence partial, double holdingBound)
    {
        if (search.Audit is { } audit)
        {
            ReportToAudit(audit, run, partial, holdingBound);
        }

        if (holdingBound >= holdingCutoff)
        {
            return true;
        }

        // A higher peak needs a shorter cycle to fit the buyer's store, which may lower the cutoff.
        double peak = PeakBound(run, partial);
        return peak > leastPeak && holdingBound >= HighestHoldingCutoff(peak);
    }

    private void ReportToAudit(PruningAudit audit, int run, in PartialSequence partial, double holdingBound)
    {
        if (!counts.Orders.Contains(audit.Orders))
        {
            return;
        }

        var fixedCounts = FixCounts(audit.Orders, PeakBound(run, partial));
        double costBound = fixedCounts.Price(holdingBound + MaterialInUse(audit.Orders)).Cost;
        int decidedRuns = Math.Min(run + 1, shape.Runs);
        audit.CheckStart(counts, runs.AsSpan(0, run), mayOrder.AsSpan(0, decidedRuns), costBound);
    }

    private CompletionMemo.State MemoState(int run, in PartialSequence partial, int ordersLeft) =>
        new(searchNumber, run, ordersLeft, partial.New, partial.Remanufactured, partial.OrderHeight);

    /// <summary>
    /// A lower bound on the buyer's peak stock in all completions, or 0 if that stock is not limited.
    /// </summary>
    private double PeakBound(int run, in PartialSequence partial)
    {
        if (search.Chain.Limits is not { LimitsStock: true })
        {
            return 0;
        }

        int newLeft = newBatches - partial.New;
        int remanufacturedLeft = remanufacturedBatches - partial.Remanufactured;
        return lattice.LeastPeak(shape, run, partial, newLeft, remanufacturedLeft);
    }

    /// <summary>The holding from which on no number of orders brings a sequence into the shortlist.</summary>
    private double HighestHoldingCutoff(double peak)
    {
        search.Spend(1 + ((mostOrders - fewestOrders) / OrderCountsPerStep));
        double highest = double.NegativeInfinity;
        for (int orders = fewestOrders; orders <= mostOrders; orders++)
        {
            highest = Math.Max(highest, HoldingCutoff(orders, peak));
        }

        return highest;
    }

    /// <summary>The holding that a sequence with these orders and this peak stock must stay below.</summary>
    private double HoldingCutoff(int orders, double peak) =>
        FixCounts(orders, peak).HoldingCutoff(CostCutoff(orders)) - MaterialInUse(orders);

    /// <summary>The cost that a plan must stay below to enter the shortlist.</summary>
    private double CostCutoff(int orders) =>
        search.Shortlist.Cutoff(newBatches + remanufacturedBatches, shape.Runs, orders);

    private FixedCounts FixCounts(int orders, double peak) =>
        new(search.Chain, setups, shape.Runs, counts, orders, peak);

    private double MaterialInUse(int orders) => OrderPlacement.EvenHolding(search.Chain, newBatches, orders);
}
