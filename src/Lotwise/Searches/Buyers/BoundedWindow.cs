using Lotwise.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>A window of cycle times, with a lower bound on the cost of the plans in it.</summary>
/// <param name="Window">The cycle times.</param>
/// <param name="Bound">No plan with such a cycle time costs less.</param>
/// <param name="Source">Of the bounds that were tried, the one that is highest on this window.</param>
internal readonly record struct BoundedWindow(TimeWindow Window, double Bound, CostBound Source)
{
    /// <summary>Whether it is short enough to be bounded at its ends, as <see cref="WindowEnd"/> describes.</summary>
    public bool IsShort => Window.Longest <= 2 * Window.Shortest;

    /// <summary>The geometric mean of its ends, since costs depend on ratios of cycle times.</summary>
    public double Middle => Math.Sqrt(Window.Shortest * Window.Longest);

    public double Width => Window.Longest - Window.Shortest;
}
