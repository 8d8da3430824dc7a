using Lotwise.Numerics;

namespace Lotwise.Searches.TimedRuns.Setups;

/// <summary>
/// A stock, traced back from the end of a cycle through the runs that have their lengths. Its level is the time that a
/// unit waits in it. All levels are linear functions of the cycle time.
/// </summary>
/// <param name="Opening">A lower bound on the level at the start of the cycle.</param>
/// <param name="Offset">The level at the point that the trace has reached, less the opening level.</param>
/// <param name="Share">The share of the stock's units that pass in the traced runs.</param>
/// <param name="Offsets">The sum of their offsets, weighted by share.</param>
internal readonly record struct StockTrace(
    LinearFunction Opening,
    LinearFunction Offset,
    double Share = 0,
    LinearFunction Offsets = default
)
{
    /// <summary>What the traced runs add to the average wait of a unit.</summary>
    public LinearFunction Waits => (Share * Opening) + Offsets;

    /// <summary>Goes back through a time in which no unit passes, and the level rises by some amount.</summary>
    public StockTrace Before(LinearFunction rise) => this with { Offset = Offset - rise };

    /// <summary>Goes back through a run in which a share of the units passes, and the level rises evenly.</summary>
    public StockTrace BeforeRun(double share, double rise)
    {
        var middle = Offset - new LinearFunction(rise / 2);
        return new(Opening, Offset - new LinearFunction(rise), Share + share, Offsets + (share * middle));
    }

    /// <summary>
    /// Asks for a level here, as a share of the cycle. Both the old and the new need bound the opening level at all
    /// cycle times. The one that is higher at a likely cycle time is kept.
    /// </summary>
    public StockTrace Needing(double level, double cycleTime)
    {
        var need = new LinearFunction(level) - Offset;
        return need.At(cycleTime) > Opening.At(cycleTime) ? this with { Opening = need } : this;
    }
}
