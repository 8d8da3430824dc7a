using System.Buffers;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>One buyer's shortages in a simulation without safety stock. They tell its fill rate with any.</summary>
/// <remarks>
/// A safety stock S raises every level by S and changes nothing else. Between two deliveries the stock only falls. So
/// the demand that has to wait during a fall is (the shortage at its end − S)⁺ less (the shortage at its start − S)⁺,
/// where x⁺ is max(0, x). This is known as the shortfall method for setting a base stock.
/// </remarks>
internal sealed class SimulatedShortages : IDisposable
{
    private const int FirstCapacity = 4096;

    /// <summary>
    /// Only the falls that end in a shortage are kept. A study needs many such arrays, so they are pooled.
    /// </summary>
    private Fall[] falls = ArrayPool<Fall>.Shared.Rent(FirstCapacity);

    private int count;
    private double totalDemand;

    private ReadOnlySpan<Fall> Falls => falls.AsSpan(0, count);

    /// <summary>Notes that the stock fell from one level to another. A shortage is a negative level.</summary>
    public void Add(int cycle, double from, double to)
    {
        if (count == falls.Length)
        {
            Grow();
        }

        // Whether there is a shortage cannot be predicted, so writing every fall is quicker than a branch.
        totalDemand += from - to;
        falls[count] = new(ShortageAtStart: -from, ShortageAtEnd: -to, cycle);
        count += to < 0 ? 1 : 0;
    }

    /// <summary>The least safety stock that holds a fill rate.</summary>
    public double StockFor(double fillRate)
    {
        // Once a stock is known to be too small, the falls that it covers no longer matter.
        var uncovered = ArrayPool<Fall>.Shared.Rent(count);
        int uncoveredCount = count;
        Falls.CopyTo(uncovered);
        double least = SafetyStock.LeastEnough(
            waitingWith: stock => Waiting(uncovered.AsSpan(0, uncoveredCount), stock),
            allowedWaiting: (1 - fillRate) * totalDemand,
            enough: LargestShortage(),
            onTooLittle: stock => uncoveredCount = KeepUncovered(uncovered.AsSpan(0, uncoveredCount), stock)
        );
        ArrayPool<Fall>.Shared.Return(uncovered);
        return least;
    }

    /// <summary>The standard error of the fill rate with a stock, by the method of batch means.</summary>
    /// <param name="stock">The safety stock.</param>
    /// <param name="cycles">The cycles that were simulated.</param>
    public double StandardError(double stock, int cycles)
    {
        double[] waitingByStretch = new double[Statistics.Stretches];
        int start = 0;
        for (int stretch = 0; stretch < waitingByStretch.Length; stretch++)
        {
            // The falls are in the order of their cycles.
            long endOfStretch = (long)(stretch + 1) * cycles;
            int end = start;
            while (end < count && (long)falls[end].Cycle * waitingByStretch.Length < endOfStretch)
            {
                end++;
            }

            waitingByStretch[stretch] = Waiting(Falls[start..end], stock);
            start = end;
        }

        return totalDemand > 0 ? Statistics.StandardError(waitingByStretch) * waitingByStretch.Length / totalDemand : 0;
    }

    public void Dispose() => ArrayPool<Fall>.Shared.Return(falls);

    /// <summary>Moves the falls that a stock does not cover to the front, in order, and gives their number.</summary>
    private static int KeepUncovered(Span<Fall> falls, double stock)
    {
        int kept = 0;
        foreach (var fall in falls)
        {
            falls[kept] = fall;
            kept += fall.ShortageAtEnd > stock ? 1 : 0;
        }

        return kept;
    }

    private static double Waiting(ReadOnlySpan<Fall> falls, double stock)
    {
        double waiting = 0;
        foreach (var fall in falls)
        {
            waiting += fall.Waiting(stock);
        }

        return waiting;
    }

    private double LargestShortage()
    {
        double largest = 0;
        foreach (var fall in Falls)
        {
            largest = double.MaxNative(largest, fall.ShortageAtEnd);
        }

        return largest;
    }

    private void Grow()
    {
        var larger = ArrayPool<Fall>.Shared.Rent(2 * count);
        Falls.CopyTo(larger);
        ArrayPool<Fall>.Shared.Return(falls);
        falls = larger;
    }

    /// <summary>The fall of the stock between two deliveries.</summary>
    /// <param name="ShortageAtStart">The shortage as it starts. It is negative if there is stock.</param>
    /// <param name="ShortageAtEnd">The shortage as it ends.</param>
    /// <param name="Cycle">The cycle in which it happened.</param>
    private readonly record struct Fall(double ShortageAtStart, double ShortageAtEnd, int Cycle)
    {
        /// <summary>The demand that has to wait during this fall, given a safety stock.</summary>
        public double Waiting(double stock) =>
            double.MaxNative(ShortageAtEnd, stock) - double.MaxNative(ShortageAtStart, stock);
    }
}
