namespace Lotwise.Studies;

/// <summary>How a buyer's stock is spread, over many simulated cycles, at one place in the cycle.</summary>
public sealed record StockBand
{
    internal StockBand(double time, IReadOnlyList<double> levels)
    {
        Time = time;
        Levels = levels;
    }

    /// <summary>The time of that place in the plan.</summary>
    public double Time { get; }

    /// <summary>The levels that 5%, 25%, 50%, 75% and 95% of the cycles stay below.</summary>
    public IReadOnlyList<double> Levels { get; }
}
