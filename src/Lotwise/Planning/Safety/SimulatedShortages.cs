using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>One buyer's shortages in a simulation without safety stock. They tell its fill rate with any.</summary>
/// <remarks>
/// A safety stock S raises every level by S and changes nothing else. Between two deliveries the stock only falls. So
/// the demand that has to wait during a fall is (the shortage at its end − S)⁺ less (the shortage at its start − S)⁺,
/// where x⁺ is max(0, x). This is known as the shortfall method for setting a base stock.
/// </remarks>
internal sealed class SimulatedShortages
{
    /// <summary>Only the falls that end in a shortage are kept.</summary>
    private readonly List<Fall> falls = [];

    private double totalDemand;

    /// <summary>Notes that the stock fell from one level to another. A shortage is a negative level.</summary>
    public void Add(int cycle, double from, double to)
    {
        totalDemand += from - to;
        if (to < 0)
        {
            falls.Add(new(ShortageAtStart: -from, ShortageAtEnd: -to, cycle));
        }
    }

    /// <summary>The least safety stock that holds a fill rate.</summary>
    public double StockFor(double fillRate)
    {
        double largestShortage = falls.Count == 0 ? 0 : falls.Max(fall => fall.ShortageAtEnd);

        // Once a stock is known to be too small, the falls that it covers no longer matter.
        List<Fall> uncovered = [.. falls];
        return SafetyStock.LeastEnough(
            waitingWith: stock => Waiting(uncovered, stock),
            allowedWaiting: (1 - fillRate) * totalDemand,
            enough: largestShortage,
            onTooLittle: stock => uncovered.RemoveAll(fall => fall.ShortageAtEnd <= stock)
        );
    }

    /// <summary>The standard error of the fill rate with a stock, by the method of batch means.</summary>
    /// <param name="stock">The safety stock.</param>
    /// <param name="cycles">The cycles that were simulated.</param>
    public double StandardError(double stock, int cycles)
    {
        double[] waitingByStretch = new double[Statistics.Stretches];
        foreach (var fall in falls)
        {
            long stretch = (long)fall.Cycle * waitingByStretch.Length / cycles;
            waitingByStretch[stretch] += fall.Waiting(stock);
        }

        return totalDemand > 0 ? Statistics.StandardError(waitingByStretch) * waitingByStretch.Length / totalDemand : 0;
    }

    private static double Waiting(List<Fall> falls, double stock)
    {
        double waiting = 0;
        foreach (var fall in falls)
        {
            waiting += fall.Waiting(stock);
        }

        return waiting;
    }

    /// <summary>The fall of the stock between two deliveries.</summary>
    /// <param name="ShortageAtStart">The shortage as it starts. It is negative if there is stock.</param>
    /// <param name="ShortageAtEnd">The shortage as it ends.</param>
    /// <param name="Cycle">The cycle in which it happened.</param>
    private readonly record struct Fall(double ShortageAtStart, double ShortageAtEnd, int Cycle)
    {
        /// <summary>The demand that has to wait during this fall, given a safety stock.</summary>
        public double Waiting(double stock)
        {
            if (ShortageAtEnd <= stock)
            {
                return 0;
            }

            return ShortageAtEnd - Math.Max(ShortageAtStart, stock);
        }
    }
}
