using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>
/// Depth-first search for the run lengths of one shape with given batch counts. Where there are fewer orders than new runs,
/// it also chooses which runs order. The stock bound on what remains prunes each choice.
/// </summary>
internal sealed class RunSearch(SearchState search, Loop loop, SequencePricer pricer) : IFixedCountsSearch
{
    /// <summary>The deepest search, which keeps the recursion well within a thread's stack.</summary>
    public const int MostRuns = 400;

    /// <summary>The steps after which a search is long enough to repay the memory for a memo.</summary>
    private const int MemoAfter = 5000;

    private RunOutline[] runs = new RunOutline[4];
    private bool[] mayOrder = new bool[4];
    private RemainderMemo? memo;
    private long searches;
    private Shape shape;
    private CountBox counts;
    private Lattice lattice;
    private int newBatches,
        remanufacturedBatches,
        fewestOrders,
        mostOrders;
    private double setups;

    // The B, without material in use, that a plan must stay below if its stock at the buyer peaks at the least that is possible.
    private double allowance,
        leastPeak;

    public void Enter(Shape next)
    {
        shape = next;
        if (runs.Length < shape.Runs && shape.Runs <= MostRuns)
        {
            (runs, mayOrder) = (new RunOutline[2 * shape.Runs], new bool[2 * shape.Runs]);
        }
    }

    /// <summary>With an order for every new run, more orders change nothing about the sequence, so one search serves them all.</summary>
    public bool Takes(CountRange orders) =>
        orders.IsSingle || (shape.Runs > 2 && orders.Low >= Math.Max(2, shape.RunsOf(BatchKind.New)));

    public void Examine(double setups, in CountBox counts)
    {
        (this.setups, this.counts) = (setups, counts);
        (newBatches, remanufacturedBatches) = ((int)counts.New.Low, (int)counts.Remanufactured.Low);
        (fewestOrders, mostOrders) = ((int)counts.Orders.Low, (int)counts.Orders.High);
        searches++;
        lattice = new(loop, newBatches, remanufacturedBatches);
        leastPeak = Peak(0, lattice.Start(shape));
        allowance = Allowance(leastPeak);

        int newRuns = shape.RunsOf(BatchKind.New);
        Begin(0, lattice.Start(shape), mostOrders == 0 ? newRuns : Math.Min(fewestOrders, newRuns));
        search.RuleOut(Cutoff(fewestOrders));
    }

    private double Cutoff(int orders) =>
        search.Shortlist.Cutoff(newBatches + remanufacturedBatches, shape.Runs, orders);

    private FixedCounts CellWith(int orders, double peak) =>
        new(search.Chain, setups, shape.Runs, counts, orders, peak);

    private double InUse(int orders) => OrderPlacement.EvenHolding(search.Chain, newBatches, orders);

    private double Peak(int run, in Progress progress) =>
        search.Chain.Limits is { LimitsStock: true }
            ? lattice.LeastPeak(
                shape,
                run,
                progress,
                newBatches - progress.New,
                remanufacturedBatches - progress.Remanufactured
            )
            : 0;

    private double Allowance(int orders, double peak) =>
        CellWith(orders, peak).HoldingCutoff(Cutoff(orders)) - InUse(orders);

    private double Allowance(double peak)
    {
        search.Spend(1 + ((mostOrders - fewestOrders) / 2));
        double most = double.NegativeInfinity;
        for (int orders = fewestOrders; orders <= mostOrders; orders++)
        {
            most = Math.Max(most, Allowance(orders, peak));
        }

        return most;
    }

    /// <summary>Decides whether the next run orders material, given how many runs still may.</summary>
    /// <returns>Like the methods below: a bound on B, without material in use, for all completions.</returns>
    private double Begin(int run, in Progress progress, int orders)
    {
        mayOrder[run] = false;
        if (shape.KindOf(run) == BatchKind.Remanufactured)
        {
            return Complete(run, progress, orders);
        }

        double bound =
            progress.New > 0 && orders < (shape.Runs - run + 1) / 2
                ? Complete(run, progress, orders)
                : double.PositiveInfinity;
        mayOrder[run] = true;
        return orders == 0
            ? bound
            : Math.Min(bound, Complete(run, progress with { OrderHeight = progress.Remanufactured }, orders - 1));
    }

