using Lotwise.Model;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>Places a given number of material orders in a sequence, so that the material waits least.</summary>
/// <remarks>
/// <para>
/// An order arrives as a new batch starts, and holds the material for that batch and some that follow. So the orders
/// split the new batches into consecutive groups. Material waits while the earlier batches of its group are made, and
/// through any remanufacturing between them. Two orders for MMMRRRM are equal if they arrive before batches 1 and 3,
/// but arrivals before batches 1 and 7 keep all material out of the remanufacturing run.
/// </para>
/// <para>
/// A batch's <i>position</i> counts all batches of the sequence from 1. Its <i>index</i> counts the new batches from 0.
/// All holding costs are those of a cycle of length 1. One object serves many sequences, so that its arrays are reused:
/// call <see cref="Load"/> for each.
/// </para>
/// </remarks>
internal sealed class OrderPlacement(Chain chain)
{
    /// <summary>The most entries, orders × batches, that the table of choices may have: 100 MB.</summary>
    private const long MostTableEntries = 25_000_000;

    /// <summary>About this many trials of a split take as long as one step of the work budget.</summary>
    private const int TrialsPerStep = 8;

    /// <summary>The position of each new batch, by its index.</summary>
    private int[] positions = [];

    /// <summary>
    /// Prefix sums: entry i adds up, for each of the first i new batches, the remanufactured batches before it.
    /// </summary>
    private double[] remanufacturedSums = [];

    // Two rows of the dynamic program. Entry i is the least waiting for the first i new batches, with the orders so far
    // and with one order fewer.
    private double[] leastWaiting = [];
    private double[] previousLeastWaiting = [];

    /// <summary>For each order and each index at which it may end, the best index at which it starts.</summary>
    private int[] bestStarts = [];

    private int newBatches;
    private int leastOrderSize;
    private double newBatchTime;
    private double remanufacturedBatchTime;

    /// <summary>
    /// The holding of material if nothing is remanufactured within an order, and the orders are as equal as whole
    /// batches allow. No placement holds less, since the sum of the squared sizes is then least.
    /// </summary>
    public static double EvenHolding(Chain chain, int batches, int orders)
    {
        if (orders == 0)
        {
            return 0;
        }

        int size = batches / orders;
        int largerOrders = batches - (size * orders);
        double squaredSizes = ((double)orders * size * size) + (largerOrders * ((2.0 * size) + 1));
        return chain.MaterialInUse * squaredSizes / ((double)batches * batches);
    }

    /// <summary>The work that <see cref="Best"/> takes, or null if its table would be too large.</summary>
    public static long? Steps(int batches, int orders)
    {
        int rowLength = batches - orders + 1;
        long entries = (long)orders * rowLength;
        if (entries > MostTableEntries)
        {
            return null;
        }

        int trialsPerEntry = 2 + int.Log2(rowLength);
        return entries * trialsPerEntry / TrialsPerStep;
    }

    /// <summary>Sets the sequence that the other methods work on.</summary>
    public void Load(ReadOnlySpan<RunOutline> runs)
    {
        newBatches = PlanOutline.Batches(runs, BatchKind.New);
        newBatchTime = chain.New.Time / newBatches;
        remanufacturedBatchTime = chain.Remanufacturing.Time / PlanOutline.Batches(runs, BatchKind.Remanufactured);
        GrowArrays();

        int index = 0;
        int remanufactured = 0;
        foreach (var run in runs)
        {
            if (run.Kind != BatchKind.New)
            {
                remanufactured += run.Batches;
                continue;
            }

            for (int batch = 0; batch < run.Batches; batch++)
            {
                positions[index] = index + remanufactured + 1;
                remanufacturedSums[index + 1] = remanufacturedSums[index] + remanufactured;
                index++;
            }
        }
    }

    /// <summary>The holding of material that arrives before the batches at the given positions.</summary>
    /// <returns>Null if one of these is not a new batch, or if the first new batch would have no material.</returns>
    public double? HoldingOf(int[] arrivals)
    {
        double waiting = 0;
        int end = newBatches;
        for (int order = arrivals.Length - 1; order >= 0; order--)
        {
            int start = IndexAt(arrivals[order]);
            if (start < 0 || (order == 0 && start > 0))
            {
                return null;
            }

            waiting += Waiting(start, end);
            end = start;
        }

        return Holding(waiting);
    }

    /// <summary>The batches in the smallest order, for arrivals that the sequence allows.</summary>
    public int SmallestOrder(int[] arrivals)
    {
        int smallest = newBatches;
        int end = newBatches;
        for (int order = arrivals.Length - 1; order >= 0; order--)
        {
            int start = IndexAt(arrivals[order]);
            smallest = Math.Min(smallest, end - start);
            end = start;
        }

        return smallest;
    }

