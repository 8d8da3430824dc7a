using Lotwise.Plans;
using Lotwise.Solving.Counts;

namespace Lotwise.Solving.ClosedLoop;

/// <summary>
/// Depth-first search for the run lengths of one shape and one cell of counts. Where there are fewer orders than new runs,
/// it also chooses which runs order. The stock bound on what remains prunes each choice.
/// </summary>
internal sealed class RunSearch(Search search, Loop loop, SequencePricer pricer) : ICellSearch
{
    /// <summary>The deepest search, which keeps the recursion well within a thread's stack.</summary>
    public const int MostRuns = 400;

    private const int BoundSteps = 2;

    private RunOutline[] runs = new RunOutline[4];
    private bool[] mayOrder = new bool[4];
    private Shape shape;
    private Cell cell;
    private Lattice lattice;
    private double settled, allowance;

    public void Enter(Shape next)
    {
        shape = next;
        if (runs.Length < shape.Runs)
        {
            (runs, mayOrder) = (new RunOutline[2 * shape.Runs], new bool[2 * shape.Runs]);
        }
    }

    public void Examine(in Cell counts)
    {
        cell = counts;
        lattice = new(loop, cell.NewBatches, cell.RemanufacturedBatches);
        settled = loop.Base - loop.Rounding + loop.Batching.At(cell.NewBatches, cell.RemanufacturedBatches)
            + OrderPlacement.EvenHolding(search.Chain, cell.NewBatches, cell.Orders);
        UpdateAllowance();

        int newRuns = shape.RunsOf(BatchKind.New);
        Begin(0, lattice.Start(shape), cell.Orders == 0 ? newRuns : Math.Min(cell.Orders, newRuns));
        search.Close(Cutoff);
    }

    private double Cutoff => search.Shortlist.Cutoff(cell.Batches, shape.Runs, cell.Orders);

    private void UpdateAllowance() => allowance = cell.Allowance(Cutoff);

    /// <summary>Decides whether the next run orders material, given how many runs still may.</summary>
    private void Begin(int run, in Progress progress, int orders)
    {
        mayOrder[run] = false;
        if (shape.KindOf(run) == BatchKind.Remanufactured)
        {
            Extend(run, progress, orders);
            return;
        }

        if (progress.New > 0 && orders < (shape.Runs - run + 1) / 2)
        {
            Extend(run, progress, orders);
        }

        if (orders > 0)
        {
            mayOrder[run] = true;
            Extend(run, progress with { OrderHeight = lattice.Y(progress) }, orders - 1);
        }
    }

    /// <summary>Tries every length for the next run. The last run of each kind takes the batches that are left.</summary>
    private void Extend(int run, in Progress progress, int orders)
    {
        int left = shape.Runs - run;
        if (left > 2 && !IsPromising(run, SoFar(progress) + StockBound.Of(loop, lattice.Remainder(shape, run, progress, mayOrder[run], orders)).Cost))
        {
            return;
        }

        var kind = shape.KindOf(run);
        int most = (kind == BatchKind.New ? cell.NewBatches - progress.New : cell.RemanufacturedBatches - progress.Remanufactured) - ((left - 1) / 2);
        for (int batches = left > 2 ? 1 : most; batches <= most && !search.IsExhausted; batches++)
        {
            if (!search.Choices.Allows(kind, progress.New + progress.Remanufactured, batches, isFirstNew: progress.New == 0))
            {
                search.Spend(1);
                continue;
            }

            runs[run] = new(kind, batches);
            var next = lattice.After(progress, kind, batches, isLast: left == 1);
            if (left > 1)
            {
                Begin(run + 1, next, orders);
            }
            else
            {
                Finish(next);
            }
        }
    }

    private void Finish(in Progress end)
    {
        var chain = search.Chain;
        if (IsPromising(shape.Runs, SoFar(end) + (chain.BuyerHolding * end.BuyerOpening) + (chain.ReturnsHolding * end.ReturnsOpening)))
        {
            pricer.Offer(cell, runs.AsSpan(0, shape.Runs), lattice.Holding(end));
            UpdateAllowance();
        }
    }

    private double SoFar(in Progress progress) => settled - (loop.AreaValue * progress.Area) + (loop.GapCost * progress.Waiting);

    private bool IsPromising(int run, double holding)
    {
        search.Spend(BoundSteps);
        search.Audit?.CheckStart(cell, runs.AsSpan(0, run), mayOrder.AsSpan(0, Math.Min(run + 1, shape.Runs)), cell.Price(holding).Cost);
        return !(holding >= allowance);
    }
}
