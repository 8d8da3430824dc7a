namespace Lotwise.Studies;

/// <summary>What one buyer went through in one stretch of a simulation.</summary>
internal sealed class BuyerTotals
{
    /// <summary>The units that were asked for.</summary>
    public double Demand { get; private set; }

    /// <summary>Those of them that had to wait for a delivery.</summary>
    public double Backorders { get; private set; }

    /// <summary>The stock on hand, in units times time.</summary>
    public double Stock { get; private set; }

    /// <summary>How often the stock ran out.</summary>
    public double StockOuts { get; private set; }

    /// <summary>The highest stock of each cycle, added up.</summary>
    public double SumOfPeaks { get; private set; }

    /// <summary>Counts a fall of the stock along a straight line. A level below 0 is demand that waits.</summary>
    public void AddFall(double time, double from, double to)
    {
        Demand += from - to;
        Backorders += Math.Max(0, Math.Min(0, from) - to);
        Stock += AreaAboveZero(time, from, to);
        if (from >= 0 && to < 0)
        {
            StockOuts++;
        }
    }

    public void AddPeak(double peak) => SumOfPeaks += peak;

    private static double AreaAboveZero(double time, double from, double to)
    {
        if (from <= 0)
        {
            return 0;
        }

        if (to >= 0)
        {
            return time * (from + to) / 2;
        }

        // The stock lasts for the share from/(from − to) of the time.
        return time * (from * from / (from - to)) / 2;
    }
}