    /// <summary>Bounds the rest of the sequence, and searches it if that is not enough.</summary>
    private double Complete(int run, in Progress progress, int orders)
    {
        if (shape.Runs - run <= 2)
        {
            return Extend(run, progress, orders);
        }

        double soFar = lattice.Settled(progress) + lattice.Waiting(progress) - loop.Rounding,
            bound = double.NegativeInfinity;
        var point = new RemainderMemo.Point(
            searches,
            run,
            orders,
            progress.New,
            progress.Remanufactured,
            progress.OrderHeight
        );
        if (
            memo is not null
            && run > 2
            && !IsPromising(run, progress, bound = soFar + memo.Bound(point, progress), steps: 1)
        )
        {
            return bound;
        }

        var rest = lattice.Remainder(shape, run, progress, mayOrder[run], orders);
        bound = Math.Max(bound, soFar + StockBound.Of(loop, rest).Cost);
        if (IsPromising(run, progress, bound, StockBound.Steps(loop, rest.Material is { Rises: > 1 })))
        {
            bound = Math.Max(bound, Extend(run, progress, orders));
            if (run > 2 && search.Steps > MemoAfter && !search.IsExhausted)
            {
                (memo ??= new(search.Chain)).Learn(point, progress, bound - soFar);
            }
        }

        return bound;
    }

    /// <summary>Tries every length for the next run. The last run of each kind takes the batches that are left.</summary>
    private double Extend(int run, in Progress progress, int orders)
    {
        int left = shape.Runs - run;
        var kind = shape.KindOf(run);
        int most =
            (kind == BatchKind.New ? newBatches - progress.New : remanufacturedBatches - progress.Remanufactured)
            - ((left - 1) / 2);
        double bound = double.PositiveInfinity;
        for (int batches = left > 2 ? 1 : most; batches <= most && !search.IsExhausted; batches++)
        {
            if (
                !search.Choices.Allows(
                    kind,
                    progress.New + progress.Remanufactured,
                    batches,
                    isFirstNew: progress.New == 0
                )
            )
            {
                search.Spend(1);
                continue;
            }

            runs[run] = new(kind, batches);
            var next = lattice.After(progress, kind, batches, isLast: left == 1);
            bound = Math.Min(bound, left > 1 ? Begin(run + 1, next, orders) : Finish(next));
        }

        return bound;
    }

    private double Finish(in Progress end)
    {
        double holding = lattice.Holding(end),
            bound = holding - loop.Rounding + lattice.Waiting(end);
        if (IsPromising(shape.Runs, end, bound, steps: 1))
        {
            search.Spend((mostOrders - fewestOrders) / 2);
            for (int orders = fewestOrders; orders <= mostOrders && !search.IsExhausted; orders++)
            {
                if (fewestOrders == mostOrders || !(bound >= Allowance(orders, end.Peak)))
                {
                    pricer.Offer(CellWith(orders, end.Peak), runs.AsSpan(0, shape.Runs), holding);
                }
            }

            allowance = Allowance(leastPeak);
        }

        return bound;
    }

    private bool IsPromising(int run, in Progress progress, double holding, int steps)
    {
        search.Spend(steps);
        if (search.Audit is { } audit && counts.Orders.Contains(audit.Orders))
        {
            double bound = CellWith(audit.Orders, Peak(run, progress)).Price(holding + InUse(audit.Orders)).Cost;
            audit.CheckStart(counts, runs.AsSpan(0, run), mayOrder.AsSpan(0, Math.Min(run + 1, shape.Runs)), bound);
        }

        return !(holding >= allowance)
            && !(Peak(run, progress) is var peak && peak > leastPeak && holding >= Allowance(peak));
    }
}
