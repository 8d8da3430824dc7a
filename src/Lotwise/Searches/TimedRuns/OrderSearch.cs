using System.Runtime.InteropServices;
using Lotwise.Model;
using Lotwise.Numerics;
using Lotwise.Searches.Counts;
using Lotwise.Searches.Layouts;

namespace Lotwise.Searches.TimedRuns;

/// <summary>
/// Places the material orders among given runs, by branch and bound, and prices each placing that no bound rules out.
/// </summary>
/// <remarks>
/// <para>
/// An order holds whole batches. While it is used, its holding cost grows with the square of their number. Each batch
/// that it carries over into a later run also waits through the time between the runs.
/// </para>
/// <para>
/// An inner order is one that lies within a single run. Inner orders never wait, so they are best as equal as can be.
/// For each new run, the search therefore only chooses the number of inner orders, the batches that they share, and how
/// far the one order reaches that may carry material past the run's end.
/// </para>
/// <para>
/// <b>Claim.</b> A placing holds at least what its orders so far do, plus an even split of the batches that are left.
/// </para>
/// <para>
/// <b>Argument.</b> The even split has the least sum of squares, and waiting only adds to it. Holding costs here are
/// for a cycle of length 1.
/// </para>
/// <para>
/// <b>In the literature.</b> This is a completion bound. It relaxes the rule that material waits between runs.
/// </para>
/// </remarks>
internal sealed class OrderSearch(SearchState search, LayoutPricer pricer, bool mayPause)
{
    private readonly Chain chain = search.Chain;
    private readonly HoldingCutoff holdingCutoff = new(search.Shortlist);
    private readonly StructList<NewRun> newRuns = new();

    /// <summary>The batches, numbered from 1, at whose start the orders so far arrive.</summary>
    private readonly List<int> arrivals = [];

    // What the last call of PlaceOrders gave.
    private RunOutline[] runs = null!;
    private FixedCounts counts;
    private double holdingWithoutMaterial;

    /// <summary>Searches all placings of the orders, and offers the cheap plans to the search.</summary>
    /// <param name="givenRuns">The runs.</param>
    /// <param name="gaps">For each run, the time for which the line stands before it in the bound, or 0.</param>
    /// <param name="givenCounts">The counts of batches and orders.</param>
    /// <param name="bound">A lower bound on the holding cost without material, at any cycle time.</param>
    public void PlaceOrders(RunOutline[] givenRuns, double[] gaps, in FixedCounts givenCounts, LinearFunction bound)
    {
        runs = givenRuns;
        counts = givenCounts;
        holdingWithoutMaterial = bound.Slope;
        holdingCutoff.Reset(counts, runs.Length, bound.Intercept);
        arrivals.Clear();
        ListNewRuns(gaps);

        if (search.Choices.MaterialBefore is { } fixedArrivals)
        {
            PriceFixedArrivals(fixedArrivals);
        }
        else if (counts.Orders == 0)
        {
            PriceAndOffer();
        }
        else
        {
            PlaceFrom(new Progress(Run: 0, BatchesDone: 0, counts.Orders, Holding: 0));
        }
    }

    private void ListNewRuns(double[] gaps)
    {
        newRuns.Clear();
        int firstBatch = 1;
        int newBatchesLeft = counts.NewBatches;

        // What a unit of material has cost by waiting since the cycle began. A gap can be closed by making the later
        // run early, so it costs only the lower of the holding costs of material and at the buyer.
        double unitWaiting = 0;
        double gapHolding = Math.Min(chain.MaterialHolding, chain.BuyerHolding);
        for (int run = 0; run < runs.Length; run++)
        {
            int batches = runs[run].Batches;
            unitWaiting += gapHolding * Math.Max(0, gaps[run]);
            if (runs[run].Kind == BatchKind.New)
            {
                newBatchesLeft -= batches;
                double batchWaiting = unitWaiting * chain.New.Output / counts.NewBatches;
                newRuns.Add(new NewRun(firstBatch, batches, newBatchesLeft, batchWaiting));
            }
            else
            {
                double throughAllRemanufacturing = chain.MaterialHolding * chain.Remanufacturing.Time;
                unitWaiting += throughAllRemanufacturing * batches / counts.RemanufacturedBatches;
            }

            firstBatch += batches;
        }
    }

