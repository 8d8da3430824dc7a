using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>One buyer's shortages in a simulation without safety stock. They tell its fill rate with any.</summary>
/// <remarks>With a stock S, the demand that waits during a fall is (the shortage at its end − S)⁺ less (the shortage at its start − S)⁺.</remarks>
internal sealed class Shortages
{
    private readonly List<(double Start, double End, int Cycle)> falls = [];
    private double demand;

    public void Add(int cycle, double from, double to)
    {
        demand += from - to;
        if (to < 0)
        {
            falls.Add((-from, -to, cycle));
        }
    }

    /// <summary>The least safety stock that holds a fill rate.</summary>
    public double StockFor(double fillRate)
    {
        List<(double Start, double End, int)> left = [.. falls];
        return SafetyStock.Least(
            stock =>
            {
                double waiting = 0;
                left.ForEach(fall => waiting += Waiting(fall.Start, fall.End, stock));
                return waiting;
            },
            (1 - fillRate) * demand,
            falls.Count == 0 ? 0 : falls.Max(fall => fall.End),
            tooLittle => left.RemoveAll(fall => fall.End <= tooLittle)
        );
    }

    /// <summary>The standard error of the fill rate at a stock, from the means of long stretches.</summary>
    public double Error(double stock, int cycles)
    {
        double[] waiting = new double[Statistics.Stretches];
        falls.ForEach(fall =>
            waiting[(long)fall.Cycle * waiting.Length / cycles] += Waiting(fall.Start, fall.End, stock)
        );
        return demand > 0 ? Statistics.StandardError(waiting) * waiting.Length / demand : 0;
    }

    private static double Waiting(double start, double end, double stock) =>
        end <= stock ? 0 : end - (start > stock ? start : stock);
}
