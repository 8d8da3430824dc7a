namespace Lotwise.Solving.ClosedLoop;

/// <summary>The staircases from (X, Y) to (1, 1) with a given pattern of horizontal and vertical stretches.</summary>
/// <param name="X">Where they start.</param>
/// <param name="Y">How high they start.</param>
/// <param name="Rises">Their vertical stretches; infinite for any number.</param>
/// <param name="StartsAcross">Whether the first stretch is horizontal.</param>
/// <param name="EndsUp">Whether the last stretch is vertical.</param>
internal readonly record struct Stairs(double X, double Y, double Rises, bool StartsAcross, bool EndsUp)
{
    /// <summary>
    /// The steps, a tread and a rise each, between the first rise and the last tread. Stairs that both start across and end
    /// up are counted as if they had an empty rise before them or an empty tread after them, which makes one step more.
    /// </summary>
    public double Steps => Rises - (EndsUp && !StartsAcross ? 2 : 1);

    /// <summary>
    /// The same stairs for a line that may pass below their start. The bounds for stairs with both ends rely on a
    /// start that is under the line, so these get an empty last tread, which only adds freedom.
    /// </summary>
    public Stairs StartingFree() => StartsAcross ? this with { EndsUp = false } : this;

    /// <summary>The same stairs with x and y swapped.</summary>
    public Stairs Mirrored() => new(Y, X, Rises - 1 + (StartsAcross ? 1 : 0) + (EndsUp ? 0 : 1), !StartsAcross, !EndsUp && Rises < double.PositiveInfinity);
}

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

    /// <summary>Z: how far the line is below the top of the square at x.</summary>
    public double Shortfall(double x) => 1 - (((Gain * x) + Level) / Drain);
}