    /// <summary>Material must arrive for the first new batch, and only ever for new batches.</summary>
    private void PriceFixedArrivals(int[] fixedArrivals)
    {
        if (fixedArrivals[0] == newRuns[0].FirstBatch && Array.TrueForAll(fixedArrivals, IsNewBatch))
        {
            arrivals.AddRange(fixedArrivals);
            PriceAndOffer();
        }
    }

    private bool IsNewBatch(int batch)
    {
        foreach (var run in newRuns.AsSpan())
        {
            if (batch >= run.FirstBatch && batch < run.FirstBatch + run.Batches)
            {
                return true;
            }
        }

        return false;
    }

    private void PlaceFrom(in Progress progress)
    {
        if (progress.Run == newRuns.Count)
        {
            PriceAndOffer();
            return;
        }

        TryInnerOrdersOnly(progress);
        if (newRuns[progress.Run].LaterBatches > 0)
        {
            TryCarryingOver(progress);
        }
    }

    /// <summary>Covers the rest of the run with inner orders, so that the next run starts with an order.</summary>
    private void TryInnerOrdersOnly(in Progress progress)
    {
        var run = newRuns[progress.Run];
        int restOfRun = run.Batches - progress.BatchesDone;

        // The last run takes all orders that are left. Any other leaves at least one, and no more than one a batch.
        int ordersKept = run.LaterBatches == 0 ? 0 : 1;
        int fewest = Math.Max(ordersKept, progress.OrdersLeft - run.LaterBatches);
        int most = Math.Min(restOfRun, progress.OrdersLeft - ordersKept);
        for (int orders = fewest; orders <= most; orders++)
        {
            int ordersLeft = progress.OrdersLeft - orders;
            double holding = progress.Holding + InUse(restOfRun, orders);
            if (!IsRuledOut(holding + InUse(run.LaterBatches, ordersLeft)))
            {
                var inner = new InnerOrders(run.FirstBatch + progress.BatchesDone, restOfRun, orders);
                Descend(inner, carriesOver: false, new Progress(progress.Run + 1, BatchesDone: 0, ordersLeft, holding));
            }
        }
    }

    /// <summary>Covers a part of the run with inner orders, or none of it, and carries the next order over.</summary>
    private void TryCarryingOver(in Progress progress)
    {
        var run = newRuns[progress.Run];
        int restOfRun = run.Batches - progress.BatchesDone;
        double waitingOfOneBatch = newRuns[progress.Run + 1].Waiting - run.Waiting;
        for (int orders = 0; orders < Math.Min(progress.OrdersLeft, restOfRun); orders++)
        {
            // The order that is carried over starts in this run, so it keeps at least the last batch.
            int mostBatches = orders == 0 ? 0 : restOfRun - 1;
            for (int batches = orders; batches <= mostBatches && !search.IsExhausted; batches++)
            {
                double holding = progress.Holding + InUse(batches, orders);
                double leastForRest = InUse(restOfRun - batches + run.LaterBatches, progress.OrdersLeft - orders);
                if (!IsRuledOut(holding + waitingOfOneBatch + leastForRest))
                {
                    var inner = new InnerOrders(run.FirstBatch + progress.BatchesDone, batches, orders);
                    int ordersLeft = progress.OrdersLeft - orders;
                    var afterInner = new Progress(progress.Run, progress.BatchesDone + batches, ordersLeft, holding);
                    TryEachReach(inner, afterInner);
                }
            }
        }
    }

