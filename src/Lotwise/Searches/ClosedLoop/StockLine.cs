namespace Lotwise.Searches.ClosedLoop;

/// <summary>A stock that must not run out: every corner of the stairs has Drain·y − Gain·x ≤ its opening level.</summary>
/// <param name="Gain">What it gains from x = 0 to 1.</param>
/// <param name="Drain">What it loses from y = 0 to 1.</param>
/// <param name="Level">The opening level that is paid for already.</param>
/// <param name="Price">The cost of each further unit of opening level.</param>
internal readonly record struct StockLine(double Gain, double Drain, double Level, double Price)
{
    /// <summary>κ: the slope of the line.</summary>
    public double Slope => Gain / Drain;

    /// <summary>The cost of raising the line by 1.</summary>
    public double RaiseCost => Price * Drain;

    /// <summary>The line once part of its price is spent on another bound.</summary>
    public StockLine Less(double spent) => this with { Price = Math.Max(0, Price - spent) };

    /// <summary>Z: how far the line is below the top of the square at x.</summary>
    public double Shortfall(double x) => 1 - (((Gain * x) + Level) / Drain);
}
