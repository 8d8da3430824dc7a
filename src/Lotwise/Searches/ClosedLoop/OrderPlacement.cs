using Lotwise.Model;

namespace Lotwise.Searches.ClosedLoop;

/// <summary>Places a given number of material orders in a sequence, so that the material waits least.</summary>
internal sealed class OrderPlacement(Chain chain)
{
    /// <summary>The most entries, orders × batches, that the table of choices may have: 100 MB.</summary>
    private const long TableLimit = 25_000_000;

    // For each new batch: its number in the sequence, and the running sum of the remanufactured batches before it.
    private int[] numbers = [];
    private double[] sums = [];
    private double[] costs = [],
        previous = [];
    private int[] choices = [];
    private int batches,
        smallest;
    private double duration,
        gap;

    /// <summary>The holding of material with orders as equal as whole batches allow, and no gaps: Σ size² is then least.</summary>
    public static double EvenHolding(Chain chain, int batches, int orders)
    {
        if (orders == 0)
        {
            return 0;
        }

        var (size, larger) = Math.DivRem(batches, orders);
        return chain.MaterialInUse
            * (((double)orders * size * size) + (larger * ((2.0 * size) + 1)))
            / ((double)batches * batches);
    }

    /// <summary>The work that <see cref="Best"/> takes, or null if its table would be too large.</summary>
    public static long? Steps(int batches, int orders) =>
        (long)orders * (batches - orders + 1) is var size and <= TableLimit
            ? size * (2 + int.Log2(batches - orders + 1)) / 8
            : null;

    public void Load(ReadOnlySpan<RunOutline> runs)
    {
        batches = PlanOutline.Batches(runs, BatchKind.New);
        if (sums.Length <= batches)
        {
            int size = 2 * (batches + 1);
            (sums, costs, previous, numbers) = (new double[size], new double[size], new double[size], new int[size]);
        }

        (duration, gap) = (
            chain.New.Time / batches,
            chain.Remanufacturing.Time / PlanOutline.Batches(runs, BatchKind.Remanufactured)
        );
        int made = 0,
            remade = 0;
        foreach (var run in runs)
        {
            remade += run.Kind == BatchKind.New ? 0 : run.Batches;
            for (int end = made + (run.Kind == BatchKind.New ? run.Batches : 0); made < end; made++)
            {
                (sums[made + 1], numbers[made]) = (sums[made] + remade, made + remade + 1);
            }
        }
    }

    /// <summary>The holding of material that arrives before the given batches, or null if the sequence does not allow that.</summary>
    public double? Given(int[] before, out int smallestOrder)
    {
        double waiting = 0;
        smallestOrder = batches;
        for (int order = before.Length - 1, end = batches; order >= 0; order--)
        {
            int first = Array.BinarySearch(numbers, 0, batches, before[order]);
            if (first < 0 || (order == 0 && first > 0))
            {
                return null;
            }

            (waiting, smallestOrder, end) = (
                waiting + Waiting(first, end),
                Math.Min(smallestOrder, end - first),
                first
            );
        }

        return Holding(waiting);
    }

    /// <summary>The least holding of material with this many orders, of at least some batches each. <see cref="Positions"/> then tells where they arrive.</summary>
    /// <remarks>
    /// A shortest path with a given number of arcs. Waiting obeys the quadrangle inequality, so the last order of the best
    /// split never moves back as batches are added, and each row of the table is filled by halving.
    /// </remarks>
    public double Best(int orders, int smallestOrder = 1)
    {
        smallest = smallestOrder;
        int spare = batches - (orders * smallest);
        if (choices.Length < orders * (spare + 1))
        {
            choices = new int[Math.Min(TableLimit, 2L * orders * (spare + 1))];
        }

        for (int end = smallest; end <= smallest + spare; end++)
        {
            costs[end] = Waiting(0, end);
        }

        for (int order = 1; order < orders; order++)
        {
            (costs, previous) = (previous, costs);
            int first = order * smallest;
            Fill(
                Row(order, orders),
                order == orders - 1 ? batches : first + smallest,
                first + smallest + spare,
                first,
                first + spare
            );
        }

        return Holding(costs[batches]);
    }

    public int[] Positions(int orders)
    {
        int[] before = new int[orders];
        for (int order = orders - 1, end = batches; order >= 0; order--)
        {
            end = order == 0 ? 0 : choices[Row(order, orders) + end];
            before[order] = numbers[end];
        }

        return before;
    }

    /// <summary>Where an order's choices stand in the table, counted from the batch at which it ends.</summary>
    private int Row(int order, int orders) => (order * (batches - (orders * smallest) + 1)) - ((order + 1) * smallest);

    private void Fill(int row, int lowEnd, int highEnd, int lowFirst, int highFirst)
    {
        if (lowEnd > highEnd)
        {
            return;
        }

        int end = (lowEnd + highEnd) / 2,
            best = lowFirst;
        costs[end] = double.PositiveInfinity;
        for (int first = lowFirst; first <= highFirst && first <= end - smallest; first++)
        {
            double cost = previous[first] + Waiting(first, end);
            if (cost < costs[end])
            {
                (costs[end], best) = (cost, first);
            }
        }

        choices[row + end] = best;
        Fill(row, lowEnd, end - 1, lowFirst, best);
        Fill(row, end + 1, highEnd, best, highFirst);
    }

    /// <summary>
    /// The summed time from an order's arrival to the middle of each of its batches: new batches from first up to end.
    /// The gaps are counted in whole batches, so that nothing is lost to cancellation.
    /// </summary>
    private double Waiting(int first, int end)
    {
        double size = end - first;
        return (duration * size * size / 2)
            + (gap * (sums[end] - sums[first] - (size * (sums[first + 1] - sums[first]))));
    }

    private double Holding(double waiting) => chain.MaterialHolding * chain.New.Output / batches * waiting;
}