    /// <summary>Lets the order after the inner ones take the rest of its run, and ever more later batches.</summary>
    private void TryEachReach(in InnerOrders inner, in Progress progress)
    {
        var arrivalRun = newRuns[progress.Run];
        int orderSize = arrivalRun.Batches - progress.BatchesDone;
        int ordersLeft = progress.OrdersLeft - 1;
        double holdingWithWaiting = progress.Holding;
        for (int index = progress.Run + 1; index < newRuns.Count; index++)
        {
            var run = newRuns[index];
            for (int taken = 1; taken <= run.Batches; taken++)
            {
                orderSize++;
                holdingWithWaiting = holdingWithWaiting + run.Waiting - arrivalRun.Waiting;
                double holding = holdingWithWaiting + InUse(orderSize, orders: 1);
                int batchesLeft = run.Batches - taken + run.LaterBatches;

                // A longer order would only leave fewer batches, and hold more.
                if (batchesLeft < ordersLeft || IsRuledOut(holding))
                {
                    return;
                }

                bool leavesBatchesWithoutOrder = batchesLeft > 0 && ordersLeft == 0;
                if (leavesBatchesWithoutOrder || IsRuledOut(holding + InUse(batchesLeft, ordersLeft)))
                {
                    continue;
                }

                var next = new Progress(index, taken, ordersLeft, holding);
                Descend(inner, carriesOver: true, taken == run.Batches ? next.AtNextRun() : next);
            }
        }
    }

    /// <summary>Adds a run's orders, searches all ways to place the rest, and takes the orders back.</summary>
    private void Descend(in InnerOrders inner, bool carriesOver, in Progress next)
    {
        int earlierArrivals = arrivals.Count;
        foreach (int batch in PlanOutline.EvenOrders(inner.FirstBatch - 1, inner.Batches, inner.Orders))
        {
            arrivals.Add(batch);
        }

        if (carriesOver)
        {
            arrivals.Add(inner.FirstBatch + inner.Batches);
        }

        search.Spend(2 + (inner.Orders / 8));
        PlaceFrom(next);
        arrivals.RemoveRange(earlierArrivals, arrivals.Count - earlierArrivals);
    }

    /// <summary>Whether to skip the placings whose material holds this much or more. Asking takes a step.</summary>
    private bool IsRuledOut(double materialHolding)
    {
        search.Spend(1);
        return holdingWithoutMaterial + materialHolding >= holdingCutoff.Value || search.IsExhausted;
    }

    /// <summary>The least that some orders for some batches hold while they are used.</summary>
    private double InUse(int batches, int orders) =>
        EvenSplit.MaterialHolding(chain, batches, orders, counts.NewBatches);

    private void PriceAndOffer()
    {
        pricer.Layout.SetBatches(runs);
        pricer.Layout.PlaceOrders(CollectionsMarshal.AsSpan(arrivals));
        var priced = pricer.Price(arrivals.Count, mayPause);
        if (!search.Shortlist.MayTake(priced.Cost) || !double.IsFinite(priced.Cost))
        {
            return;
        }

        var timedRuns = (RunOutline[])runs.Clone();
        if (mayPause && !pricer.TrySetPauses(timedRuns, priced.CycleTime))
        {
            return;
        }

        search.Offer(priced, timedRuns, arrivals.Count, [.. arrivals]);
    }

    /// <summary>A run of new batches.</summary>
    /// <param name="FirstBatch">The number of its first batch in the cycle, from 1.</param>
    /// <param name="Batches">Its length.</param>
    /// <param name="LaterBatches">The new batches in the runs after it.</param>
    /// <param name="Waiting">What a batch's material costs by waiting between runs, from the cycle's start on.</param>
    private readonly record struct NewRun(int FirstBatch, int Batches, int LaterBatches, double Waiting);

    /// <summary>Some orders that share some batches of one run evenly. There may be none.</summary>
    private readonly record struct InnerOrders(int FirstBatch, int Batches, int Orders);

    /// <summary>Where the next order arrives, and what the orders before it hold.</summary>
    /// <param name="Run">The index of its run among the new ones.</param>
    /// <param name="BatchesDone">The batches of that run that earlier orders cover.</param>
    /// <param name="OrdersLeft">The orders still to place, with this one.</param>
    /// <param name="Holding">The holding cost of the earlier orders.</param>
    private readonly record struct Progress(int Run, int BatchesDone, int OrdersLeft, double Holding)
    {
        public Progress AtNextRun() => this with { Run = Run + 1, BatchesDone = 0 };
    }
}