    /// <summary>
    /// The least holding of material with this many orders, of at least <paramref name="smallestOrder"/> batches each.
    /// <see cref="Positions"/> then tells where they arrive.
    /// </summary>
    /// <remarks>
    /// This is a shortest path with a given number of arcs, found by dynamic programming with a row for each order.
    /// Waiting obeys the quadrangle inequality, so the best start of an order never moves back as its end moves on.
    /// Each row can therefore be filled by divide and conquer.
    /// </remarks>
    public double Best(int orders, int smallestOrder = 1)
    {
        leastOrderSize = smallestOrder;
        int spareBatches = SpareBatches(orders);
        if (bestStarts.Length < orders * (spareBatches + 1))
        {
            bestStarts = new int[Math.Min(MostTableEntries, 2L * orders * (spareBatches + 1))];
        }

        for (int end = leastOrderSize; end <= leastOrderSize + spareBatches; end++)
        {
            leastWaiting[end] = Waiting(0, end);
        }

        for (int order = 1; order < orders; order++)
        {
            SwapRows();
            int lowStart = order * leastOrderSize;
            int highStart = lowStart + spareBatches;

            // The last order must end with the last batch, so its row has one entry.
            int lowEnd = order == orders - 1 ? newBatches : lowStart + leastOrderSize;
            int highEnd = highStart + leastOrderSize;
            FillRow(RowOffset(order, orders), lowEnd, highEnd, lowStart, highStart);
        }

        return Holding(leastWaiting[newBatches]);
    }

    /// <summary>The positions of the batches before which the orders of the latest <see cref="Best"/> arrive.</summary>
    public int[] Positions(int orders)
    {
        int[] arrivals = new int[orders];
        int end = newBatches;
        for (int order = orders - 1; order >= 0; order--)
        {
            int start = order == 0 ? 0 : bestStarts[RowOffset(order, orders) + end];
            arrivals[order] = positions[start];
            end = start;
        }

        return arrivals;
    }

    /// <summary>Makes room for the loaded sequence, and as much again so that this is rare.</summary>
    private void GrowArrays()
    {
        if (remanufacturedSums.Length > newBatches)
        {
            return;
        }

        int length = 2 * (newBatches + 1);
        positions = new int[length];
        remanufacturedSums = new double[length];
        leastWaiting = new double[length];
        previousLeastWaiting = new double[length];
    }

    private void SwapRows()
    {
        double[] finishedRow = leastWaiting;
        leastWaiting = previousLeastWaiting;
        previousLeastWaiting = finishedRow;
    }

    /// <summary>The index of the new batch at a position, or a negative number if there is none.</summary>
    private int IndexAt(int position) => Array.BinarySearch(positions, 0, newBatches, position);

    /// <summary>The new batches that are left once every order has its least size.</summary>
    private int SpareBatches(int orders) => newBatches - (orders * leastOrderSize);

    /// <summary>What to add to the end of an order to find its entry in <see cref="bestStarts"/>.</summary>
    private int RowOffset(int order, int orders)
    {
        int rowLength = SpareBatches(orders) + 1;
        int earliestEnd = (order + 1) * leastOrderSize;
        return (order * rowLength) - earliestEnd;
    }

    /// <summary>Finds the best start for the middle one of some ends, which narrows the starts for each half.</summary>
    private void FillRow(int rowOffset, int lowEnd, int highEnd, int lowStart, int highStart)
    {
        if (lowEnd > highEnd)
        {
            return;
        }

        int end = (lowEnd + highEnd) / 2;
        int lastStart = Math.Min(highStart, end - leastOrderSize);
        int bestStart = lowStart;
        double least = double.PositiveInfinity;
        for (int start = lowStart; start <= lastStart; start++)
        {
            double waiting = previousLeastWaiting[start] + Waiting(start, end);
            if (waiting < least)
            {
                least = waiting;
                bestStart = start;
            }
        }

        leastWaiting[end] = least;
        bestStarts[rowOffset + end] = bestStart;
        FillRow(rowOffset, lowEnd, end - 1, lowStart, bestStart);
        FillRow(rowOffset, end + 1, highEnd, bestStart, highStart);
    }

    /// <summary>
    /// The summed time from an order's arrival to the middle of each of its batches, whose indices run from start up to
    /// but not including end. Remanufacturing is counted in whole batches, so that nothing is lost to cancellation.
    /// </summary>
    private double Waiting(int start, int end)
    {
        double size = end - start;
        double remanufacturedBeforeArrival = remanufacturedSums[start + 1] - remanufacturedSums[start];
        double remanufacturedSinceArrival =
            remanufacturedSums[end] - remanufacturedSums[start] - (size * remanufacturedBeforeArrival);
        return (newBatchTime * size * size / 2) + (remanufacturedBatchTime * remanufacturedSinceArrival);
    }

    private double Holding(double waiting) => chain.MaterialHolding * chain.New.Output / newBatches * waiting;
}
