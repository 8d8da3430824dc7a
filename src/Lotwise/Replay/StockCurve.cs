namespace Lotwise.Replay;

/// <summary>A stock that moves in straight lines between events, measured from its level at time 0.</summary>
/// <param name="trace">Where to note its corners, or null.</param>
internal struct StockCurve(List<StockPoint>? trace)
{
    private double time;
    private double area;

    public double Level { get; private set; }

    public double Lowest { get; private set; }

    public double Highest { get; private set; }

    /// <summary>What must be left at its lowest.</summary>
    public double Reserve { get; set; }

    /// <summary>The least opening stock that keeps the reserve.</summary>
    public readonly double Opening => Reserve - Lowest;

    /// <summary>The average up to the last event, given an opening stock.</summary>
    public readonly double Average(double opening = 0) => Math.Max(0, opening + (area / time));

    /// <summary>Moves in a straight line to a level at a time.</summary>
    public void MoveTo(double until, double level)
    {
        area += (Level + level) / 2 * (until - time);
        time = until;
        JumpTo(level);
    }

    /// <summary>Changes the level at once, as a delivery does.</summary>
    public void JumpTo(double level)
    {
        Level = level;
        if (level < Lowest)
        {
            Lowest = level;
        }

        if (level > Highest)
        {
            Highest = level;
        }

        trace?.Add(new(time, level));
    }
}
